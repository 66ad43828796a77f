import {expect, test} from "vitest";
import {sampleCurve} from "../../src/lib/interest/sample-curve.js";
import {bestEstimateLesson} from "../../src/course/best-estimate/lesson.js";
import {improvementScale} from "../../src/lib/mortality/improvement-scale.js";
import {grf95, grm95} from "../../src/lib/tables.js";
import {sampleScale} from "../../src/course/shared/sample-scale.js";
import {projectionColumns} from "../../src/views/projection-tables.js";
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

const endowment = {...inputs, product: "endowment", premium: 350, acquisition: 0};

test("a lapse that forfeits savings brings a warning, until a surrender value is given", () => {
  expect(bestEstimateLesson(endowment).rows.notes).toHaveLength(1);
  expect(bestEstimateLesson({...endowment, surrender: 0}).rows.notes).toEqual([]);
  expect(bestEstimateLesson({...inputs, product: "term"}).rows.notes).toEqual([]);
});

test("when a lapse is paid the whole reserve, lapses make no difference", () => {
  const {working, staying, step, row} = bestEstimateLesson({...endowment, premium: 250, surrender: 1});
  expectClose(working.value, staying);
  expectClose(step.value, row.liability);
});

test("the projection has a column for each kind of payment that occurs", () => {
  const labels = (given) =>
    projectionColumns({}, bestEstimateLesson(given).rows)
      .map(({label}) => label)
      .join();
  expect(labels({...inputs, product: "term"})).toContain("Premiums,Death claims,Spot");
  expect(labels({...endowment, surrender: 0.9})).toContain("Death claims,Maturity,Surrenders,All benefits");
});

test("a woman's mortality follows the scale for women, or else the one scale", () => {
  const deaths = (given) => bestEstimateLesson({...inputs, product: "term", sex: "female", ...given}).rows[0].deathRate;
  const years = {baseYear: 2025, valuationYear: 2026};
  expectClose(deaths({...years, scale: sampleScale}) / deaths({}), 0.985);
  expectClose(deaths({...years, scale: sampleScale, femaleScale: improvementScale({rates: [0.1]})}) / deaths({}), 0.9);
});
