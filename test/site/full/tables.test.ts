import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {open, site} from "../harness/index.js";
import {
  done,
  exported,
  give,
  go,
  holding,
  keyOf,
  lines,
  PLAIN,
  press,
  q,
  recordOf,
  run,
  TABLES
} from "../own-tables.js";
import {fillDatabase, stored} from "../store.js";

const plain = lifeTable({name: "office", firstAge: 20, qx: run(20, 100).map(q)});
const KEY = keyOf(plain);
const VERSION_1 = JSON.parse(readFileSync("test/lib/stored/version-1.json", "utf8"));

test("the built-in tables are credited and compared, and no reader is loaded", async () => {
  const {page, settle, text, problems} = await open(`${TABLES}?compare=grf95,own-000000000000`);
  expect(await text()).toMatch(/INSEE.*cashflower/);
  expect(await text()).not.toContain("needs JavaScript");
  expect(await text(".comparing [role=alert]")).toContain("does not have");
  await press(page, "Leave it out");
  await page.getByLabel("Standard select model", {exact: true}).check();
  await page.locator("li", {hasText: "Standard select model"}).getByText("The rates").last().click();
  await settle();
  expect(new URL(page.url()).searchParams.get("compare")).toBe("grf95,standard-select");
  expect(await text(".chart-legend")).toBe("GRF 95 (female) Standard select model");
  // Dickson, Hardy and Waters give the ultimate rate at 40 as 0.000527.
  expect(await text(".fold[open] tbody")).toMatch(/38 \S+ \S+ 0\.000527 40/);
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
  expect(loaded.filter((url) => /worker|xlsx|txml|read-tables|tables-in/.test(url))).toEqual([]);
  expect(await problems()).toEqual([]);
});

test("correcting a reading from the Males column to the Females one changes its name and sex", async () => {
  const visit = await open(TABLES);
  const {page} = visit;
  const naming = () =>
    Promise.all(["Name", "Sex"].map((label) => page.locator(".naming").getByLabel(label).inputValue()));
  await give(
    visit,
    "office.csv",
    lines("Age,Males,Females", (age) => `${age},${q(age)},${q(age - 5)}`)
  );
  await expect.poll(naming).toEqual(["office: Males", "male"]);
  await page.getByText("Choose the cells by hand").click();
  await page.getByLabel("Column of rates").fill("C");
  await page.keyboard.press("Enter");
  await expect.poll(naming).toEqual(["office: Females", "female"]);
  await press(page, "Keep this table");
  await expect.poll(() => stored(page)).toMatchObject([{name: "office: Females", sex: "female"}]);
  await page.locator(".naming").getByLabel("Name").fill("Ours");
  await press(page, "Go back to the first reading");
  await expect.poll(naming).toEqual(["Ours", "male"]);
});

test("several tables are listed, filtered and kept together", async () => {
  const visit = await open(TABLES, {width: 360});
  const years = run(2011, 2020);
  const rows = years.flatMap((year) => run(0, 100).map((age) => `${year},${age},${q(age) + (2021 - year) / 1e4}`));
  await give(visit, "years.csv", ["Year,Age,qx", ...rows].join("\n"));
  await visit.page.getByLabel("Filter by name").fill("201");
  await press(visit.page, "Tick all shown");
  await press(visit.page, "Keep the 9 ticked");
  await expect.poll(() => stored(visit.page)).toHaveLength(9);
  await press(visit.page, await visit.page.locator(".as-link").nth(3).innerText());
  await done(visit);
  await expect.poll(() => visit.text("tr:has(.taken-rate) td")).toBe("2014");
  expect(await visit.problems()).toEqual([]);
});

test("refused cells can be chosen by hand, and pasted text stays", async () => {
  const visit = await open(TABLES);
  const {page, text} = visit;
  const pasted = lines("Lapse rates\nnote\tage\tlapse", (age) => `x\t${age}\t${(q(age) * 1000).toFixed(3)}`);
  await page.getByLabel("Or paste cells").fill(pasted);
  await page.getByLabel("What it holds").selectOption("table");
  await press(page, "Read the pasted cells");
  await done(visit);
  await expect.poll(() => text(".review [role=alert]")).toContain("Not read as a mortality table");
  await expect.poll(() => text(".cells")).toContain("Lapse rates");
  await page.getByLabel("Column of ages").fill("B");
  await page.keyboard.press("Enter");
  await done(visit);
  await page.getByLabel("Column of rates").fill("3");
  await page.keyboard.press("Enter");
  await done(visit);
  await expect.poll(() => text(".review > .field-error")).toContain("between 0 and 1");
  await page.getByLabel("Unit").selectOption("1000");
  await done(visit);
  await page.getByLabel("Sex").selectOption("female");
  await press(page, "Keep this table");
  await expect.poll(() => stored(page)).toMatchObject([{sex: "female", firstAge: 20, qx: plain.qx}]);
  await page.getByLabel("Unit").selectOption("1");
  await done(visit);
  expect(await page.getByRole("button", {name: "Keep this table"}).count()).toBe(0);
  await go(visit, TABLES);
  expect(await page.getByLabel("Or paste cells").inputValue()).toBe(pasted);
});

test("a dropped curve is told from a table, and reaches the chapter on interest", async () => {
  const visit = await open(TABLES);
  const dataTransfer = await visit.page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["Maturity;Spot (%)\n1;2,5\n2;2,75\n10;3,21"], "Year end.csv"));
    return data;
  });
  await visit.page.dispatchEvent("main", "drop", {dataTransfer});
  await press(visit.page, "Keep this curve");
  await go(visit, `pages/interest.html?term=10&curve=${await visit.text(".kept code")}`);
  expect(await visit.text()).toContain("for the whole term, 3.21%");
  expect(await visit.problems()).toEqual([]);
});

test("an oversized file is refused unread, and a read can be cancelled or overtaken", async () => {
  const visit = await open(TABLES);
  const {page, text} = visit;
  // Both steps happen in one turn of the page, so the first file cannot finish before the second step.
  const choose = (names, cancel, content = PLAIN) =>
    page.evaluate(
      ([names, cancel, content]) => {
        const chooser = document.querySelector("[type=file]");
        for (const name of names) {
          const data = new DataTransfer();
          data.items.add(new File([typeof content === "number" ? new Uint8Array(content) : content], name));
          chooser.files = data.files;
          chooser.dispatchEvent(new Event("change"));
        }
        if (cancel) document.querySelector(".busy:not([hidden]) button").click();
      },
      [names, cancel, content]
    );
  await choose(["huge.csv"], false, 21 * 2 ** 20);
  await expect.poll(() => text(".loader > [role=alert]")).toContain("20 MB");
  expect(page.workers()).toEqual([]);
  await choose(["first.csv"], true);
  await done(visit);
  expect(await text(".loader")).toMatch(/cancelled.*first\.csv$/);
  await choose(["older.csv", "newer.csv"], false);
  await done(visit);
  expect(await page.locator(".review").getByLabel("Name").inputValue()).toBe("newer");
});

test("a link to a missing table says so, and works once another tab has it", async () => {
  const {page, settle, text} = await open(`pages/term-insurance.html?table=${KEY}`);
  expect(await text("[data-field=table] .field-error")).toContain("does not have");
  expect(await page.locator("html.inputs-invalid").count()).toBe(1);
  const address = new URL(TABLES, site.url).href;
  const [other] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate((url) => void window.open(url), address)
  ]);
  await other.locator("[type=file]").setInputFiles({name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(PLAIN)});
  await press(other, "Keep this table");
  await page.locator("html:not(.inputs-invalid)").waitFor();
  await settle();
  expect(await text("[name=table] option:checked")).toBe("a");
});

test("version 1 records load, while newer and damaged ones are reported and left", async () => {
  const [[name, record]] = Object.entries(recordOf(plain));
  const records = {
    ...VERSION_1,
    [name]: {...record, version: 2},
    "life-contingencies:table:own-111111111111": '{"format":',
    "life-contingencies:table:own-222222222222": record
  };
  const visit = await open(TABLES, holding(records));
  const snapshot = () => visit.page.evaluate(() => ({...localStorage}));
  const before = await snapshot();
  expect(Object.keys(before)).toHaveLength(3);
  const list = await visit.text(".kept");
  for (const words of ["Office table", "Year end", "newer release", "not a whole record", "do not match"]) {
    expect(list).toContain(words);
  }
  await give(visit, "office.csv", PLAIN);
  await press(visit.page, "Keep this table");
  await press(visit.page.locator(`[data-key=${KEY}]`), "Delete");
  await go(visit, `pages/survival.html?table=${KEY}`);
  expect(await visit.text("[data-field=table] .field-error")).toContain("newer release");
  expect(await snapshot()).toEqual(before);
});

test.each([
  [["indexedDB"], "in a small reserve"],
  [["indexedDB", "localStorage"], "until you close this tab"],
  [["indexedDB", "localStorage", "sessionStorage"], "while you stay on this page"]
])("with %s blocked, a table lasts %s", async (areas, words) => {
  const visit = await open(TABLES);
  await visit.page.addInitScript((areas) => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const area of areas) Object.defineProperty(window, area, {get});
  }, areas);
  await go(visit, `${TABLES}?compare=${KEY}`);
  await give(visit, "office.csv", PLAIN);
  await press(visit.page, "Keep this table");
  await visit.settle();
  await expect.poll(() => visit.text(".kept")).toContain(words);
  await expect.poll(() => visit.text(".comparing figure")).toContain("office");
});

test("with storage full, a table still reaches the other pages of the tab", async () => {
  const visit = await open(TABLES);
  await visit.page.evaluate(fillDatabase);
  await visit.page.addInitScript(fillDatabase);
  await visit.page.evaluate(() => {
    for (let size = 2 ** 23, k = 0; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${k++}`, "x".repeat(size));
      } catch {
        continue;
      }
    }
  });
  await give(visit, "office.csv", PLAIN);
  await press(visit.page, "Keep this table");
  await expect.poll(() => visit.text(".kept-status")).toContain("full or blocked");
  await go(visit, `pages/survival.html?table=${KEY}`);
  expect(await visit.text("[name=table] option:checked")).toBe("office");
});

test.each(["<img src=x onerror=alert(1)>", "=1+1", "\\def"])("the name %s stays plain text", async (name) => {
  const visit = await open(TABLES);
  const {page, text, problems} = visit;
  await give(visit, "file.csv", `${name}\n${PLAIN}`);
  await expect.poll(() => text(".cells")).toContain(name);
  await page.locator(".review").getByLabel("Name").fill(name);
  await press(page, "Keep this table");
  await expect.poll(() => text(".kept h3")).toBe(name);
  const saved = await exported(page);
  expect(saved.text).toBe(`\uFEFF${PLAIN}\n`);
  expect(saved.name).toMatch(/^[\w ]+\.csv$/);
  for (const path of [`${TABLES}?compare=`, "pages/term-insurance.html?table=", "pages/calculator.html?table="]) {
    await go(visit, path + KEY);
    expect(await page.locator("main").textContent()).toContain(name);
    expect(await page.locator("main img").count()).toBe(0);
    for (const button of await page.getByRole("button", {name: "Download as CSV"}).all()) {
      const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
      expect(readFileSync(await download.path(), "utf8")).not.toMatch(/(^|,)"?=/m);
    }
    expect(await problems()).toEqual([]);
  }
});
