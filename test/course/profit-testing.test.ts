import {expect, test} from "vitest";
import {profitLesson} from "../../src/course/profit-testing/lesson.js";
import {grm95} from "../../src/lib/tables.js";
import {expectClose} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {
  table: grm95,
  product: "term",
  age: 50,
  term: 10,
  capital: 100_000,
  monthly: false,
  pricingRate: 0.03,
  pricingDeaths: 1.15,
  acquisition: 400,
  maintenance: 40,
  premiumShare: 0.05,
  held: "net",
  reservingRate: 0.02,
  reservingDeaths: 1.3,
  rate: 0.04,
  deaths: 1,
  costs: 1,
  lapse: [10, 5],
  surrender: 0,
  hurdle: 0.12,
  acquisitionAt: "before-issue",
  year: 1,
  signature: [-100, 230, -132]
};

test.each([
  {},
  {product: "endowment", year: 10, surrender: 0.9, held: "gross"},
  {product: "whole", monthly: true, held: "unfloored"},
  {premium: 0}
])("the workings agree with the test for %j", (changes) => {
  const {test, year, workings, margin, proofs} = profitLesson({...inputs, ...changes});
  [...Object.values(workings), ...margin, ...proofs].forEach(expectSoundWorking);
  expectClose(workings.year.value, test.vector[year], 1e-7);
  expectClose(workings.value.value, test.netPresentValue);
  expectClose(workings.strain.value, test.strain);
  for (const {value} of [workings.atHurdlePremium, ...proofs]) expectClose(value, 0, 1e-5);
});

test("without reserves the value is higher, and the last year makes a loss", () => {
  const [held, none] = ["net", "none"].map((held) => profitLesson({...inputs, held}).test);
  expect(held.internalRates).toHaveLength(1);
  expect(none.netPresentValue).toBeGreaterThan(held.netPresentValue);
  expect(none.vector.at(-1)).toBeLessThan(0);
});

test("three equal bases leave no profit", () => {
  const same = {pricingDeaths: 1, held: "unfloored", reservingRate: 0.03, reservingDeaths: 1, rate: 0.03, lapse: [0]};
  expect(profitLesson({...inputs, ...same, acquisitionAt: "first-year"}).test.vector).toEqual(Array(11).fill(0));
});
