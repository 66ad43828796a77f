// Reads exactly the cells that a reader points to, where the layout could not be found or was found wrongly.
import {checkChoice, checkFlag, checkNumber, checkOptions, quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {numberOf} from "../file/numbers.js";
import {columnPlace, place, rowPlace, type Sheet, textOf, transposed} from "../file/sheet.js";
import type {TableLayout} from "../file/table-reading.js";
import {ageOf} from "./ages.js";
import {type Found, foundIn} from "./found.js";
import {headerOf} from "./headers.js";
import {bandsOf} from "./rates.js";
import {filledDown, keyIds} from "./row-keys.js";
import {columnSeries} from "./series.js";

const INDEX = {min: 0, whole: true};

export function tableByHand(sheets: readonly Sheet[], layout: TableLayout): Found {
  const known = [
    "sheet",
    "across",
    "ageColumn",
    "rateColumn",
    "firstRow",
    "lastRow",
    "only",
    "measure",
    "per",
    "decimal"
  ] as const;
  const {
    across,
    ageColumn,
    rateColumn,
    firstRow,
    lastRow,
    only = [],
    measure,
    per,
    decimal = "."
  } = checkOptions("layout", layout, known);
  const given = sheets[checkNumber("sheet", layout.sheet, {...INDEX, max: sheets.length - 1})];
  const sheet = checkFlag("across", across) ? transposed(given) : given;
  for (const field of ["ageColumn", "rateColumn", "firstRow", "lastRow"] as const)
    checkNumber(field, layout[field], INDEX);
  checkChoice("measure", measure, ["qx", "px", "lx", "mx"]);
  checkChoice("per", per, [1, 100, 1000, 10_000, 100_000]);
  checkChoice("decimal", decimal, [".", ","]);
  if (ageColumn === rateColumn) throw fileError("The ages and the rates cannot be in the same place.");

  const span = sheet.rows.slice(firstRow, lastRow + 1).map((_, k) => firstRow + k);
  const keyTexts = only.map(({column}) => keyIds(filledDown(sheet, span, column)));
  const ids = keyIds(only.map(({text}) => text));
  const wanted = span.filter((_, k) => ids.every((id, j) => keyTexts[j][k] === id));
  const rows = wanted.filter((row) => ageOf(sheet.rows[row][ageColumn]));
  if (rows.length === 0) {
    throw fileError(
      `There are no ages in ${columnPlace(sheet, ageColumn)}, from ${rowPlace(sheet, firstRow)} to ${rowPlace(sheet, lastRow)}.`
    );
  }
  const stray = wanted.find(
    (row) => !ageOf(sheet.rows[row][ageColumn]) && !Number.isInteger(numberOf(sheet.rows[row][rateColumn]) ?? 0)
  );
  if (stray !== undefined) {
    const text = quote(textOf(sheet.rows[stray][ageColumn]));
    throw fileError(`There is a rate beside ${place(sheet, stray, ageColumn)}, but ${text} is not an age.`);
  }

  const above = sheet.rows
    .slice(0, rows[0])
    .flatMap((cells, row) => (cells.some(Boolean) && !ageOf(cells[ageColumn]) ? [row] : []));
  const {titles, ageHeader, labelsOf} = headerOf({sheet, ageColumn, from: 0, to: Infinity, rows, above, notes: []});
  const keys = only.map(({column, text}) => ({column, text, header: labelsOf(column).at(-1) ?? ""}));
  const cells = columnSeries({sheet, ageColumn}, rows, rateColumn, decimal);
  const series = {
    ...cells,
    titles,
    ageHeader,
    labels: labelsOf(rateColumn),
    keys,
    notes: [],
    footnotes: [],
    section: 0
  };
  const bands = bandsOf(series);
  if (bands) throw fileError(`This table ${bands}.`);
  return foundIn(series, measure, {per});
}
