import {expect, test} from "vitest";
import {lifeTable} from "../../src/lib/mortality/life-table.js";
import {open} from "./harness/index.js";
import {exported, give, go, keyOf, PLAIN, press, q, run, TABLES} from "./own-tables.js";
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
