import {mkdirSync, readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";

const CLIENT = "node_modules/@observablehq/framework/dist/client";
const LIBRARY = /"npm:((?:@[\w.-]+\/)?[\w.-]+)/g;

/**
 * Framework asks the registry for the version of every library its client can load, though this site loads none.
 * It does not ask about a library that has a folder in its cache, so this gives each an empty one.
 */
export function preventVersionLookups(cache: string, client = CLIENT): void {
  const scripts = readdirSync(client, {recursive: true, encoding: "utf8"}).filter((file) => file.endsWith(".js"));
  const libraries = scripts.flatMap((script) => [...readFileSync(join(client, script), "utf8").matchAll(LIBRARY)]);
  if (libraries.length === 0) throw new Error(`Nothing matches ${LIBRARY} in ${client}.`);
  for (const [, name] of libraries) mkdirSync(join(cache, "_npm", `${name}@0.0.0`), {recursive: true});
}
