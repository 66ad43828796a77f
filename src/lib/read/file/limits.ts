import {fileError} from "./file-error.js";

const MB = 1_000_000;

/** The most that a table or curve file may hold. A megabyte is taken generously, as 2^20 bytes. */
const MAX_FILE_BYTES = 20 * 2 ** 20;
const MAX_UNPACKED_BYTES = 200 * 2 ** 20;
const MAX_TABLES = 2000;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw fileError(
    `The file is ${Math.ceil(bytes / MB)} MB. The limit for a table or curve file is 20 MB.`,
    "too-large"
  );
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES)
    throw fileError("The workbook unpacks to more than the limit of 200 MB.", "too-large");
}

export function checkTableCount(count: number, what = "tables"): void {
  if (count <= MAX_TABLES) return;
  throw fileError(`The file holds more than the limit of 2,000 ${what}. Split it into smaller files.`, "too-large");
}

/** As many rows as a spreadsheet has, which is more than twice what 2,000 tables of 200 ages need. */
const MAX_LINES = 2 ** 20;

export function checkLineCount(text: string): void {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0 && lines <= MAX_LINES; at = text.indexOf("\n", at + 1)) lines++;
  if (lines > MAX_LINES) throw fileError("The file has more lines than the limit of 1,048,576.", "too-large");
}
