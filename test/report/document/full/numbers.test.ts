import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {sampleBasis} from "../../../../src/report/basis/samples.js";
import {version} from "../../../../src/data/embedded-report.js";
import {writeReport} from "../../../../src/report/document.js";

const basis = {...sampleBasis("example-1"), numberStyle: "1.234,56"} as const;

test("decimal commas reach prose, formulas, tables and charts, and leave the author's words alone", () => {
  const {html, tables} = writeReport({
    ...basis,
    numberStyle: "1 234,56",
    interest: {curve: "sample"},
    life: {...basis.life, age: 40.5},
    purpose: String.raw`Clause 7.25 has $\mkern1.5mu 9.75$ and $P = {{premium.level}}$.`,
    sensitivities: [{name: "Rule 3.5", rateShift: 0.0025}, {mortalityMultiple: 1.125}]
  });
  const {document} = parseHTML(html);
  const textOf = (selector: string) =>
    [...document.querySelectorAll(selector)].map((node) => node.textContent).join(" | ");
  expect(textOf("annotation")).toMatch(/\d\\,\d{3}\{,\}\d\d/);
  expect(textOf(".author annotation")).toMatch(/P = \{[\d\\,]+\{,\}\d\d\}/);
  expect(textOf("svg text")).toMatch(/\d\u00a0000/);
  expect(textOf("td")).toMatch(/forward rate, \d,\d{3}%/);
  expect(tables.find(({name}) => name.endsWith("reserves"))!.csv).toMatch(/,\d+\.\d{6}/);

  for (const node of document.querySelectorAll("annotation, .katex-html, .number, pre, code, script")) node.remove();
  const withPoints = new Set(textOf("main mn, main p, main li, main th, main td, svg text").match(/\d+(\.\d+)+/g));
  withPoints.delete(version);
  expect([...withPoints].sort()).toEqual(["3.5", "7.25", "9.75"]);
  expect(html).not.toMatch(/\d\{?,\}?\d+(em|pt|mu)\b/);
});

test("the formulas of a report are as tall with decimal commas as with points", () => {
  const heights = (html: string) => [...html.matchAll(/class="mtable">.*?height:([\d.]+)em/g)].map(([, em]) => em);
  const points = heights(writeReport({...basis, numberStyle: "1,234.56"}).html);
  expect(points.length).toBeGreaterThan(3);
  expect(heights(writeReport(basis).html).map(Number)).toEqual(points.map((em) => expect.closeTo(Number(em), 0)));
});

test.each(["annuity", "mortgage"])("the %s report has no decimal point in a style of commas", (name) => {
  const {document} = parseHTML(
    writeReport({...sampleBasis(name), numberStyle: "1 234,56", purpose: "", text: {}}).html
  );
  for (const node of document.querySelectorAll("annotation, .katex-html, .number, pre, code, script")) node.remove();
  const texts = [...document.querySelectorAll("main :is(mn, p, li, th, td, caption, figcaption, text)")];
  const found = texts.flatMap((node) => node.textContent!.replace(version, "").match(/.{0,30}\d\.\d.{0,10}/g) ?? []);
  expect(texts.length).toBeGreaterThan(500);
  expect(found).toEqual([]);
});
