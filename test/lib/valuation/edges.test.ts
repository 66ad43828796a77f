import {expect, test} from "vitest";
import * as lib from "../../../src/lib/index.js";
import {grm95, standardUltimate, tv7377} from "../../../src/lib/tables.js";
import {expectRefusal} from "../arbitraries.js";

const {annuity, expectation, flatRate, insurance, life, makeham, premium, reserve, reserves, survival} = lib;
const x = life(grm95, 40);

test("cases that other libraries get wrong come out right", () => {
  const aged65 = life(standardUltimate, 65);
  expect(insurance(aged65, 0.05, {moment: 2}) - insurance(aged65, 0.05) ** 2).toBeCloseTo(0.028339, 6);
  expect(annuity(life(standardUltimate, 40), 0, {term: 10})).toBeCloseTo(9.970604, 6);
  expect(survival(life(tv7377, 106), 0.5)).toBe(0.5);
  expect(expectation(life(tv7377, 100), {complete: true, term: 30})).toBeCloseTo(1.228814, 6);
  expect(annuity(x, 0.03, {term: 1, frequency: 12})).toBeCloseTo(0.985742, 6);
  expect(annuity(life(grm95, 50), 0.03, {defer: 10, term: 10, growth: "increasing"})).toBeCloseTo(30.132362, 6);
});

test("a term of 0 is no time at all, not the whole of life", () => {
  expect([insurance(x, 0.03, {term: 0}), annuity(x, 0.03, {term: 0}), expectation(x, {term: 0})]).toEqual([0, 0, 0]);
  expect(insurance(x, 0.03, {term: 0, endowment: true})).toBe(1);
  expectRefusal(() => premium(x, 0.03, {product: "term", term: 0}), "term", /term of 0/);
});

test("a constant force gives the closed forms, however long the life may last", () => {
  const ageless = life(makeham({a: 0.02, b: 0, c: 1}), 30);
  const delta = Math.log(1.04);
  expect(insurance(ageless, 0.04, {frequency: "continuous"})).toBeCloseTo(0.02 / (0.02 + delta), 11);
  expect(expectation(ageless, {complete: true})).toBeCloseTo(50, 9);
  expectRefusal(() => annuity(ageless, -0.03), "term", /has not settled/);
});

test("under constant force and Balducci, q = 1 means death as the year begins", () => {
  for (const fractional of ["constant-force", "balducci"]) {
    const last = life(tv7377, 106, {fractional});
    expect(insurance(last, 0.05, {frequency: "continuous"})).toBeCloseTo(1, 9);
    expect(insurance(last, 0.05, {frequency: 12})).toBeCloseTo(1.05 ** (-1 / 12), 12);
    expect(expectation(last, {complete: true})).toBe(0);
    expectRefusal(() => life(tv7377, 106.5, {fractional}), "age", /Nobody reaches age 106.5/);
  }
});

test("a rate of 3 is refused as a likely percentage, unless flatRate says it is meant", () => {
  expectRefusal(() => annuity(x, 3), "rate", "A rate of 3 means 300%. For 3%, pass 0.03.");
  expect(annuity(life(grm95, 30), flatRate(3), {term: 3})).toBeCloseTo(1.3120099135295764, 13);
  expectRefusal(() => annuity(x, -1), "rate", /above −100%/);
  expectRefusal(() => annuity(x, -0.999999), "rate", /too large/);
});

test("an undefined option takes its default, and an unknown one is refused by name", () => {
  expect(insurance(x, 0.03, {term: undefined, frequency: undefined})).toBe(insurance(x, 0.03));
  expectRefusal(() => insurance(x, 0.03, {trem: 10}), "trem", /no option "trem"/);
  expectRefusal(() => annuity(x, 0.03, {moment: 2}), "moment", /no option/);
  expectRefusal(() => premium(x, 0.03, {term: 5, premiumYears: 3}), "premiumYears", /premiumTerm/);
  expectRefusal(() => life(grm95, 40, {fractonal: "udd"}), "fractonal", /fractional/);
});

test.each([
  [{term: -1}, "term", /from 0 to 200, not -1/],
  [{term: "10"}, "term", /not "10"/],
  [{term: NaN}, "term", /not NaN/],
  [{term: 10.5}, "term", /whole number of years/],
  [{term: 5, premiumTerm: 6}, "premiumTerm", /6 years cannot be longer than the term of 5/],
  [{term: 5, premiumTerm: 0}, "premiumTerm", /collects no premium/],
  [{product: "whole", term: 5}, "term", /whole-life/],
  [{product: "endowment"}, "term", /needs a term/],
  [{product: "pension"}, "product", /"term", "whole", "endowment", "pure-endowment" or "annuity"/],
  [{product: "pure-endowment"}, "term", /needs a term/],
  [{term: 10, guarantee: 5}, "guarantee", /for the product "annuity", not for term insurance/],
  [{product: "endowment", term: 10, loanRate: 0.05}, "loanRate", /for the product "term"/],
  [{term: 10, loanRate: 6}, "loanRate", /0.03 for 3%/],
  [{product: "term", loanRate: 0.06}, "term", /over which it is repaid/],
  [{term: 10, loanRate: 0.06, escalation: 0.02}, "escalation", /follows its balance/],
  [{escalation: 3}, "escalation", /0.03 for 3%/],
  [{product: "annuity", reversion: 0.5}, "reversion", /lastSurvivor/],
  [{product: "annuity", reversion: 50}, "reversion", /from 0 to 1/],
  [{product: "annuity", refund: true}, "refund", /needs a deferral/],
  [{term: 10, refund: "yes"}, "refund", /true, false or/],
  [{refund: {rate: 0.05}}, "refund", /no premium is enough/],
  [{term: 10, premiumGrowth: [1, 2]}, "premiumGrowth", /need 10 multiples, not 2/],
  [{term: 2, premiumGrowth: [1, 2], premiumEscalation: 0.1}, "premiumGrowth", /not both/],
  [{frequency: 3}, "frequency", /1, 2, 4, 12 or "continuous"/],
  [{benefit: -5}, "benefit", /not -5/],
  [{growth: "decreasing"}, "term", /decreasing/]
])("the policy %j is refused on its %s", (policy, field, message) => {
  expectRefusal(() => premium(x, 0.03, policy), field, message);
});

test("an endowment's reserve at its term is the benefit, and there is none after it", () => {
  const policy = {product: "endowment", benefit: 500, term: 10};
  expect(reserve(x, 0.03, policy, 10)).toBe(500);
  expect(reserves(x, 0.03, policy).map(({t}) => t)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expectRefusal(() => reserve(x, 0.03, policy, 11), "t", /term of 10/);
});

test("a term that outruns the table gives finite reserves, and every life is claimed for once", () => {
  const path = lib.portfolioPath(life(tv7377, 100), 0.03, {term: 25}, {lives: 1000});
  expect(path).toHaveLength(26);
  expect(path.flatMap(Object.values).every(Number.isFinite)).toBe(true);
  expect(path.reduce((sum, row) => sum + row.claims, 0)).toBeCloseTo(1000, 9);
  expectRefusal(() => reserve(life(tv7377, 100), 0.03, {term: 25}, 10), "t", /Nobody is still alive/);
});

test("under uniform deaths, paying sooner multiplies A by i / i(m)", () => {
  const yearly = insurance(x, 0.05, {term: 20});
  expect(insurance(x, 0.05, {term: 20, frequency: "continuous"})).toBeCloseTo((yearly * 0.05) / Math.log(1.05), 13);
  expect(insurance(x, 0.05, {term: 20, frequency: 12})).toBeCloseTo((yearly * 0.05) / 12 / (1.05 ** (1 / 12) - 1), 13);
});
