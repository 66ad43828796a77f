// The rules of the source's shape that ESLint cannot hold, since each needs all the files at once.
import {readdirSync, readFileSync} from "node:fs";
import {posix} from "node:path";
import {expect, test} from "vitest";
import {PRODUCT_KEYS} from "../src/lib/contracts/products.js";

const sources = readdirSync("src", {recursive: true, encoding: "utf8"})
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.(ts|md)$/.test(path) && !/^(\.|data\/)/.test(path))
  .map((path) => ({path, text: readFileSync(`src/${path}`, "utf8")}));
const modules = sources.filter(({path}) => path.endsWith(".ts"));

/** Each name that more than one file has, with those files. */
function shared(namesIn: (source: (typeof sources)[number]) => string[]): string[] {
  const owners = new Map<string, string[]>();
  for (const source of modules) {
    for (const name of namesIn(source)) owners.set(name, [...(owners.get(name) ?? []), source.path]);
  }
  return [...owners].filter(([, paths]) => paths.length > 1).map(([name, paths]) => `${name}: ${paths.join(", ")}`);
}

const captured = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, found]) => found);

test("no two folders import each other", () => {
  const imports = new Map<string, Set<string>>();
  for (const {path, text} of sources) {
    const folder = posix.dirname(path);
    const targets = captured(text, /(?:from |import\()"(\.[^"]+)"/g).map((to) => posix.dirname(posix.join(folder, to)));
    imports.set(folder, new Set([...(imports.get(folder) ?? []), ...targets]));
  }
  expect(imports.get("lib/valuation")).toContain("lib/life");
  const mutual = [...imports].flatMap(([folder, targets]) =>
    [...targets].filter((other) => folder < other && imports.get(other)?.has(folder)).map((other) => [folder, other])
  );
  expect(mutual).toEqual([]);
});

test("no two exported types share a name", () => {
  expect(shared(({text}) => captured(text, /^export (?:type|interface|class) (\w+)/gm))).toEqual([]);
});

test("no two files share a name that says nothing of their subject", () => {
  const vague =
    /(?:^|\/)(book|columns|common|draft|files|helpers|limits|messages|names|notes|numbers|paths|rates|results|rows|runs|section|series|tables|terms|types|utils|values?|words)\.ts$/g;
  expect(shared(({path}) => captured(path, vague))).toEqual([]);
});

test("only contracts, the readers and the chapters ask which product they have", () => {
  const product = `"(?:${PRODUCT_KEYS.join("|")})"`;
  // A kind of payment and a field may have a product's name too, so the other side must be a product's.
  const asks = new RegExp(
    String.raw`\b(?:product|type)\)? [!=]==? ${product}|switch \([\w.]*\b(?:product|product\.type)\)`
  );
  const others = modules.filter(({path}) => !/^(lib\/contracts|lib\/read|course)\//.test(path));
  expect(others.filter(({text}) => asks.test(text)).map(({path}) => path)).toEqual([]);
});
