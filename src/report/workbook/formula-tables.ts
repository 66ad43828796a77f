// Sheets that are tables, whose formulas name columns and leave the lettering to be done here.
import {columnLetter} from "../../lib/read/file/sheet.js";
import {type CellLook, type CellFormat, type Worksheet, type WorksheetRow, text} from "./xlsx/sheet.js";

export interface FormulaColumn {
  readonly key: string;
  readonly heading: string;
  readonly format: CellFormat;
  readonly look?: CellLook;
  /**
   * A number, or a formula in which `[p]` is column p in this row, `[p+1]` and `[p-1]` are in the next and the last,
   * `[p@3]` is in row 3 counting from 0, and `[p:q]` is a range. The column may be on any of the tables.
   */
  readonly cell: (row: number) => number | string | undefined;
}

export interface FormulaTable {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly length: number;
  readonly columns: readonly FormulaColumn[];
  readonly width?: number;
}

export const column = (
  key: string,
  heading: string,
  format: CellFormat,
  cell: FormulaColumn["cell"]
): FormulaColumn => ({
  key,
  heading,
  format,
  cell
});

const HEAD_ROWS = 3;
const COLUMNS = /\[(\w+)([@+-]\d+)?(?::(\w+)([@+-]\d+)?)?\]/g;

/** Turns the column names in a formula into addresses, as seen from a row of the sheet `home`. */
export type Address = (formula: string, home: string, row?: number) => string;

export function addressing(tables: readonly FormulaTable[]): Address {
  const places = new Map(
    tables.flatMap(({name, columns}) => columns.map(({key}, k) => [key, {name, letter: columnLetter(k)}] as const))
  );
  return (formula, home, row = 0) => {
    const addressOf = (key: string, shift = ""): string => {
      const index = shift.startsWith("@") ? Number(shift.slice(1)) : row + Number(shift);
      return places.get(key)!.letter + (HEAD_ROWS + index + 1);
    };
    return formula.replace(COLUMNS, (_, key: string, shift?: string, lastKey?: string, lastShift?: string) => {
      const {name} = places.get(key)!;
      return (
        (name === home ? "" : `${name}!`) + addressOf(key, shift) + (lastKey ? `:${addressOf(lastKey, lastShift)}` : "")
      );
    });
  };
}

export function tableSheet(table: FormulaTable, address: Address): Worksheet {
  const {name, title, about, length, columns, width = 13} = table;
  const body = Array.from({length}, (_, row) =>
    columns.map(({cell, format, look}) => {
      const content = cell(row);
      if (content === undefined) return undefined;
      return typeof content === "string"
        ? {formula: address(content, name, row), format, look}
        : {number: content, format, look};
    })
  );
  return {
    name,
    widths: columns.map(({format}) => (format === "money" ? Math.max(width, 16) : format === "probability" ? 14 : 13)),
    frozenRows: HEAD_ROWS,
    rows: [[text(title, "title")], [text(about)], columns.map(({heading}) => text(heading, "columnHeading")), ...body]
  };
}

/** The headings of a sheet whose first column is words and whose others are figures. */
export const headings = ([first, ...others]: readonly string[]): WorksheetRow => [
  text(first, "heading"),
  ...others.map((heading) => text(heading, "columnHeading"))
];
