// Small files, and the steps of giving one to the tables page.
import {readFileSync} from "node:fs";
import {fingerprint} from "../../src/lib/mortality/fingerprint.js";
import {encodeTable} from "../../src/lib/stored/records.js";
import {site} from "./harness/index.js";

export const TABLES = "pages/tables.html";

export const run = (from, to) => Array.from({length: to - from + 1}, (_, k) => from + k);
export const q = (age) => Number((1e-4 * 1.08 ** age).toFixed(6));
export const lines = (header, line, ages = run(20, 100)) => [header, ...ages.map(line)].join("\n");
export const PLAIN = lines("age,qx", (age) => `${age},${q(age)}`);

export const keyOf = (table) => `own-${fingerprint(table).slice(0, 12)}`;
export const recordOf = (table) => ({[`life-contingencies:table:${keyOf(table)}`]: encodeTable(table)});

/** Options for `open` that start the browser with these records. */
export function holding(records) {
  const text = (record) => (typeof record === "string" ? record : JSON.stringify(record));
  const localStorage = Object.entries(records).map(([name, record]) => ({name, value: text(record)}));
  return {storageState: {cookies: [], origins: [{origin: new URL(site.url).origin, localStorage}]}};
}

export const press = (page, name) => page.getByRole("button", {name, exact: true}).first().click();

/** Waits for a reading. `settle` will not do, since it also waits for the requests of a worker that has been ended. */
export const done = ({page}) => page.locator(".busy").waitFor({state: "hidden"});

export async function give(visit, name, content) {
  await visit.page.locator("[type=file]").setInputFiles({name, mimeType: "text/csv", buffer: Buffer.from(content)});
  await done(visit);
}

export async function exported(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page.locator(".kept"), "Export as CSV")]);
  return {name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8")};
}

export async function go({page, settle}, path) {
  await page.goto(new URL(path, site.url).href);
  await settle();
}
