import {MAX_YEARS, quote} from "../../input/check.js";
import type {SelectRates} from "../../mortality/mortality.js";
import {fileError} from "../file/file-error.js";
import type {Block} from "./blocks.js";
import {isStepped} from "./join.js";
import {type Entry, groupedBy} from "./published.js";

export interface Noted<T> {
  readonly rates: T;
  readonly notes: readonly string[];
}

export const byAge = (entries: readonly Entry[]): Entry[] => [...entries].sort((a, b) => a.row - b.row);

/** Each label must be one more than the last. */
function checkRun(entries: readonly Entry[], key: "row" | "column"): void {
  const what = key === "row" ? "age" : "duration";
  entries.forEach((entry, k) => {
    const [before, label] = [entries[k - 1]?.[key] ?? entry[key]! - 1, entry[key]!];
    if (label === before) throw fileError(`The ${what} ${label} is given twice (${entry.where()}).`);
    if (label > before + 1) {
      throw fileError(`There is no value for ${what} ${before + 1}: the next is for ${label} (${entry.where()}).`);
    }
  });
}

/** The rates up to the first 1, without any zeros that pad the end. */
function ratesIn(entries: readonly Entry[], key: "row" | "column"): Entry[] {
  let end = entries.findIndex(({value}) => value === 1) + 1 || entries.length;
  while (end > 0 && entries[end - 1].value === 0) end--;
  const repeats = end > 0 && entries[end]?.[key] === entries[end - 1][key];
  checkRun(entries.slice(0, repeats ? end + 1 : end), key);
  const wrong = entries.find(({value}, k) => k < end && (value < 0 || value > 1));
  if (wrong) throw fileError(`The rate ${quote(wrong.value)} (${wrong.where()}) is not between 0 and 1.`);
  return entries.slice(0, end);
}

export function deathRates(list: readonly Entry[]): Noted<number[]> {
  const kept = ratesIn(list, "row");
  const last = kept.at(-1)!;
  const zeros = kept.filter(({value}) => value === 0);
  const notes = [];
  if (kept.length < list.length) {
    const left = list.slice(kept.length).every(({value}) => value === 0) ? "zeros" : "values";
    const why = last.value === 1 ? "where the rate is 1" : "as padding";
    notes.push(`The ${left} after age ${last.row} were left out, ${why}.`);
  }
  if (zeros.length > 0) {
    const where = zeros.length > 1 ? `${zeros.length} ages from ${zeros[0].row} to` : "age";
    notes.push(
      `The file gives a rate of 0 at ${where} ${zeros.at(-1)!.row}. That may only mean that there is no data.`
    );
  }
  return {rates: kept.map(({value}) => value), notes};
}

/** A generation that was already old when its table begins has zeros, or its radix, at the ages before. */
export function fromRadix(list: readonly Entry[]): readonly Entry[] {
  const start = Math.max(
    0,
    list.findIndex(({value}) => value !== 0)
  );
  const falls = list.findIndex(({value}, k) => k > start && value !== list[start].value);
  return list.slice(falls - start > 5 ? falls - 1 : start);
}

export function survivors(list: readonly Entry[]): number[] {
  const kept = list.slice(0, list.findIndex(({value}) => value === 0) + 1 || list.length);
  checkRun(kept, "row");
  const wrong = list.find(({value}, k) => value < 0 || value > (list[k - 1]?.value ?? value));
  if (wrong) {
    const fault = wrong.value < 0 ? "is negative" : "is more than a year before";
    throw fileError(`The number alive at age ${wrong.row}, ${quote(wrong.value)} (${wrong.where()}), ${fault}.`);
  }
  return kept.map(({value}) => value);
}

/** A row for one attained age crosses several lives, so a rate of 1 does not end it. */
function ratesInRow(cells: readonly Entry[], byAttainedAge: boolean): Entry[] {
  if (!byAttainedAge) return ratesIn(cells, "column");
  checkRun(cells, "column");
  return cells.flatMap((cell) => ratesIn([cell], "column"));
}

/** One row for each age at selection. A cell that is empty, or only padding, is null. */
export function selectRates({entries, durations, ages}: Block, byAttainedAge: boolean): Noted<SelectRates> {
  const [first, last] = [durations![0], durations!.at(-1)!];
  if (first > 1 || last > MAX_YEARS) {
    throw fileError(
      `The durations (${entries[0].where()}) run from ${first} to ${last}. They must start at 0 or 1, and end by ${MAX_YEARS}.`
    );
  }
  const stepped = isStepped(ages);
  const rows = groupedBy(entries, "row").map(([, row]) => row.sort((a, b) => a.column! - b.column!));
  if (!stepped)
    checkRun(
      rows.map(([entry]) => entry),
      "row"
    );
  const qx = Array.from({length: ages.at(-1)! - ages[0] + 1}, () =>
    new Array<number | null>(last - first + 1).fill(null)
  );
  let zeros = 0;
  for (const {row, column, value} of rows.flatMap((cells) => ratesInRow(cells, byAttainedAge))) {
    const years = column! - first;
    const selected = qx[row - ages[0] - (byAttainedAge ? years : 0)];
    if (selected) selected[years] = value;
    if (value === 0) zeros++;
  }
  while (qx.length > 1 && qx.at(-1)!.every((q) => q === null)) qx.pop();
  const notes = [];
  if (stepped) {
    notes.push(
      `Select rates are given only for lives selected at ${ages.join(", ")}. Each may stand for a band of ages. At other ages, use the ultimate rates.`
    );
  }
  if (zeros > 0) notes.push("Some select rates are 0 in the file. That may only mean that there is no data.");
  return {rates: {firstAge: ages[0], qx}, notes};
}
