import {expect, test} from "vitest";
import {life, profitTest} from "../../src/lib/index.js";
import {shockLesson} from "../../src/course/sensitivities/lesson.js";
import {grm95} from "../../src/lib/tables.js";
import {expectClose} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {
  table: grm95,
  product: "term",
  age: 45,
  term: 20,
  capital: 100_000,
  rate: 0.04,
  lapse: [10, 5],
  acquisition: 400,
  maintenance: 40,
  surrender: 0,
  hurdle: 0.12,
  loading: 0.1,
  rateShift: 0.01,
  deaths: 0.1,
  improvement: 0,
  lapses: 0,
  costs: 0,
  assumed: 0.06
};
const lesson = shockLesson(inputs);

test("the reader's shocks follow the standard ones, singly and then together", () => {
  expect(lesson.profit.slice(5).map(({name}) => name)).toEqual([
    "Interest up 1 point",
    "Mortality up 10%",
    "Your shocks together"
  ]);
  [lesson.base, lesson.worst.working, lesson.floor.cost, ...lesson.supported.workings].forEach(expectSoundWorking);
});

test("term to 100 turns to loss when people stay, at the rate that is stated", () => {
  const {test, breakEven, rows} = lesson.supported;
  expect(test.netPresentValue).toBeGreaterThan(0);
  expect(rows[0].value).toBeLessThan(0);
  const reserving = {life: life(grm95, 45), rate: 0.04};
  const experience = {...reserving, expenses: {acquisition: 400, maintenance: 40}, lapse: breakEven};
  const policy = {benefit: 100_000, term: 55, premium: test.premium};
  expectClose(profitTest(policy, {reserving, experience}).netPresentValue, 0, 1e-6);
});

test("a floor costs the hurdle less the interest earned, on the extra reserve", () => {
  const {rows, cost} = lesson.floor;
  const x = life(grm95, 45);
  const inForce = (t) => x.survival(t) * (t && 0.9 * 0.95 ** (t - 1)) || 1;
  const shortfalls = rows
    .slice(0, -1)
    .map(({t, floored, unfloored}) => ((floored - unfloored) * inForce(t) * 0.08) / 1.12 ** (t + 1));
  expect(cost.value).toBeGreaterThan(1);
  expectClose(
    cost.value,
    shortfalls.reduce((a, b) => a + b)
  );
  expectClose(shockLesson({...inputs, hurdle: 0.04}).floor.cost.value, 0, 1e-8);
});

test("an endowment turns on interest more than mortality, and full surrender values make lapses a loss", () => {
  const changes = (changed) => shockLesson({...inputs, ...changed}).profit.map(({change}) => change);
  const [kept, paid] = [0, 1].map((surrender) => changes({product: "endowment", surrender}));
  expect(Math.abs(kept[0])).toBeGreaterThan(5 * Math.abs(kept[6]));
  expect([kept[2] > 0, paid[2] > 0]).toEqual([true, false]);
});
