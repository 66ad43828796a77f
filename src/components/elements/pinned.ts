import {formatNumber, type Unit} from "../../lib/notation/format.js";
import type {Working} from "../../lib/explain/working.js";
import type {Column} from "../../views/table.js";
import {html} from "./html.js";
import {table} from "./table.js";

/** What a form with a pin adds to its value: the pinned values and results, and each input that has moved since. */
export type Pinned<Value> = Value & {readonly changes: readonly string[]};

/** The headline figures beside their pinned values, or nothing if there is no pin. Figures are matched by id. */
export function differences<Value>(
  now: Value & {readonly pinned?: Pinned<Value>},
  figuresOf: (value: Value) => readonly Working[]
): HTMLElement {
  const {pinned} = now;
  if (!pinned) return html("div");
  const before = figuresOf(pinned);
  const show = (value: number | undefined, unit: Unit): string =>
    value === undefined ? "" : formatNumber(value, unit);
  const rows = figuresOf(now).map(({id, name, value, unit}) => {
    const was = before.find((figure) => figure.id === id)?.value;
    const change = was === undefined ? undefined : value - was;
    const share = was && Math.abs(was) > 1e-9 ? change! / Math.abs(was) : undefined;
    return {figure: name, pinned: show(was, unit), now: show(value, unit), difference: show(change, unit), share};
  });
  const columns: Column[] = [
    {key: "figure", label: "Figure", unit: "text"},
    {key: "pinned", label: "Pinned"},
    {key: "now", label: "Now"},
    {key: "difference", label: "Difference"},
    {key: "share", label: "In per cent", unit: "percent"}
  ];
  const caption =
    pinned.changes.length > 0 ? `Since the pin. ${pinned.changes.join(". ")}.` : "Pinned. Now change an input.";
  return table(rows, columns, {caption, download: false});
}

/** Rows and columns for `table`, with the difference in `key` from the pinned row of the same policy year. */
export function withDifference<Row extends {readonly t: number}>(
  rows: readonly Row[],
  columns: readonly Column[],
  pinned: readonly Row[] | undefined,
  key: keyof Row & string
): [readonly Row[], readonly Column[]] {
  if (!pinned) return [rows, columns];
  const before = new Map(pinned.map((row) => [row.t, row[key] as number]));
  const compared = rows.map((row) => ({
    ...row,
    difference: before.has(row.t) ? (row[key] as number) - before.get(row.t)! : undefined
  }));
  const {unit} = columns.find((column) => column.key === key)!;
  return [compared, [...columns, {key: "difference", label: `Change in ${key}`, unit}]];
}
