import {expect, test} from "vitest";
import {flatRate, life, lifeTable, pureEndowment} from "../../src/lib/index.js";
import {anyProduct} from "../../src/course/calculator/any-product.js";
import {sampleScale} from "../../src/course/shared/sample-scale.js";
import {grm95, standardUltimate} from "../../src/lib/tables.js";
import {expectRefusal} from "../lib/arbitraries.js";

const cover = {product: "endowment", benefit: 1000, term: 20, defer: 0, growth: "level", frequency: 1, timing: "due"};
const basis = {table: standardUltimate, age: 45, class: "standard", interest: flatRate(0.05)};
const priced = (inputs) => anyProduct({...cover, ...basis, guarantee: 0, premiumFrequency: 1, t: 1, ...inputs});

test.each([
  [{}, 0.38385],
  [{product: "whole"}, 0.15161],
  [{product: "pure-endowment"}, 0.35994],
  [{product: "annuity"}, 12.9391],
  [{product: "annuity", term: undefined}, 17.8162],
  [
    {product: "annuity", table: grm95, age: 50, defer: 10, term: 10, growth: "increasing", interest: flatRate(0.03)},
    30.132362
  ]
])("the product %# has its printed value, and its premiums balance it", (inputs, printed) => {
  const {prices, years} = priced(inputs);
  expect(prices[0].value).toBeCloseTo(printed, 4);
  expect(years.reduce((sum, year) => sum + year.benefits, 0) / 1000).toBeCloseTo(printed, 4);
  expect(years.reduce((sum, year) => sum - year.premiums, 0) / 1000).toBeCloseTo(printed, 4);
});

test("a deferred annuity is paid for during its deferral, and says so", () => {
  expect(priced({product: "annuity", term: undefined, defer: 20, frequency: 12, guarantee: 5}).description).toBe(
    "For a life aged 45, this policy pays €1,000 a year, at the start of each month, from age 65 for life, " +
      "guaranteed for the first 5 years. Premiums are paid at the start of each year for 20 years, and stop on death."
  );
});

test("a listed schedule sets both the amounts and the term", () => {
  const {prices, path} = priced({product: "term", growth: "schedule", amounts: [0, 500], table: grm95, age: 30});
  expect(prices[0].value).toBeCloseTo((500 * 0.9986943 * 0.0013146) / 1.05 ** 2, 12);
  expect(path).toHaveLength(3);
  expectRefusal(() => priced({product: "whole", growth: "decreasing"}), "growth", /term insurance/);
});

test.each([
  ["joint", 12.373812010067, /while both are alive/],
  ["last", 16.080052328303, /while either is alive/]
])("a %s annuity on two lives has its known value", (status, value, words) => {
  const couple = {status, age: 65, secondAge: 60, secondTable: standardUltimate, state: "both"};
  const {prices, description} = priced({product: "annuity", term: undefined, ...couple});
  expect(prices[0].value).toBeCloseTo(value, 10);
  expect(description).toMatch(words);
});

// Half of those alive die each year, and there is no interest, so each value can be found by hand.
const halving = lifeTable({firstAge: 0, qx: [0.5, 0.5, 1]});
const byHand = (inputs) => priced({table: halving, age: 0, term: 2, interest: flatRate(0), ...inputs});
const netPremium = ({prices}) => prices.find(({symbol}) => symbol === "P").value;

test.each([
  [{product: "term", escalation: 0.1}, (500 + 275) / 1.5, /rising by 10%/, "G_"],
  [{product: "term", loanRate: 0}, (500 + 125) / 1.5, /balance of a loan/, "L_"],
  [{product: "pure-endowment", refund: "plain"}, 250 / (1.5 - 1), /without interest/, "R"],
  [{product: "pure-endowment", refund: "interest", refundRate: 0.1}, 250 / (1.5 - 0.55 - 0.5775), /at 10%/, "R"],
  [{product: "term", premiumEscalation: 0.2}, 750 / 1.6, /rising by 20%/, "A"],
  [{product: "term", premiumGrowth: [1, 3]}, 750 / 2.5, /as listed/, "A"],
  [{product: "annuity", reversion: 0.4, secondAge: 0, secondTable: halving}, 1500 + 400 * 0.25, /spouse/, "|"]
])("option %# has its premium, its words and its symbol, and its bars balance", (inputs, premium, words, symbol) => {
  const results = byHand(inputs);
  expect(netPremium(results)).toBeCloseTo(premium, 9);
  expect(results.description).toMatch(words);
  expect(results.prices.map((working) => working.symbol).join()).toContain(symbol);
  expect(results.years.reduce((sum, year) => sum + year.benefits + year.premiums, 0)).toBeCloseTo(0, 9);
});

test("expense inflation raises the later years' expenses", () => {
  const {prices} = byHand({product: "term", gross: true, maintenance: 100, inflation: 0.5});
  expect(prices.at(-1).value).toBeCloseTo((750 + 100 + 75) / 1.5, 9);
});

test("with a spouse's share there is a reserve in each state", () => {
  const {held} = byHand({product: "annuity", reversion: 0.4, secondAge: 0, secondTable: halving, state: "both"});
  expect(held.map(({value}) => value)).toEqual([1000, 1000, 400, 800].map((value) => expect.closeTo(value, 9)));
});

test("a scale and a rate both carry the table on from its base year", () => {
  const inputs = {product: "term", table: grm95, age: 30, term: 1, interest: flatRate(0), t: 0};
  const years = {baseYear: 2020, valuationYear: 2026};
  for (const improvement of [{scale: sampleScale}, {improvement: 0.015}]) {
    const results = priced({...inputs, ...years, ...improvement});
    expect(netPremium(results)).toBeCloseTo(1.3057 * 0.985 ** 6, 9);
    expect(results.description).toMatch(/2020.*2026/);
  }
});

test("an instalment in arrears and a maturity belong to the year that they close", () => {
  const bars = (inputs) => byHand(inputs).years.map(({benefits}) => benefits);
  expect(bars({product: "annuity", timing: "immediate"})).toEqual([500, 250]);
  expect(bars({product: "pure-endowment"})).toEqual([0, 250]);
});

test("a pure endowment passes over what its address says of a run of payments, and may end on any day", () => {
  const {prices} = priced({product: "pure-endowment", term: 10.3, defer: 5, growth: "increasing", frequency: 12});
  expect(prices[0].value).toBeCloseTo(pureEndowment(life(standardUltimate, 45), 0.05, {term: 10.3}), 12);
});
