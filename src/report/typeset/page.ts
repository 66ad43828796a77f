// The file around the sections: its styles and fonts, the title block and the contents.
import {css, fonts, version} from "../../data/embedded-report.js";
import type {BasisFile} from "../basis/schema.js";
import {type Content, Html, markup, markupOf} from "./html.js";
import {dateInWords} from "./report-numbers.js";
import type {Heading} from "./typesetter.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; base-uri 'none'; form-action 'none'";

const SIGNATURES = markup`<footer class="signatures"><p>Signed and dated</p><p>Reviewed and dated</p></footer>`;

/** The classes by which KaTeX asks for each of its fonts. */
const FONT_CLASSES: Readonly<Record<string, string>> = {
  "Main-Regular": "katex",
  "Main-Bold": "mathbf|textbf|boldsymbol",
  "Main-Italic": "mathit|textit",
  "Math-Italic": "mathnormal",
  "Math-BoldItalic": "boldsymbol",
  "AMS-Regular": "amsrm|mathbb|textbb",
  "Caligraphic-Regular": "mathcal",
  "Fraktur-Regular": "(math|text)(bold)?frak",
  "SansSerif-Regular": "(math|text)(bold|it)?sf(it)?",
  "Script-Regular": "mathscr|textscr",
  "Typewriter-Regular": "mathtt|texttt",
  "Size1-Regular": "small-op|delimsizing size1|delim-size1",
  "Size2-Regular": "large-op|delimsizing size2",
  "Size3-Regular": "delimsizing size3",
  "Size4-Regular": "delimsizing size4|delim-size4"
};

function fontFaces(body: string): string[] {
  const classes = [...new Set(body.match(/ class="[^"]*"/g))].join();
  return Object.entries(FONT_CLASSES)
    .filter(([, names]) => new RegExp(`\\b(${names})\\b`).test(classes))
    .map(([font]) => {
      const [family, face] = font.split("-");
      const look = `font-weight:${face.includes("Bold") ? 700 : 400};font-style:${face.includes("Italic") ? "italic" : "normal"}`;
      return `@font-face{font-family:KaTeX_${family};${look};src:url(data:font/woff2;base64,${fonts[font]}) format("woff2")}`;
    });
}

function pageRules({paper, title}: BasisFile): string {
  const letters = [...title];
  const running = letters.length > 70 ? `${letters.slice(0, 70).join("")}…` : title;
  const quoted = running.replace(/[^A-Za-z0-9]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `);
  const type = "font:8pt Helvetica,Arial,sans-serif;color:#5f5b53";
  return (
    `@page{size:${paper};margin:20mm 20mm 22mm;@bottom-left{content:"${quoted}";${type}}` +
    `@bottom-right{content:"Page " counter(page) " of " counter(pages);${type}}}`
  );
}

function titleBlock({title, author, date, currency}: BasisFile): Html {
  const facts = {
    "Prepared by": author,
    Date: date && dateInWords(date),
    Currency: currency,
    "Calculated with": `Life Contingencies ${version}`
  };
  const entries = Object.entries(facts).map(([name, fact]) => fact && markup`<dt>${name}</dt><dd>${fact}</dd>`);
  return markup`<header><p class="kind">Methodology report</p><h1>${title}</h1><dl>${entries}</dl></header>`;
}

function contentsList(headings: readonly Heading[]): Content {
  const entries = headings.map(
    ({id, number, title, parts}) =>
      markup`<li><a href="#${id}"><span class="number">${number}</span> ${title}</a>${contentsList(parts)}</li>`
  );
  return entries.length > 0 && markup`<ol>${entries}</ol>`;
}

export function page(basis: BasisFile, contents: readonly Heading[], main: Content): string {
  const nav = markup`<nav aria-labelledby="contents"><h2 id="contents">Contents</h2>${contentsList(contents)}</nav>`;
  const body = markupOf([titleBlock(basis), nav, markup`<main>${main}</main>`, SIGNATURES]);
  return [
    "<!doctype html>",
    '<html lang="en-GB">',
    '<head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta name="generator" content="Life Contingencies ${version}">`,
    markup`<title>${basis.title}</title>`.markup,
    `<style>${[...fontFaces(body), css, pageRules(basis)].join("\n")}</style>`,
    `</head><body>${body}</body></html>\n`
  ].join("\n");
}
