import {readFileSync} from "node:fs";
import fc from "fast-check";
import {expect, onTestFinished, test, vi} from "vitest";
import {PRODUCTS} from "../../../../src/lib/contracts/products.js";
import {onDeath, onSurvival, whileAlive} from "../../../../src/lib/index.js";
import {writeWorkbook} from "../../../../src/report/workbook/index.js";
import * as drawn from "../../../lib/contracts/any-contract.js";
import {expectAgreement, named, open, tableIn} from "../agreement.js";
import {bases, basisWith, byAge, byAgeAndYear, drawnBasis, productOf} from "../bases.js";

const bookOf = (basis) => open(writeWorkbook(basis));

test.each(Object.entries(bases))("the cached values match the library for %s", (_, basis) => {
  expectAgreement(bookOf(basis), basis);
});

test("the cached values match the library for any mixture of choices", () => {
  const one = fc.constantFrom;
  const frequency = one(1, 2, 4, 12, "continuous");
  const table = one("grm95", "tv7377", "standard-select");
  const person = {age: one(85, 90.5, 97.37), class: one("standard", "aggravated", "preferred")};
  const choices = fc.record({
    cover: one({type: "whole"}, {type: "term", term: 4}, {type: "endowment", term: 6, premiumTerm: 2}),
    frequency,
    premiumFrequency: frequency,
    life: fc.record(person),
    secondLife: fc.option(fc.record({...person, status: one("joint", "last"), table}), {nil: undefined, freq: 2}),
    mortality: fc.record({
      table,
      fractional: one("udd", "constant-force", "balducci"),
      improvement: one(0, 0.02),
      rating: one({}, {multiple: 3}, {add: -0.2}, {ageShift: -1.6})
    }),
    interest: one({rate: 0}, {rate: -0.02}, {rate: 0.3}, {curve: "sample"}),
    expenses: one(undefined, {maintenance: 40, premiumShare: 0.1, profitShare: 0.05})
  });
  const agrees = ({cover, frequency, premiumFrequency, ...rest}) => {
    const basis = basisWith({...cover, frequency, premiumFrequency}, rest);
    expectAgreement(bookOf(basis), basis);
  };
  fc.assert(fc.property(choices, agrees), {seed: 6, numRuns: 12});
});

test("they match for any contract, with lapses, surrender values and improvement scales", {timeout: 600_000}, () => {
  const one = fc.constantFrom;
  const years = {baseYear: 2022, valuationYear: 2025};
  const more = fc.record({
    improvement: one(undefined, {rate: 0.01, ...years}, {scale: byAge, ...years}, {scale: byAgeAndYear, ...years}),
    lapses: one(undefined, [0.2, 0.05]),
    surrender: one(undefined, {share: 0.8}, [0, 10, 30, 60, 90, 150, 200, 300, 420]),
    status: one(undefined, undefined, "joint", "last")
  });
  const contracts = drawn.contracts({frequencies: [1, 2, 4, 12, "continuous"], longest: 5, endless: false});
  const agrees = (policy, given, {improvement, status, ...rest}) => {
    const couple = status && policy.reversion === undefined && {secondLife: {status, age: 81.3}};
    const basis = drawnBasis({...given, improvement}, policy, {...rest, ...couple});
    expectAgreement(bookOf(basis), basis);
  };
  fc.assert(fc.property(contracts, drawn.bases, more, agrees), {seed: 12, numRuns: 40});
});

const expenses = {acquisition: 300, maintenance: 25, claim: 90, premiumShare: 0.04, inflation: 0.03, profitShare: 0.02};
const scaledFrom = (baseYear, valuationYear) => ({
  life: {age: 58.5},
  mortality: {table: "grm95", rating: {ageShift: 1.7}, improvement: {scale: byAgeAndYear, baseYear, valuationYear}}
});

test.each([
  [{type: "pure-endowment", term: 0, defer: 3}, {}],
  [{type: "endowment", growth: [1, 0, 2.5], escalation: 0.02}, {}],
  [{type: "annuity", growth: "decreasing", term: 5, frequency: 4, timing: "immediate", premiumTerm: 3}, {}],
  [
    {type: "annuity", defer: 30, guarantee: 5, reversion: 0.5},
    {life: {age: 100}, secondLife: {age: 60}}
  ],
  [{type: "annuity", reversion: 0}, {}],
  [{type: "whole"}, {life: {age: 105}, lapses: 1, surrender: {share: 1}}],
  [{type: "term", term: 30}, scaledFrom(2020, 2020)],
  [{type: "term", term: 30}, scaledFrom(2035, 2040)]
])("they match at the edges: %j", (product, rest) => {
  const basis = basisWith(product, {expenses, ...rest});
  expectAgreement(bookOf(basis), basis);
});

test("they match for a product of several payments that the workbook has never met", () => {
  const promise = vi.spyOn(PRODUCTS.endowment, "promise").mockImplementation(({term, escalation}) => ({
    cover: [
      onDeath(1, {term, escalation}),
      onDeath(0.5, {term: 3, frequency: 12}),
      onSurvival(2, term),
      whileAlive(0.1, {defer: 1, term: 4, guarantee: 2, frequency: 2}),
      whileAlive(0.05, {defer: 2.5, term: 2, guarantee: 1, frequency: "continuous"})
    ],
    refundOn: onDeath(1, {term})
  }));
  onTestFinished(() => promise.mockRestore());
  // The library remembers each contract by its options, so no other test may use these.
  const basis = basisWith({type: "endowment", term: 17, premiumTerm: 13, escalation: 0.0317, refund: true}, {expenses});
  const book = bookOf(basis);
  expect(Object.keys(tableIn(book, "Values")[0])).toEqual(expect.arrayContaining(["Death claims 2", "Annuity 2"]));
  expectAgreement(book, basis);
});

const references = JSON.parse(readFileSync("test/reference/contracts.json", "utf8"));

test.each(references)(
  "reference contract %#: $policy.product",
  ({life, spouse, policy, rate, expenses, ...expected}) => {
    const book = bookOf(
      basisWith(productOf(policy), {
        life: {age: life.age},
        mortality: {table: life.table},
        secondLife: spouse,
        interest: {rate},
        expenses
      })
    );
    expect(named(book, expenses ? "Gross_premium" : "Level_premium")).toBeCloseTo(expected.premium, 4);
    const state = spouse ? "both alive" : policy.guarantee ? "while alive" : "for one policy";
    const years = tableIn(book, "Portfolio");
    for (const [t, value] of Object.entries(expected.reserves)) {
      expect(years[t][`${expenses ? "Gross" : "Net"} premium reserve, ${state}`]).toBeCloseTo(value, 4);
    }
  }
);
