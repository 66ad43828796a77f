import {checkChoice, checkFlag, checkNumber, checkOptions} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {type Sheet, transposed} from "../file/sheet.js";
import {axisAt} from "./axis.js";
import {headingsOf} from "./headings.js";
import {statedBy} from "./meaning.js";
import {pointsOf} from "./points.js";
import type {CurveLayout, CurveReading} from "./reading.js";
import {readingOf} from "./readings.js";
import {rowsOf} from "./curve-series.js";

/** The curve in exactly the cells that a layout names. Their headings still say what kind of rates they hold. */
export function curveAt(sheets: readonly Sheet[], layout: CurveLayout, stem: string): CurveReading {
  checkOptions("layout", layout, [
    "sheet",
    "across",
    "yearColumn",
    "rateColumn",
    "firstRow",
    "lastRow",
    "per",
    "yearShift",
    "decimal"
  ]);
  const index = (
    field: "sheet" | "yearColumn" | "rateColumn" | "firstRow" | "lastRow",
    min: number,
    max?: number
  ): number => checkNumber(field, layout[field], {whole: true, min, max});
  const given = sheets[index("sheet", 0, sheets.length - 1)];
  const sheet = checkFlag("across", layout.across) ? transposed(given) : given;
  const firstRow = index("firstRow", 0, sheet.rows.length - 1);
  const lastRow = Math.min(index("lastRow", firstRow), sheet.rows.length - 1);
  const [axis, column] = [axisAt(sheet, index("yearColumn", 0), firstRow), index("rateColumn", 0)];
  if (column === axis.column)
    throw new InputError("rateColumn", "The rates and the maturities cannot be the same cells.", "conflict");
  const per = checkChoice("per", layout.per, [1, 100, 10_000]);
  const yearShift = checkChoice("yearShift", layout.yearShift, [0, 1]);
  const decimal = layout.decimal && checkChoice("decimal", layout.decimal, [".", ","]);
  const {of, context} = headingsOf(axis, lastRow);
  const series = {axis, column, rows: rowsOf(axis, lastRow), headings: of(column), context};
  const choice = {stated: statedBy(series), per, yearShift, labels: [], notes: []};
  return readingOf(series, pointsOf(series, false, decimal), choice, {
    sheet: layout.sheet,
    stem,
    severalSheets: sheets.length > 1
  });
}
