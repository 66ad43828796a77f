import {dateOfSerial} from "../file/number-format.js";
import {isMissing} from "../file/numbers.js";
import {plainWords} from "../file/plain-words.js";
import {type Cell, textOf} from "../file/sheet.js";
import type {MaturityAxis} from "./axis.js";
import {rateOf} from "./rate-cell.js";
import {CURVE_KEY} from "./curve-words.js";

/** The text around a block of rates. */
export interface Headings {
  /** The headings above a column, from the top down. */
  readonly of: (column: number) => string[];
  /** Titles, footnotes and the like, as plain words, which speak for every column. */
  readonly context: readonly string[];
}

const MAX_LINES = 30;

export const isText = (cell: Cell): boolean => !isMissing(cell) && rateOf(cell) === undefined;

/** A date that has lost its format is left as a count of days. */
export function labelOf(cell: Cell): string {
  const isDate = typeof cell === "number" && Number.isInteger(cell) && cell > 20_000 && cell < 80_000;
  return isDate ? dateOfSerial(cell) : textOf(cell).slice(0, 200);
}

const filled = (row: readonly Cell[]): Cell[] => row.filter((cell) => cell !== undefined);

/** A row such as "UFR, 3.45, 3.45", between the headings and the maturities. */
function isParameterRow({column, sheet}: MaturityAxis, row: readonly Cell[]): boolean {
  if (sheet.transposed || !isText(row[column]) || CURVE_KEY.test(plainWords(row[column]))) return false;
  return !row.some((cell, c) => c !== column && isText(cell));
}

export function headingsOf(axis: MaturityAxis, lastRow: number): Headings {
  const {sheet, column, firstRow} = axis;
  const above = sheet.rows.slice(0, firstRow).filter((row) => filled(row).length > 0);
  const beside = above.filter((row) => row.some((cell, c) => c !== column && cell !== undefined));
  const named = beside.filter((row) => !isParameterRow(axis, row));
  // With nothing else to go by, numbers head the columns: years, say, or dates.
  const rows = named.length > 0 ? named.slice(-3) : beside.slice(-1);
  const isTitle = (row: readonly Cell[]): boolean => filled(row).length === 1 && row !== rows.at(-1);
  const headers = rows
    .filter((row) => !isTitle(row))
    .map((row, k, all) => (k < all.length - 1 ? spread(row, column) : row));
  const titles = sheet.transposed
    ? sheet.rows.slice(0, MAX_LINES).flatMap((row) => row.slice(0, column + 1))
    : [
        ...above.filter((row) => !rows.includes(row) || isTitle(row)).flatMap((row) => row.slice(0, MAX_LINES)),
        ...rows.map((row) => row[column])
      ];
  const footnotes = sheet.transposed
    ? (above[0] ?? []).slice(Math.max(column + 1, sheet.rows[lastRow].length)).slice(0, MAX_LINES)
    : sheet.rows.slice(lastRow + 1, lastRow + MAX_LINES).map((row) => filled(row).slice(0, 5).map(textOf).join(" "));
  return {
    of: (c) => headers.flatMap((row) => (row[c] === undefined ? [] : labelOf(row[c]))),
    context: [
      ...new Set([sheet.name, ...titles, sheet.rows[firstRow][column], ...footnotes].filter(isText).map(plainWords))
    ]
  };
}

/** A merged heading is saved in its first cell only, and stands over the columns up to the next one. */
function spread(row: readonly Cell[], axisColumn: number): Cell[] {
  let last: Cell;
  return Array.from(
    {length: row.length + MAX_LINES},
    (_, c) => (last = c === axisColumn ? undefined : (row[c] ?? last))
  );
}
