import {expect, test} from "vitest";
import {improvementScale} from "../../src/lib/mortality/improvement-scale.js";
import {lifeTable} from "../../src/lib/mortality/life-table.js";
import {open} from "./harness/index.js";
import {exported, give, go, keyOf, lines, PLAIN, press, q, run, TABLES} from "./own-tables.js";
import {stored} from "./store.js";

const plain = lifeTable({name: "office", firstAge: 20, qx: run(20, 100).map(q)});
const KEY = keyOf(plain);

test("a file is shown, kept, renamed, used, exported, deleted and brought back", async () => {
  const visit = await open(TABLES);
  const {page, settle, text, problems} = visit;
  await give(visit, "office.csv", PLAIN);
  await expect.poll(() => text(".taken")).toContain("Ages 20 to 100");
  expect(await page.locator(".taken-rate").allInnerTexts()).toEqual(plain.qx.map(String));
  await press(page, "Keep this table");
  await press(page, "Rename");
  await page.locator(".kept").getByLabel("Name").fill("Our table");
  await press(page, "Save");
  await go(visit, `pages/term-insurance.html?table=${KEY}`);
  expect(await text("[name=table] option:checked")).toBe("Our table");
  await page.getByRole("link", {name: "Load your own table"}).click();
  await page.waitForURL(/tables\.html#load-your-own/);
  expect(await exported(page)).toEqual({name: "Our table.csv", text: `\uFEFF${PLAIN}\n`});
  await press(page, "Delete");
  await expect.poll(() => stored(page)).toEqual([]);
  await press(page, "Undo");
  await settle();
  await expect.poll(() => stored(page)).toMatchObject([{name: "Our table", qx: plain.qx}]);
  expect(await problems()).toEqual([]);
});

test("a scale's doubtful unit is asked for; it is then kept, exported and used, and missed once deleted", async () => {
  const visit = await open(TABLES);
  const {page, text, problems} = visit;
  const key = keyOf(improvementScale({firstAge: 20, rates: run(20, 100).map(() => 0.001)}));
  await give(
    visit,
    "ours.csv",
    lines("age,improvement", (age) => `${age},0.1`)
  );
  await expect.poll(() => text(".review")).toContain("unit is in doubt");
  expect(await page.getByRole("button", {name: "Keep this scale"}).count()).toBe(0);
  await press(page, "Per cent: 0.1% a year");
  await press(page, "Keep this scale");
  await expect.poll(() => stored(page)).toMatchObject([{format: "life-contingencies/scale", name: "ours"}]);

  await give(visit, "again.csv", (await exported(page)).text);
  await press(page, "Keep this scale");
  await expect.poll(() => text(".review")).toContain("already kept, as “ours”");
  const priced = `pages/calculator.html?rated=true&scale=${key}&baseYear=2000`;
  await go(visit, priced);
  expect(await text("main")).toContain("follow the scale “ours” from the table’s year, 2000");
  expect(await problems()).toEqual([]);

  await go(visit, TABLES);
  await press(page, "Delete");
  await expect.poll(() => stored(page)).toEqual([]);
  await go(visit, priced);
  expect(await text("[data-field=scale] .field-error")).toContain("a scale that this browser does not have");
});
