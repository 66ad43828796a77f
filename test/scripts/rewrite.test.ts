import {readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {createMarkdownIt} from "../../node_modules/@observablehq/framework/dist/markdown.js";
import {withUnbrokenAmounts} from "../../scripts/site/amounts.js";
import {bundleSite} from "../../scripts/site/bundle.js";
import {withResultsBelow} from "../../scripts/site/cells.js";
import {withEditLinks} from "../../scripts/site/edit-links.js";
import {finishSite} from "../../scripts/site/finish.js";
import {preventVersionLookups} from "../../scripts/site/offline.js";
import {rewrite} from "../../scripts/site/rewrite.js";
import {folderWith} from "./folder.js";

test("a rewrite replaces what matches, however often its pattern is used, and throws when nothing does", () => {
  const digit = /(\d)/g;
  expect(rewrite("a1 b2", digit, "<$1>")).toBe("a<1> b<2>");
  expect(rewrite("3", digit, (_, found) => found + found)).toBe("33");
  expect(rewrite("a.b", ".", ".")).toBe("a.b");
  expect(() => rewrite("abc", digit, "")).toThrow(/Nothing matches .* "abc"/);
  expect(() => rewrite("abc", ".", "")).toThrow(/Nothing matches/);
});

describe("a cell", () => {
  const render = (source, markdownIt) => createMarkdownIt({markdownIt}).render(source, {code: [], path: "/page"});
  const boxed = (md) => withEditLinks(withResultsBelow(md));
  const changed = (md, rule) => ((md.renderer.rules[rule] = () => "<output></output>"), md);
  const cell = (info) => `\`\`\`${info}\ndisplay(1);\n\`\`\``;

  test("that is visible has its code, its result and its link in one box", () => {
    expect(render(cell("ts echo"), boxed)).toMatch(/^<div class="cell"><pre.*observablehq--block.*"cell-edit"/s);
  });

  test.each(["ts", "ts echo=false", "ts echo run=false", "sh"])("marked %j has no box", (info) => {
    expect(render(cell(info), boxed)).not.toContain('class="cell');
  });

  test("that Framework writes differently stops the build", () => {
    expect(() => render(cell("ts echo"), (md) => withResultsBelow(changed(md, "fence")))).toThrow(/Nothing matches/);
    expect(() => render(cell("ts echo"), withEditLinks)).toThrow(/Nothing matches/);
    expect(() => render("${euros(1)}", (md) => withUnbrokenAmounts(changed(md, "placeholder")))).toThrow(/no record/);
  });
});

test.each(["<html>", ", maximum-scale=1", "observablehq-sidebar-close"])(
  "a page with no %s is not finished",
  (part) => {
    const page = `<html><meta content="initial-scale=1, maximum-scale=1"><label id="observablehq-sidebar-close"></label>`;
    expect(() => finishSite(folderWith({"index.html": page.replace(part, "")}))).toThrow(
      new RegExp(`matches.*${part}`)
    );
  }
);

test("a client that names no library is not taken to need none", () => {
  const client = folderWith({"index.js": 'import "jsr:d3";'});
  expect(() => preventVersionLookups(client, client)).toThrow(/Nothing matches/);
});

describe("bundling", () => {
  const PAGE = `<link rel="modulepreload" href="./_import/a.0123abcd.js">
<script type="module" src="./_import/a.0123abcd.js"></script>
<script type="module">
const {a} = await import("./_import/a.0123abcd.js");
</script>
</head>`;
  const siteWith = (page, code = "export const a = 1;") =>
    folderWith({"index.html": page, "_import/a.0123abcd.js": code});

  test("points a page at its bundle alone", async () => {
    const folder = siteWith(PAGE);
    await bundleSite(folder);
    const page = readFileSync(join(folder, "index.html"), "utf8");
    expect(page.match(/\.\/_\w+\//g)).toEqual(["./_bundle/", "./_bundle/", "./_bundle/"]);
  });

  test.each([
    ["modulepreload", "preload"],
    ['type="module" src', "src"],
    ["const {a} =", "let {a} ="],
    ["</head>", "<body>"]
  ])("stops when %s becomes %s", async (old, changed) => {
    await expect(bundleSite(siteWith(PAGE.replace(old, changed)))).rejects.toThrow(/Nothing matches|not rewritten/);
  });

  test.each(["import.meta.resolve('./worker.js');", 'import "../_node/d3.js";'])("stops at %s", async (code) => {
    const folder = siteWith(PAGE, `${code}\nexport const a = 1;`);
    await expect(bundleSite(folder)).rejects.toThrow(/Nothing matches|not rewritten/);
  });
});
