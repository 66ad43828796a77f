// Cuts the site's pages into the sections that a search finds.
import {parseHTML} from "linkedom";
import spec from "../../observablehq.config.js";
import type {SearchSection} from "../../src/components/search/rank.js";
import {keywordsOf} from "../../src/components/search/tokens.js";
import {contents} from "./contents.js";
import {frameworkModule} from "./framework.js";

const GLOSSARY = "/pages/notation";
const REFERENCE = [GLOSSARY, "/pages/library"];
const HEADINGS = "h1, h2, h3";
const PASSAGES = "p, li, dt, dd, tr";

/** The elements and classes whose text is left out. */
const UNREAD = new Set(["annotation", "pre", "style", "script", "katex-html", "katex-display", "observablehq--block"]);

export interface Page {
  /** As in the contents: "/pages/laws". */
  readonly path: string;
  /** Its HTML, before any cell has run. */
  readonly body: string;
}

/** What a reader sees of a block: each formula once, as plain letters, and dots for a figure that is yet to be computed. */
function textOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent!;
  if (node.nodeType !== node.ELEMENT_NODE) return "";
  const part = node as Element;
  const {localName, classList} = part;
  if (UNREAD.has(localName) || [...classList].some((name) => UNREAD.has(name))) return "";
  if (localName === "observablehq-loading") return "…";
  const text = [...part.childNodes].map(textOf).join("");
  if (localName === "math") return text.replaceAll("¨", "\u0308").replaceAll("ˉ", "\u0304").normalize();
  return /^(td|th|p|br)$/.test(localName) ? `${text} ` : text;
}

const lineOf = (node: Node): string => textOf(node).replace(/\s+/g, " ").trim();
const documentOf = ({body}: Page): Document => parseHTML(`<html><body>${body}</body></html>`).document;

/** "IRR" for "Internal rate of return". Two letters would match too much. */
function initialsOf(name: string): string[] {
  const words = keywordsOf(name);
  return words.length > 2 ? [words.map((word) => word[0].toUpperCase()).join("")] : [];
}

/** The names that the glossary links to each address. */
function termsIn(glossary: Page): Map<string, string[]> {
  const terms = new Map<string, string[]>();
  for (const link of documentOf(glossary).querySelectorAll(":is(li, td) > a:first-child")) {
    const {pathname, hash} = new URL(link.getAttribute("href")!, `file://${glossary.path}`);
    const address = `${pathname.slice(1).replace(/\.html$/, "")}.html${hash}`;
    const name = lineOf(link);
    const symbols = [...(link.closest("tr")?.firstElementChild!.querySelectorAll("math") ?? [])].map(lineOf);
    terms.set(address, [...new Set([...(terms.get(address) ?? []), name, ...initialsOf(name), ...symbols])]);
  }
  return terms;
}

export function sectionsOf(pages: readonly Page[]): SearchSection[] {
  const glossary = pages.find(({path}) => path === GLOSSARY);
  const terms = glossary && termsIn(glossary);
  return pages.flatMap((page) => {
    const sections: (SearchSection & {passages: string[]})[] = [];
    for (const block of documentOf(page).querySelectorAll(`${HEADINGS}, ${PASSAGES}`)) {
      const text = lineOf(block);
      const address = `${page.path.slice(1)}.html${sections.length > 0 && block.id ? `#${block.id}` : ""}`;
      if (block.matches(HEADINGS) && !sections.some((section) => section.address === address)) {
        sections.push({
          address,
          page: sections[0]?.heading ?? text,
          heading: text,
          terms: terms?.get(address) ?? [],
          passages: [],
          reference: REFERENCE.includes(page.path) && sections.length > 0
        });
      } else if (/\p{L}/u.test(text) && !block.parentElement!.closest(PASSAGES)) sections.at(-1)?.passages.push(text);
    }
    return sections;
  });
}

/** Every page as Framework renders it, so that the headings have the ids that they have on the site. */
export async function sitePages(): Promise<Page[]> {
  const {normalizeConfig} = await frameworkModule("config");
  const config = normalizeConfig({...spec, interpreters: {".ts": [process.execPath, "--import", "tsx"]}});
  const quiet = {logger: {log() {}, warn() {}, error: console.error}, output: {write() {}}};
  const pages: Page[] = [];
  for (const path of ["/index", ...contents.flatMap((part) => part.pages.map(({path}) => path))]) {
    pages.push({path, body: (await config.loaders.loadPage(path, {...config, path}, quiet)).body});
  }
  return pages;
}
