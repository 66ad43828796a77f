import {readFileSync} from "node:fs";
import {csvParseRows} from "d3-dsv";
import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {open} from "./harness/index.js";

const CALCULATOR = "pages/term-insurance.html";
const EXAMPLE_2 = "age=45&term=5&rate=4&table=grf95&class=aggravated";
const published = (example: number) => csvParseRows(readFileSync(`src/data/examples/example-${example}.csv`, "utf8"));

const box = (page: Page, name: string) => page.locator(`[name="${name}"]`);
const slider = (page: Page, label: string) => page.getByRole("slider", {name: label});
const message = (page: Page, name: string) => page.locator(`[data-field="${name}"] .field-error`).innerText();
const headlines = (page: Page) => page.locator(".workings > details > summary .working-value").allInnerTexts();
const query = (page: Page) => new URL(page.url()).search;

async function yearlyTable(page: Page) {
  const rows = await page.getByRole("group", {name: "The whole portfolio"}).locator("tbody tr").allInnerTexts();
  return rows.map((row) => row.replaceAll(",", "").split("\t"));
}

test("it opens on Example 1, and moving the inputs gives Example 2 and its address", async () => {
  const {page, settle, text, problems} = await open(CALCULATOR);
  expect(await headlines(page)).toEqual(["€12.30", "2.909734", "€4.23"]);
  expect(await yearlyTable(page)).toEqual(published(1).slice(1));
  expect(query(page)).toBe("");

  await slider(page, "Age").fill("45");
  await slider(page, "Term").fill("5");
  await box(page, "rate").fill("4,0");
  await box(page, "table").selectOption("grf95");
  await box(page, "class").selectOption("aggravated");
  await settle();
  await expect.poll(() => headlines(page)).toEqual(["€7.07", "2.881605", "€2.45"]);
  expect(await yearlyTable(page)).toEqual(published(2).slice(1));
  expect(await text(".quote-summary")).toContain("a woman aged 45");
  expect(await page.getByRole("img", {name: "Chart of Claims"}).getAttribute("aria-label")).toContain("at 50");
  await expect.poll(() => query(page)).toBe(`?${EXAMPLE_2}`);
  expect(await problems()).toEqual([]);
});

test("a link sets the inputs, and a reset clears only what belongs to the form", async () => {
  const {page, settle} = await open(`${CALCULATOR}?${EXAMPLE_2}&from=lecture#summary-for-the-insured`);
  expect(await headlines(page)).toEqual(["€7.07", "2.881605", "€2.45"]);
  expect(await slider(page, "Age").inputValue()).toBe("45");
  await page.getByRole("button", {name: "Reset"}).click();
  await settle();
  await expect.poll(() => headlines(page)).toEqual(["€12.30", "2.909734", "€4.23"]);
  await expect.poll(() => page.url()).toMatch(/\?from=lecture#summary-for-the-insured$/);
});

test("a long drag changes the address only a few times, and ends on the last value", async () => {
  const {page} = await open(CALCULATOR);
  const writes = await slider(page, "Age").evaluate((range: HTMLInputElement) => {
    let count = 0;
    const replace = history.replaceState.bind(history);
    history.replaceState = (...args) => (count++, replace(...args));
    for (let age = 18; age <= 65; age++) {
      range.value = String(age);
      range.dispatchEvent(new Event("input", {bubbles: true}));
    }
    return count;
  });
  expect(writes).toBeLessThan(24);
  await expect.poll(() => query(page), {timeout: 10_000}).toBe("?age=65");
});

test("a working, and a part of it, stay open as the inputs move", async () => {
  const {page, settle} = await open(`${CALCULATOR}?age=45&term=5&table=grf95&class=aggravated`);
  const level = page.locator(".workings > details").last();
  await level.locator("summary").click();
  await level.locator("details summary").last().click();
  await slider(page, "Interest rate").fill("4");
  await settle();
  await expect.poll(() => level.locator("tfoot td:last-child").allInnerTexts()).toEqual(["2.4525", "2.881605"]);
  expect(await page.locator(".working[open]").count()).toBe(2);
});

test("a bad typed value is kept and explained, and hides every result until it is mended", async () => {
  const {page, settle, text, problems} = await open(CALCULATOR);
  await box(page, "premiumTerm").fill("12");
  await settle();
  await expect.poll(() => message(page, "premiumTerm")).toContain("12");
  expect(await box(page, "premiumTerm").inputValue()).toBe("12");
  expect(await box(page, "premiumTerm").getAttribute("aria-invalid")).toBe("true");
  expect(await text()).not.toMatch(/4\.23|100,000|422,772/);
  expect(await page.locator(".chart:visible").count()).toBe(0);
  expect(await text(".stale-notice")).toContain("Premium period");

  await box(page, "premiumTerm").fill("3");
  await settle();
  await expect.poll(() => message(page, "premiumTerm")).toBe("");
  expect(await text()).toMatch(/4\.23.*100,000 lives.*422,772/);
  expect(await problems()).toEqual([]);
});

test("a bad link opens the form on a phone, prices nothing, and can be mended", async () => {
  const {page, settle, text, problems} = await open(`${CALCULATOR}?age=thirty&table=grm80`, {width: 360});
  expect(await message(page, "age")).toContain("thirty");
  expect(await message(page, "table")).toContain("grm80");
  expect(await box(page, "age").inputValue()).toBe("thirty");
  expect(await headlines(page)).toEqual([]);
  expect(await problems()).toEqual([]);

  await box(page, "age").fill("30");
  await box(page, "table").selectOption("grm95");
  await settle();
  await expect.poll(text).toMatch(/4\.23.*100,000 lives/);
  expect(await problems()).toEqual([]);
});

test("a link may call a table by another of its names", async () => {
  const {page} = await open(`${CALCULATOR}?table=TV95`);
  expect(await box(page, "table").inputValue()).toBe("tv7377");
});

test("the table downloads as the published CSV", async () => {
  const {page} = await open(`${CALCULATOR}?${EXAMPLE_2}`);
  const saved = page.waitForEvent("download");
  await page.getByRole("button", {name: "Download as CSV"}).click();
  const download = await saved;
  expect(download.suggestedFilename()).toBe("term-insurance.csv");
  const csv = readFileSync(await download.path(), "utf8");
  expect([csv[0], csvParseRows(csv.slice(1))]).toEqual(["\uFEFF", published(2)]);
});

test("in print the controls give way to their values, and a long table is whole", async () => {
  const {page, settle, text} = await open(`${CALCULATOR}?term=60`, {width: 680});
  const cutOff = () => page.locator(".table-box").evaluate((box) => box.scrollHeight - box.clientHeight);
  expect(await cutOff()).toBeGreaterThan(0);
  await page.emulateMedia({media: "print"});
  await settle();
  await expect.poll(cutOff).toBe(0);
  expect(await page.locator("main :is(input, select, .button):visible").count()).toBe(0);
  expect(await text(".form")).toContain("Term: 60 years");
  expect(await page.locator(".chart:visible").count()).toBe(4);
});
