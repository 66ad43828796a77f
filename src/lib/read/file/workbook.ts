import {type CellObject, read, utils, type WorkBook, type WorkSheet} from "@e965/xlsx";
import {Unzip, UnzipInflate, unzipSync} from "fflate";
import {InputError} from "../../input/input-error.js";
import {fileError} from "./file-error.js";
import {checkUnpackedSize} from "./limits.js";
import {formatReader} from "./number-format.js";
import type {Cell, Sheet} from "./sheet.js";

/** The sheets of an xlsx, xls or ods workbook. A formula gives the value that was saved with it. */
export function workbookSheets(bytes: Uint8Array): Sheet[] {
  try {
    const zipped = bytes[0] === 0x50;
    if (zipped) checkZip(bytes);
    const options = {type: "array", cellNF: true, cellText: false, cellHTML: false} as const;
    // A formula that has no value is a stub. Programs that write such formulas write xlsx.
    return sheetsIn(read(bytes, {...options, cellFormula: zipped, sheetStubs: zipped}));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = /password|encrypt/i.test(String(error))
      ? "it is protected by a password"
      : "it is damaged, or is not a workbook";
    throw fileError(`The file cannot be opened: ${cause}. Save it again as xlsx or CSV.`);
  }
}

/** Refuses by the sizes that the archive declares, at once, and then by its real sizes, in case those are false. */
function checkZip(bytes: Uint8Array): void {
  let [declared, real] = [0, 0];
  unzipSync(bytes, {filter: ({originalSize}) => (checkUnpackedSize((declared += originalSize)), false)});
  const unzip = new Unzip((entry) => {
    entry.ondata = (_, chunk) => (real += chunk?.length ?? 0);
    entry.start();
  });
  unzip.register(UnzipInflate);
  const step = 16_384;
  for (let start = 0; start < bytes.length; start += step) {
    unzip.push(bytes.subarray(start, start + step));
    checkUnpackedSize(real);
  }
}

function sheetsIn(book: WorkBook): Sheet[] {
  const {SheetNames, Sheets, Workbook} = book;
  const cellOf = cellReader(Boolean(Workbook?.WBProps?.date1904));
  const neverCalculated = hasOnlyPlaceholders(book);
  return SheetNames.map((name, k) => {
    const [rows, uncalculated]: [Cell[][], [number, number][]] = [[], []];
    for (const [address, given] of cellsIn(Sheets[name])) {
      const [waiting, cell] = [given.f !== undefined && (given.t === "z" || neverCalculated), cellOf(given)];
      if (!waiting && cell === undefined) continue;
      const {r, c} = utils.decode_cell(address);
      if (!(r >= 0 && r < 2 ** 20 && c >= 0 && c < 2 ** 14)) continue;
      if (waiting) uncalculated.push([r, c]);
      else (rows[r] ??= [])[c] = cell;
    }
    return {
      name,
      rows: Array.from(rows, (row) => row ?? []),
      ...(Boolean(Workbook?.Sheets?.[k]?.Hidden) && {hidden: true}),
      ...(uncalculated.length > 0 && {uncalculated})
    };
  });
}

/** Visits only the cells that exist, since a sheet may claim a range of billions. */
function* cellsIn(sheet: WorkSheet = {}): Generator<[string, CellObject]> {
  for (const address in sheet) if (address[0] !== "!") yield [address, sheet[address] as CellObject];
}

/** Some programs save 0 for every formula, and ask for the workbook to be calculated when it is next opened. */
function hasOnlyPlaceholders({Sheets, Workbook}: WorkBook): boolean {
  const {CalcPr} = (Workbook ?? {}) as {CalcPr?: {fullCalcOnLoad?: unknown}};
  if (!/^(1|true)$/.test(String(CalcPr?.fullCalcOnLoad))) return false;
  for (const sheet of Object.values(Sheets)) for (const [, {f, v}] of cellsIn(sheet)) if (f && v) return false;
  return true;
}

function cellReader(from1904: boolean): (cell: CellObject) => Cell {
  const formats = new Map<CellObject["z"], (value: number) => Cell>();
  return ({t, v, z}) => {
    if (t === "z") return undefined;
    if (t === "e") return v === 0x2a ? "#N/A" : "#ERROR";
    if (typeof v !== "number") return String(v ?? "").trim() || undefined;
    if (!Number.isFinite(v)) return "#ERROR";
    if (!formats.has(z)) formats.set(z, formatReader(String(z ?? ""), from1904));
    return formats.get(z)!(v);
  };
}
