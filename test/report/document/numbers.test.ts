import {expect, test} from "vitest";
import {sampleBasis} from "../../../src/report/basis/samples.js";
import {writeReport} from "../../../src/report/document.js";
import {numbersFor} from "../../../src/report/typeset/numbers.js";

const basis = {...sampleBasis("example-1"), numberStyle: "1.234,56"} as const;

test.each([
  String.raw`\\[0.3em]`,
  String.raw`\\[1.5 pt]`,
  String.raw`\mkern1.5mu`,
  String.raw`\kern -0.25 em`,
  String.raw`\hspace{0.5 cm}`,
  String.raw`\rule[-0.1em]{1.5em}{0.4 pt}`,
  String.raw`\raisebox{0.2ex}{a}`,
  String.raw`\def\arraystretch{1.2}`
])("decimal commas leave %s alone, but not the numbers beside it", (setting) => {
  expect(numbersFor(basis).restyleTex(`1{,}234.5 ${setting} \\frac{0.5}{2.5}`)).toBe(
    `1.234{,}5 ${setting} \\frac{0{,}5}{2{,}5}`
  );
});

test("the formulas of a report are as tall with decimal commas as with points", () => {
  const heights = (html: string) => [...html.matchAll(/class="mtable">.*?height:([\d.]+)em/g)].map(([, em]) => em);
  const points = heights(writeReport({...basis, numberStyle: "1,234.56"}).html);
  expect(points.length).toBeGreaterThan(3);
  expect(heights(writeReport(basis).html).map(Number)).toEqual(points.map((em) => expect.closeTo(Number(em), 0)));
});
