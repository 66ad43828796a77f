import {afterAll, beforeAll, expect, onTestFinished, test} from "vitest";
import {randomClients, simulateScenarios} from "../../../src/lib/index.js";
import {grm95} from "../../../src/lib/tables.js";
import {launchFirefox, newTab} from "../harness/firefox.js";
import {site} from "../harness/index.js";
import {stored} from "../store.js";

let firefox: Awaited<ReturnType<typeof launchFirefox>>;
beforeAll(async () => void (firefox = await launchFirefox()), 240_000);
afterAll(() => firefox?.close());

async function open(path: string) {
  const tab = await newTab(firefox.browser, site.url);
  onTestFinished(() => tab.page.close());
  await tab.go(path);
  return tab;
}

async function type(page, name: string, text: string): Promise<void> {
  await page.$eval(`[name="${name}"]`, (box) => (box.focus(), box.select()));
  await page.keyboard.type(text);
}

test.each(site.pages)("in Firefox, %s is sound", async (path) => {
  const {text, problems} = await open(path);
  expect(await text("h1")).not.toBe("");
  expect(await problems()).toEqual([]);
});

test("in Firefox, the calculator goes from Example 1 to Example 2, and keeps it in the address", async () => {
  const {page, text, problems} = await open("pages/term-insurance.html");
  expect(await text(".workings")).toMatch(/€12\.30.*2\.909734.*€4\.23/);
  for (const [name, value] of Object.entries({age: "45", term: "5", rate: "4"})) await type(page, name, value);
  await page.select('[name="table"]', "grf95");
  await page.select('[name="class"]', "aggravated");
  await expect.poll(() => text(".workings")).toMatch(/€7\.07.*2\.881605.*€2\.45/);
  await expect
    .poll(() => page.evaluate(() => location.search))
    .toBe("?age=45&term=5&rate=4&table=grf95&class=aggravated");
  expect(await problems()).toEqual([]);
});

test("in Firefox, a worker gives the simulation that Node gives", async () => {
  const {text, problems} = await open("pages/simulation.html?lives=500&scenarios=200");
  const {count} = simulateScenarios(grm95, 0.05, randomClients({lives: 500}), {scenarios: 200}).ruin;
  await expect.poll(text).toContain(`ruined in ${count} of 200 scenarios`);
  expect(await problems()).toEqual([]);
});

test("in Firefox, a draft is kept in IndexedDB, and opens from there alone", async () => {
  const title = "Written in Firefox";
  const {page, settle, problems} = await open("pages/report.html");
  await page.$$eval("main details", (panels) => panels.forEach((panel) => (panel.open = true)));
  await type(page, "title", title);
  await expect.poll(async () => JSON.stringify(await stored(page))).toContain(title);
  await page.evaluate(() => (localStorage.clear(), sessionStorage.clear()));
  await page.reload();
  await settle();
  await expect.poll(() => page.$eval('[name="title"]', ({value}) => value)).toBe(title);
  expect(await problems()).toEqual([]);
});

test("in Firefox, a clicker moves through slides that fit the screen, and back", async () => {
  const {page, settle, text, problems} = await open("pages/premiums.html");
  const press = async (key) => (await page.keyboard.press(key), await settle());
  await press("p");
  await expect.poll(text).not.toContain("The usual mistakes");
  const slides = [await text()];
  for (let presses = 0; presses < 4; presses++) {
    await press("PageDown");
    await expect.poll(text).not.toBe(slides.at(-1));
    slides.push(await text());
    expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBeLessThanOrEqual(0);
  }
  for (const slide of slides.slice(0, -1).reverse()) {
    await press("PageUp");
    await expect.poll(text).toBe(slide);
  }
  await press("Escape");
  await expect.poll(text).toContain("The usual mistakes");
  expect(await problems()).toEqual([]);
});
