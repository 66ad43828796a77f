import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";

/** Works in a temporary folder that holds these files. `at` gives the path of a name in it. */
export async function inFolder<T>(files: Record<string, string>, work: (at: (name: string) => string) => Promise<T>) {
  const folder = mkdtempSync(join(tmpdir(), "frozen-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return await work((name) => join(folder, name));
  } finally {
    rmSync(folder, {recursive: true});
  }
}
