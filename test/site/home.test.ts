import {expect, test} from "vitest";
import {open} from "./harness/index.js";

test("the home page's premium is live", async () => {
  const {page, settle, text, problems} = await open("index.html");
  await page.getByRole("textbox", {name: "Age"}).fill("30");
  await page.getByRole("textbox", {name: "Term"}).fill("1");
  await settle();
  // One year of cover costs 100,000 × q ÷ 1.03, and GRM 95 has q = 0.0013057 at 30.
  await expect.poll(() => text(".working-value")).toBe(`€${(130.57 / 1.03).toFixed(2)}`);
  expect(await page.locator("figure svg[role=img]").count()).toBe(1);
  expect(await problems()).toEqual([]);
});

test("the inputs stay in view beside the text on a laptop", async () => {
  const {page} = await open("pages/term-insurance.html");
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  const [inputs, main] = await Promise.all([".inputs", "main"].map((part) => page.locator(part).boundingBox()));
  expect(main.y).toBeLessThan(0);
  expect(inputs.y).toBeGreaterThanOrEqual(0);
  expect(inputs.x).toBeGreaterThan(main.x + main.width);
  expect(inputs.x + inputs.width).toBeLessThanOrEqual(page.viewportSize().width);
});
