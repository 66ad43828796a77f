import {existsSync} from "node:fs";
import {basename, dirname, join} from "node:path";

const CLI = "node_modules/npm/bin/npm-cli.js";

/**
 * A program and arguments that run npm with no shell: `spawn(...npm("run", "build"))`. On Windows `npm` is a batch file,
 * which only a shell can start, so this has Node run npm's own script.
 */
export function npm(...args: string[]): [program: string, args: string[]] {
  const folder = dirname(process.execPath);
  const places = [process.env.npm_execpath ?? "", join(folder, CLI), join(folder, "../lib", CLI)];
  const script = places.find((path) => basename(path) === basename(CLI) && existsSync(path));
  return script ? [process.execPath, [script, ...args]] : ["npm", args];
}
