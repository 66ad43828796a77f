// Reads the files that a basis names into it, so that its report holds everything that decides it.
import {createHash} from "node:crypto";
import {basename, dirname, isAbsolute, sep} from "node:path";
import {InputError} from "../../lib/input/input-error.js";
import {errorAt, inContext} from "../../lib/input/refusal.js";
import type {LifeTable} from "../../lib/mortality/mortality.js";
import {checkDate} from "../../lib/read/policies/dates.js";
import {readPolicies} from "../../lib/read/read-policies.js";
import {encodeCurve, encodeTable} from "../../lib/stored/records.js";
import {encodeScale} from "../../lib/stored/scale-record.js";
import {inBasis} from "../../report/basis/basis-error.js";
import {filesRead, fingerprintAt} from "../../report/basis/files-read.js";
import {fieldOf, type NamedFile, namedFiles} from "../../report/basis/named-files.js";
import {checkBasis, checkVersion} from "../../report/basis/parse.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {note, type Terminal} from "../shared/command.js";
import {withFileName, readBytes} from "../shared/read-files.js";
import {findCurve} from "../shared/find-curve.js";
import {findScale} from "../shared/find-scale.js";
import {findTable, splitPick} from "../shared/find-table.js";
import {controlNote, layoutAt} from "../value/reading-flags.js";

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
  const paths: string[] = [];
  for (const named of namedFiles(filled)) {
    const {field, holds} = named;
    const holder = fieldOf(filled, field.slice(0, field.lastIndexOf("."))) as Fields;
    const [path, pick] = holds === "policies" ? [beside(named.path)] : await splitPick(beside(named.path));
    if (holds === "policies" && holder.layout !== undefined)
      paths.push((holder.layout = beside(String(holder.layout))));
    const {contents, notes} =
      holds === "policies"
        ? await policiesAt(path, holder, terminal)
        : {
            contents: await atField(field, () => ratesAt({...named, path: beside(named.path)}, terminal)),
            notes: undefined
          };
    holder[field.split(".").at(-1)!] = contents;
    const sha256 = createHash("sha256")
      .update(await readBytes(path))
      .digest("hex");
    read.push({field, name: basename(path) + (pick ? `#${pick}` : ""), sha256, notes});
    paths.push(path);
  }
  const basis = checkBasis(filled);
  if (read.length === 0) return {basis, paths};
  const fresh = read.map((entry) => ({...entry, fingerprint: fingerprintAt(basis, entry.field)}));
  const earlier = filesRead(basis).filter(({field}) => !fresh.some((entry) => entry.field === field));
  return {basis: checkBasis({...basis, files: [...earlier, ...fresh]}), paths};
}

async function atField<T>(field: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? errorAt(field, error.message, error.code) : error;
  }
}

async function ratesAt({holds, path, sex}: NamedFile, terminal: Terminal): Promise<object> {
  if (holds === "curve") return encodeCurve(await findCurve(path, terminal));
  if (holds === "scale") return encodeScale(await findScale(path, terminal, sex));
  return encodeTable((await findTable(path, terminal, undefined, sex, "FILE#NAME")) as LifeTable);
}

const HOW_TO_READ = "\nIn a basis, the valuation date is policies.date, and the file of a layout is policies.layout.";

/** `part` is the basis's `policies`. Its `date` and `layout` say how to read the file, so they are used up here. */
async function policiesAt(
  path: string,
  part: Fields,
  terminal: Terminal
): Promise<{contents: object[]; notes: string[]}> {
  const {date, layout: layoutPath} = part as {date?: string; layout?: string};
  delete part.date;
  delete part.layout;
  part.name ??= basename(path);
  if (date !== undefined) inBasis(() => checkDate(date), "policies.date");
  const layout = layoutPath === undefined ? undefined : await atField("policies.layout", () => layoutAt(layoutPath));
  const policies = await atField("policies.records", () =>
    withFileName(path, async () =>
      readPolicies(await readBytes(path), path, {date, layout}).catch((error) => {
        throw inContext(error, {after: HOW_TO_READ});
      })
    )
  );
  const notes = [...(date ? [`The valuation date is ${date}.`] : []), ...policies.notes, controlNote(policies.totals)];
  for (const words of notes) note(terminal, words);
  const contents = policies.map((policy) =>
    Object.fromEntries(Object.entries(policy).filter(([key]) => key !== "line"))
  );
  return {contents, notes: notes.flatMap((words) => words.split("\n").map((line) => line.trim()))};
}
