import {expect, test} from "vitest";
import {
  deathProbability,
  forwardRate,
  grossPremium,
  life,
  lifeTable,
  sensitivities,
  spotCurve
} from "../../../src/lib/index.js";
import {experienceOn} from "../../../src/lib/projection/sensitivity/sensitivities.js";
import {grm95} from "../../../src/lib/tables.js";
import {expectClose, expectRefusal} from "../arbitraries.js";

const assumptions = {
  mortality: grm95,
  age: 40,
  rate: 0.03,
  expenses: {maintenance: 50, profitShare: 0.1},
  lapse: [0.6, 0.1]
};
const policy = {benefit: 100_000, term: 20};
const needed = ({life, rate, expenses}) => grossPremium(life, rate, policy, expenses);

test("the standard shocks are named, and each changes only its own assumption", () => {
  const rows = sensitivities(assumptions, needed);
  expect(rows.map(({name}) => name)).toEqual([
    "Interest at 2%",
    "Mortality improving 1% a year",
    "Lapses doubled",
    "Lapses halved",
    "Expenses up 10%"
  ]);
  expectClose(rows[0].value, grossPremium(life(grm95, 40), 0.02, policy, assumptions.expenses));
  expectClose(rows[1].value, grossPremium(life(grm95, 40, {improvement: 0.01}), 0.03, policy, assumptions.expenses));
  expect(rows[2].change).toBe(0);
  expectClose(rows[4].change, 5 / 0.9);
});

test("a lapse rate is multiplied no further than 1", () => {
  expect(experienceOn(assumptions, {lapseMultiple: 2}).lapse).toEqual([1, 0.2]);
});

test("a shift moves each spot rate of a curve, and a set rate replaces it", () => {
  const rate = spotCurve([
    {year: 1, spot: 0.02},
    {year: 10, spot: 0.04}
  ]);
  expectClose(forwardRate(experienceOn({...assumptions, rate}, {rateShift: -0.01}).rate, 0, 10), 0.03);
  expect(experienceOn({...assumptions, rate}, {rate: 0}).rate).toBe(0);
});

test("a mortality shock comes on top of the life's own rating and improvement", () => {
  const mortality = lifeTable({qx: [0.1, 0.1, 0.1]});
  const lifeOptions = {rating: {multiple: 2}, improvement: {rate: 0.1, baseYear: 2020, valuationYear: 2022}};
  const x = experienceOn({mortality, age: 0, lifeOptions, rate: 0}, {mortalityMultiple: 1.5, improvement: 0.2}).life;
  expectClose(deathProbability(x, 1), 0.3 * 0.9 ** 2);
  expectClose(1 - x.survival(2, 1), 0.3 * 0.9 ** 3 * 0.8);
});

test("a bad shock is refused by name", () => {
  const attempt = (shock) => () => sensitivities(assumptions, needed, [shock]);
  expectRefusal(attempt({lapses: 2}), "lapses", /lapseMultiple/);
  expectRefusal(attempt({rate: 2}), "rate", /pass 0.02/);
  expectRefusal(attempt({rate: 0.02, rateShift: 0.01}), "rateShift", /not both/);
  expectRefusal(attempt({name: "Boom", rateShift: 0.99}), "shocks", /"Boom" cannot be applied/);
});
