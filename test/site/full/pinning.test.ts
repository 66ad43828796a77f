import {expect, test} from "vitest";
import {open} from "../harness/index.js";

test("a pin keeps Example 1 as a ghost and a column of differences, also in a link", async () => {
  const {page, text, settle, problems} = await open("pages/term-insurance.html");
  await page.getByRole("button", {name: "Pin", exact: true}).click();
  await page.locator('[name="capital"]').fill("3000");
  await expect.poll(() => page.url()).toMatch(/pin=&capital=3000|capital=3000&pin=/);
  await page.reload();
  await settle();
  expect(await text()).toMatch(/Capital: €1,000 → €3,000/);
  expect(await text()).toMatch(/Single premium 12.30 36.90 24.60 200.00%/);
  expect(await text()).toContain("914,658.02 609,772.02");
  expect(await text()).toContain("Reserve, pinned");
  await page.getByRole("button", {name: "Unpin"}).click();
  await settle();
  expect(await text()).not.toMatch(/, pinned|Change in/);
  expect(await problems()).toEqual([]);
});

test("pinned inputs that cannot be priced are said to be so, and spoil nothing else", async () => {
  const {text, problems} = await open("pages/calculator.html?pin=age%3D3");
  expect(await text(".form-pin")).toMatch(/cannot be used.*age 3/);
  expect(await problems()).toEqual([]);
});
