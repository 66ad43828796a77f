// Checks a draft and turns it into a scale. Nothing is patched: a fault is an error that says where it is.
import {MAX_YEARS, quote} from "../../input/check.js";
import {CALENDAR_YEARS, improvementScale} from "../../mortality/improvement-scale.js";
import {fileError} from "../file/file-error.js";
import {divided} from "../file/numbers.js";
import type {Per} from "../file/table-reading.js";
import {median} from "../grid/shape.js";
import {UNIT_NAMES} from "../grid/units.js";
import {distinct} from "../society/published.js";
import type {ScaleDraft, ScaleReading, WrittenRate} from "./draft.js";
import {possibleUnits} from "./scale-units.js";

/** A yearly change of more than this is worth a second look. */
const UNUSUAL = 0.25;

/** The scale in each unit that its numbers may be in. The unit that the caller gives outranks the file's. */
export function readingsOf(draft: ScaleDraft, given?: Per): ScaleReading[] {
  const written = draft.rates();
  const grid = gridOf(written);
  const units = given ? [given] : possibleUnits(written, draft.per);
  if (units.length === 0) {
    throw fileError(
      `The numbers in ${draft.place}, such as ${quote(median(written.map(({value}) => value)))}, do not show what ` +
        'they are out of. A scale has the yearly fall in q: head them "improvement (%)" or "improvement (‰)".'
    );
  }
  const [{age: firstAge, year: firstYear}] = grid[0];
  const {age: lastAge, year: lastYear} = grid.at(-1)!.at(-1)!;
  const bare = written.some(({value, hasUnit}) => value !== 0 && !hasUnit);
  return units.map((per) => {
    const fraction = ({value, hasUnit}: WrittenRate): number => (hasUnit ? value : divided(value, per));
    const impossible = written.find((rate) => Math.abs(fraction(rate)) >= 1);
    if (impossible) {
      const found = `${impossible.where()} has ${quote(impossible.value)}, read ${UNIT_NAMES[impossible.hasUnit ? 1 : per]}`;
      throw fileError(`A rate of improvement must lie between −100% and 100%, but ${found}.`);
    }
    const unusual = written.find((rate) => Math.abs(fraction(rate)) > UNUSUAL);
    const notes = [
      units.length > 1
        ? `The numbers could be fractions or per cent. Here they are read ${UNIT_NAMES[per]}.`
        : bare &&
          !given &&
          !draft.per &&
          `The file states no unit. From their size, the rates were read ${UNIT_NAMES[per]}.`,
      unusual && `The rate at ${unusual.where()} changes mortality by more than a quarter in a year. Check it.`,
      median(written.map(({value}) => value)) < 0 &&
        "Most of the rates are negative, so mortality rises. If the file shows a fall as negative, change the signs."
    ];
    const scale = improvementScale({
      name: units.length > 1 ? `${draft.name}, ${UNIT_NAMES[per]}` : draft.name,
      source: draft.source,
      sex: draft.sex,
      notes: [...draft.notes, ...notes.filter((note) => typeof note === "string")],
      firstAge,
      firstYear,
      rates: grid.map((row) => row.map(fraction))
    });
    const years = firstYear === undefined ? "" : ` and the years ${firstYear} to ${lastYear}`;
    const unit = bare ? `, read ${UNIT_NAMES[per]}` : "";
    return {
      ...scale,
      taken: `Improvement rates for ages ${firstAge} to ${lastAge}${years}, from ${draft.place}${unit}.`
    };
  });
}

/** A row for each age, with a rate for each year. */
function gridOf(rates: readonly WrittenRate[]): WrittenRate[][] {
  const ages = unbroken(rates, "age", MAX_YEARS);
  const years = rates[0].year === undefined ? [0] : unbroken(rates, "year", CALENDAR_YEARS.max);
  const grid: WrittenRate[][] = ages.map(() => []);
  const named = (age: number, year?: number): string => `age ${age}${year ? ` in ${year}` : ""}`;
  for (const rate of rates) {
    const [row, k] = [grid[rate.age - ages[0]], (rate.year ?? 0) - years[0]];
    if (row[k]) {
      throw fileError(
        `There are two rates for ${named(rate.age, rate.year)}: at ${row[k].where()} and ${rate.where()}.`
      );
    }
    row[k] = rate;
  }
  grid.forEach((row, r) => {
    const missing = years.find((_, k) => !row[k]);
    if (missing === undefined) return;
    throw fileError(`The rate for ${named(ages[r], missing)} is missing, beside ${row.find(Boolean)!.where()}.`);
  });
  return grid;
}

function unbroken(rates: readonly WrittenRate[], axis: "age" | "year", most: number): number[] {
  const labels = distinct(rates.map((rate) => rate[axis]!));
  const where = (label: number): string => rates.find((rate) => rate[axis] === label)!.where();
  const last = labels.at(-1)!;
  if (last > most) throw fileError(`The ${axis} ${last}, for ${where(last)}, is past the limit of ${most}.`);
  const k = labels.findIndex((label, k) => label !== labels[0] + k);
  if (k < 0) return labels;
  throw fileError(
    `A scale needs a rate for every ${axis}, but ${labels[k - 1]} is followed by ${labels[k]}, at ${where(labels[k])}.`
  );
}
