import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {open} from "../harness/index.js";

const examples = [
  {id: "example-1", who: "a man aged 30", single: "€12.30", level: "€4.23", annuity: "2.909734", slip: "300%"},
  {id: "example-2", who: "a woman aged 45", single: "€7.07", level: "€2.45", annuity: "2.881605", slip: "400%"}
];

describe.each(examples)("$id", ({id, who, single, level, annuity, slip}) => {
  const path = `pages/${id}.html`;
  const [, ...published] = readFileSync(`src/data/examples/${id}.csv`, "utf8").trim().split("\n");

  test("reads in full with scripts off", async () => {
    const {page, text, problems} = await open(path, {javaScriptEnabled: false});
    const words = await text();
    for (const part of [`You are ${who}`, single, level, annuity, slip, "annuitants", "Brito"]) {
      expect(words).toContain(part);
    }
    const rows = await page.locator("#year-by-year ~ div table").first().locator("tbody tr").allInnerTexts();
    expect(rows.map((row) => row.replaceAll(",", "").trim().split(/\s+/).join())).toEqual(published);
    expect(await page.locator("figure svg[role=img]:visible").count()).toBe(4);

    const working = page.locator("details.working", {hasText: "Level premium"}).first();
    await working.locator("summary").first().click();
    await expect.poll(() => working.locator("tfoot").first().innerText()).toContain(level.slice(1, 4));
    expect(await problems()).toEqual([]);
  });

  test("its charts show a tip under the pointer when scripts run", async () => {
    const {page} = await open(path);
    const chart = page.locator("figure svg[role=img]:visible").first();
    const before = await chart.textContent();
    await chart.hover();
    await expect.poll(async () => (await chart.textContent()).length).toBeGreaterThan(before.length);
  });

  test("links to the calculator, which gives the same premiums", async () => {
    const {page} = await open(path);
    const link = await page.getByRole("link", {name: "Open it in the calculator"}).evaluate((anchor) => anchor.href);
    const words = await (await open(link)).text();
    for (const part of [`You are ${who}`, single, level, annuity]) expect(words).toContain(part);
  });
});
