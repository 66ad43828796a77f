import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {open} from "./harness/index.js";

const inSight = (page: Page, selector: string): Promise<boolean> =>
  page.locator(selector).evaluate((node) => {
    const {left, top, height} = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(left + 20, top + height / 2));
  });

test("search finds a section from the site's own files, which load only when it is used", async () => {
  const {page, fetched, settle, text, problems} = await open("pages/library.html");
  expect([...fetched].join()).not.toMatch(/search\.\w*\.?json/);
  // The last page's place is at the foot of the sidebar.
  expect(await inSight(page, ".search input")).toBe(true);
  await page.keyboard.press("Control+K");
  await page.keyboard.type("Woolhouse");
  await expect.poll(() => text('.search [role="status"]')).toMatch(/^\d+ sections/);
  expect([...fetched].join()).toMatch(/search\.\w*\.?json/);
  await page.keyboard.press("ArrowDown");
  expect(await text(".search a:focus")).toContain("Payments within the year");
  expect(await text(".search a:focus mark")).toMatch(/^Woolhouse/);
  await page.keyboard.press("Enter");
  await page.waitForURL(/within-the-year\.html#./);
  await settle();
  await expect.poll(() => text("main :focus")).toContain("Woolhouse");
  expect(await inSight(page, "main :focus")).toBe(true);
  expect(await problems()).toEqual([]);
});

test("on a phone the menu closes for the next page, and is still closed after Back", async () => {
  const {page, settle} = await open("pages/example-1.html", {width: 390});
  const menu = page.locator("#observablehq-sidebar");
  await page.locator("#observablehq-sidebar-toggle").click();
  await menu.getByRole("link", {name: "Example 2"}).click();
  await page.waitForURL(/example-2/);
  await settle();
  expect(await menu.isVisible()).toBe(false);
  await page.goBack();
  await settle();
  expect(await menu.isVisible()).toBe(false);
});

test("a chapter can be worked by keyboard alone: an input, a working, and on to the next page", async () => {
  const {page, text, settle} = await open("pages/survival.html");
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 200; presses++) {
      await page.keyboard.press("Tab");
      if (await page.evaluate((selector) => document.activeElement.matches(selector), selector)) return;
    }
    throw new Error(`The keyboard never reached ${selector}`);
  };
  await tabTo('[type="range"]');
  await page.keyboard.press("ArrowRight");
  await settle();
  expect(await text(".lede")).toContain("aged 31 lives to 66");
  await tabTo(".working:not([open]) > summary");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.locator(".working[open]").count()).toBe(2);
  await tabTo('[rel="next"]');
  const next = await page.locator('[rel="next"]').evaluate((link) => link.href);
  await page.keyboard.press("Enter");
  await page.waitForURL(next);
});
