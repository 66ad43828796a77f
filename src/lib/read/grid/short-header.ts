// Before the steps: line up a header that has no cell over the first column.
import {numberOf} from "../file/numbers.js";
import {type Cell, type Sheet, textOf} from "../file/sheet.js";
import {ageOf} from "./ages.js";
import {isAgeHeader, kindOf, namesBothSexes, sexOf} from "./table-words.js";

type Row = readonly Cell[];

/** What the labels of a header with no "Age" in it may all be: measures, sexes or years. */
const ALIKE: readonly ((label: string) => unknown)[] = [
  kindOf,
  (label) => sexOf(label) ?? namesBothSexes(label),
  (label) => /^X?(1[6-9]|2[01])\d\d$/.test(label)
];

/** How far down a header may be. */
const TOP_ROWS = 100;

/** R writes no header over its row names, and text copied from a web page has none under a merged "Age". */
export function withHeaderAligned(sheet: Sheet): Sheet {
  if (sheet.delimiter === undefined) return sheet;
  const {rows} = sheet;
  const short = rows
    .slice(0, TOP_ROWS)
    .findIndex((row, r) => lacksFirstCell(row, rows[r + 1] ?? [], rows[r + 2] ?? []));
  return short < 0 ? sheet : {...sheet, rows: rows.with(short, [undefined, ...rows[short]])};
}

function lacksFirstCell(header: Row, first: Row, second: Row): boolean {
  const oneLonger = (row: Row): boolean => row.length === header.length + 1 && numberOf(row.at(-1)) !== undefined;
  if (header.length < 2 || !oneLonger(first) || !oneLonger(second)) return false;
  if (header.some((cell) => cell === undefined || ageOf(cell))) return false;
  const counts = (column: number): boolean => ageOf(second[column])?.age === (ageOf(first[column])?.age ?? NaN) + 1;
  if (!counts(0)) return false;
  const age = header.findIndex((cell) => isAgeHeader(textOf(cell)));
  return age < 0 ? ALIKE.some((test) => header.map(textOf).every(test)) : counts(age + 1);
}
