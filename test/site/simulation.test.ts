import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {randomClients, simulateScenarios} from "../../src/lib/index.js";
import {grm95} from "../../src/lib/tables.js";
import {open} from "./harness/index.js";

const PAGE = "pages/simulation.html";
const TASK = '.task[data-job="scenarios"]';
const ruined = (lives, scenarios) => {
  const {count} = simulateScenarios(grm95, 0.05, randomClients({lives}), {scenarios}).ruin;
  return `ruined in ${count} of ${scenarios.toLocaleString("en-GB")} scenarios`;
};

test("a run finishes with the library's answer, can be cancelled, run again and superseded", async () => {
  const {page, settle, text, problems} = await open(PAGE);
  expect(await text()).toContain(ruined(10_000, 1000));

  const scenarios = page.locator('input[type="text"][name="scenarios"]');
  const underWay = () => page.locator(`${TASK}[data-state="running"] progress[value]`).waitFor();
  await scenarios.fill("100000");
  await underWay();
  expect(await text()).not.toContain("1,000 scenarios");
  await page.locator(TASK).getByRole("button", {name: "Cancel"}).click();
  await settle();
  await expect.poll(() => text(TASK)).toContain("Cancelled");
  expect(await text()).not.toMatch(/was ruined in \d/);
  expect(await text()).toContain("10,000 clients");

  await page.locator(TASK).getByRole("button", {name: "Run again"}).click();
  await underWay();
  await scenarios.fill("200");
  await settle();
  await expect.poll(text).toContain(ruined(10_000, 200));
  await expect.poll(() => page.workers().length).toBe(2);

  await scenarios.fill("100001");
  await expect.poll(() => text('[data-field="scenarios"] .field-error')).toContain("1,000,000,000 lives × scenarios");
  expect(await problems()).toEqual([]);
});

test("the clients download under the source's names, and a file of clients takes their place", async () => {
  const {page, settle, text, problems} = await open(`${PAGE}?lives=50&scenarios=100`);
  const saved = page.waitForEvent("download");
  await page.getByRole("button", {name: "Download every client"}).click();
  const lines = (await readFile(await (await saved).path(), "utf8")).trim().split("\n");
  expect([lines[0], lines.length]).toEqual(["Age,Benefit,NetSinglePremium,Die,SurviveYears", 51]);

  const give = async (csv) => {
    await page.locator("[type=file]").setInputFiles({name: "mine.csv", mimeType: "text/csv", buffer: Buffer.from(csv)});
    await settle();
  };
  await give(lines.slice(0, 21).join("\n"));
  await expect.poll(text).toContain("There are 20 clients");
  await give("age,benefit\n40,1000\n41,lots\n");
  await expect.poll(() => text('.task[data-job="file"]')).toMatch(/line 3/i);
  await give("age,benefit\n40,1000\n3,1000\n");
  await expect.poll(() => text(TASK)).toContain("Client 2, aged 3");
  expect(await text()).not.toContain("20 clients");
  await page.getByRole("button", {name: "Go back to random clients"}).click();
  await settle();
  await expect.poll(text).toContain("There are 50 clients");
  expect(await problems()).toEqual([]);
});
