import {csvFormatRows} from "d3-dsv";
import {decimalsOf} from "../lib/notation/format.js";
import {cellOf, type Column} from "./table.js";

/**
 * A table as CSV, headed by its columns' keys. Numbers have a decimal point and no grouping, and a percentage is a
 * fraction. They keep every digit unless `rounded`, which keeps those that the table shows.
 */
export function toCsv(rows: readonly object[], columns: readonly Column[], {rounded = false} = {}): string {
  const cell = (row: object, column: Column) => {
    const value = cellOf(row, column.key);
    if (typeof value !== "number") return withoutFormula(String(value ?? ""));
    if (!Number.isFinite(value)) return "";
    const decimals = rounded ? shownDecimals(column) : undefined;
    return decimals === undefined ? String(value) : value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
  };
  const lines = rows.map((row) => columns.map((column) => cell(row, column)));
  return `${csvFormatRows([columns.map(({key}) => withoutFormula(key)), ...lines])}\n`;
}

export const csvBlob = (csv: Blob | string | string[]): Blob =>
  new Blob([csv].flat(), {type: "text/csv;charset=utf-8"});

function shownDecimals({unit = "plain", decimals}: Column): number | undefined {
  const shown = decimals ?? (unit === "text" ? undefined : decimalsOf(unit));
  return shown !== undefined && unit === "percent" ? shown + 2 : shown;
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function withoutFormula(text: string): string {
  return /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}
