import {readFile, stat} from "node:fs/promises";
import {buffer} from "node:stream/consumers";
import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  ENAMETOOLONG: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission"
};

/** A file's bytes; `-` is standard input. `checkSize` can refuse a large file before it is read. */
export async function readBytes(path: string, checkSize?: (bytes: number) => void): Promise<Uint8Array> {
  if (path === "-") return buffer(process.stdin);
  try {
    checkSize?.((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new InputError("file", `It cannot be read: ${cause}.`, "unreadable") : error;
  }
}

export async function exists(path: string): Promise<boolean> {
  return path === "-" || stat(path).then(Boolean, () => false);
}

/** Runs `read`, and puts the file's name before any refusal, since a command may be given several files. */
export async function withFileName<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw inContext(error, {field: "file", before: `${path}: `});
  }
}
