import fc from "fast-check";
import {expect, test} from "vitest";
import {claimsAcceleration} from "../../../../src/lib/valuation/classical/claims-acceleration.js";
import {uniformDeathsFactors} from "../../../../src/lib/valuation/classical/uniform-deaths.js";
import {woolhouse} from "../../../../src/lib/valuation/classical/woolhouse.js";
import {annuity, insurance, life, makeham, spotCurve} from "../../../../src/lib/index.js";
import {grm95, standardUltimate, tv7377} from "../../../../src/lib/tables.js";
import * as explain from "../../../../src/lib/explain/classical.js";
import {expectClose, expectRefusal, frequencies, holds, lives, rates, terms} from "../../arbitraries.js";
import {expectSoundWorking} from "../../sound-working.js";

const ages = fc.integer({min: 20, max: 70});
const run = {term: fc.option(terms, {nil: undefined}), defer: fc.constantFrom(0, 0.5, 10), frequency: frequencies};
const annuities = fc.record({...run, timing: fc.constantFrom("due", "immediate")});
const covers = fc
  .record({...run, endowment: fc.boolean()})
  .map((cover) => ({...cover, endowment: cover.endowment && cover.term !== undefined}));
const curve = spotCurve([{year: 1, spot: 0.03}]);

test("under a constant force, both approximations have their closed forms", () => {
  const x = life(makeham({a: 0.04, b: 0, c: 1}), 40);
  const force = 0.04 + Math.log(1.05);
  const yearly = 1 / (1 - Math.exp(-force));
  expectClose(woolhouse(x, 0.05, {frequency: 12}), yearly - 11 / 24);
  expectClose(woolhouse(x, 0.05, {frequency: 4, timing: "immediate"}), yearly - 1 + 3 / 8);
  const continuous = yearly - 1 / 2 - force / 12;
  expectClose(woolhouse(x, 0.05, {frequency: "continuous", terms: 3}), continuous);
  expectClose(
    woolhouse(x, 0.05, {frequency: "continuous", terms: 3, defer: 5, term: 10}),
    continuous * (Math.exp(-5 * force) - Math.exp(-15 * force))
  );
  const cover = (yearly * (1 - Math.exp(-0.04))) / 1.05;
  expectClose(claimsAcceleration(x, 0.05, {frequency: 12}), 1.05 ** (11 / 24) * cover);
  expectClose(
    claimsAcceleration(x, 0.05, {frequency: "continuous", term: 10, endowment: true}),
    Math.sqrt(1.05) * cover * (1 - Math.exp(-10 * force)) + Math.exp(-10 * force)
  );
});

test("on a law, three terms of Woolhouse are within 0.00002 of the exact annuity, and two within 0.03", () => {
  holds(ages, rates, annuities, (age, rate, options) => {
    const x = life(standardUltimate, age);
    const exact = annuity(x, rate, options);
    expect(Math.abs(woolhouse(x, rate, {...options, terms: 3}) - exact)).toBeLessThan(2e-5);
    expect(Math.abs(woolhouse(x, rate, options) - exact)).toBeLessThan(0.03);
  });
});

test("claims acceleration is within a fifth of one per cent of the exact insurance", () => {
  holds(ages, rates, covers, (age, rate, options) => {
    const x = life(standardUltimate, age);
    expect(Math.abs(claimsAcceleration(x, rate, options) / insurance(x, rate, options) - 1)).toBeLessThan(0.002);
  });
});

test("the uniform-deaths factors are exact on a table, also at and near 0%", () => {
  holds(ages, fc.oneof(rates, fc.constantFrom(0, 1e-12, 9e-6, 2e-5)), frequencies, (age, rate, frequency) => {
    const x = life(grm95, age);
    const {claims, alpha, beta} = uniformDeathsFactors(rate, frequency);
    expectClose(claims * insurance(x, rate), insurance(x, rate, {frequency}));
    expectClose(alpha * annuity(x, rate) - beta, annuity(x, rate, {frequency}));
  });
});

test("the workings add up to the approximations", () => {
  holds(lives, rates, annuities, covers, fc.constantFrom(2, 3), (x, rate, options, cover, terms) => {
    const both = [explain.woolhouse(x, rate, {...options, terms}), explain.claimsAcceleration(x, rate, cover)];
    expect(both.map(({value}) => value)).toEqual([
      woolhouse(x, rate, {...options, terms}),
      claimsAcceleration(x, rate, cover)
    ]);
    for (const working of both) expectSoundWorking({...working, parts: []});
  });
});

test("a term of 0 is worth nothing, and a term past the table's end is the whole of life", () => {
  const [x, options] = [life(tv7377, 100), {frequency: 12, terms: 3}];
  expect([woolhouse(x, 0.03, {...options, term: 0}), claimsAcceleration(x, 0.03, {term: 0})]).toEqual([0, 0]);
  expect(woolhouse(x, 0.03, {...options, term: 30})).toBe(woolhouse(x, 0.03, options));
});

test("two terms of Woolhouse work on a curve", () => {
  const x = life(grm95, 60);
  expectClose(woolhouse(x, curve, {frequency: 12}), annuity(x, 0.03) - 11 / 24);
});

test("what cannot be approximated is refused by name", () => {
  const x = life(grm95, 60);
  expectRefusal(() => woolhouse(x, 0.03, {terms: 4}), "terms", /2 or 3/);
  expectRefusal(() => woolhouse(x, 0.03, {growth: "increasing"}), "growth", /no option/);
  expectRefusal(() => woolhouse(x, 0.03, {frequency: 12, term: 2.5}), "term", /whole number/);
  expectRefusal(() => woolhouse(x, curve, {terms: 3}), "rate", /flat rate/);
  expectRefusal(() => woolhouse(life(tv7377, 106, {fractional: "balducci"}), 0.03, {terms: 3}), "terms", /age 106/);
  expectRefusal(() => claimsAcceleration(x, curve), "rate", /flat rate/);
  expectRefusal(() => claimsAcceleration(x, 0.03, {endowment: true}), "term", /needs a term/);
  expectRefusal(() => claimsAcceleration(x, 0.03, {frequency: 3}), "frequency", /not 3/);
});
