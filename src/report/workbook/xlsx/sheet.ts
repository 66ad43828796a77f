// A workbook as plain data.

/** Excel's codes for the ways in which a number is shown. */
export const FORMATS = {
  plain: "General",
  money: "#,##0.00",
  years: "0.0000",
  factor: "0.000000",
  probability: "0.00000000",
  percent: "0.000%",
  gap: "0.0E+00",
  // A format has a part for a positive number, for a negative one and for 0.
  changed: '[Red]"changed";;',
  verdict: '"passes";"not compared";[Red]"FAILS"'
} as const;

export const LOOKS = ["normal", "title", "heading", "columnHeading", "input", "paragraph", "aside", "right"] as const;

export type CellFormat = keyof typeof FORMATS;
export type CellLook = (typeof LOOKS)[number];

/** It holds one of `text`, `number` and `formula`, so text can never be taken for a formula. */
export interface WorksheetCell {
  readonly text?: string;
  readonly number?: number;
  /** Without its equals sign. */
  readonly formula?: string;
  /** The defined name by which formulas know the cell. */
  readonly name?: string;
  readonly format?: CellFormat;
  readonly look?: CellLook;
}

export type WorksheetRow = readonly (WorksheetCell | undefined)[];

export interface Worksheet {
  /** One word, so that a reference needs no quotation marks. */
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  readonly rows: readonly WorksheetRow[];
  /** The rows that stay in view along with the first column. The last of them is repeated on each printed page. */
  readonly frozenRows?: number;
}

export const text = (words: string, look?: CellLook): WorksheetCell => ({text: words, look});

/** A number as it is, and a string as a formula. */
export const figure = (content: number | string, format?: CellFormat, name?: string): WorksheetCell =>
  typeof content === "number" ? {number: content, format, name} : {formula: content, format, name};

export interface CellPlace {
  readonly sheet: Worksheet;
  readonly row: number;
  readonly column: number;
}

export function definedNames(sheets: readonly Worksheet[]): Map<string, CellPlace> {
  const names = new Map<string, CellPlace>();
  for (const sheet of sheets) {
    sheet.rows.forEach((cells, row) =>
      cells.forEach((cell, column) => cell?.name && names.set(cell.name, {sheet, row, column}))
    );
  }
  return names;
}
