// The only file here that imports the code under test.
import {run} from "../../src/cli/program.js";
import * as lib from "../../src/lib/index.js";
import * as tables from "../../src/lib/tables.js";

export interface Subject {
  readonly lib: typeof lib;
  readonly tables: typeof tables;
  /** Runs the command and gives its standard output. Any failure is thrown. */
  lifecon(args: readonly string[]): Promise<string>;
}

export const current: Subject = {
  lib,
  tables,
  async lifecon(args) {
    let out = "";
    let err = "";
    const status = await run(args, {out: (text) => (out += text), err: (text) => (err += text)});
    if (status !== 0) throw new Error(err);
    return out;
  }
};
