import {InputError} from "../../input/input-error.js";
import {distinctNames} from "../file/distinct-names.js";
import {NothingToRead} from "../file/file-error.js";
import {visibleFirst} from "../file/hidden-sheets.js";
import {checkTableCount} from "../file/limits.js";
import {type FileContent, type Opened, openFile, type Progress, sheetsOf, stemOf} from "../file/open.js";
import type {Per} from "../file/table-reading.js";
import {withCalculatedCells} from "../file/uncalculated.js";
import {fromExport} from "../society/from-export.js";
import {fromXtbml} from "../society/from-xtbml.js";
import {type Finding, isDraft, type NoScale, type ScaleReading} from "./draft.js";
import {readingsOf} from "./scale-readings.js";
import {scalesInSheet} from "./sheet-scales.js";
import {societyScales} from "./society-scales.js";

const REASONS_SHOWN = 3;

export async function scalesIn(
  content: FileContent,
  fileName: string | undefined,
  {per, onProgress}: {per?: Per; onProgress?: Progress}
): Promise<ScaleReading[]> {
  onProgress?.(0, "Opening the file");
  const opened = await openFile(content);
  onProgress?.(0.3, "Reading the cells");
  const stem = stemOf(fileName, "Improvement scale");
  const read = (part: Opened): ScaleReading[] => scalesAmong(findingsIn(part, onProgress), opened.notes, stem, per);
  if (opened.kind !== "workbook") return read(opened);
  return visibleFirst(opened.sheets, (sheets) => withCalculatedCells(sheets, () => read({...opened, sheets})));
}

function scalesAmong(findings: readonly Finding[], notes: readonly string[], stem: string, per?: Per): ScaleReading[] {
  const drafts = findings.filter(isDraft);
  const others = findings.filter((finding): finding is NoScale => !isDraft(finding));
  if (drafts.length === 0) throw refusal(others);

  const leftOut = others.slice(0, REASONS_SHOWN).map(({reason}) => `Part of the file was left out: ${reason}.`);
  if (others.length > REASONS_SHOWN) leftOut.push(`${others.length - REASONS_SHOWN} more parts were left out.`);
  const readings = drafts.flatMap((draft) =>
    readingsOf({...draft, name: draft.name || stem, notes: [...notes, ...draft.notes, ...leftOut]}, per)
  );
  const names = readings.map(({name}) => name);
  return distinctNames(names, (k) => ` (${k + 1})`).map((name, k) => Object.freeze({...readings[k], name}));
}

/** Whether a file that is no mortality table seems to be a scale. */
export function holdsScale(opened: Opened): boolean {
  try {
    const findings = findingsIn(opened);
    return findings.some(isDraft) && !findings.some((finding) => !isDraft(finding) && finding.isTable);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function findingsIn(opened: Opened, onProgress?: Progress): Finding[] {
  const sheets = opened.kind === "xml" ? [] : sheetsOf(opened);
  const published = opened.kind === "xml" ? fromXtbml(opened.text) : sheets.flatMap(fromExport);
  let count = 0;
  const counted = (found: Finding[]): Finding[] => {
    checkTableCount((count += found.length), "scales");
    return found;
  };
  if (published.length > 0) return published.flatMap((file) => counted(societyScales(file)));
  return sheets.flatMap((sheet, k) => {
    onProgress?.(0.5 + (0.5 * k) / sheets.length, "Looking for scales");
    return counted(scalesInSheet(sheet, sheets.length > 1));
  });
}

function refusal(found: readonly NoScale[]): Error {
  const table = found.find(({isTable}) => isTable);
  const reason = (table ?? found[0])?.reason ?? "no column or row of whole ages, with numbers beside it, was found";
  return new NothingToRead(
    `This is not an improvement scale: ${reason}.${table ? " Read it as a table, with readTables." : ""}`
  );
}
