import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {open} from "./harness/index.js";
import {pressUntil, SCREENS, sight} from "./slides.js";

const slideOf = (page) => new URL(page.url()).searchParams.get("slide");

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return [download.suggestedFilename(), await readFile(await download.path())];
}

test("P turns a chapter into slides, which keys move through without fighting the sliders", async () => {
  const {page, text, settle, problems} = await open("pages/premiums.html", {viewport: {width: 1280, height: 2400}});
  await page.keyboard.press("p");
  expect(await text()).not.toContain("Find the balance");
  await page.keyboard.press("ArrowRight");
  expect(await text()).toContain("Find the balance");
  expect(await text()).not.toContain("The equivalence principle");

  const [slider, box] = [page.getByLabel("Your premium, slider"), page.locator('[name="charged"]')];
  await slider.focus();
  await page.keyboard.press("ArrowRight");
  await settle();
  expect(await text()).toContain("At €201.00 a year");
  await page.keyboard.press("PageDown");
  expect(await box.inputValue()).toBe("201");
  await expect.poll(() => slideOf(page)).toBe("3");

  await slider.click();
  await settle();
  const dragged = await box.inputValue();
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => slideOf(page)).toBe("2");
  expect(await box.inputValue()).toBe(dragged);

  await page.reload();
  await settle();
  expect(await text()).toContain(`At €${dragged}.00 a year`);
  expect(await text()).not.toContain("The usual mistakes");
  expect(await problems()).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await text()).toContain("The usual mistakes");
  await expect.poll(() => slideOf(page)).toBeNull();
});

test("a clicker shows a chart whole, ends a table and an open working, and a copied link comes back", async () => {
  const options = {viewport: SCREENS[0], permissions: ["clipboard-read", "clipboard-write"]};
  const {page, settle, text, problems} = await open("pages/premiums.html?slide=3", options);
  expect(await text()).toContain("The equivalence principle");
  await pressUntil(page, "Level annual premium");
  expect(await text()).not.toContain("With the numbers in");
  await page.getByText("Level annual premium").click();
  expect(await text()).toMatch(/with the numbers in/i);
  const opened = await sight(page);
  expect(opened.faults).toEqual([]);

  await page.getByRole("button", {name: "Copy link"}).last().click();
  await page.getByRole("button", {name: "Copied"}).waitFor();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await settle();
  await expect.poll(() => sight(page)).toEqual(opened);

  const chart = await pressUntil(page, "Where the line is above the bars");
  expect(await text()).toContain("You could instead buy one year of cover at a time.");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageUp");
  expect(await sight(page)).toEqual(chart);
  await pressUntil(page, "20 59 0.008636");
  expect(await text()).toContain("Cost of cover (€)");
  expect(await problems()).toEqual([]);
});

test("the link and a formula are copied, and a chart and a working are saved", async () => {
  const options = {permissions: ["clipboard-read", "clipboard-write"], colorScheme: "dark"};
  const {page, problems} = await open("pages/insurance.html?age=45", options);
  const copied = async (name) => {
    await page.getByRole("button", {name}).click();
    await page.getByRole("button", {name: "Copied"}).first().waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await page.locator(".katex-display").first().hover();
  expect(await copied("Copy LaTeX")).toMatch(/^\{A_\{\\overset\{1\}\{x\}:\\overline\{n\}\|\}\} = \\sum/);
  await page.getByRole("button", {name: "Copied"}).waitFor({state: "hidden"});
  expect(await copied("Copy link")).toBe(page.url());

  const [name, svg] = await saved(page, page.getByRole("button", {name: "Save SVG"}).first());
  expect(name).toBe("insurance-chart-1.svg");
  expect(String(svg)).toMatch(/^<svg xmlns.*#a34d00.*Supplied by interest/);
  expect(String(svg)).not.toContain("var(");
  const [, png] = await saved(page, page.getByRole("button", {name: "Save PNG"}).first());
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual(["PNG", 1980]);
  const [, csv] = await saved(page, page.locator(".working").getByRole("button", {name: "Download as CSV"}).first());
  expect(String(csv).trim().split("\n")).toHaveLength(11);
  expect(await problems()).toEqual([]);
});
