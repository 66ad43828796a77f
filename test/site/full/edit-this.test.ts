import {readFileSync, existsSync} from "node:fs";
import {expect, test} from "vitest";
import {open, site} from "../harness/index.js";
import {run, scratchpadPage} from "../scratchpad.js";

/** The code travels in the fragment, which no server sees, so only a browser’s address bar limits it. */
const LONGEST_LINK = 32_000;

const withVisibleCells = site.pages.filter((path) => {
  const source = `src/${path.replace(/html$/, "md")}`;
  return existsSync(source) && /^```[jt]s echo/m.test(readFileSync(source, "utf8"));
});

const OTHER_INPUTS = [
  "pages/calculator.html?status=joint&curve=sample&class=preferred&table=standard-select",
  "pages/profit-testing.html?held=none&age=61"
];

const numbersIn = (texts) => texts.join(" ").match(/-?\d+(\.\d+)?(e[-+]?\d+)?/g) ?? [];

test(
  "“Edit this” opens every visible cell with its inputs, and gives the same result",
  {timeout: 900_000},
  async () => {
    const {page: pad} = await open(scratchpadPage);
    const {page: chapter} = await open("index.html");
    expect(withVisibleCells).toContain("pages/survival.html");

    for (const path of [...withVisibleCells, ...OTHER_INPUTS]) {
      await chapter.goto(new URL(path, site.url).href);
      const cells = await chapter.locator(".cell").all();
      expect.soft(cells.length, path).toBeGreaterThan(0);

      for (const cell of cells) {
        const link = cell.getByRole("link", {name: "Edit this"});
        await link.focus({timeout: 60_000});
        const address = await link.evaluate((node) => node.href);
        const shown = await cell.locator(".observablehq--inspect").allTextContents();
        expect.soft(address.length, path).toBeLessThan(LONGEST_LINK);

        await pad.goto(address);
        await pad.getByText("Nothing has run yet").waitFor();
        await run(pad);
        const results = pad.locator(".scratch-results").last().locator("> *");
        expect.soft(await pad.locator(".scratch-error").allTextContents(), path).toEqual([]);
        expect.soft(await results.count(), path).toBeGreaterThan(0);
        if (shown.length) expect.soft(numbersIn(await results.allTextContents()), path).toEqual(numbersIn(shown));
      }
    }
  }
);

test("the link carries the inputs as they are when it is followed", async () => {
  const {page, settle} = await open("pages/survival.html?table=grm95");
  await page
    .getByRole("textbox", {name: /^Age/})
    .or(page.getByRole("spinbutton", {name: /^Age/}))
    .first()
    .fill("57");
  await settle();
  await page.getByRole("link", {name: "Edit this"}).first().click();
  const inputs = await page.getByLabel("Code of cell 1").innerText();
  expect(inputs).toContain("const mortality = grm95;");
  expect(inputs).toContain("const age = 57;");
});
