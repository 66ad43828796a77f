import {readFileSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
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
