import {InputError} from "../input/input-error.js";
import {fileError, NothingToRead} from "./file/file-error.js";
import {visibleFirst} from "./file/hidden-sheets.js";
import {checkTableCount} from "./file/limits.js";
import {type FileContent, type Opened, openFile, sheetsOf, stemOf} from "./file/open.js";
import type {Sheet} from "./file/sheet.js";
import {type UsedColumns, withCalculatedCells} from "./file/uncalculated.js";
import {tableByHand} from "./grid/by-hand.js";
import {named} from "./grid/names.js";
import {withoutScratch} from "./grid/scratch-sheets.js";
import {type GridFindings, tablesInSheet} from "./grid/sheet-tables.js";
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
  if (layout !== undefined)
    return withCalculatedCells(
      sheets,
      () => named([tableByHand(sheets, layout)], sheets, stem, opened.notes),
      columnsOf
    );

  const tablesOn = (some: readonly Sheet[]): TableReading[] => {
    const exported = societyExportTables(some);
    if (exported) return exported;
    let count = 0;
    const {findings, notes} = withoutScratch(
      some.map((sheet, k) => {
        if (sheet.rows.length > 0 && !sheet.hidden) onProgress?.(0.5 + (0.5 * k) / sheets.length, "Looking for tables");
        const found = tablesInSheet(sheet, sheets);
        checkTableCount((count += found.tables.length));
        return found;
      })
    );
    const tables = findings.flatMap((found) => found.tables);
    return named(tables, sheets, stem, [...opened.notes, ...verdict(findings, tables.length), ...notes]);
  };
  const tables = visibleFirst(sheets, (some) => withCalculatedCells(some, () => tablesOn(some), columnsOf));
  checkTableCount(tables.length);
  return tables;
}

const columnsOf = ({layout}: TableReading): UsedColumns | undefined =>
  layout && {...layout, columns: [layout.ageColumn, layout.rateColumn]};

/** A file with at least this many sound tables for each faulty one is still read, with a note that names each fault. */
const SOUND_FOR_EACH_FAULT = 8;

/** Throws if the file cannot be used, and otherwise gives notes on what was left out of it. */
function verdict(findings: readonly GridFindings[], sound: number): string[] {
  const faults = findings.flatMap((found) => found.faults);
  if (faults.length * SOUND_FOR_EACH_FAULT > sound) throw faults[0];
  const [refusal] = findings.flatMap((found) => found.refusals).sort((a, b) => b.weight - a.weight);
  if (sound === 0) {
    throw new NothingToRead(
      `This is not a yearly mortality table: ${refusal?.reason ?? "there are no rates beside its ages"}.`
    );
  }
  const more = faults.length > 3 ? [`${faults.length - 3} more tables in this file were left out for faults.`] : [];
  return [...faults.slice(0, 3).map(({message}) => `Another table in this file was left out. ${message}`), ...more];
}
