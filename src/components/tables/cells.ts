import {plural} from "../../lib/notation/format.js";
import {columnLetter} from "../../lib/read/file/sheet.js";
import {html} from "../elements/html.js";
import type {Excerpt} from "./reader-messages.js";

/** The file's own cells, lettered and numbered as in a spreadsheet, with those that were taken marked. */
export function cellPreview({rows, columns, cells, size}: Excerpt): HTMLElement {
  const afterGap = (lines: readonly number[], k: number) => k > 0 && lines[k] > lines[k - 1] + 1 && "after-gap";
  const letters = columns.map((c, k) => html("th", {scope: "col", class: afterGap(columns, k)}, columnLetter(c)));
  const lines = cells.map((line, k) =>
    html(
      "tr",
      {class: afterGap(rows, k)},
      html("th", {scope: "row"}, String(rows[k] + 1)),
      line.map(({text, taken}) =>
        html(
          "td",
          {class: taken && `taken-${taken}`, title: text.length > 20 && text},
          taken ? html("mark", {}, text) : text
        )
      )
    )
  );
  const head = html("thead", {}, html("tr", {}, html("th", {scope: "col"}, "Row"), letters));
  const partial = rows.length < size.rows || columns.length < size.columns;
  const caption = [
    `The file’s own cells: ${plural(size.rows, "row")} and ${plural(size.columns, "column")}.`,
    partial && " Only those near the top, or near the choice, are shown.",
    cells.flat().some(({taken}) => taken) && " The chosen cells are shaded, with the rates in bold."
  ];
  const box = {class: "table-box", tabindex: 0, role: "group", "aria-label": "The file’s own cells"};
  return html(
    "div",
    {class: "table cells"},
    html("div", {class: "table-caption"}, caption),
    html("div", box, html("table", {}, head, html("tbody", {}, lines)))
  );
}

/** Scrolls a preview that is in the page to the first rate that was taken, with its headers above it. */
export function showTaken(preview: HTMLElement): void {
  const box = preview.querySelector<HTMLElement>(".table-box")!;
  const cell = box.querySelector<HTMLElement>(".taken-rate");
  if (!cell) return;
  box.scrollTop = cell.offsetTop - box.clientHeight / 2;
  box.scrollLeft = cell.offsetLeft + cell.offsetWidth * 1.5 - box.clientWidth;
}
