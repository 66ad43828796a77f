import {randomUUID} from "node:crypto";
import * as fs from "node:fs";
import {dirname, join} from "node:path";
import {InputError} from "../../lib/input/input-error.js";
import {heedSignals, withCleanUp} from "./signals.js";

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
  /** The flag that asked for it. */
  readonly field: string;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "there is a file of that name",
  ENAMETOOLONG: "its name is too long",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  EFBIG: "it is larger than a file may be here",
  ENOSPC: "the disk is full"
};

/**
 * Writes each file whole, or leaves it as it was. All are first written under other names, and only then moved into
 * place. None may be one of the `inputs`, under any name.
 */
export async function writeFiles(outputs: readonly OutputFile[], ...inputs: string[]): Promise<void> {
  const sources = inputs.map((input) =>
    input === "-" ? fs.fstatSync(0, {bigint: true}) : fs.statSync(input, {bigint: true})
  );
  const staged: {output: OutputFile; temporary: string; target: string}[] = [];

  function stage(output: OutputFile): void {
    const old = fs.statSync(output.path, {bigint: true, throwIfNoEntry: false});
    if (old && !old.isFile()) throw refusal(output, `it is ${old.isDirectory() ? "a folder" : "no ordinary file"}`);
    if (sources.some(({ino, dev}) => old?.ino === ino && old.dev === dev))
      throw refusal(output, "it is the file being read");
    if (old) fs.accessSync(output.path, fs.constants.W_OK);
    const target = old ? fs.realpathSync(output.path) : output.path;
    const temporary = join(dirname(target), `.lifecon-${randomUUID()}.tmp`);
    const file = fs.openSync(temporary, "wx");
    staged.push({output, temporary, target});
    try {
      if (old) fs.fchmodSync(file, Number(old.mode) & 0o777);
      fs.writeFileSync(file, Buffer.from(output.content));
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
  }

  await withCleanUp(
    async () => {
      for (const output of outputs) {
        withWriteError(output, () => stage(output));
        await heedSignals();
      }
      for (const {output, temporary, target} of staged) withWriteError(output, () => fs.renameSync(temporary, target));
    },
    () => staged.forEach(({temporary}) => fs.rmSync(temporary, {force: true}))
  );
}

export function makeFolder(path: string, field: string): void {
  withWriteError({path, field}, () => fs.mkdirSync(path, {recursive: true}));
}

function refusal({path, field}: Omit<OutputFile, "content">, cause: string): InputError {
  return new InputError(field, `${path} cannot be written: ${cause}.`, "unwritable");
}

function withWriteError(output: Omit<OutputFile, "content">, write: () => void): void {
  try {
    write();
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException;
    throw code ? refusal(output, CAUSES[code] ?? message) : error;
  }
}
