// Framework strips the types from a cell without checking them. This has TypeScript check every page, or those named.
import {execFileSync} from "node:child_process";
import {readdirSync, readFileSync} from "node:fs";
import {checkCells} from "./cells/check.js";

const named = process.argv.slice(2);
const paths = named.length
  ? named
  : readdirSync("src", {recursive: true, encoding: "utf8"})
      .filter((file) => /^[^.].*\.md(\.ts)?$/.test(file))
      .map((file) => `src/${file.replaceAll("\\", "/")}`);

/** A loader's errors are at the lines of the page that it prints. */
function read(path: string): string {
  return path.endsWith(".md")
    ? readFileSync(path, "utf8")
    : execFileSync(process.execPath, ["--import", "tsx", path], {encoding: "utf8"});
}

const errors = checkCells(new Map(paths.map((path) => [path, read(path)])));
for (const error of errors) console.error(error);
process.exitCode = errors.length ? 1 : 0;
