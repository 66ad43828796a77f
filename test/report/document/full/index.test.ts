import {readFileSync} from "node:fs";
import {csvParse} from "d3-dsv";
import {describe, expect, it} from "vitest";
import {checkBasis} from "../../../../src/report/basis/parse.js";
import {sampleBasis, sampleNames} from "../../../../src/report/basis/samples.js";
import {basisIn, writeReport} from "../../../../src/report/document.js";
import {bodyOf, endowment, example, wordsOf} from "../bases.js";

const csvOf = (report, stem) => csvParse(report.tables.find(({name}) => name.endsWith(stem)).csv);

describe.each([...sampleNames.map((name) => [name, sampleBasis(name)]), ["version 1", endowment]])("%s", (_, basis) => {
  const report = writeReport(basis);

  it("is one small file that asks for nothing and runs nothing", () => {
    expect(new TextEncoder().encode(report.html).length).toBeLessThan(1e6);
    expect(report.html).not.toMatch(/<(script|link|img|iframe)|url\((?!data:)|href="(?!#)|@import/);
    expect(report.html).toContain("default-src 'none'");
    expect(report.html).toContain(`size:${basis.paper}`);
  });

  it("gives the same bytes again, and gives its basis back", () => {
    expect(writeReport(basisIn(report.html))).toEqual(report);
    expect(basisIn(report.html)).toEqual(basis);
  });

  it("passes its checks, and shows no gap", () => {
    expect(new Set(csvOf(report, "checks").map(({verdict}) => verdict))).toEqual(new Set(["Passed"]));
    expect(wordsOf(report.html)).not.toMatch(/NaN|undefined|Infinity|\[object|−0\.00(?!\d)|compl(y|ies|iant)/);
  });

  it("refers to its tables and figures, and every link lands", () => {
    const body = bodyOf(report.html);
    const ids = [...body.querySelectorAll("[id]")].map(({id}) => id);
    const links = [...body.querySelectorAll("a")].map((link) => link.getAttribute("href").slice(1));
    expect(new Set(ids).size).toBe(ids.length);
    expect(links.filter((id) => !ids.includes(id))).toEqual([]);
    expect(ids.filter((id) => id.startsWith("table-") && !links.includes(id))).toEqual([]);
    expect(body.querySelectorAll("table")).toHaveLength(report.tables.length);
    expect(body.querySelectorAll("figure")).toHaveLength(report.charts.length);
  });

  it("has charts that stand alone", () => {
    for (const {svg} of report.charts) expect(svg).toMatch(/^<svg xmlns=(?![^]*(var\(|class=|NaN))/);
    expect(report.charts.find(({name}) => name.endsWith("fund")).svg).toContain(">Reserve</text>");
  });
});

it("reports the figures of Example 1, and the product's version", () => {
  const report = writeReport(example());
  const words = wordsOf(report.html);
  expect(words).toContain("can pay €12.30 once, or €4.23 at");
  expect(words).toContain(`Life Contingencies ${JSON.parse(readFileSync("package.json", "utf8")).version}`);
  expect(Number(csvOf(report, "portfolio")[1].claims)).toBeCloseTo(130570, 4);
});

it("shows only the formulas and fonts that the basis uses", () => {
  const {html} = writeReport(example());
  expect(wordsOf(html)).not.toMatch(/\\int|G =|\\px\{s\}|\\mathrm\{BE\}/);
  expect(html).not.toContain("@font-face{font-family:KaTeX_Fraktur");
  expect(wordsOf(writeReport(endowment).html)).toMatch(/\\px\{s\}[^]*G =[^]*\\mathrm\{BE\}/);
});

it("numbers the sections wanted in their usual order, and still carries the basis", () => {
  const basis = example({sections: ["checks", "product"]});
  const {html} = writeReport(basis);
  expect([...bodyOf(html).querySelectorAll("main h2")].map((h) => h.textContent)).toEqual([
    "1 The product",
    "2 Checks"
  ]);
  expect(basisIn(html)).toEqual(basis);
  expect(() => basisIn("<p>Not a report</p>")).toThrow(/holds no basis/);
});

it("styles its own numbers everywhere, but never the author's or a CSV's", () => {
  const sensitivities = [{name: "Note 1.5", rate: 0.025}];
  const report = writeReport(example({numberStyle: "1.234,56", currency: "SEK", purpose: "See 2.5.", sensitivities}));
  const words = wordsOf(report.html);
  for (const part of ["SEK\u00a01.000,00", "= 0{,}970874", "500.000", "See 2.5.", "Note 1.5: +0,"])
    expect(words).toContain(part);
  expect(words).not.toMatch(/€|\d\.\d\d(?!\d)/);
  expect(csvOf(report, "portfolio")).toEqual(csvOf(writeReport(example()), "portfolio"));
});

it.each(["<img src=x onerror=alert(1)>", "=1+1", "\\def\\a{\\a}", '</style></pre>"&lt;'])(
  "keeps %s as text",
  (name) => {
    const mortality = {table: {...endowment.mortality.table, name}};
    const text = {summary: "{{title}} and \\({{table}}\\)"};
    const basis = example({title: name, author: name, mortality, text, sensitivities: [{name, rate: 0.01}]});
    const {html, tables, charts} = writeReport(basis);
    expect(bodyOf(html).querySelector("h1").textContent).toBe(name);
    expect([html, ...charts.map(({svg}) => svg)].join()).not.toContain("<img");
    expect(html.match(/<\/style>/g)).toHaveLength(1);
    expect(tables.map(({csv}) => csv).join("")).not.toMatch(/(^|,)"?=/m);
    expect(basisIn(html)).toEqual(basis);
  }
);

it("says when a sensitivity cannot matter, and names one that cannot be applied", () => {
  const {html} = writeReport(example({sensitivities: [{lapseMultiple: 2}]}));
  expect(html).toContain("cannot matter here, because the basis has no lapses");
  expect(() => writeReport(example({sensitivities: [{}, {rate: 0.01, rateShift: 0.01}]}))).toThrow(
    expect.objectContaining({field: "sensitivities[1]"})
  );
});

it("summarises a large policy file, and keeps all of it", () => {
  const records = Array.from({length: 600}, (_, k) => ({id: `P${k}`, age: 30 + (k % 20), benefit: 1000}));
  const basis = checkBasis({...endowment, policies: {name: "Book", records, missingPremium: "net"}});
  const report = writeReport(basis);
  expect(csvOf(report, "book").map(({id, count}) => [id, count])).toEqual([
    ["30 to 39", "300"],
    ["40 to 49", "300"]
  ]);
  expect(report.html).not.toContain("FAILED");
  expect(basisIn(report.html)).toEqual(basis);
});
