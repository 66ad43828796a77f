/** A workbook cell that is shown as a percentage, or with another unit. Its unit is settled, whatever the header says. */
export interface PercentCell {
  readonly fraction: number;
}

/**
 * Text is trimmed and never empty: an empty cell is `undefined`. Only a workbook has cells that are already numbers.
 * Its dates are text, such as "2024-12-31".
 */
export type Cell = string | number | PercentCell | undefined;

/** A grid of cells, from a text file or from one sheet of a workbook. `rows[0][0]` is row 1, column A. */
export interface Sheet {
  /** A workbook's name for it. */
  readonly name?: string;
  /** Whether the workbook keeps it out of sight. */
  readonly hidden?: boolean;
  /** The file's row and column of each formula that was saved without a value. These cells are empty in `rows`. */
  readonly uncalculated?: readonly (readonly [row: number, column: number])[];
  /** Rows differ in length. */
  readonly rows: readonly (readonly Cell[])[];
  /** What set the cells apart, in a text file. A space stands for any run of white space. */
  readonly delimiter?: string;
  /** Whether its rows are the file's columns. */
  readonly transposed?: boolean;
}

/** The cell that a piece of a text file makes. */
export function cellOf(text: string): Cell {
  const trimmed = text.trim();
  // A quote after a space is not taken as one by the CSV parser.
  return (
    (trimmed.length > 1 && trimmed[0] === '"' && trimmed.endsWith('"') ? trimmed.slice(1, -1).trim() : trimmed) ||
    undefined
  );
}

export function textOf(cell: Cell): string {
  return typeof cell === "object" ? `${Number((cell.fraction * 100).toPrecision(12))}%` : String(cell ?? "");
}

/** "A" for column 0, "AA" for column 26. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** A column of the sheet as the file has it: "column 3 (C)", or "row 3" if the sheet was transposed. */
export function columnPlace({transposed}: Sheet, column: number): string {
  return transposed ? `row ${column + 1}` : `column ${column + 1} (${columnLetter(column)})`;
}

export function rowPlace(sheet: Sheet, row: number): string {
  return columnPlace({...sheet, transposed: !sheet.transposed}, row);
}

/** Where a cell is in the file, for a message: `sheet "Men", row 7, column 3 (C)`. */
export function place(sheet: Sheet, row: number, column: number): string {
  const both = [rowPlace(sheet, row), columnPlace(sheet, column)];
  if (sheet.transposed) both.reverse();
  return [...(sheet.name === undefined ? [] : [`sheet "${sheet.name}"`]), ...both].join(", ");
}

export function transposed(sheet: Sheet): Sheet {
  const columns: Cell[][] = [];
  sheet.rows.forEach((row, r) =>
    row.forEach((cell, c) => {
      if (cell !== undefined) (columns[c] ??= [])[r] = cell;
    })
  );
  return {...sheet, rows: Array.from(columns, (column) => column ?? []), transposed: !sheet.transposed};
}
