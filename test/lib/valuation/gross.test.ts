import fc from "fast-check";
import {expect, test} from "vitest";
import * as lib from "../../../src/lib/index.js";
import {grm95, standardUltimate, tv7377} from "../../../src/lib/tables.js";
import {reserveStep} from "../../../src/lib/explain/reserves.js";
import {expectClose, expectRefusal, holds, lives, policies, rates, terms} from "../arbitraries.js";

const {annuity, explain, grossPremium, insurance, life, loadedPremium, premium, reserve, reserves, thiele} = lib;
const total = ({rows}) => rows.reduce((sum, row) => sum + row.value, 0);
const expenses = {acquisition: 0.02, maintenance: 0.001, claim: 0.005, premiumShare: 0.04, firstYearShare: 0.3};

test("a gross reserve starts at 0, and is the same forwards, backwards, by recursion and in its working", () => {
  holds(lives, rates, policies, fc.nat(30), (x, rate, policy, year) => {
    const path = reserves(x, rate, policy, {expenses});
    const {t, reserve: value} = path[year % path.length];
    expectClose(path[0].reserve, 0);
    expectClose(reserve(x, rate, policy, t, {expenses}), value);
    for (const way of [explain.reserve, explain.retrospectiveReserve, reserveStep]) {
      expectClose(total(way(x, rate, policy, t, {expenses})), value, 1e-9);
    }
    expectClose(total(explain.grossPremium(x, rate, policy, expenses)), grossPremium(x, rate, policy, expenses));
  });
});

test("with level expenses the gross premium is the simple loading formula", () => {
  holds(lives, rates, terms, (x, rate, term) => {
    const policy = {benefit: 1000, term};
    const net = premium(x, rate, policy);
    const gross = grossPremium(x, rate, policy, {maintenance: 3, claim: 50, premiumShare: 0.1, profitShare: 0.05});
    expectClose(gross, (net + 3 + 0.05 * net) / 0.85);
    expectClose(gross, loadedPremium(net, {fixed: 3, claim: 0.05 * net, variableShare: 0.1, profitShare: 0.05}));
  });
});

test("the profit in the premium shows as a negative gross reserve at issue", () => {
  const [x, policy, basis] = [life(grm95, 40), {benefit: 1000, term: 20}, {maintenance: 1, profitShare: 0.1}];
  const profit = 0.1 * grossPremium(x, 0.03, policy, basis) * annuity(x, 0.03, {term: 20});
  expect(reserve(x, 0.03, policy, 0, {expenses: basis})).toBeCloseTo(-profit, 10);
  expectRefusal(
    () => grossPremium(x, 0.03, policy, {premiumShare: 0.6, profitShare: 0.4}),
    "premiumShare",
    /whole premium/
  );
  expectRefusal(() => grossPremium(x, 0.03, policy, {premiumShare: 5}), "premiumShare", /fraction/);
});

test("full preliminary term is 0 for a year, and then the reserve of a policy sold a year later", () => {
  const method = "full-preliminary-term";
  const policy = {product: "endowment", term: 20, premiumTerm: 10, premiumFrequency: 12};
  const path = reserves(life(grm95, 40), 0.03, policy, {method}).map((row) => row.reserve);
  const later = reserves(life(grm95, 41), 0.03, {...policy, term: 19, premiumTerm: 9}).map((row) => row.reserve);
  [0, ...later].forEach((value, t) => expectClose(path[t], value));
  expectRefusal(
    () => reserves(life(grm95, 40), 0.03, {premiumTerm: 1}, {method}),
    "premiumTerm",
    /after the first year/
  );
});

test("a floor lifts the reserve to zero or to the surrender value, and its working still adds up", () => {
  const [x, loan] = [life(grm95, 40), {term: 20, growth: "decreasing", benefit: 5000}];
  const plain = reserves(x, 0.03, loan).map((row) => row.reserve);
  expect(Math.min(...plain)).toBeLessThan(-100);
  expect(reserves(x, 0.03, loan, {floor: 0}).map((row) => row.reserve)).toEqual(plain.map((v) => Math.max(v, 0)));
  const floor = plain.map((_, t) => 10 * t);
  expect(reserve(x, 0.03, loan, 12.5, {floor})).toBe(125);
  expect(total(explain.reserve(x, 0.03, loan, 12.5, {floor}))).toBeCloseTo(125, 9);
  expectRefusal(() => reserves(x, 0.03, loan, {floor: [0, 1]}), "floor", /none for time 2/);
});

test("any payments can be bought by level premiums, such as a deferred pension", () => {
  const x = life(grm95, 40);
  const policy = {pays: [lib.whileAlive(1, {defer: 25, guarantee: 5})], benefit: 100, premiumTerm: 25};
  const pension = 100 * annuity(x, 0.03, {defer: 25, guarantee: 5});
  expect(premium(x, 0.03, policy)).toBeCloseTo(pension / annuity(x, 0.03, {term: 25}), 10);
  expect(reserves(x, 0.03, policy)[27].reserve).toBeCloseTo(100 * annuity(life(grm95, 67), 0.03, {guarantee: 3}), 9);
});

test("Thiele's slope is the reserve's derivative, and Euler's error halves with the step", () => {
  const [x, policy] = [life(standardUltimate, 50), {product: "endowment", term: 20}];
  const [fine, coarse] = [48, 24].map((steps) => thiele(x, 0.05, policy, {steps}));
  const closedForm = (t) => {
    const annuityAt = (s) => annuity(life(standardUltimate, 50 + s), 0.05, {term: 20 - s, frequency: "continuous"});
    return 1 - annuityAt(t) / annuityAt(0);
  };
  expect(fine[480].reserve).toBeCloseTo(closedForm(10), 11);
  expect(fine[480].slope).toBeCloseTo((closedForm(10.001) - closedForm(9.999)) / 0.002, 8);
  expect(coarse[0].euler / fine[0].euler).toBeCloseTo(2, 1);
});

test("Thiele's rows stay finite to the end of a table", () => {
  for (const fractional of ["udd", "constant-force", "balducci"]) {
    for (const age of [100, 100.4, 106]) {
      const rows = thiele(life(tv7377, age, {fractional}), 0.03, {premium: 0.3});
      expect(rows.flatMap(Object.values).every(Number.isFinite)).toBe(true);
    }
  }
  expectRefusal(() => thiele(life(grm95, 40), 0.03, {frequency: 1}), "frequency", /continuous/);
});

test("the force of mortality follows the law, or the fractional assumption", () => {
  expect(lib.forceOfMortality(life(standardUltimate, 60), 5)).toBeCloseTo(0.00022 + 2.7e-6 * 1.124 ** 65, 15);
  const force = (fractional) => lib.forceOfMortality(life(tv7377, 105.25, {fractional}));
  expect([force("udd"), force("constant-force"), force("balducci")]).toEqual([
    0.75 / 0.8125,
    Math.log(4),
    0.75 / 0.4375
  ]);
  expectRefusal(() => lib.forceOfMortality(life(tv7377, 106, {fractional: "balducci"})), "t", /age 106/);
});

test("a listed schedule of amounts is the same as the growth that it spells out", () => {
  const x = life(grm95, 50);
  expect(insurance(x, 0.03, {growth: [3, 2, 1], defer: 2})).toBe(
    insurance(x, 0.03, {growth: "decreasing", term: 3, defer: 2})
  );
  expectRefusal(() => annuity(x, 0.03, {growth: [1, 2], term: 3}), "growth", /needs 3 amounts, not 2/);
});
