import {expect, test} from "vitest";
import {life, premium} from "../../src/lib/index.js";
import {standardUltimate} from "../../src/lib/tables.js";
import {open} from "./harness/index.js";
import {cell, finished, press, results, scratchpadPage, status, type} from "./scratchpad.js";

test("the opening example shows a value, a chart and a table, and follows what is typed", async () => {
  const {page, problems} = await open(scratchpadPage, {width: 360});
  await finished(page);
  const expected = premium(life(standardUltimate, 40), 0.04, {benefit: 100_000, term: 25});
  expect(Number(await results(page, 1))).toBeCloseTo(expected, 9);
  await page.getByRole("img", {name: /Reserve/}).evaluate((image) => image.decode());
  expect(await cell(page, 3).locator("tbody tr").count()).toBe(4);
  expect(await problems()).toEqual([]);

  await type(page, 2, "life(grm95, -1)");
  await finished(page);
  await expect.poll(() => results(page, 2)).toMatch(/^InputError: .*age/);
  await expect.poll(() => status(page)).toBe("Cell 2 has an error.");

  await cell(page, 2).getByRole("button", {name: "Add a cell below"}).click();
  await page.keyboard.type("pureEnd");
  await page.getByRole("option", {name: "pureEndowment"}).click();
  await page.keyboard.insertText("(x, rate, {term: 0})");
  await page.keyboard.press("Tab");
  await expect.poll(() => page.locator(".cm-focused").count()).toBe(0);
  await cell(page, 1).getByRole("button", {name: "Remove"}).click();
  await press(page, "Put it back");
  await cell(page, 2).getByRole("button", {name: "Remove"}).click();
  await finished(page);
  await page.reload();
  await finished(page);
  await expect.poll(() => results(page, 2)).toBe("1");
  await expect.poll(() => status(page)).toBe("Ran 3 cells.");
});
