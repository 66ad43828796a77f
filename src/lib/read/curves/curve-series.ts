import {MAX_YEARS, quote} from "../../input/check.js";
import type {InputError} from "../../input/input-error.js";
import {fileError} from "../file/file-error.js";
import {checkTableCount} from "../file/limits.js";
import {plainWords} from "../file/plain-words.js";
import {type Cell, place, type Sheet, textOf} from "../file/sheet.js";
import {type MaturityAxis, axisAt} from "./axis.js";
import {type Headings, headingsOf, isText, labelOf} from "./headings.js";
import {isRound, maturityUnitOf, yearsOf} from "./maturity.js";
import {rateOf} from "./rate-cell.js";
import {CURVE_KEY, namesRates, NOT_RATES, quantitiesIn} from "./curve-words.js";

/** The cells of one curve, before they are given a meaning. */
export interface CurveSeries {
  readonly axis: MaturityAxis;
  readonly column: number;
  readonly rows: readonly number[];
  readonly headings: readonly string[];
  /** What sets its rows apart, where several curves share a column. */
  readonly key?: string;
  readonly context: readonly string[];
}

export function faultAt(sheet: Sheet, row: number, column: number, fault: string): InputError {
  return fileError(`In ${place(sheet, row, column)}, ${fault}`);
}

/** The rows that have a maturity. A row of rates without one is an error, unless it is a summary below the curve. */
export function rowsOf({sheet, column, firstRow, unit}: MaturityAxis, lastRow?: number): number[] {
  const last =
    lastRow ?? sheet.rows.findLastIndex((row) => yearsOf(row[column], unit) !== undefined && !isFootnote(row));
  const rows: number[] = [];
  const from = lastRow === undefined ? Math.max(0, firstRow - 1) : firstRow;
  for (let r = from; r <= (lastRow ?? Math.min(last + 1, sheet.rows.length - 1)); r++) {
    const [cell, inside] = [sheet.rows[r][column], r >= firstRow && r <= last];
    const years = yearsOf(cell, unit);
    if (inside && years !== undefined) {
      if (years >= 0 && years <= MAX_YEARS) rows.push(r);
      else throw faultAt(sheet, r, column, `the maturity ${quote(textOf(cell))} is not from 0 to ${MAX_YEARS} years.`);
    } else if (inside || /^\S{0,3}\d\S{0,3}$/.test(textOf(cell))) {
      if (!sheet.rows[r].some((other, c) => c !== column && rateOf(other) !== undefined)) continue;
      const found = cell === undefined ? "the maturity is missing" : `${quote(textOf(cell))} is not a maturity`;
      throw faultAt(sheet, r, column, `${found}. Give a number of years, or a label such as 6M or 10Y.`);
    }
  }
  return rows;
}

/** Such as "Extrapolated after 20 years", which reads as a label. */
function isFootnote(row: Sheet["rows"][number]): boolean {
  return !row.some((cell) => rateOf(cell) !== undefined) && row.some((cell) => textOf(cell).length > 12);
}

interface Tally {
  numbers: number;
  texts: number;
}

function tallyColumns({sheet, column}: MaturityAxis, rows: readonly number[]): Tally[] {
  const tallies: Tally[] = [];
  for (const r of rows) {
    sheet.rows[r].forEach((cell, c) => {
      if (cell === undefined || c === column) return;
      const tally = (tallies[c] ??= {numbers: 0, texts: 0});
      if (rateOf(cell) !== undefined) tally.numbers++;
      else if (isText(cell)) tally.texts++;
    });
  }
  return tallies;
}

/** In the long format, the rows of each curve: columns of text, or of dates or scenarios, say which curve a row is in. */
function groupsOf(
  {sheet, column}: MaturityAxis,
  rows: number[],
  keys: number[],
  headings: Headings
): Map<string | undefined, number[]> {
  const distinctIn = (...columns: number[]): number =>
    new Set(rows.map((r) => columns.map((c) => textOf(sheet.rows[r][c])).join("\n"))).size;
  const repeats = distinctIn(column) < rows.length;
  const telling = keys.filter((c) => {
    const distinct = distinctIn(c);
    // A central bank's code for a series only restates its maturity.
    if (distinctIn(c, column) === distinct) return false;
    const isNamed = CURVE_KEY.test(plainWords(headings.of(c).at(-1)));
    return (
      sheet.rows[rows[0]][c] !== undefined &&
      distinct > 1 &&
      distinct <= rows.length / 2 + 1 &&
      distinct < rows.length &&
      (repeats || isNamed)
    );
  });
  if (telling.length === 0) return new Map([[undefined, rows]]);
  const groups = new Map<string, number[]>();
  let labels: string[] = [];
  for (const r of rows) {
    labels = telling.map((c, k) => labelOf(sheet.rows[r][c]) || labels[k]);
    const key = labels.join(", ");
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(r);
  }
  return groups;
}

function restatesMaturities(
  {sheet, column, unit}: MaturityAxis,
  rows: readonly number[],
  cells: readonly Cell[],
  heading: string
): boolean {
  const other = maturityUnitOf(heading);
  return (
    other !== undefined &&
    rows.every((r, k) => Math.abs(yearsOf(cells[k], other)! - yearsOf(sheet.rows[r][column], unit)!) < 0.01)
  );
}

/** What a column beside the maturities holds. A key is text, or a date, that may tell one curve from another. */
function roleOf(
  axis: MaturityAxis,
  rows: readonly number[],
  column: number,
  heading: string,
  {numbers, texts}: Tally
): "rates" | "key" | "maturities" | undefined {
  const {sheet, firstRow} = axis;
  const cells = rows.map((r) => sheet.rows[r][column]);
  if (namesRates(heading)) return numbers > 0 ? "rates" : "key";
  // The Bank of England gives its maturities across twice: in months, and under that in years.
  if (sheet.transposed && restatesMaturities(axis, rows, cells, heading)) return undefined;
  const other = sheet.transposed ? undefined : axisAt(sheet, column, firstRow);
  if (other?.headed) {
    const years = cells.flatMap((cell) => yearsOf(cell, other.unit) ?? []);
    if (years[0] > MAX_YEARS) return "key";
    if (
      years.length > 0 &&
      (other.labelled || other.unit === "days" || (isRound(years.at(-1)!) && years.at(-1)! >= 0.25))
    )
      return "maturities";
  }
  // Cells such as "2.1 pc" are rates that cannot be read, and must be reported rather than passed over.
  if (texts > numbers && cells.some((cell) => /^-?\d{1,3}[.,]\d{1,20} ?\p{L}+$/u.test(textOf(cell)))) return "rates";
  if (texts > numbers || CURVE_KEY.test(heading)) return "key";
  const countsRows = cells.length > 2 && cells.every((cell, k) => rateOf(cell) === rateOf(cells[0])! + k);
  return numbers === 0 || countsRows || NOT_RATES.test(heading) ? undefined : "rates";
}

/** "Spot 1Y" and "Forward 2Y" are not two points of one curve. */
function refuseMixedLabels({sheet, column}: MaturityAxis, rows: readonly number[]): void {
  const quantityAt = (r: number): string | undefined => quantitiesIn(plainWords(sheet.rows[r][column]))[0];
  const other = rows.find((r) => quantityAt(r) !== quantityAt(rows[0]));
  if (other === undefined) return;
  throw faultAt(
    sheet,
    other,
    column,
    `${quote(sheet.rows[other][column])} names another kind of rate than the first maturity does. Keep only the spot rates.`
  );
}

/** Every run of numbers beside the maturities. A second column of maturities serves the columns to its right. */
export function seriesOf(first: MaturityAxis): CurveSeries[] {
  const {sheet} = first;
  const rows = rowsOf(first);
  if (rows.length === 0) return [];
  const headings = headingsOf(first, rows.at(-1)!);
  const [keys, columns]: [number[], {axis: MaturityAxis; column: number}[]] = [[], []];
  let axis = first;
  tallyColumns(first, rows).forEach((tally, column) => {
    const role = roleOf(first, rows, column, plainWords(headings.of(column).at(-1)), tally);
    if (role === "key") keys.push(column);
    if (role === "rates") columns.push({axis, column});
    if (role === "maturities" && columns.length > 0 && column > first.column)
      axis = axisAt(sheet, column, first.firstRow);
    checkTableCount(columns.length, "curves");
  });
  refuseMixedLabels(first, rows);
  const stray = columns.find(
    ({column}) => headings.of(column).length === 0 && headings.of(column - 1).length > 0 && column - 1 !== first.column
  );
  if (stray && sheet.delimiter === ",") {
    throw faultAt(
      sheet,
      rows[0],
      stray.column,
      "there is a number with no heading. If the rates have decimal commas, save the file with semicolons between its cells."
    );
  }
  const groups = [...groupsOf(first, rows, keys.slice(0, 20), headings)];
  checkTableCount(groups.length * columns.length, "curves");
  return groups.flatMap(([key, group]) =>
    columns.map(({axis, column}) => ({
      axis,
      column,
      rows: axis === first || key !== undefined ? group : rowsOf(axis),
      headings: headings.of(column),
      key,
      context: headings.context
    }))
  );
}
