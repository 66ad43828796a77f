import {range} from "../../lib/numeric/range.js";
import {textOf, transposed, type Cell, type Sheet} from "../../lib/read/file/sheet.js";
import {ageOf} from "../../lib/read/grid/ages.js";
import {filledDown} from "../../lib/read/grid/row-keys.js";
import {FIRST_TWO_COLUMNS, type Excerpt, type Selection} from "./reader-messages.js";

const MOST = {along: 210, beside: 24, letters: 60};

const run = (from: number, count: number) => range(from, from + count - 1);

const widthOf = ({rows}: Sheet) => rows.reduce((most, row) => Math.max(most, row.length), 0);

/** The rows that a selection takes. Where it leaves an end open, that is the first or last age that is a number. */
export function rowsTaken(sheets: readonly Sheet[], selection: Selection): number[] {
  const {keyColumn, firstRow, lastRow, only = []} = selection;
  const given = sheets[selection.sheet] ?? {rows: []};
  const sheet = selection.across ? transposed(given) : given;
  const all = [...sheet.rows.keys()];
  const labels = only.map(({column}) => filledDown(sheet, all, column));
  const matching = all.filter((r) => only.every(({text}, k) => labels[k][r] === text));
  const isKey = (cell: Cell) => ageOf(cell) ?? /^\d/.test(textOf(cell));
  const numbered = matching.filter((r) => isKey(sheet.rows[r][keyColumn]));
  const [first, last] = [firstRow ?? numbered[0] ?? 0, lastRow ?? numbered.at(-1) ?? Infinity];
  return matching.filter((r) => r >= first && r <= last);
}

/** The top of a sheet, and the cells in and around the selection. */
export function excerptOf(sheets: readonly Sheet[], selection?: Selection): Excerpt {
  const {sheet: index, across, keyColumn, rateColumn, only = []} = selection ?? FIRST_TWO_COLUMNS;
  const sheet = sheets[index] ?? {rows: []};
  const size = {rows: sheet.rows.length, columns: widthOf(sheet)};
  const taken = selection ? rowsTaken(sheets, selection) : [];
  const along = taken.length
    ? [...run(0, 6), ...run(taken[0] - 6, 6), ...taken.slice(0, MOST.along), ...run(taken.at(-1)! - 1, 5)]
    : run(0, MOST.along);
  const beside = [...run(0, MOST.beside), keyColumn, ...run(rateColumn - 2, 5), ...only.map(({column}) => column)];
  const within = (lines: number[], end: number) =>
    [...new Set(lines)].filter((k) => k >= 0 && k < end).sort((a, b) => a - b);
  const rows = within(across ? beside : along, size.rows);
  const columns = within(across ? along : beside, size.columns);

  const isTaken = new Set(taken);
  const cell = (r: number, c: number): Excerpt["cells"][number][number] => {
    const [row, column] = across ? [c, r] : [r, c];
    const whole = textOf(sheet.rows[r][c]);
    const text = whole.length > MOST.letters ? `${whole.slice(0, MOST.letters)}…` : whole;
    if (!isTaken.has(row)) return {text};
    return {text, taken: column === rateColumn ? "rate" : column === keyColumn ? "key" : undefined};
  };
  return {
    sheetNames: sheets.map(({name}, k) => name ?? `Sheet ${k + 1}`),
    rows,
    columns,
    cells: rows.map((r) => columns.map((c) => cell(r, c))),
    size
  };
}
