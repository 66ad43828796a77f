import {plainWords} from "../file/plain-words.js";
import {type Sheet, transposed} from "../file/sheet.js";
import {isRound, labelledYears, maturityUnitOf, type TimeUnit, yearsOf} from "./maturity.js";
import {rateOf} from "./rate-cell.js";
import {namesRates} from "./curve-words.js";

/** A column of maturities. Maturities that run across are a column of the transposed sheet. */
export interface MaturityAxis {
  readonly sheet: Sheet;
  readonly column: number;
  readonly firstRow: number;
  readonly unit: TimeUnit;
  /** Whether a heading says that these are maturities. */
  readonly headed: boolean;
  /** Whether the cells carry their own units, as "6M" does. */
  readonly labelled: boolean;
}

/** How far into a sheet the maturities may start. */
const [SEARCH_ROWS, SEARCH_COLUMNS] = [300, 60];

export function axisAt(sheet: Sheet, column: number, firstRow: number): MaturityAxis {
  const above = sheet.rows.slice(0, firstRow).findLast((row) => row[column] !== undefined);
  const heading = plainWords(above?.[column]);
  const unit =
    namesRates(heading) || labelledYears(above?.[column]) !== undefined ? undefined : maturityUnitOf(heading);
  const labelled = labelledYears(sheet.rows[firstRow][column]) !== undefined;
  return {sheet, column, firstRow, unit: unit ?? "years", headed: unit !== undefined, labelled};
}

/** The first cell in the column that could be a maturity, with a number beside it. */
function candidate(sheet: Sheet, column: number): MaturityAxis | undefined {
  const firstRow = sheet.rows.slice(0, SEARCH_ROWS).findIndex((row, r, rows) => {
    if (yearsOf(row[column]) === undefined) return false;
    const hasNumber = row.some((cell, c) => c !== column && rateOf(cell) !== undefined);
    // A first maturity whose rate is unreadable still belongs to the curve, so that the fault is reported.
    const leads = labelledYears(row[column]) === undefined || labelledYears(rows[r + 1]?.[column]) !== undefined;
    return hasNumber
      ? leads || rows.length === r + 1 || !rows[r + 1].length
      : leads && yearsOf(rows[r + 1]?.[column]) !== undefined;
  });
  return firstRow < 0 ? undefined : axisAt(sheet, column, firstRow);
}

/** A heading counts for most, then labels, then a long run of round numbers in order. 0 is no axis at all. */
function evidenceFor({sheet, column, firstRow, unit, headed, labelled}: MaturityAxis): number {
  const cells = sheet.rows.slice(firstRow, firstRow + SEARCH_ROWS).map((row) => row[column]);
  const years = cells.flatMap((cell) => yearsOf(cell, unit) ?? []);
  if (years[0] > 1000 || years.every((year) => year < 1 / 366)) return 0;
  if (headed || (labelled && years.length > 1)) return (headed ? 4 : 0) + (labelled ? 2 : 0);
  const rises = years.filter((year, k) => year > years[k - 1]).length;
  const falls = years.filter((year, k) => year < years[k - 1]).length;
  const steps = Math.max(rises, falls);
  const plausible = years.every(isRound) && years.some((year) => year >= 1) && years.some((year) => year <= 10);
  return plausible && steps >= 0.6 * (years.length - 1) ? steps / SEARCH_ROWS : 0;
}

/** The likeliest column or row of maturities. */
export function findAxis(sheet: Sheet): MaturityAxis | undefined {
  const corner = {...sheet, rows: sheet.rows.slice(0, SEARCH_COLUMNS).map((row) => row.slice(0, SEARCH_ROWS))};
  let best: {axis: MaturityAxis; evidence: number} | undefined;
  for (const view of [sheet, transposed(corner)]) {
    for (let column = 0; column < SEARCH_COLUMNS; column++) {
      const axis = candidate(view, column);
      const evidence = axis ? evidenceFor(axis) : 0;
      if (axis && evidence > (best?.evidence ?? 0)) best = {axis, evidence};
    }
  }
  return best?.axis.sheet.transposed ? {...best.axis, sheet: transposed(sheet)} : best?.axis;
}
