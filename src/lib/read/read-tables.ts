import {checkOptions} from "../input/check.js";
import type {FileContent, Progress} from "./file/open.js";
import type {TableLayout, TableReading} from "./file/table-reading.js";

export interface ReadTableOptions {
  /** Takes exactly these cells, in place of finding the layout. Start from the `layout` of an earlier reading. */
  readonly layout?: TableLayout;
  readonly onProgress?: Progress;
}

/**
 * Every yearly mortality table in a file, each with its name, its notes and an account of how it was read.
 *
 * It reads CSV, TSV, pasted cells, xlsx, xls, XTbML and Human Mortality Database text, and tells them apart by their
 * content. A file that can honestly be read in two ways gives both readings. `fileName` is used only to name a table
 * that the file does not name itself.
 *
 * @example
 * const [table] = await readTables("Alter;qx (‰)\n40;1,5\n41;1,7", "rates.csv");
 * table.qx // [0.0015, 0.0017]
 */
export async function readTables(
  content: FileContent,
  fileName?: string,
  options: ReadTableOptions = {}
): Promise<TableReading[]> {
  checkOptions("readTables", options, ["layout", "onProgress"]);
  // The readers are large, so they load only once there is a file to read.
  const {tablesIn} = await import("./tables-in.js");
  return tablesIn(content, fileName, options);
}
