import {csvBlob, toCsv} from "../../views/csv.js";
import {renderTable, type Column, type TableOptions} from "../../views/table.js";
import {button} from "./controls.js";
import {fileStem, saveFile} from "./download.js";
import {html} from "./html.js";
import {keepScroll, whenPlaced} from "./memory.js";

interface Options<Row> extends Omit<TableOptions<Row>, "document"> {
  /** The name of its CSV file, if not the page's; or false if it is not worth saving. */
  readonly download?: string | false;
  /** The whole CSV, where the table shows only some of its rows. */
  readonly whole?: () => Blob;
  /** Whether the CSV has only the decimals that are shown. */
  readonly rounded?: boolean;
}

export function table<Row extends object>(
  rows: readonly Row[],
  columns: readonly Column[],
  {download, whole, rounded, ...options}: Options<Row> = {}
): HTMLElement {
  const view = renderTable(rows, columns, {...options, document});
  const csv = whole ?? (() => toCsv(rows, columns, {rounded}));
  if (download !== false) view.append(csvButton(view, csv, download));
  whenPlaced(view, (memory) => keepScroll(view.querySelector(".table-box")!, memory, "table"));
  return view;
}

export function csvButton(view: Element, csv: () => string | Blob, name?: string): HTMLElement {
  const save = button("Download as CSV", () => {
    const fileName = (name ?? fileStem(view, "table", ".table")).replace(/(\.csv)?$/, ".csv");
    saveFile(fileName, csvBlob(csv()));
  });
  return html("div", {class: "table-actions"}, save);
}
