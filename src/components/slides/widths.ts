// Formulas and tables that are too wide for a slide.
import {sumOf} from "../../lib/numeric/sum.js";
import type {Marks} from "./marks.js";
import {matching} from "./outline.js";
import {columnGroups} from "./paginate.js";

/** Rather than be set smaller than this, a formula goes on more lines, and a table shows some columns at a time. */
const LEAST_FIT = 0.8;

/** A table's columns, in the groups that show together. Most have one group. */
export interface Columns {
  readonly table: HTMLTableElement;
  readonly widths: readonly number[];
  readonly groups: readonly (readonly number[])[];
}

/** Everything is read before anything is written, since each write has the page laid out again. */
export function fitWidths(blocks: readonly Element[], fitted: Marks): Columns[] {
  const roomOf = (node: Element) => node.parentElement!.clientWidth;
  const unfolded = (node: Element) => !node.closest("details:not([open])");
  const formulas = matching(blocks, ".katex-display").filter(unfolded);
  for (const formula of formulas.filter((node) => roomOf(node) < LEAST_FIT * node.scrollWidth)) {
    fitted.set(formula, "data-wraps");
  }

  const tables = matching<HTMLTableElement>(blocks, "table")
    .filter(unfolded)
    .map((table): Columns => {
      const regular = table.tHead?.rows.length === 1 && !table.querySelector("[colspan], [rowspan]");
      const widths = regular ? [...table.tHead!.rows[0].cells].map((cell) => cell.offsetWidth) : [];
      return {table, widths, groups: columnGroups(widths, roomOf(table) / LEAST_FIT)};
    });
  const widest = ({table, widths, groups}: Columns) =>
    groups.length > 1 ? Math.max(...groups.map((group) => sumOf(group, (k) => widths[k]))) : table.scrollWidth;
  const shares = [
    ...formulas.map((node) => [node, roomOf(node) / node.scrollWidth] as const),
    ...tables.map((columns) => [columns.table, roomOf(columns.table) / widest(columns)] as const)
  ];
  for (const [node, share] of shares) if (share < 1) fitted.set(node, "--fit", 0.98 * share);
  return tables;
}

/** Shows one group of columns in these rows. Their widths are set, so that they are the same on every slide. */
export function showColumns(
  {table, widths, groups}: Columns,
  group: number,
  rows: readonly HTMLTableRowElement[],
  shown: Marks
): void {
  const columns = groups[Math.min(group, groups.length - 1)];
  const total = sumOf(columns, (k) => widths[k]);
  if (!total) return;
  const [head] = table.tHead!.rows;
  for (const k of columns) shown.set(head.cells[k], "--share", `${(100 * widths[k]) / total}%`);
  for (const row of [head, ...rows]) {
    for (const [k, cell] of [...row.cells].entries()) if (!columns.includes(k)) shown.set(cell, "data-off-slide");
  }
}
