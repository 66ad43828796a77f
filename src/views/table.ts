import {element, type ElementContent} from "./charts/element.js";
import {decimalsNeeded, formatNumber, plural, type Unit} from "../lib/notation/format.js";
import {renderTex} from "./tex.js";

export interface Column {
  readonly key: string;
  readonly label?: string;
  /** TeX for the header, shown under the label. */
  readonly symbol?: string;
  readonly unit?: Unit | "text";
  /** In place of the unit's own. */
  readonly decimals?: number;
}

export interface TableOptions<Row> {
  readonly document: Document;
  readonly caption?: ElementContent;
  /** What a screen reader calls the table's box. By default, the caption. */
  readonly label?: string;
  /** A last row, set apart. */
  readonly total?: object;
  /** Picks out the rows that the text is about. */
  readonly highlight?: (row: Row) => boolean;
}

/** A table with more rows than this may not fit its box, so it says how many there are. */
const LONG = 11;

export function cellOf(row: object, key: string): unknown {
  return (row as Record<string, unknown>)[key];
}

/** A plain table in a box that scrolls. The first column heads its row. */
export function renderTable<Row extends object>(
  rows: readonly Row[],
  columns: readonly Column[],
  {document, caption, label, total, highlight}: TableOptions<Row>
): HTMLElement {
  const align = ({unit}: Column) => (unit === "text" ? "text" : undefined);
  const header = (column: Column) => {
    const symbol = column.symbol && element(document, "div", {}, renderTex(column.symbol, {document}));
    return element(
      document,
      "th",
      {scope: "col", class: align(column)},
      column.label ?? (!symbol && column.key),
      symbol
    );
  };
  const aligned = columns.map((column) => withDecimals(column, rows));
  const line = (row: object, marked = false) => {
    const cells = aligned.map((column, k) =>
      element(document, k ? "td" : "th", {scope: !k && "row", class: align(column)}, cellText(row, column))
    );
    return element(document, "tr", {class: marked && "highlight"}, cells);
  };

  const title = element(document, "div", {class: "table-caption"}, caption);
  const name = label ?? (title.textContent || "Table");
  const body = rows.map((row) => line(row, highlight?.(row)));
  const table = element(
    document,
    "table",
    {},
    element(document, "thead", {}, element(document, "tr", {}, columns.map(header))),
    element(document, "tbody", {}, body),
    total && element(document, "tfoot", {}, line(total))
  );
  const box = element(document, "div", {class: "table-box", tabindex: 0, role: "group", "aria-label": name}, table);
  const count = rows.length > LONG && element(document, "div", {class: "table-count"}, plural(rows.length, "row"));
  return element(document, "div", {class: "table"}, Boolean(caption) && title, box, count);
}

/** Plain numbers all take as many decimals as the longest of them, so that their points line up. */
function withDecimals(column: Column, rows: readonly object[]): Column {
  if (column.decimals !== undefined || (column.unit ?? "plain") !== "plain") return column;
  const needs = (value: unknown) => (typeof value === "number" && !Number.isInteger(value) ? decimalsNeeded(value) : 0);
  return {...column, decimals: rows.reduce((most, row) => Math.max(most, needs(cellOf(row, column.key))), 0)};
}

function cellText(row: object, {key, unit, decimals}: Column): string {
  const value = cellOf(row, key);
  if (typeof value === "number") return formatNumber(value, unit === "text" ? "plain" : unit, decimals);
  return String(value ?? "");
}
