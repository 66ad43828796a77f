import {expect, test} from "vitest";
import {violations} from "../harness/audits.js";
import {open} from "../harness/index.js";

test.each([
  {width: 1280, colorScheme: "light"},
  {width: 360, colorScheme: "dark"}
] as const)("at $width wide, a result on the same page opens at its place and keeps the inputs", async (options) => {
  const {page, text} = await open("pages/laws.html?age=61", options);
  await page.getByRole(options.width < 1008 ? "button" : "searchbox", {name: "Search"}).click();
  await page.keyboard.type("force of mortality");
  await expect.poll(() => text(".search a")).toMatch(/^The force of mortality/);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Enter");
  await expect.poll(() => text("main :focus")).toContain("force of mortality");
  expect(page.url()).toMatch(/laws\.html\?age=61#the-force-of-mortality$/);
  await expect.poll(() => page.locator(".search-results").isVisible()).toBe(false);
  await expect.poll(() => page.locator("#observablehq-sidebar").isVisible()).toBe(options.width >= 1008);
});

test("a result far down a long section opens at its own line", async () => {
  const {page, text, settle} = await open("index.html", {viewport: {width: 1280, height: 500}});
  await page.getByRole("searchbox").fill("curtate");
  await page.locator('.search a[href$="notation.html#c"]').click();
  await page.waitForURL(/notation/);
  await settle();
  await expect.poll(() => text("main :focus")).toMatch(/^Curtate/);
  const {y, height} = (await page.locator("main :focus").boundingBox())!;
  expect([y > 0, y + height <= 500]).toEqual([true, true]);
});

test("the box says when nothing is found, shows a query as text, and is cleared by Escape", async () => {
  const {page, text} = await open("pages/example-1.html");
  await page.keyboard.press("/");
  await page.keyboard.type("<xyzzy>");
  await expect.poll(() => text('.search [role="status"]')).toBe("Nothing found for “<xyzzy>”");
  await page.keyboard.press("Escape");
  await expect.poll(() => text('.search [role="status"]')).toBe("");
  expect(await page.getByRole("searchbox").inputValue()).toBe("");
});

test("the box says when the index cannot be fetched, and tries again", async () => {
  const {page, text} = await open("pages/example-1.html");
  await page.route(/search\.\w*\.?json/, (route) => route.abort());
  await page.getByRole("searchbox").fill("Thiel");
  await expect.poll(() => text('.search [role="status"]')).toContain("could not be loaded");
  await page.unroute(/search\.\w*\.?json/);
  await page.keyboard.type("e");
  await expect.poll(() => text(".search a")).toMatch(/^Thiele’s equation/);
});
