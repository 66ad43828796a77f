import {expect, test} from "vitest";
import {sampleCurve} from "../../src/lib/interest/sample-curve.js";
import {bestEstimateLesson} from "../../src/course/best-estimate/lesson.js";
import {grf95, grm95} from "../../src/lib/tables.js";
import {expectClose} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {
  ...{age: 45, sex: "male", term: 20, capital: 100_000, premium: 60, month: 120},
  ...{male: grm95, female: grf95, curve: sampleCurve, rate: 0.03, fractional: "udd", lapse: [8, 5, 3]},
  ...{acquisition: 400, maintenance: 40, premiumShare: 0.05, claim: 100}
};

test.each(["term", "whole", "endowment"])("a month's working gives that month's liability (%s)", (product) => {
  for (const month of [0, 120, 2400]) {
    const {step, row} = bestEstimateLesson({...inputs, product, month});
    expectClose(step.value, row.liability);
    expectSoundWorking(step);
  }
});

test("with no interest, the yearly bars add up to the best estimate, maturity included", () => {
  const {years, working} = bestEstimateLesson({...inputs, product: "endowment", curve: undefined, rate: 0});
  expect(years).toHaveLength(20);
  expectClose(-years.reduce((sum, year) => sum + year.premiums + year.benefits + year.expenses, 0), working.value);
});
