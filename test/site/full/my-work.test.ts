import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {toFragment} from "../../../src/components/scratchpad/link.js";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {layoutShift, violations} from "../harness/audits.js";
import {open} from "../harness/index.js";
import {go, holding, keyOf, lines, PLAIN, press, q, recordOf, run, TABLES} from "../own-tables.js";
import {cell, finished, scratchpadPage, status} from "../scratchpad.js";
import {listed, MY_WORK, newTab, stored} from "../store.js";

/** localStorage, as the pages of version 0.1 left it. */
const RELEASED = JSON.parse(readFileSync("test/components/store/version-0.1.json", "utf8"));
const REPORT = "pages/report.html";
const office = lifeTable({name: "office", firstAge: 20, qx: run(20, 100).map(q)});

const field = (page, name) => page.locator(`[name="${name}"]`);
const file = (name, content) => ({name, mimeType: "text/plain", buffer: Buffer.from(content)});

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8");
}

test("the work of version 0.1 is listed, renamed, deleted, saved, restored elsewhere and opened", async () => {
  const {page, problems} = await open(MY_WORK, holding(RELEASED));
  expect(await listed(page, "report")).toEqual([9, 10, 8, 7, 6, 5, 4, 3, 2, 1].map((k) => `Draft ${k}`));
  expect(await violations(page)).toEqual([]);
  await press(page, "Rename");
  await page.getByLabel("Name").fill("<b>Final</b>");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await listed(page, "report"))[0]).toBe("<b>Final</b>");
  for (const answer of ["No, keep it", "Yes, delete it"]) {
    expect(await stored(page)).toHaveLength(13);
    await press(page, "Delete");
    await press(page, answer);
  }
  await expect.poll(() => stored(page)).toHaveLength(12);
  await press(page, "Undo");
  const text = await saved(page, "Save everything to one file");
  expect(JSON.parse(await saved(page, "Save to a file")).records).toMatchObject([{name: "<b>Final</b>"}]);
  expect(await problems()).toEqual([]);

  const other = await open(MY_WORK, {width: 360});
  const restore = (content) => other.page.locator("[type=file]").setInputFiles(file("work.json", content));
  await restore(text.slice(0, -100));
  await expect.poll(() => other.text(".keeping-safe")).toMatch(/Safari.*Nothing was restored.*cut short/);
  await restore(text);
  await expect.poll(() => other.text(".keeping-safe")).toContain("Restored 13 items");
  expect(await stored(other.page)).toEqual(
    (await stored(page)).map((one) => (one.cells ? {...one, finished: false} : one))
  );
  expect(await other.problems()).toEqual([]);
  await other.page.getByRole("link", {name: "Draft 4"}).click();
  expect(await field(other.page, "date").inputValue()).toBe("next week");
});

test("the report page and the scratchpad open where version 0.1 left them", async () => {
  const visit = await open(REPORT, holding(RELEASED));
  expect(await field(visit.page, "purpose").inputValue()).toBe("Words of draft 9, with a €.");
  await go(visit, scratchpadPage);
  await expect.poll(() => status(visit.page)).toBe("Ran 1 cell.");
});

test("a link to a kept table never says that it is missing, however slow the database is", async () => {
  const visit = await open(MY_WORK, holding(recordOf(office)));
  await visit.page.addInitScript(() => {
    new MutationObserver(() => (window.faulted ||= document.querySelector(".inputs-invalid") !== null)).observe(
      document,
      {subtree: true, attributes: true}
    );
    const {addEventListener} = IDBOpenDBRequest.prototype;
    IDBOpenDBRequest.prototype.addEventListener = function (type, listener) {
      addEventListener.call(this, type, (event) => setTimeout(listener, 2000, event));
    };
  });
  await go(visit, `pages/term-insurance.html?table=${keyOf(office)}`);
  expect(await visit.text("[name=table] option:checked")).toBe("office");
  expect(await visit.page.evaluate(() => window.faulted)).toBe(false);
  expect((await layoutShift(visit.page)).total).toBeLessThan(0.01);
});

test("neither many links nor a large policy file pushes a draft out, and its last word outlives the tab", async () => {
  const {page} = await open(MY_WORK);
  const tab = await newTab(page, REPORT);
  await field(tab, "title").fill("First");
  const address = tab.url().split("?")[0];
  for (const age of [...run(31, 41), 41]) {
    await tab.goto(`${address}?life.age=${age}`);
    await field(tab, "title").waitFor();
  }
  const rows = (benefit) => run(1, 22_000).map((id) => `P-${id},${20 + (id % 40)},M,${benefit},140`);
  for (const benefit of [100_000, 200_000]) {
    const book = ["policy_id,age,sex,sum_assured,premium", ...rows(benefit)].join("\n");
    await tab
      .locator("[type=file]")
      .nth(1)
      .setInputFiles(file(`${benefit}.csv`, book));
    await tab.getByText(`Read ${benefit}.csv.`).waitFor();
  }
  await expect.poll(() => listed(page, "report")).toHaveLength(13);
  await field(tab, "title").fill("Last");
  await tab.close();
  await expect.poll(() => listed(page, "report")).toEqual(["Last", ...Array(11).fill("Untitled report"), "First"]);
});

test("a draft is mended by its missing table, and says when that is renamed, deleted or replaced", async () => {
  const {page, text, problems} = await open(`${REPORT}?mortality.table=${keyOf(office)}`);
  const tables = await newTab(page, TABLES);
  async function keep(name, content) {
    await tables.locator("[type=file]").setInputFiles(file(name, content));
    await tables.getByRole("heading", {name, exact: true}).waitFor();
    await press(tables, "Keep this table");
  }
  const basisTable = async () => JSON.parse(await saved(page, "Save the basis")).mortality.table;
  expect(await text(".report-status")).toContain("does not have");
  await keep("office.csv", PLAIN);
  expect(await basisTable()).toMatchObject({name: "office", qx: office.qx});

  await press(tables, "Rename");
  await tables.locator(".kept").getByLabel("Name").fill("Ours");
  await press(tables, "Save");
  await expect.poll(() => text(".report-sources")).toContain("“office” has been renamed “Ours”");
  await press(page, "Use the new name");
  expect((await basisTable()).name).toBe("Ours");

  await press(tables, "Delete");
  await expect.poll(() => text(".report-sources")).toContain("“Ours” has been deleted");
  await keep(
    "Ours.csv",
    lines("age,qx", (age) => `${age},${q(age + 1)}`)
  );
  await expect.poll(() => text(".report-sources")).toContain("“Ours” has been replaced");
  const labels = await field(page, "mortality.table").locator("option", {hasText: "Ours"}).allTextContents();
  expect(new Set(labels).size).toBe(2);
  expect((await basisTable()).qx).toEqual(office.qx);
  await press(page, "Use the new table");
  expect((await basisTable()).qx[0]).toBe(q(21));
  expect(await text(".report-sources")).toBe("");
  expect(await problems()).toEqual([]);
});

test("a draft whose table was loaded while it was closed is mended when it opens", async () => {
  const visit = await open(`${REPORT}?mortality.table=${keyOf(office)}`);
  await go(visit, MY_WORK);
  await visit.page.evaluate(
    ([key, record]) => localStorage.setItem(key, JSON.stringify(record)),
    Object.entries(recordOf(office))[0]
  );
  await go(visit, REPORT);
  expect(await visit.text(".report-status")).toBe("The report is up to date.");
});

test("cells from a link stay when a heading is clicked, and become a draft when they are edited", async () => {
  const {page} = await open(scratchpadPage + toFragment(["6 * 7"]), holding(RELEASED));
  const code = cell(page, 1).getByRole("textbox");
  for (const [heading, expected] of [
    ["What is at hand", "6 * 70"],
    ["Where the code runs", "6 * 700"]
  ]) {
    await code.press("End");
    await page.keyboard.insertText("0");
    // Once the address has caught up with the typing, the heading is the last thing to change it.
    await expect.poll(() => page.url()).toContain(toFragment([expected]));
    await page.getByRole("link", {name: heading}).click();
    await expect.poll(() => code.innerText()).toBe(expected);
  }
  await page.reload();
  await finished(page);
  expect([await code.innerText(), await status(page)]).toEqual(["6 * 700", expect.stringMatching(/^Nothing has run/)]);
  await press(page, "New draft");
  await expect.poll(() => code.innerText()).not.toContain("700");
  await page.goBack();
  await expect.poll(() => code.innerText()).toBe("6 * 700");
  await page.locator(".draft-status").getByRole("link", {name: "My work"}).click();
  await expect.poll(() => listed(page, "scratchpad")).toEqual(["6 * 700", "My sums"]);
});

test("with the database blocked, a draft is still there after a reload, and the page says how it is held", async () => {
  const visit = await open(MY_WORK);
  await visit.page.addInitScript(() => Object.defineProperty(window, "indexedDB", {value: undefined}));
  await go(visit, REPORT);
  await field(visit.page, "title").fill("Mine");
  await expect.poll(() => visit.text(".draft-status")).toContain("full or blocked");
  await visit.page.reload();
  expect(await field(visit.page, "title").inputValue()).toBe("Mine");
  await visit.settle();
  await go(visit, MY_WORK);
  expect(await visit.text(".my-work")).toMatch(/storage is blocked.*Mine/);
  expect(await visit.problems()).toEqual([]);
});
