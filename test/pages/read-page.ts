// Runs a page's cells in Node, with its words kept and its drawing left out, so that prose can be read for many inputs.
import {readdirSync, readFileSync} from "node:fs";
import {resolve} from "node:path";
import {parseExpressionAt} from "acorn";
import {transform} from "sucrase";
import {evaluate, type Fields, type Texts} from "../../src/components/form/evaluate.js";
import type {Mortality} from "../../src/lib/mortality/mortality.js";

const CELL = /^```ts.*\n([^]*?)^```$/gm;
const IMPORT = /^import \{(.*?)\} from "(.*?)";$/gm;

const sourceOf = (page: string): string => readFileSync(`src/pages/${page}.md`, "utf8");

export const pages = readdirSync("src/pages").flatMap((file) => /^(.*)\.md$/.exec(file)?.[1] ?? []);

export const cellsOf = (page: string): string[] => [...sourceOf(page).matchAll(CELL)].map(([, cell]) => cell);

export const toJavaScript = (cell: string): string =>
  transform(cell, {transforms: ["typescript"], keepUnusedImports: true, disableESTransforms: true}).code;

export interface Reading {
  readonly fields: Fields;
  /** The form's messages, by field. While there is one, the page shows no results. */
  readonly errors: Record<string, string>;
  /** The prose with its values in, the captions, the names of the figures, and what the visible cells give. */
  readonly text: string;
}

/** The page as the body of a function: its cells in order, and then its prose. */
function programOf(page: string): string {
  const cells = cellsOf(page).filter((cell) => !/\bexercises\(|\bbook\.|writeUp\w+\(/.test(cell));
  const parts: string[] = [];
  let prose = sourceOf(page).replace(CELL, "");
  for (let at; (at = prose.indexOf("${")) >= 0; prose = prose.slice(prose.indexOf("}", at) + 1)) {
    const {start, end} = parseExpressionAt(prose, at + 2, {ecmaVersion: "latest"});
    parts.push(JSON.stringify(prose.slice(0, at)), `(${prose.slice(start, end)})`);
    at = end;
  }
  return `${toJavaScript(cells.join("\n").replace(IMPORT, ""))}\nreturn [${[...parts, JSON.stringify(prose)]}];`;
}

async function importsOf(page: string): Promise<Record<string, unknown>> {
  const names: Record<string, unknown> = {};
  for (const [, list, path] of sourceOf(page).matchAll(IMPORT)) {
    const module = await import(resolve("src/pages", path));
    for (const name of list.split(", ")) names[name] = module[name];
  }
  return names;
}

const wordsOf = (shown: unknown): string =>
  typeof shown === "object" && shown !== null ? ((shown as Node).textContent ?? "") : String(shown);

const nameOf = (item: object): string => {
  const {name, rowNote} = Object.assign({}, ...[item].flat());
  return `${name}. ${rowNote}`;
};

class Refused extends Error {}

/** Reads a page at a query such as "term=1&rate=0". A `table` takes the place of the default one. It needs a `document`. */
export async function readPage(page: string, query = "", table?: Mortality): Promise<Reading> {
  const shown: unknown[] = [];
  const found = {fields: {}, errors: {}};
  const standIns = {
    form(fields: Fields, compute: (values: object) => object) {
      const given = new URLSearchParams(query);
      const texts: Texts = Object.fromEntries(
        Object.entries(fields).map(([name, {initial}]) => [name, given.get(name) ?? initial])
      );
      const own = table && {["male" in fields ? "male" : "table"]: table};
      const [{errors}, value] = evaluate(fields, texts, (values) => ({...own, ...compute({...values, ...own})}));
      Object.assign(found, {fields, errors: Object.fromEntries(errors)});
      if (!value) throw new Refused();
      return value;
    },
    view: (value: unknown) => value,
    display: (value: unknown) => (shown.push(value), value),
    figure: (_: unknown, caption: string) => caption,
    table: (_: unknown, __: unknown, {caption = ""} = {}) => caption,
    working: nameOf,
    workings: (items: object[]) => items.map(nameOf).join("\n"),
    lastingWorkings: () => ({show: (items: object[]) => shown.push(...items.map(nameOf))}),
    texBlock: String
  };
  const scope = {...(await importsOf(page)), ...standIns};
  try {
    const prose: unknown[] = new Function(...Object.keys(scope), programOf(page))(...Object.values(scope));
    return {...found, text: [prose.map(wordsOf).join(""), ...shown.map(wordsOf)].join("\n")};
  } catch (error) {
    if (error instanceof Refused) return {...found, text: ""};
    throw error;
  }
}
