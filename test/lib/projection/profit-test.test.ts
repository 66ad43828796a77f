import fc from "fast-check";
import {expect, test} from "vitest";
import {
  grossPremium,
  hurdlePremium,
  life,
  lifeTable,
  profitTest,
  reserves,
  spotCurve,
  whileAlive
} from "../../../src/lib/index.js";
import {grm95} from "../../../src/lib/tables.js";
import {expectPrinted, readReference} from "../../reference/cases.js";
import {expectClose, expectRefusal, holds, lives, policies, rates} from "../arbitraries.js";

const expenses = {acquisition: 300, maintenance: 20, firstYearShare: 0.4, premiumShare: 0.05, claim: 100};
const curve = spotCurve([
  {year: 1, spot: 0.01},
  {year: 2.5, spot: 0.02},
  {year: 10, spot: 0.04}
]);
const interests = fc.oneof(rates, fc.constant(curve));
const timings = fc.constantFrom("first-year", "before-issue");
const basis = {life: life(grm95, 40), rate: 0.03, expenses};
const term = {benefit: 100_000, term: 20};

test("the textbook's three-year term insurance has its printed profits", () => {
  const x = life(lifeTable({qx: [0.00142, 0.00153, 0.00166]}), 0);
  const experience = {life: x, rate: 0.06, expenses: {acquisition: 15, maintenance: 10, premiumShare: 0.05}};
  const {vector, signature} = profitTest(
    {benefit: 50_000, term: 3, premium: 95},
    {experience, reserves: [0, 5.66, 6.17, 0]}
  );
  const printed = readReference("textbook.csv").filter(({what}) => what.startsWith("Profit test"));
  expect(printed).toHaveLength(3);
  printed.forEach((row, k) => expectPrinted(vector[k + 1], row));
  expect(vector[0]).toBe(-15);
  expectClose(signature[3], 8.6052 * (1 - 0.00142) * (1 - 0.00153));
});

test("a policy priced and reserved on its experience shows no profit in any year", () => {
  holds(lives, interests, policies, timings, (life, rate, policy, acquisitionAt) => {
    const result = profitTest({...policy, benefit: 10_000}, {pricing: {life, rate, expenses}, acquisitionAt});
    for (const profit of result.vector) expectClose(profit, 0, 1e-7);
    expect(result.verdict).toMatch(/no profit or loss/);
  });
});

test.each([
  {product: "endowment", benefit: 1000, term: 7.5, frequency: 12, premiumFrequency: 12},
  {pays: [whileAlive(100, {defer: 5, term: 10, timing: "immediate"})], premiumTerm: 5}
])("nor does one that ends within a year, or with an annuity payment", (policy) => {
  const result = profitTest(policy, {pricing: basis, acquisitionAt: "first-year"});
  for (const profit of result.vector) expectClose(profit, 0, 1e-8);
});

test("at the rate earned, reserves and floors change when profit emerges but not its value", () => {
  holds(lives, rates, policies, timings, (life, rate, cover, acquisitionAt) => {
    const policy = {...cover, benefit: 10_000};
    const options = {
      experience: {life, rate, expenses},
      reserving: {life, rate: 0.01},
      floor: 50,
      acquisitionAt,
      hurdle: rate
    };
    expectClose(hurdlePremium(policy, options), grossPremium(life, rate, policy, expenses), 1e-8);
  });
});

test("the reserves held are the library's: gross on the premium charged, or net on their own", () => {
  const policy = {...term, premium: 900};
  const held = (reserving) => profitTest(policy, {experience: basis, reserving}).rows[6].reserve;
  expectClose(held(basis), reserves(basis.life, 0.03, policy, {expenses})[5].reserve);
  expectClose(held({life: basis.life, rate: 0.02}), reserves(basis.life, 0.02, term)[5].reserve);
});

test("lapses follow deaths, take the surrender value, and spare the year of maturity", () => {
  const experience = {life: life(lifeTable({qx: [0.1, 0.2]}), 0), rate: 0.1, lapse: 0.5, expenses: {acquisition: 30}};
  const policy = {product: "endowment", benefit: 1000, term: 2, premium: 500};
  const options = {experience, reserves: [0, 400], hurdle: 0.25};
  const result = profitTest(policy, {...options, surrender: [0, 300]});
  const [first, second] = [550 - 100 - 0.45 * 300 - 0.45 * 400, 990 - 1000];
  [-30, first, 0.45 * second].forEach((amount, t) => expectClose(result.signature[t], amount));
  expectClose(result.margin, (-30 + 0.8 * first + 0.64 * 0.45 * second) / (500 + 0.8 * 0.45 * 500));
  expect(result).toMatchObject({strain: 30, payback: 1, meetsHurdle: true});
  expect(result.verdict).toMatch(/There are 2 internal rates/);
  expect(profitTest(policy, {...options, surrender: {share: 0.75}}).signature).toEqual(result.signature);
  expectClose(profitTest(policy, {...options, surrender: [0, 300], acquisitionAt: "first-year"}).vector[1], first - 33);
});

test("the hurdle premium earns the hurdle though floored gross reserves move with it", () => {
  const options = {experience: {...basis, lapse: 0.05}, reserving: basis, floor: 0, surrender: {share: 0.5}};
  const premium = hurdlePremium(term, options);
  const result = profitTest({...term, premium}, options);
  expectClose(result.internalRates.at(-1), 0.12, 1e-8);
  expect(result.meetsHurdle).toBe(true);
  expect(profitTest({...term, premium: premium - 0.01}, options)).toMatchObject({
    meetsHurdle: false,
    payback: undefined
  });
});

test("somebody who outlives the reserving table is reserved for as dying within the year", () => {
  const [short, long] = [
    [0.5, 1],
    [0.5, 0.5, 0.5, 1]
  ].map((qx) => ({life: life(lifeTable({qx}), 0), rate: 0.25}));
  const {rows} = profitTest({benefit: 100, premiumTerm: 1}, {pricing: short, experience: long});
  expectClose(rows[4].reserve, 80);
});

test("bad options are refused by name", () => {
  const attempt = (options) => () => profitTest(term, options);
  expectRefusal(attempt({}), "experience", /needs an experience basis/);
  expectRefusal(attempt({experience: basis}), "premium", /needs a premium/);
  expectRefusal(attempt({pricing: basis, hurdle: 12}), "hurdle", /pass 0.12/);
  expectRefusal(attempt({pricing: {...basis, lapse: 0.1}}), "lapse", /pricing basis has no option/);
  expectRefusal(attempt({pricing: basis, reserves: [0, 1]}), "reserves", /none for time 2/);
  expectRefusal(attempt({pricing: basis, surrender: {share: 90}}), "surrender", /from 0 to 1/);
  const ruinous = {...basis, expenses: {firstYearShare: 1.5}};
  expectRefusal(() => hurdlePremium({...term, premiumTerm: 1}, {experience: ruinous}), "hurdle", /No premium meets/);
});
