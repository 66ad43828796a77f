import {InputError} from "../input/input-error.js";
import {fileError} from "./file/file-error.js";
import {checkTableCount} from "./file/limits.js";
import {type FileContent, type Opened, openFile, sheetsOf, stemOf} from "./file/open.js";
import type {Sheet} from "./file/sheet.js";
import {tableByHand} from "./grid/by-hand.js";
import {named} from "./grid/names.js";
import {type Findings, tablesInSheet} from "./grid/sheet-tables.js";
import type {ReadTableOptions} from "./read-tables.js";
import type {TableReading} from "./file/table-reading.js";
import {societyExportTables, xtbmlTables} from "./society/index.js";

export async function tablesIn(
  content: FileContent,
  fileName: string | undefined,
  options: ReadTableOptions
): Promise<TableReading[]> {
  options.onProgress?.(0, "Opening the file");
  const opened = await openFile(content);
  try {
    return tablesOf(opened, fileName, options);
  } catch (error) {
    if (!(error instanceof InputError) || options.layout !== undefined) throw error;
    const {holdsScale} = await import("./scales/scales-in.js");
    throw holdsScale(opened)
      ? fileError(`${error.message} It looks like an improvement scale, which readScales reads.`)
      : error;
  }
}

function tablesOf(
  opened: Opened,
  fileName: string | undefined,
  {layout, onProgress}: ReadTableOptions
): TableReading[] {
  onProgress?.(0.3, "Reading the cells");
  if (opened.kind === "xml") return xtbmlTables(opened.text);
  const sheets = sheetsOf(opened);
  const stem = stemOf(fileName, "Table");
  if (layout !== undefined) return named([tableByHand(sheets, layout)], sheets, stem, opened.notes);
  const exported = societyExportTables(sheets);
  if (exported) return exported;

  const findings: Findings[] = [];
  let count = 0;
  sheets.forEach((sheet: Sheet, k) => {
    onProgress?.(0.5 + (0.5 * k) / sheets.length, "Looking for tables");
    findings.push(tablesInSheet(sheet, sheets));
    checkTableCount((count += findings[k].tables.length));
  });
  const tables = findings.flatMap((found) => found.tables);
  return named(tables, sheets, stem, [...opened.notes, ...verdict(findings, tables.length)]);
}

/** A file with at least this many sound tables for each faulty one is still read, with a note that names each fault. */
const SOUND_FOR_EACH_FAULT = 8;

/** Throws if the file cannot be used, and otherwise gives notes on what was left out of it. */
function verdict(findings: readonly Findings[], sound: number): string[] {
  const faults = findings.flatMap((found) => found.faults);
  if (faults.length * SOUND_FOR_EACH_FAULT > sound) throw faults[0];
  const [refusal] = findings.flatMap((found) => found.refusals).sort((a, b) => b.weight - a.weight);
  if (sound === 0) {
    throw fileError(
      `This is not a yearly mortality table: ${refusal?.reason ?? "there are no rates beside its ages"}.`
    );
  }
  const more = faults.length > 3 ? [`${faults.length - 3} more tables in this file were left out for faults.`] : [];
  return [...faults.slice(0, 3).map(({message}) => `Another table in this file was left out. ${message}`), ...more];
}
