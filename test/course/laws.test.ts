import {expect, test} from "vitest";
import {lawsLesson, populations} from "../../src/course/laws/lesson.js";
import {builtInTables} from "../../src/lib/mortality/built-in.js";
import {grm95, ssa2020Male, standardUltimate} from "../../src/lib/tables.js";
import {texParameter} from "../../src/lib/explain/law.js";
import {partOf} from "../../src/lib/explain/working.js";

const inputs = {table: ssa2020Male, age: 65, term: 20.5, a: 0.22, b: 2.7, c: 1.124, improvement: 0.01, rate: 0.05};

test("the reader's law follows the closed form", () => {
  const {force, survival} = lawsLesson(inputs);
  const hazard = 0.00022 * 20.5 + (2.7e-6 * 1.124 ** 65 * (1.124 ** 20.5 - 1)) / Math.log(1.124);
  expect(force[1].value).toBeCloseTo(0.00022 + 2.7e-6 * 1.124 ** 65, 14);
  expect(partOf(survival[2], "integrated-force").value).toBeCloseTo(hazard, 12);
  expect(survival[2].value).toBeCloseTo(Math.exp(-hazard), 12);
});

test.each(builtInTables)("on $id the rows add up, and improvement lengthens life", ({mortality}) => {
  const {force, survival, improving} = lawsLesson({...inputs, table: mortality});
  for (const {rows, value} of [...force, ...survival, ...improving.expectations, ...improving.annuities]) {
    expect(rows.reduce((sum, row) => sum + row.value, 0)).toBeCloseTo(value, 10);
  }
  for (const [period, cohort] of [improving.expectations, improving.annuities]) {
    expect(cohort.value).toBeGreaterThan(period.value);
  }
  expect(improving.curves[1].cohort).toBeCloseTo(improving.curves[1].period, 14);
});

test("the standard model has its published values, and leaves no residuals", () => {
  const {standard, error, improving} = lawsLesson({...inputs, table: standardUltimate});
  expect(standard.find(({age}) => age === 65)!.lx).toBeCloseTo(94_579.7, 1);
  expect(improving.annuities[0].value).toBeCloseTo(13.5498, 4);
  expect(error).toBeLessThan(1e-12);
});

test.each(Object.entries(populations))(
  "for %s, ten is about the safest age and infancy is like middle age",
  (_, rows) => {
    const safest = rows.reduce((least, row) => (row.force < least.force ? row : least));
    expect(Math.abs(safest.age - 10)).toBeLessThanOrEqual(2);
    expect(rows.find(({force}) => force > rows[0].force)!.age).toBeGreaterThan(45);
  }
);

test("the ending says whether the table was closed", () => {
  expect(lawsLesson(inputs).ending).toContain("closed with a rate of 1 at 118");
  expect(lawsLesson({...inputs, table: grm95}).ending).toContain("at age 126, so the table ends itself");
});

test("a parameter keeps its significant figures", () => {
  expect([0, 1, 1.1, 0.00161489, 2.7e-6].map(texParameter)).toEqual([
    "0",
    "1",
    "1.1",
    "0.00161489",
    "2.7 \\times 10^{-6}"
  ]);
});
