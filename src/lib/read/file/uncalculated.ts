// A workbook that a program wrote may hold formulas with no values. Nothing here calculates them.
import {InputError} from "../../input/input-error.js";
import {fileError} from "./file-error.js";
import {withNote} from "./hidden-sheets.js";
import {place, type Sheet} from "./sheet.js";

type Position = NonNullable<Sheet["uncalculated"]>[number];

/** The columns that a reading came from, or its rows if it runs across. */
export interface UsedColumns {
  readonly sheet: number;
  readonly across: boolean;
  readonly columns: readonly number[];
}

function advice(sheet: Sheet, [row, column]: Position): string {
  return (
    `The workbook has formulas that were never calculated, such as the one in ${place(sheet, row, column)}. ` +
    "It must be opened and saved in a spreadsheet program, which gives them their values."
  );
}

/** Throws if the sheet has a formula without a value: anywhere, or only where `matters` says. */
export function refuseUncalculated(sheet: Sheet, matters: (position: Position) => boolean = () => true): void {
  const found = sheet.uncalculated?.find(matters);
  if (found) throw fileError(advice(sheet, found));
}

/**
 * The readings of a workbook, unless formulas without values may have spoilt them. Such formulas in other columns only
 * add a note. A reading that cannot say which columns it `used` may have used any.
 */
export function withCalculatedCells<T extends {readonly notes: readonly string[]}>(
  sheets: readonly Sheet[],
  read: () => T[],
  used: (reading: T) => UsedColumns | undefined = () => undefined
): T[] {
  const waiting = sheets.filter(({uncalculated}) => uncalculated);
  if (waiting.length === 0) return read();
  const why = advice(waiting[0], waiting[0].uncalculated![0]);
  let readings: T[];
  try {
    readings = read();
  } catch (error) {
    throw error instanceof InputError && error.field === "file" ? fileError(why) : error;
  }
  for (const from of readings.map(used)) {
    if (from)
      refuseUncalculated(sheets[from.sheet], (position) => from.columns.includes(position[from.across ? 0 : 1]));
    else for (const sheet of waiting) refuseUncalculated(sheet);
  }
  return readings.map((reading) => withNote(reading, `Some cells were left out. ${why}`));
}
