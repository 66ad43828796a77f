// Reads the files that a basis names into it, so that its report holds everything that decides it.
import {createHash} from "node:crypto";
import {basename, dirname, isAbsolute, sep} from "node:path";
import {InputError} from "../../lib/input/input-error.js";
import {errorAt} from "../../lib/input/refusal.js";
import type {LifeTable} from "../../lib/mortality/mortality.js";
import {readPolicies} from "../../lib/read/read-policies.js";
import {encodeCurve, encodeTable} from "../../lib/stored/records.js";
import {encodeScale} from "../../lib/stored/scale-record.js";
import {filesRead, fingerprintAt} from "../../report/basis/files-read.js";
import {fieldOf, type NamedFile, namedFiles} from "../../report/basis/named-files.js";
import {checkBasis, checkVersion} from "../../report/basis/parse.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {note, type Terminal} from "./command.js";
import {withFileName, readBytes} from "./read-files.js";
import {findCurve} from "./find-curve.js";
import {findScale} from "./find-scale.js";
import {findTable, splitPick} from "./find-table.js";

type Fields = Record<string, unknown>;

/** The basis that was written in the file `input`, with no path left in it; and the paths of the files read. */
export async function withFilesRead(
  written: unknown,
  input: string,
  terminal: Terminal
): Promise<{basis: BasisFile; paths: string[]}> {
  checkVersion(written);
  const filled = written as Fields;
  if (typeof fieldOf(filled, "policies") === "string") filled.policies = {records: filled.policies};
  const beside = (path: string): string => (isAbsolute(path) ? path : dirname(input) + sep + path);
  const read = [];
  for (const named of namedFiles(filled)) {
    const {field} = named;
    const holder = fieldOf(filled, field.slice(0, field.lastIndexOf("."))) as Fields;
    try {
      const [path, pick] = await splitPick(beside(named.path));
      const {contents, notes} = await contentsOf({...named, path: beside(named.path)}, holder, terminal);
      holder[field.split(".").at(-1)!] = contents;
      const sha256 = createHash("sha256")
        .update(await readBytes(path))
        .digest("hex");
      read.push({path, entry: {field, name: basename(path) + (pick ? `#${pick}` : ""), sha256, notes}});
    } catch (error) {
      throw error instanceof InputError ? errorAt(field, error.message, error.code) : error;
    }
  }
  const basis = checkBasis(filled);
  if (read.length === 0) return {basis, paths: []};
  const fresh = read.map(({entry}) => ({...entry, fingerprint: fingerprintAt(basis, entry.field)}));
  const earlier = filesRead(basis).filter(({field}) => !fresh.some((entry) => entry.field === field));
  return {basis: checkBasis({...basis, files: [...earlier, ...fresh]}), paths: read.map(({path}) => path)};
}

async function contentsOf(
  {holds, path, sex}: NamedFile,
  holder: Fields,
  terminal: Terminal
): Promise<{contents: unknown; notes?: readonly string[]}> {
  if (holds === "table") return {contents: encodeTable((await findTable(path, terminal, undefined, sex)) as LifeTable)};
  if (holds === "curve") return {contents: encodeCurve(await findCurve(path, terminal))};
  if (holds === "scale") return {contents: encodeScale(await findScale(path, terminal, sex))};
  const policies = await withFileName(path, async () => readPolicies(await readBytes(path), path));
  for (const words of policies.notes) note(terminal, words);
  holder.name ??= basename(path);
  const records = policies.map((policy) =>
    Object.fromEntries(Object.entries(policy).filter(([key]) => key !== "line"))
  );
  return {contents: records, notes: policies.notes};
}
