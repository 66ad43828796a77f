import {expect, test} from "vitest";
import {guaranteeValues, life} from "../../src/lib/index.js";
import {variableAnnuityLesson} from "../../src/course/variable-annuities/lesson.js";
import * as runs from "../../src/course/variable-annuities/guarantee-runs.js";
import {standardUltimate} from "../../src/lib/tables.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const policy = {table: standardUltimate, age: 60, term: 10, premium: 100_000, guarantee: 1, fee: 0.01};
const market = {rate: 0.05, growth: 0.08, volatility: 0.25};
const sizes = {withdrawal: 0.1, rebalancing: 12, scenarios: 1000, paths: 300, seed: 1};
const lesson = (changes = {}) => variableAnnuityLesson({...policy, ...market, ...sizes, ...changes});

test.each([{}, {volatility: 0}, {volatility: 0.04}, {guarantee: 0}, {age: 126}, {withdrawal: 0.07, rate: 0.005}])(
  "every working adds up to the engine's value with %o",
  (changes) => {
    const {workings, requests} = lesson(changes);
    const simulated = runs.simulatedValues(requests.values);
    const fair = runs.fairWithdrawalFee(requests.withdrawal);
    [...Object.values(workings), simulated.working, ...Object.values(fair.workings)].forEach(expectSoundWorking);
    const {table, age, rate, premium, term, volatility, fee, guarantee} = requests.values;
    const exact = guaranteeValues(life(table, age), rate, {premium, term, volatility, fee, guarantee});
    for (const key in exact) expect(workings[key].value).toBeCloseTo(exact[key], 7);
    expect(simulated.working.value).toBeCloseTo(simulated.rows[2].value, 7);
    expect(fair.workings.fee.value).toBeCloseTo(fair.fee * 1e4, 7);
  }
);

test("the page's rates are continuous, and each fan's median grows at its own rate less the fee and σ²/2", () => {
  const {workings, requests} = lesson();
  expect(workings.maturity.value).toBeCloseTo(10_395.822440081, 7);
  const {real, neutral} = runs.accountFans(requests.paths);
  const [realEnd, neutralEnd] = [real.rows.at(-1).p50, neutral.rows.at(-1).p50];
  expect(Math.log(realEnd / 100_000)).toBeCloseTo(10 * (0.08 - 0.01 - 0.25 ** 2 / 2), 1);
  expect(Math.log(realEnd / neutralEnd)).toBeCloseTo(10 * (0.08 - 0.05), 10);
});

test("the opening hedge is the slope of the guarantees' value against the premium", () => {
  const value = (premium) => lesson({premium, guarantee: 100_000 / premium}).workings.total.value;
  expect(lesson().workings.short.value).toBeCloseTo((100_000 * (value(99_999) - value(100_001))) / 2, 3);
});

test("a higher expected return rewards the unhedged insurer, and hardly the hedged one", () => {
  const [before, after] = [0.08, 0.12].map((growth) => runs.hedgedLosses(lesson({growth}).requests.hedge).rows);
  expect(after[0].mean).toBeLessThan(before[0].mean - 1000);
  expect(Math.abs(after.at(-1).mean)).toBeLessThan(200);
});

test("too many hedging scenarios are refused beside their own field", () => {
  expect(() => lesson({paths: 1e6})).toThrow(expect.objectContaining({field: "paths"}));
});
