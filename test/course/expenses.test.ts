import fc from "fast-check";
import {expect, test} from "vitest";
import {expenseLesson} from "../../src/course/expenses/lesson.js";
import {grm95} from "../../src/lib/tables.js";

const costs = {acquisition: 400, maintenance: 40, firstYearShare: 0.4, premiumShare: 0.05, claim: 500};
const basis = {table: grm95, age: 40, product: "term", term: 20, rate: 0.03, capital: 100_000} as const;
const inputs = {...basis, ...costs, profitShare: 0.05, t: 1};
const level = {...inputs, acquisition: 0, firstYearShare: 0.05};

test("the chapter's ways of splitting the premium and the reserve all add up", () => {
  const changes = fc.record({
    product: fc.constantFrom("term" as const, "endowment" as const, "whole" as const),
    age: fc.integer({min: 20, max: 70}),
    premiumTerm: fc.option(fc.integer({min: 1, max: 20}), {nil: undefined}),
    rate: fc.constantFrom(-0.01, 0, 0.05),
    t: fc.integer({min: 0, max: 20})
  });
  const property = fc.property(changes, (changed) => {
    const {workings, tariff, uses, path} = expenseLesson({...inputs, ...changed});
    expect(workings.loaded.value + workings.missed.value).toBeCloseTo(workings.gross.value, 6);
    expect(tariff.fee + 100 * tariff.perThousand).toBeCloseTo(workings.gross.value, 6);
    expect(uses.reduce((sum, use) => sum + (use.benefits ?? use.costs ?? use.profit!), 0)).toBeCloseTo(1, 10);
    expect(workings.split.value).toBeCloseTo(workings.grossReserve.value, 6);
    expect(path[0].expense).toBeCloseTo(0, 6);
  });
  fc.assert(property, {seed: 1, numRuns: 25});
});

test("with level expenses the simple loading is exact", () => {
  const {workings} = expenseLesson(level);
  expect(workings.loaded.value).toBeCloseTo(workings.gross.value, 9);
});

test("early costs make the expense reserve negative, and a short premium period makes it positive", () => {
  const during = (given) => expenseLesson(given).path.slice(1, -1);
  expect(Math.max(...during(inputs).map(({expense}) => expense))).toBeLessThan(0);
  expect(Math.min(...during({...level, premiumTerm: 5}).map(({expense}) => expense))).toBeGreaterThan(0);
});
