import {listOf, quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {builtInTables, findBuiltIn} from "../../lib/mortality/built-in.js";
import type {Mortality, Sex} from "../../lib/mortality/mortality.js";
import {checkFileSize} from "../../lib/read/file/limits.js";
import {readTables} from "../../lib/read/read-tables.js";
import type {TableReading} from "../../lib/read/file/table-reading.js";
import {note, type Terminal} from "./command.js";
import {exists, withFileName, readBytes} from "./read-files.js";
import {pickOne} from "./pick.js";

export type NamedTable = Mortality & Partial<Pick<TableReading, "taken">>;

/** `FILE#NAME` picks one of the several things in a file, unless a file has that whole name. */
export async function splitPick(given: string): Promise<[path: string, pick?: string]> {
  const at = given.lastIndexOf("#");
  return at < 0 || (await exists(given)) ? [given] : [given.slice(0, at), given.slice(at + 1)];
}

/** The built-in table of that name, or else every table in the file at that path. */
export async function tablesAt(name: string): Promise<NamedTable[]> {
  const builtIn = findBuiltIn(name);
  if (builtIn) return [builtIn];
  if (!(await exists(name))) {
    const known = listOf(builtInTables.map(({id}) => id));
    throw new InputError(
      "table",
      `There is no file or built-in table named ${quote(name)}. Give a file, or ${known}.`,
      "not-a-choice"
    );
  }
  return withFileName(name, async () => readTables(await readBytes(name, checkFileSize), name));
}

/**
 * The mortality that a `--table` names. How it was read, and its notes, go to the terminal. Of several in a file, the
 * one that is picked is taken, or else the only one for the sex that it is wanted for.
 */
export async function findTable(
  given: string,
  terminal: Terminal,
  pick?: string,
  sex?: Sex,
  howToPick = "--pick NAME or FILE#NAME"
): Promise<Mortality> {
  const [name, picked = pick] = await splitPick(given);
  const tables = await tablesAt(name);
  const ofSex = sex && picked === undefined ? tables.filter((table) => table.sex === sex) : [];
  const table =
    ofSex.length === 1 ? ofSex[0] : await withFileName(name, async () => pickOne(tables, picked, howToPick));
  explainTable(table, terminal);
  return table;
}

export function explainTable(
  {name, taken, notes}: Pick<NamedTable, "name" | "taken" | "notes">,
  terminal: Terminal
): void {
  for (const text of [...(taken ? [`${name}: ${taken}`] : []), ...notes]) note(terminal, text);
}
