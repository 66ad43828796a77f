// Step 4: cut each section into series, one for each column and, where rows repeat the ages, for each year or sex.
import {checkTableCount} from "../file/limits.js";
import {type Decimal, decimalOf, isMissing, numberOf} from "../file/numbers.js";
import {type Cell, type Sheet, textOf} from "../file/sheet.js";
import {type AgeLabel, ageOf} from "./ages.js";
import type {AgeHeader} from "./headers.js";
import {COLUMNS_A_TABLE, constantKeys, groupsOf, type Key} from "./row-keys.js";
import {cellsOf, type GridSection} from "./sections.js";
import {kindOf} from "./table-words.js";
import {secondAgeIn} from "./two-ages.js";

export interface Point extends AgeLabel {
  readonly row: number;
  readonly ageColumn: number;
  readonly column: number;
  readonly cell: Cell;
  readonly value: number | undefined;
}

/** Values by age, with all that the sheet says about them. */
export interface Series extends Pick<AgeHeader, "titles" | "ageHeader"> {
  readonly sheet: Sheet;
  readonly labels: readonly string[];
  readonly keys: readonly Key[];
  /** In order of age. */
  readonly points: readonly Point[];
  readonly decimal: Decimal;
  readonly notes: readonly string[];
  /** Lines of text at the foot of the sheet, which may give the unit. */
  readonly footnotes: readonly string[];
  /** Counts the sections of the sheet: down each block, and then across. */
  readonly section: number;
}

/** `namesValues` tells the labels of a column that is kept even if it is the same on every row. */
export function seriesOf(
  section: GridSection,
  header: AgeHeader,
  decimal: Decimal,
  namesValues: (label: string) => unknown = kindOf
): Omit<Series, "footnotes" | "section">[] {
  const second = secondAgeIn(section, header);
  const {titles, ageHeader} = {...header, ...second};
  const constants = constantKeys(section, header);
  return groupsOf(section, header, second).flatMap(({keys: own, rows}) => {
    const keys = [...constants, ...own];
    const columns = new Set<number>();
    for (const row of rows)
      for (const [column, cell] of cellsOf(section, row)) if (numberOf(cell) !== undefined) columns.add(column);
    for (const {column} of keys) columns.delete(column);
    checkTableCount(columns.size / COLUMNS_A_TABLE);
    // A long table repeats its year, its unit's code and the like on every row.
    const isConstant = (column: number): boolean =>
      rows.length > 2 && new Set(rows.map((row) => textOf(section.sheet.rows[row][column]))).size === 1;
    return [...columns]
      .filter((column) => keys.length === 0 || header.labelsOf(column).some(namesValues) || !isConstant(column))
      .sort((a, b) => a - b)
      .map((column) => ({
        ...columnSeries(section, rows, column, decimal),
        titles,
        ageHeader,
        labels: header.labelsOf(column),
        keys,
        notes: section.notes
      }));
  });
}

/** The cells of one column. Their own decimal mark, where they show one, outranks the sheet's. */
export function columnSeries(
  {sheet, ageColumn}: Pick<GridSection, "sheet" | "ageColumn">,
  rows: readonly number[],
  column: number,
  otherwise: Decimal
): Pick<Series, "sheet" | "points" | "decimal"> {
  const shown = decimalOf(rows.map((row) => sheet.rows[row][column]));
  const decimal = shown === "." || shown === "," ? shown : otherwise;
  const points = rows.map((row) => {
    const cell = sheet.rows[row][column];
    const {age, open} = ageOf(sheet.rows[row][ageColumn])!;
    return {age, open, row, ageColumn, column, cell, value: numberOf(cell, decimal)};
  });
  return {sheet, decimal, points: withoutOverlaps(points.sort((a, b) => a.age - b.age))};
}

/** Where tables of different lengths share their rows, there is both an "85" and an "85 or over". Each has one of them. */
function withoutOverlaps(points: Point[]): Point[] {
  const lastGiven = points.findLast(({cell}) => !isMissing(cell))?.age;
  return points.filter((point, k) => {
    const twin = [points[k - 1], points[k + 1]].find((other) => other?.age === point.age && other.open !== point.open);
    if (!twin) return true;
    const [single, group] = point.open ? [twin, point] : [point, twin];
    if (isMissing(single.cell)) return point === group;
    return isMissing(group.cell) || lastGiven! > point.age ? point === single : true;
  });
}
