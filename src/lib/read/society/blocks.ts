import {MAX_YEARS} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {checkTableCount} from "../file/limits.js";
import {distinct, type Entry, groupedBy, type Part, type PartRefusal} from "./published.js";
import {titleOf} from "./wording.js";

/** Values with ages for rows: a list by age, or a grid with durations for columns. */
export interface Block {
  /** The numbers of the file's tables that it came from. */
  readonly numbers: readonly number[];
  readonly description: string;
  readonly title: string;
  readonly entries: readonly Entry[];
  /** In rising order. */
  readonly ages: readonly number[];
  /** A grid's columns, in rising order. */
  readonly durations?: readonly number[];
  /** The one duration that a list is declared to be for. */
  readonly duration?: number;
  /** The calendar year or year of birth that a list is for, in words. */
  readonly year?: string;
  readonly byAttainedAge: boolean;
  readonly notes: readonly string[];
}

const isAge = (name: string): boolean => /\bages?\b|(issue|attained|entry)_?age/i.test(name.normalize("NFKC"));
const isYears = (labels: readonly number[]): boolean => labels.length > 0 && labels[0] > 1000;
const rowsOf = (entries: readonly Entry[]): number[] => distinct(entries.map(({row}) => row));
const transposedEntry = (entry: Entry): Entry => ({...entry, row: entry.column!, column: entry.row});

/** Finds which axis of a table is the age, and what the other one is. */
export function blocksOf(part: Part): Block[] | PartRefusal {
  const {axes, columns, entries} = part;
  const names = axes.map(({name}) => name);
  if (entries.length === 0) return {refused: "it has no values"};
  const short = names.find((name) => /\b(month|week|day|quarter)/i.test(name));
  if (short) return {refused: `it runs by ${short.toLowerCase()}, not by year`};
  if (names.length > 0 && !names.some(isAge)) {
    return {refused: `it runs by ${names.join(" and ").toLowerCase()}, and has no axis of ages`};
  }
  if (columns.length > 0 && entries.some(({column}) => column === undefined)) {
    throw fileError(`Table ${part.number} of the file mixes values by one axis with values by two.`);
  }
  const rows = rowsOf(entries);
  if (isYears(columns)) return byYear(part, entries);
  if (isYears(rows)) {
    return columns.length > 1
      ? byYear(part, entries.map(transposedEntry))
      : {refused: "it runs by calendar year, not by age"};
  }
  if (columns.length <= 1) return listOf(part, rows);
  const other = names.find((name) => !isAge(name));
  if (!other || !/^du|durat|year|select|period/i.test(other)) {
    return {refused: "its columns are neither durations nor years"};
  }
  const across = agesRunAcross(rows, columns, isAge(names[0]));
  const swapped = across === isAge(names[0]);
  const notes = swapped ? ["The names of the two axes seem to be swapped. The ages were told from their range."] : [];
  return [
    {...blockOf(part, across ? entries.map(transposedEntry) : entries), durations: across ? rows : columns, notes}
  ];
}

/** Durations begin at 0 or 1, and seldom go as far as ages do. The names count only where that leaves a doubt. */
function agesRunAcross(rows: readonly number[], columns: readonly number[], rowsNamedAge: boolean): boolean {
  const [lastRow, lastColumn] = [rows.at(-1)!, columns.at(-1)!];
  if (rows[0] > 1) return false;
  if (columns[0] > 1) return lastColumn > lastRow || !rowsNamedAge;
  return rowsNamedAge ? lastRow <= 30 && lastColumn >= 65 : !(lastColumn <= 30 && lastRow >= 65);
}

function blockOf({number, description, axes}: Part, entries: readonly Entry[]): Block {
  const old = entries.find(({row}) => row > MAX_YEARS);
  if (old) throw fileError(`The age ${old.row} (${old.where()}) is past the limit of ${MAX_YEARS}.`);
  const byAttainedAge = /q ?\[x ?[-–−] ?t\] ?\+ ?t/i.test(description) || axes.some(({name}) => /attained/i.test(name));
  const title = titleOf(description);
  return {numbers: [number], description, title, entries, ages: rowsOf(entries), byAttainedAge, notes: []};
}

function listOf(part: Part, rows: readonly number[]): Block[] | PartRefusal {
  const ages = part.axes.find(({name}) => isAge(name));
  const other = part.axes.find(({name}) => !isAge(name));
  if (other && ages?.min !== undefined && ages.min === ages.max && other.min !== other.max) {
    return {refused: `it runs by ${other.name.toLowerCase()}, for one age or band of ages`};
  }
  const notes =
    ages?.max !== undefined && ages.max > rows.at(-1)!
      ? [`The file declares ages up to ${ages.max}, but has values only up to ${rows.at(-1)}.`]
      : [];
  return [{...blockOf(part, part.entries), duration: other?.min === other?.max ? other?.min : undefined, notes}];
}

function byYear(part: Part, entries: readonly Entry[]): Block[] {
  const years = groupedBy(entries, "column");
  checkTableCount(years.length);
  const born = /birth(?!day)|\bborn\b|cohort|generation\b|\byob\b/i.test(
    [part.description, ...part.axes.map(({name}) => name)].join()
  );
  return years.map(([year, list]) => ({
    ...blockOf(part, list),
    year: born ? `born ${year}` : String(year),
    notes: born ? [] : [`These are the rates that the file lists under ${year}, at every age. They are not projected.`]
  }));
}
