import {expect, test} from "vitest";
import {flatRate} from "../../src/lib/index.js";
import {anyProduct} from "../../src/course/calculator/values.js";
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
