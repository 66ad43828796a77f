import {expect, test} from "vitest";
import {sampleBasis} from "../../../src/report/basis/samples.js";
import {writeReport} from "../../../src/report/document.js";
import {open} from "../harness/index.js";

/** A4 less its margins, in pixels. */
const PAGE = Math.floor((170 / 25.4) * 96);

const sum = (term: string, count: number): string => Array(count).fill(term).join(" + ");
const WIDE = [
  `\\[${sum("1{,}234.56\\,v^{k}\\px{k}{x}", 20)}\\]`,
  `\\[\\begin{aligned}P &= ${sum("A_{\\first{x}:\\yrs{n}}", 16)} \\\\ &= 1\\end{aligned}\\]`,
  `\\[\\frac{${sum("\\sum_k W M m", 14)}}{2}\\]`,
  `\\[\\text{${"The premium that would be paid ".repeat(5)}}\\]`,
  `- In a line, \\(\\left(${sum("\\sqrt{0.970874}", 12)}\\right)\\) too.`,
  `|${"Premiums|".repeat(16)}\n|${"-|".repeat(16)}\n|${"1,234.56|".repeat(16)}`
];

test("in print nothing is wider than the page, and only the formulas that cannot break are made smaller", async () => {
  const {page} = await open("pages/example-1.html", {width: PAGE});
  await page.goto("about:blank");
  await page.emulateMedia({media: "print"});
  await page.setContent(writeReport({...sampleBasis("example-1"), text: {summary: WIDE.join("\n\n")}}).html);
  await page.evaluate(() => document.fonts.ready);
  const outside = await page.locator(".katex-html > .base, table").evaluateAll((parts) =>
    parts
      .filter((part) => {
        const room = part.closest(".formula, body")!.getBoundingClientRect();
        return part.getBoundingClientRect().right > room.right + 1;
      })
      .map((part) => part.textContent!.slice(0, 40))
  );
  expect(outside).toEqual([]);

  const shrunk = await page
    .locator('[style*="--fit"]')
    .evaluateAll((all) => all.map((formula) => formula.querySelector(".base:last-child")!.clientWidth));
  expect(shrunk).toHaveLength(4);
  expect(Math.min(...shrunk)).toBeGreaterThan(0.7 * PAGE);
});
