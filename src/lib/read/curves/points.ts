import {listOf, quote} from "../../input/check.js";
import {type Decimal, decimalOf, isMissing} from "../file/numbers.js";
import {rowPlace, textOf} from "../file/sheet.js";
import {yearsOf} from "./maturity.js";
import {carriesUnit, rateOf} from "./rate-cell.js";
import {faultAt, type CurveSeries} from "./curve-series.js";

export interface CurvePoint {
  readonly row: number;
  readonly year: number;
  readonly value: number;
  /** Whether the cell carried its own unit, so that `value` is already a fraction. */
  readonly settled: boolean;
}

export interface Points {
  /** In order of maturity. */
  readonly points: readonly CurvePoint[];
  readonly decimal?: Decimal;
  readonly notes: readonly string[];
}

/**
 * The numbers of a series. Curves that share their maturities need not each have a rate for all of them, but a hole
 * in a curve that stands `alone` is an error.
 */
export function pointsOf({axis, column, rows}: CurveSeries, alone: boolean, given?: Decimal): Points {
  const {sheet} = axis;
  const cells = rows.map((row) => sheet.rows[row][column]);
  const shown = given ?? decimalOf(cells);
  // No rate is in the thousands, so the mark in "3,125" is a decimal one.
  const decimal = shown === "either" ? (cells.some((cell) => textOf(cell).includes(",")) ? "," : ".") : shown;
  const seen = new Map<number, number>();
  const [points, blanks]: [CurvePoint[], string[]] = [[], []];
  const [first, last] = [cells.findIndex((cell) => !isMissing(cell)), cells.findLastIndex((cell) => !isMissing(cell))];
  rows.forEach((row, k) => {
    const [label, cell] = [textOf(sheet.rows[row][axis.column]), cells[k]];
    const year = yearsOf(sheet.rows[row][axis.column], axis.unit)!;
    if (seen.has(year)) {
      const fault = `the maturity ${quote(label)} repeats the one in ${rowPlace(sheet, seen.get(year)!)}. Each needs one rate.`;
      throw faultAt(sheet, row, axis.column, fault);
    }
    seen.set(year, row);
    const value = rateOf(cell, decimal);
    if (value !== undefined) points.push({row, year, value, settled: carriesUnit(cell)});
    else if (!isMissing(cell) && cell !== "ND") throw faultAt(sheet, row, column, `${quote(cell)} is not a number.`);
    else if (alone && k > first && k < last)
      throw faultAt(sheet, row, column, `the rate for maturity ${label} is missing.`);
    else blanks.push(label);
  });
  const listed = blanks.length > 6 ? [...blanks.slice(0, 5), `${blanks.length - 5} more`] : blanks;
  const notes = blanks.length > 0 ? [`The file gives no rate at maturity ${listOf(listed)}.`] : [];
  return {points: points.sort((a, b) => a.year - b.year), decimal, notes};
}
