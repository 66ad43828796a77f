import {expect, test} from "vitest";
import {life, lifeTable, lossAtIssue} from "../../src/lib/index.js";
import {riskLesson} from "../../src/course/risk/lesson.js";
import {simulateAverage, uniforms} from "../../src/lib/models/simulation/pool.js";
import {grm95} from "../../src/lib/tables.js";

const basis = {table: grm95, age: 40, product: "term", term: 20, rate: 0.03, capital: 100_000} as const;
const inputs = {...basis, lives: 1000, probability: 0.95, tableError: 0.1, seed: 1};

test.each(["term", "endowment", "whole"] as const)("%s: twice the force gives the outcomes' variance", (product) => {
  const {workings} = riskLesson({...inputs, product});
  expect(100_000 * Math.sqrt(workings.variance.value)).toBeCloseTo(workings.spread.value, 5);
  for (const {rows, value} of Object.values(workings)) {
    expect(rows.reduce((sum, row) => sum + row.value, 0)).toBeCloseTo(value, 6);
  }
});

test("one year's cover at no interest can be worked by hand", () => {
  const table = lifeTable({firstAge: 40, qx: [0.1, 1]});
  const lesson = riskLesson({...inputs, table, term: 1, rate: 0, capital: 1000, lives: 4});
  expect(lesson.workings.chance.value).toBeCloseTo(0.1, 12);
  expect(lesson.workings.pooled.value).toBeCloseTo(300 / 2, 9);
  expect(lesson.workings.safe.value).toBeCloseTo(100 + 1.644854 * 150, 3);
  expect(lesson.oneYear.chance.value).toBeCloseTo(1 - 0.9 ** 4 - 4 * 0.1 * 0.9 ** 3, 12);
  expect(lesson.tableRisk.floor).toBeCloseTo(10, 9);
  expect(lesson.workings.inDoubt.value).toBeCloseTo(1000 * Math.sqrt((0.09 * 0.91 + 0.11 * 0.89) / 8 + 0.01 ** 2), 9);
});

test("the normal approximation is poor for a small pool and good for a large one", () => {
  const {sizes} = riskLesson(inputs);
  expect(sizes[2].exactChance).toBeGreaterThan(0.15);
  expect(sizes[6].exactChance).toBeCloseTo(0.05, 2);
});

test("a table with no error leaves no floor, and a certain payment no chance of a loss", () => {
  expect(riskLesson({...inputs, tableError: 0}).tableRisk).toEqual({floor: 0, lives: undefined});
  expect(riskLesson({...inputs, product: "endowment", term: 1}).workings.chance.value).toBe(0);
});

test("an endowment's loss is less spread than term insurance's", () => {
  expect(riskLesson({...inputs, product: "endowment"}).lossSpread).toBeLessThan(riskLesson(inputs).lossSpread);
});

test("simulated pools have mean 0 and a spread of sd / √N", () => {
  const loss = lossAtIssue(life(grm95, 40), 0.03, {benefit: 100_000, term: 20});
  const random = uniforms(7);
  const runs = Array.from({length: 2000}, () => simulateAverage(loss.outcomes, 400, random));
  const moment = (power) => runs.reduce((sum, run) => sum + (run / (loss.standardDeviation / 20)) ** power, 0) / 2000;
  expect(Math.abs(moment(1))).toBeLessThan(0.08);
  expect(Math.abs(moment(2) - 1)).toBeLessThan(0.12);
});

test("a seed repeats its run, and another seed does not", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => riskLesson({...inputs, seed}).insurers);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});
