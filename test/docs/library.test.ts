import {readdirSync, readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import * as library from "../../src/lib/index.js";
import * as tables from "../../src/lib/tables.js";
import {libraryPage} from "../../src/pages/loaders/library-page.js";
import {publicNames} from "../../src/pages/loaders/public-names.js";
import {runExample} from "./run-example.js";

const page = libraryPage();
const fences = (markdown) => [...markdown.matchAll(/^```[jt]s.*\n([^]*?)^```/gm)].map(([, code]) => code.trim());

describe("the reference page", () => {
  test.each(Object.keys({...library, ...tables}))("has an entry for %s", (name) => {
    expect(page).toContain(`>${name}</h3>`);
  });

  test("names every public type, and everything in explain", () => {
    const source = ["index", "tables"].map((name) => readFileSync(`src/lib/${name}.ts`, "utf8")).join("");
    const types = source.match(/^export (type )?\{[^}]*\}/gm).flatMap((list) => list.match(/\b[A-Z]\w+/g) ?? []);
    const names = [...types, ...Object.keys(library.explain).map((name) => `explain.${name}`)];
    expect(types).toContain("Policy");
    expect(names.filter((name) => !page.includes(`>${name}`) && !page.includes(`\`${name}\``))).toEqual([]);
  });

  test("has a function or a value under every heading of its index", () => {
    expect(page).not.toMatch(/^- \*\*.+:\*\* $/m);
  });

  test("explains only what the library has under the same name", () => {
    expect(Object.keys(library.explain).filter((name) => !(name in library))).toEqual([]);
  });

  test("describes every function and value, and gives each function an example", () => {
    const lacking = publicNames().filter(
      ({kind, about, examples}) => (kind !== "type" && !about) || (kind === "function" && examples.length === 0)
    );
    expect(lacking.map(({name}) => name)).toEqual([]);
  });
});

const [onPage, inReadme] = [page, readFileSync("README.md", "utf8")].map(fences);

test.each([...onPage, ...inReadme])("a reader gets what is stated: %s", async (code) => {
  expect(await runExample(code)).toBeGreaterThan(0);
});

const commented = readdirSync("src/lib", {recursive: true})
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    [...readFileSync(`src/lib/${file}`, "utf8").matchAll(/@example\s([^]*?)(?=@example|\*\/)/g)].map(([, code]) => [
      file,
      code.replace(/^ *\* ?/gm, "").trim()
    ])
  );

test.each(Object.entries({"the reference page": onPage, "the README": inReadme, "the doc comments": commented}))(
  "examples are found in %s",
  (_, examples) => expect(examples.length).toBeGreaterThan(0)
);

test.each(commented)("the example in %s holds: %s", async (file, code) => {
  expect(await runExample(code, await import(/* @vite-ignore */ `../../src/lib/${file}`))).toBeGreaterThan(0);
});

test.each(["1 / 3 // 0.334", "1 / 3\n// 0.334", '"a" // "b"', "1 // throws InputError"])(
  "%j is caught",
  async (code) => {
    await expect(runExample(code)).rejects.toThrow(/expected|resolved/);
  }
);
