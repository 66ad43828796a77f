// Writes `results` from a built package: tsx test/frozen/record.ts FOLDER
import {execFileSync} from "node:child_process";
import {writeFileSync} from "node:fs";
import {resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {commandCases} from "./cases/command.js";
import {libraryCases, publicNames} from "./cases/library.js";
import {reportCases} from "./cases/reports.js";
import {figuresOf, titled} from "./figures.js";
import type {Subject} from "./subject.js";

const built = (file: string) => resolve(process.argv[2], file);
const released: Subject = {
  lib: await import(pathToFileURL(built("index.js")).href),
  tables: await import(pathToFileURL(built("tables.js")).href),
  lifecon: async (args) => execFileSync("node", [built("lifecon.js"), ...args], {encoding: "utf8", stdio: "pipe"})
};
const write = (file: string, text: string) => writeFileSync(new URL(`results/${file}.json`, import.meta.url), text);

write("names", `${JSON.stringify(publicNames(released))}\n`);
for (const [file, cases] of Object.entries({library: libraryCases, command: commandCases, reports: reportCases})) {
  const lines: string[] = [];
  for (const [title, call] of titled(cases(released))) {
    try {
      const figures = figuresOf(await call());
      if (figures === undefined) throw new Error("It has no figures.");
      lines.push(`${JSON.stringify(title)}:${JSON.stringify(figures)}`);
    } catch (error) {
      console.error(`${title}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  write(file, `{\n${lines.join(",\n")}\n}\n`);
}
