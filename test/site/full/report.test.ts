import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {unzipSync} from "fflate";
import {expect, onTestFinished, test} from "vitest";
import {fingerprint} from "../../../src/lib/mortality/fingerprint.js";
import {decodeTable} from "../../../src/lib/stored/records.js";
import {basisText, parseBasis} from "../../../src/report/basis/parse.js";
import {sampleBasis} from "../../../src/report/basis/samples.js";
import {basisJsonSchema} from "../../../src/report/basis/schema.js";
import {writeReport} from "../../../src/report/document.js";
import {lifecon} from "../../cli/lifecon.js";
import {open, site} from "../harness/index.js";
import {give, go, lines, press, TABLES} from "../own-tables.js";
import {fillDatabase, MY_WORK, newTab} from "../store.js";

const KEPT = readFileSync("test/report/basis/version-1.json", "utf8");

async function generator(path = "pages/report.html") {
  const visit = await open(path);
  const {page, settle} = visit;
  const field = (name) => page.locator(`[name="${name}"]`);
  const press = (name) => page.getByRole("button", {name, exact: true}).click();
  const unfold = () => page.locator("main details").evaluateAll((all) => all.forEach((one) => (one.open = true)));
  return {
    ...visit,
    field,
    press,
    unfold,
    report: () => page.frameLocator("iframe:not(.loading)").locator("body"),
    async save(name) {
      const [download] = await Promise.all([page.waitForEvent("download", {timeout: 90_000}), press(name)]);
      return readFileSync(await download.path());
    },
    async give(name, content, chooser = 0) {
      const buffer = Buffer.from(content);
      await page.locator("[type=file]").nth(chooser).setInputFiles({name, mimeType: "text/plain", buffer});
      await settle();
    }
  };
}

async function fromCommand(basis) {
  const folder = mkdtempSync(join(tmpdir(), "lifecon-"));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  writeFileSync(join(folder, "basis.json"), basis);
  await lifecon(["report", join(folder, "basis.json"), "--output", join(folder, "report.html")]);
  return readFileSync(join(folder, "report.html"), "utf8");
}

test("the page saves the basis that it opened, and the same bytes as the command", async () => {
  const {give, save, problems} = await generator();
  for (const basis of [basisText(sampleBasis("example-2")), KEPT, basisText(sampleBasis("whole-life"))]) {
    await give("basis.json", basis);
    expect(parseBasis(String(await save("Save the basis")))).toEqual(parseBasis(basis));
    const lines = (html) => html.split(/(?=<)/);
    expect(lines(String(await save("Save the report")))).toEqual(lines(await fromCommand(basis)));
  }
  const names = Object.keys(unzipSync(await save("Save all as a zip")));
  expect(new Set(names.map((name) => name.split(".")[1]))).toEqual(new Set(["json", "html", "csv", "svg", "xlsx"]));
  expect(await problems()).toEqual([]);
});

test("a fault shows beside its field, stops saving, and survives a reload with the rest", async () => {
  const {page, field, settle, text, unfold, report} = await generator();
  await unfold();
  await report().evaluate(() => scrollTo(0, 900));
  await field("text.summary").fill("Pay {{premium.level}} thrice.");
  await settle();
  await expect.poll(() => report().innerText()).toMatch(/Pay \D*4\.23 thrice/);
  expect(await report().evaluate(() => scrollY)).toBe(900);

  await field("life.age").fill("5");
  await settle();
  await expect.poll(() => text('[data-field="life.age"] .field-error')).toMatch(/5/);
  await expect.poll(() => page.getByRole("button", {name: "Save the report"}).isDisabled()).toBe(true);

  await field("life.age").fill("thirty");
  await page.reload();
  await field("title").waitFor();
  expect(await field("life.age").inputValue()).toBe("thirty");
  expect(await field("text.summary").inputValue()).toContain("thrice");
});

test("a bad or newer file leaves the draft alone, and a dropped report can be undone", async () => {
  const {page, field, give, text, press, settle} = await generator();
  await field("title").fill("Mine");
  await give("newer.json", JSON.stringify({...JSON.parse(KEPT), version: 3}));
  await expect.poll(() => text(".report-remark")).toContain("newer release");
  await give("cut.json", KEPT.slice(0, 500));
  await expect.poll(() => field("title").inputValue()).toBe("Mine");

  await page.evaluate(
    (html) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([html], "report.html"));
      document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    },
    await fromCommand(KEPT)
  );
  await settle();
  await expect.poll(() => field("title").inputValue()).toBe("Monthly-premium endowment");
  await press("Undo");
  await expect.poll(() => field("title").inputValue()).toBe("Mine");
});

test("policies and sensitivities go into the basis, and full storage is reported", async () => {
  const {page, field, give, press, save, unfold, text} = await generator();
  await page.evaluate(fillDatabase);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await unfold();
  await give("book.csv", "policy_id,age,sex,sum_assured,premium\n007,32,M,100000,140", 1);
  await press("Add a sensitivity");
  await field("sensitivities[5].rate").fill("2");
  const {policies, sensitivities} = JSON.parse(String(await save("Save the basis")));
  expect(policies).toMatchObject({name: "book.csv", records: [{id: "007", benefit: 100000}]});
  expect(sensitivities[5]).toEqual({rate: 0.02});
  await expect.poll(() => text(".report-generator")).toContain("will be lost when you leave");
});

test("the term calculator's link carries its inputs, with the reader's own table, and only once", async () => {
  const {page, field, save, settle} = await generator(
    "pages/term-insurance.html?age=45&rate=2.5&capital=5000&paid=month"
  );
  const {table} = JSON.parse(KEPT).mortality;
  const key = `own-${fingerprint(decodeTable(table)).slice(0, 12)}`;
  await page.evaluate(
    (item) => localStorage.setItem(...item),
    [`life-contingencies:table:${key}`, JSON.stringify(table)]
  );
  await page.goto(`${page.url()}&table=${key}`);
  await page.getByRole("link", {name: "Write this up"}).click();
  await field("title").fill("Mine");
  await settle();
  const tables = (await newTab(page, MY_WORK)).locator("[data-kind=table]");
  for (const name of ["Delete", "Yes, delete it"]) await tables.getByRole("button", {name}).click();
  await page.getByText("has been deleted from this browser").waitFor();
  await page.reload();
  expect(JSON.parse(String(await save("Save the basis")))).toMatchObject({
    title: "Mine",
    product: {type: "term", benefit: 5000, term: 10, premiumTerm: 3, frequency: 12},
    life: {age: 45},
    lives: 100000,
    mortality: {table},
    interest: {rate: 0.025}
  });
});

test("the general calculator says what a report cannot hold, and carries the rest", async () => {
  const query = "product=endowment&defer=5&gross=true&curve=sample&rated=true&multiple=1.5&floor=true";
  const {page, save, text} = await generator(`pages/calculator.html?${query}`);
  expect(await text(".write-up")).toContain("does not use the floor at zero");
  await page.getByRole("link", {name: "Write this up"}).click();
  expect(JSON.parse(String(await save("Save the basis")))).toMatchObject({
    product: {type: "endowment", benefit: 100000, term: 20, defer: 5},
    mortality: {rating: {multiple: 1.5}},
    interest: {curve: "sample"},
    expenses: {acquisition: 500, firstYearShare: 0.25}
  });
});

test("a pension is written up with its scale, which the draft keeps, and gets both optional sections", async () => {
  const visit = await generator(TABLES);
  const {page, field, save, settle, unfold, report} = visit;
  await give(
    visit,
    "ours.csv",
    lines("age,improvement", (age) => `${age},0.0125`)
  );
  await press(page, "Keep this scale");
  await page.getByRole("link", {name: "Price a policy with it"}).waitFor();
  const scale = await page.locator(".kept [data-key]").getAttribute("data-key");
  const pension = "product=annuity&term=&age=65&benefit=12000&escalation=2&guarantee=5&reversion=50&secondAge=62";
  await go(visit, `pages/calculator.html?${pension}&rated=true&scale=${scale}&baseYear=2012`);
  const price = await page
    .locator(".working", {hasText: "Single premium"})
    .locator(".working-value")
    .first()
    .innerText();
  await page.getByRole("link", {name: "Write this up"}).click();
  await expect.poll(() => report().innerText(), {timeout: 60_000}).toContain(price.replace("€", ""));

  const scales = (await newTab(page, MY_WORK)).locator("[data-kind=scale]");
  for (const name of ["Delete", "Yes, delete it"]) await scales.getByRole("button", {name}).click();
  await page.getByText("Your scale “ours” has been deleted").waitFor();
  await unfold();
  for (const name of ["profitTest", "rateTable"]) await field(name).check();
  await field("profitTest.experience.mortalityMultiple").fill("0.9");
  await settle();
  expect(JSON.parse(String(await save("Save the basis")))).toMatchObject({
    mortality: {improvement: {scale: {name: "ours", firstAge: 20}, baseYear: 2012, valuationYear: 2026}},
    profitTest: {hurdle: 0.12, experience: {mortalityMultiple: 0.9}},
    rateTable: {ages: [30, 40, 50, 60]}
  });
});

test("the site publishes the schema and the reports of the examples", async () => {
  const get = async (address) => (await fetch(address)).text();
  expect(JSON.parse(await get(`${site.url}pages/basis.schema.json`))).toEqual(basisJsonSchema());
  for (const id of ["example-1", "example-2"]) {
    const page = `${site.url}pages/${id}.html`;
    const [, href] = /href="([^"]*)" download="example-\d\.html"/.exec(await get(page));
    expect((await get(new URL(href, page))) === writeReport(sampleBasis(id)).html).toBe(true);
  }
});
