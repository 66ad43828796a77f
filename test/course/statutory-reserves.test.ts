import {expect, test} from "vitest";
import {annuity, insurance, life, lifeTable, premium} from "../../src/lib/index.js";
import {statutoryLesson} from "../../src/course/statutory-reserves/lesson.js";
import {ssa2020Male} from "../../src/lib/tables.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const policy = {table: ssa2020Male, age: 45, capital: 100_000, duration: 10, maximum: 0.035, cash: 0};
const own = {
  deaths: 400,
  expected: 500,
  industry: 0.95,
  expense: 60,
  rate: 0.0425,
  mortalityMargin: 0.1,
  interestMargin: 0.005
};
const lesson = (change = {}) =>
  statutoryLesson({...policy, ...own, volatility: 0.006, scenarios: 333, level: 0.7, seed: 1, ...change});
const qx = ssa2020Male.qx;
const select = lifeTable({
  qx,
  select: {firstAge: 18, qx: qx.slice(18, 80).map((_, row) => qx.slice(18 + row, 43 + row).map((q) => 0.6 * q))}
});

test.each([{}, {term: 20}, {table: select}, {premium: 0}, {premium: 9000}, {cash: 50_000}, {level: 0}, {deaths: 0}])(
  "the workings add up (case %#)",
  (change) => Object.values(lesson(change).workings).forEach(expectSoundWorking)
);

test.each([ssa2020Male, select])(
  "the prescribed reserve values the premium of a life one year on (table %#)",
  (table) => {
    const [later, now] = [46, 55].map((age) => life(table, age, {selectedAt: 45}));
    const at = (charged) => 100_000 * insurance(now, 0.035) - charged * annuity(now, 0.035);
    const prescribed = (change) => lesson({table, ...change}).workings.prescribed.value;
    expect(prescribed({premium: 9000})).toBeCloseTo(at(premium(later, 0.035, {benefit: 100_000})), 6);
    expect(prescribed({premium: 1000})).toBeCloseTo(at(1000), 6);
    expect(prescribed({cash: 50_000})).toBeCloseTo(50_000, 6);
  }
);

test("the deterministic reserve is a gross premium reserve on the blended table with both margins", () => {
  const z = (0.05 * Math.sqrt(400)) / 1.959963985;
  const now = life(ssa2020Male, 55, {rating: {multiple: 1.1 * (z * 0.8 + (1 - z) * 0.95)}});
  const expected = 100_000 * insurance(now, 0.0375) - 1940 * annuity(now, 0.0375);
  expect(lesson({premium: 2000}).workings.deterministic.value).toBeCloseTo(expected, 4);
});

test.each([{}, {term: 20}, {table: select}, {premium: 9000}])(
  "with steady interest, the scenarios give the deterministic reserve or 0 (case %#)",
  (change) => {
    const {workings, tail} = lesson({...change, volatility: 0, interestMargin: 0});
    expect(workings.stochastic.value).toBeCloseTo(Math.max(0, workings.deterministic.value), 6);
    expect(tail.standardError).toBe(0);
  }
);

test("a valuation after the policy has ended is refused", () => {
  expect(() => lesson({term: 10})).toThrow(/years since issue must be a whole number from 1 to 9/);
});
