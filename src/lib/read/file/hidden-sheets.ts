// A hidden sheet is often last year's version, so it neither comes first nor stops the others being read.
import {InputError} from "../../input/input-error.js";
import {NothingToRead} from "./file-error.js";
import type {Sheet} from "./sheet.js";

interface Named {
  readonly name: string;
  readonly notes: readonly string[];
}

/** The readings of the visible sheets, then of the hidden ones. `read` is given every sheet, with the rest emptied. */
export function visibleFirst<T extends Named>(sheets: readonly Sheet[], read: (sheets: readonly Sheet[]) => T[]): T[] {
  if (!sheets.some(({hidden}) => hidden)) return read(sheets);
  const attempt = (hidden: boolean): T[] | InputError => {
    try {
      return read(sheets.map((sheet) => (Boolean(sheet.hidden) === hidden ? sheet : {name: sheet.name, rows: []})));
    } catch (error) {
      if (error instanceof InputError && (hidden || error instanceof NothingToRead)) return error;
      throw error;
    }
  };
  const [visible, hidden] = [attempt(false), attempt(true)];
  if (Array.isArray(hidden)) {
    const note = "It is on a hidden sheet of the workbook, and may be out of date.";
    const last = hidden.map((reading) => withNote({...reading, name: `${reading.name} (hidden sheet)`}, note));
    return Array.isArray(visible) ? [...visible, ...last] : last;
  }
  if (!Array.isArray(visible)) throw hidden instanceof NothingToRead ? visible : hidden;
  if (hidden instanceof NothingToRead) return visible;
  return visible.map((reading) => withNote(reading, `The hidden sheets were left out. ${hidden.message}`));
}

export function withNote<T extends Pick<Named, "notes">>(reading: T, note: string): T {
  return Object.freeze({...reading, notes: [...reading.notes, note]});
}
