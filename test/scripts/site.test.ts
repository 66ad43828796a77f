import {readFileSync} from "node:fs";
import {join} from "node:path";
import {createMarkdownIt} from "../../node_modules/@observablehq/framework/dist/markdown.js";
import {expect, onTestFinished, test, vi} from "vitest";
import {withUnbrokenAmounts} from "../../scripts/site/amounts.js";
import {finishSite} from "../../scripts/site/finish.js";
import {withMaths} from "../../scripts/site/maths.js";
import {folderWith} from "./folder.js";

const markdownIt = (md) => withUnbrokenAmounts(withMaths(md));
const render = (source) => createMarkdownIt({markdownIt}).render(source, {code: [], path: "/page"});

const siteWith = (html) => folderWith({"index.html": html});

test("formulas are set with the actuarial macros and colours, in Markdown and in HTML", () => {
  const formula = String.raw`\(\htmlClass{q-premium}{\px{n}{x}}\)`;
  for (const source of [formula, `<p class="lede">${formula}</p>`]) {
    expect(render(source)).toMatch(/class="enclosing q-premium"/);
  }
});

test.each([String.raw`\(\nosuchmacro\)`, "\\[\n\\frac{1}\n\\]", String.raw`<p>\(x^\)</p>`])(
  "a formula that cannot be set is an error: %s",
  (source) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    expect(() => render(source)).toThrow(/A formula cannot be set/);
  }
);

test.each([
  ["A loss of ${formatMoney(-loss)} a year.", true],
  ['<p class="lede">${dollars(benefit)}</p>', true],
  ["${loss > 0 ? `It loses ${formatMoney(loss)} a year.` : ''}", false],
  ["${formatMoney(}", false]
])("an amount in the prose is held on one line, and a sentence is not: %s", (source, held) => {
  expect(render(source).includes('<span class="unbroken">')).toBe(held);
});

const CLOSE = `<label id="observablehq-sidebar-close"></label>`;

test("a built page names its language and can be zoomed", () => {
  const folder = siteWith(`<html><meta name="viewport" content="initial-scale=1, maximum-scale=1">${CLOSE}`);
  finishSite(folder);
  expect(readFileSync(join(folder, "index.html"), "utf8")).toBe(
    `<html lang="en"><meta name="viewport" content="initial-scale=1"><li>${CLOSE}</li>`
  );
});

test("a cell that does not parse stops the build", () => {
  expect(() => finishSite(siteWith(render("```ts\nconst = 1;\n```")))).toThrow(/does not parse/);
});
