// The built-in tables and curves are kept as CSV, but are imported synchronously in Node and in browsers, where no file
// can be read. This copies the text of each folder's CSV files into a module of its own.
import {existsSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {lifeTable} from "../src/lib/mortality/life-table.js";
import {ratesInCsv} from "../src/lib/mortality/rates-csv.js";

function embed(folderName: string, moduleName: string, check?: (name: string, text: string) => unknown): void {
  const folder = new URL(`../src/data/${folderName}/`, import.meta.url);
  const target = new URL(`../src/data/${moduleName}`, import.meta.url);

  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".csv"))
    .sort()
    .map((name) => [name.slice(0, -".csv".length), readFileSync(new URL(name, folder), "utf8")]);
  for (const [name, text] of files) check?.(name, text);

  const source = `// Generated from src/data/${folderName} by scripts/embed-tables.ts. Edit the CSV files instead.
export const csv: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(files), null, 2)};
`;

  // Rewriting an unchanged file would make a running preview reload.
  if (!existsSync(target) || readFileSync(target, "utf8") !== source) writeFileSync(target, source);
}

// A faulty table would stop the whole library from loading, so it is refused here.
embed("tables", "embedded.ts", (name, text) => name === "credits" || lifeTable(ratesInCsv(name, text)));
embed("curves", "embedded-curves.ts");
embed("whole-life", "embedded-whole-life.ts");
