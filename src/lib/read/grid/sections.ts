// Step 2: tell the rows of data from titles, headers and notes, and split tables that are stacked one above another.
import {quote} from "../../input/check.js";
import type {Sex} from "../../mortality/mortality.js";
import {fileError} from "../file/file-error.js";
import {isMissing, numberOf} from "../file/numbers.js";
import {type Cell, place, rowPlace, type Sheet, textOf} from "../file/sheet.js";
import {ageOf} from "./ages.js";
import {ATTAINED_AGE, fold, isAgeHeader, isUltimateHeader, otherTopicOf, sexOf} from "./table-words.js";

/** A column of ages, and the columns that go with it: `from` up to but not including `to`. */
export interface GridBlock {
  readonly sheet: Sheet;
  readonly ageColumn: number;
  readonly from: number;
  readonly to: number;
}

export interface GridSection extends GridBlock {
  /** The rows that hold an age. */
  readonly rows: number[];
  /** The rows of text above them. */
  readonly above: readonly number[];
  readonly notes: string[];
}

export function blocksOf(sheet: Sheet, ageColumns: readonly number[]): GridBlock[] {
  // A select table prints the attained age after its ultimate column, so that block starts one column early.
  const top = sheet.rows.slice(0, 50);
  const afterUltimate = (column: number): boolean =>
    top.some((row) => isUltimateHeader(textOf(row[column - 1])) && ATTAINED_AGE.test(fold(textOf(row[column]))));
  const starts = ageColumns.map((column, k) => (k === 0 ? 0 : afterUltimate(column) ? column - 1 : column));
  return ageColumns.map((ageColumn, k) => ({sheet, ageColumn, from: starts[k], to: starts[k + 1] ?? Infinity}));
}

/** The cells of a row within a block, other than its age, each with its column. */
export function cellsOf({sheet, ageColumn, from, to}: GridBlock, row: number): [number, Cell][] {
  const cells: [number, Cell][] = [];
  sheet.rows[row].slice(from, to).forEach((cell, k) => {
    if (cell !== undefined && from + k !== ageColumn) cells.push([from + k, cell]);
  });
  return cells;
}

interface Line {
  readonly row: number;
  readonly age?: number;
  readonly numbers: readonly number[];
  data: boolean;
}

/**
 * A new section starts after text, where the ages start again or the other sex is named. Text that only interrupts a
 * table is passed over.
 */
export function sectionsOf(block: GridBlock): GridSection[] {
  const lines = linesOf(block);
  const sections: GridSection[] = [];
  let above: number[] = [];
  let previous = Infinity;
  let sex: Sex | undefined;
  lines.forEach((line, k) => {
    if (!line.data) {
      if (!hasRates(line, lines[k + 1])) above.push(line.row);
      return;
    }
    const named = sexNamedIn(block, above);
    if (sections.length === 0 || (above.length > 0 && line.age! < previous) || (sex && named && named !== sex)) {
      sections.push({...block, rows: [], above, notes: []});
      sex = named;
    }
    const section = sections.at(-1)!;
    section.rows.push(line.row);
    section.notes.push(
      ...[lines[k - 1], lines[k + 1]].flatMap((next) =>
        next && !next.data && hasRates(next, line) ? leftOut(block, next) : []
      )
    );
    [above, previous] = [[], line.age!];
  });
  return sections;
}

/** The one sex that the last few of these rows name over the block. */
function sexNamedIn({sheet, from, to}: GridBlock, rows: readonly number[]): Sex | undefined {
  const texts = rows.slice(-3).flatMap((row) => sheet.rows[row].slice(from, Math.min(to, from + 30)).map(textOf));
  const [sex, other] = new Set(texts.flatMap((text) => sexOf(text) ?? []));
  return other ? undefined : sex;
}

function linesOf(block: GridBlock): Line[] {
  const {sheet, ageColumn} = block;
  const lines: Line[] = [];
  sheet.rows.forEach((cells, row) => {
    const others = cells.length > block.from ? cellsOf(block, row) : [];
    if (others.length === 0 && cells[ageColumn] === undefined && !isSheetTitle(block, cells)) return;
    const age = ageOf(cells[ageColumn])?.age;
    // Beside "Age", a number such as 4% heads a column.
    const heads =
      age === undefined && /^\p{L}+$/u.test(textOf(cells[ageColumn])) && isAgeHeader(textOf(cells[ageColumn]));
    const numbers = heads ? [] : others.map(([, cell]) => numberOf(cell)).filter((value) => value !== undefined);
    const valued = numbers.length > 0 || (others.length > 1 && isMissing(others.at(-1)![1]));
    lines.push({row, age, numbers, data: age !== undefined && valued});
  });
  lines.forEach((line, k) => (line.data &&= !numbersColumns(line, ageColumn, lines[k + 1])));
  // An age with no number beside it is data if it carries on the run of ages, and otherwise a footnote's mark.
  const carryOn = (line: Line, neighbour?: Line): void => {
    if (line.numbers.length === 0 && neighbour?.data && Math.abs(line.age! - neighbour.age!) <= 1) line.data = true;
  };
  for (let k = 0; k < lines.length; k++) carryOn(lines[k], lines[k - 1]);
  for (let k = lines.length - 1; k >= 0; k--) carryOn(lines[k], lines[k + 1]);
  return lines;
}

/** A lone text over the first of several blocks speaks for them all. */
function isSheetTitle({sheet, from}: GridBlock, cells: readonly Cell[]): boolean {
  if (sheet.transposed || from === 0) return false;
  const text = cells[0] ?? cells[1];
  if (typeof text !== "string" || !/\p{L}{3}/u.test(text) || ageOf(text)) return false;
  // "Improvement scale" over the first block's rates is their label.
  if (cells[0] === undefined && /^\p{L}+( \p{L}+){0,2}$/u.test(text) && otherTopicOf(text)) return false;
  return cells.every((cell) => cell === undefined || cell === text || /^000\b/.test(textOf(cell)));
}

/** Official tables often end their header with a row that numbers the columns: 1, 2, 3, … */
function numbersColumns({age, numbers}: Line, ageColumn: number, next?: Line): boolean {
  const counting = age! <= ageColumn + 1 && numbers.every((value, k) => value === age! + k + 1);
  return counting && (numbers.length >= 3 || next?.age !== age! + 1);
}

/** Whether a row without an age holds values, as against the years or durations of a header. */
function hasRates({age, numbers}: Line, beside?: Line): boolean {
  const like = (value: number, k: number): boolean => value > 2200 && Math.abs(value / beside!.numbers[k] - 1) < 0.25;
  return age === undefined && (!numbers.every(Number.isInteger) || (beside?.data === true && numbers.some(like)));
}

/** A row of rates that touches the table but has no age: an error if it tries to have one, and otherwise a note. */
function leftOut({sheet, ageColumn}: GridBlock, {row}: Line): string[] {
  const cell = sheet.rows[row][ageColumn];
  if (numberOf(cell) !== undefined && !sheet.rows[row].some((other) => /^(total|sum)/i.test(textOf(other)))) {
    const where = place(sheet, row, ageColumn);
    throw fileError(`An age must be a whole number from 0 to 200, but ${where} has ${textOf(cell)}.`);
  }
  const why = cell === undefined ? "it has no age" : `${quote(textOf(cell))} is not an age`;
  return [`The numbers in ${rowPlace(sheet, row)} were left out, because ${why}.`];
}
