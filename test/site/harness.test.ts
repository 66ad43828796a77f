import {expect, test} from "vitest";
import {findBrowser} from "./harness/browser.js";
import {differencesFromFreshLoad} from "./harness/fresh-load.js";
import {open} from "./harness/index.js";

const FAULTS = [
  ["Cell error", `<div class="observablehq--error">RuntimeError</div>`],
  ["Formula error", `<span class="katex-error">x^</span>`],
  ["Missing file", `<img src="absent.png">`],
  ["Bad value", `<p>€NaN</p>`],
  ["Bad value", `<details><p>undefined</p></details>`],
  ["Bad value", `<p>−0.00</p>`],
  ["Unset markup", `<p>\\(x\\)</p>`],
  ["Sideways scroll", `<p style="width: 2000px">wide</p>`]
];

test("the harness reports each kind of fault that is put into a sound page", async () => {
  const {page, problems} = await open("index.html");
  expect(await problems()).toEqual([]);
  for (const [kind, html] of FAULTS) {
    await page.locator("h1").evaluate((title, fault) => (title.innerHTML = fault), html);
    await expect.poll(problems, {message: html}).toContainEqual(expect.stringContaining(kind));
  }
});

test("a figure or a chart that a fresh load would not show is reported", async () => {
  const visit = await open("index.html");
  await visit.page
    .locator(".working-value")
    .first()
    .evaluate((figure) => (figure.textContent = "€1.23"));
  await visit.page
    .locator("main svg[role=img]")
    .first()
    .evaluate((chart) => [...chart.querySelectorAll("path")].at(-1).remove());
  const found = (await differencesFromFreshLoad(visit, open)).join("\n");
  expect(found).toMatch(/Only after the change: .*€1\.23/);
  expect(found).toMatch(/Only on a fresh load: Chart/);
});

test("a CHROME_PATH that names no file is an error, not a reason to use another browser", () => {
  expect(() => findBrowser({CHROME_PATH: "no-such-browser"})).toThrow(/CHROME_PATH is no-such-browser/);
});
