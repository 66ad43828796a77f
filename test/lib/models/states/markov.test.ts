import fc from "fast-check";
import {expect, test} from "vitest";
import * as lib from "../../../../src/lib/index.js";
import {tv7377} from "../../../../src/lib/tables.js";
import * as explain from "../../../../src/lib/explain/states.js";
import {expectClose, expectRefusal, frequencies, holds, lives, rates, terms} from "../../arbitraries.js";
import {expectSoundWorking} from "../../sound-working.js";

const {life, markovModel, statePremium, stateProbabilities, stateReserves, stateValue} = lib;
const ACCURACY = 1e-9;
const forces = fc.constantFrom(0, 0.01, 0.3, 5, 2000);
const sickness = (x, sick, healthy) =>
  markovModel({healthy: {sick, dead: x}, sick: {healthy, dead: {life: x, multiple: 1.5}}});

test("two states give the values of the single-life engine", () => {
  holds(lives, rates, fc.option(terms, {nil: undefined}), frequencies, (x, rate, term, frequency) => {
    const model = markovModel({alive: {dead: x}});
    const run = {term, frequency};
    expectClose(stateProbabilities(model, 17.3).alive, x.survival(17.3), ACCURACY);
    expectClose(stateValue(model, rate, {to: "dead", ...run}), lib.insurance(x, rate, run), ACCURACY);
    expectClose(stateValue(model, rate, {in: "alive", ...run}), lib.annuity(x, rate, run), ACCURACY);
  });
});

test("two states give the reserves of the single-life engine", () => {
  holds(lives, rates, terms, frequencies, frequencies, (x, rate, term, frequency, premiumFrequency) => {
    const benefits = [
      {to: "dead", frequency},
      {in: "alive", at: term}
    ];
    const rows = stateReserves(markovModel({alive: {dead: x}}), rate, {benefits, term, premiumFrequency});
    const expected = lib.reserves(x, rate, {product: "endowment", term, frequency, premiumFrequency});
    expected.forEach(({reserve}, t) => expectClose(rows[2 * t].reserve, reserve, ACCURACY));
  });
});

test.each(["udd", "constant-force", "balducci"])("a table's last year is right under %s, on a curve", (fractional) => {
  const x = life(tv7377, 103.4, {fractional});
  const model = markovModel({alive: {dead: x}});
  const curve = lib.spotCurve([
    {year: 1, spot: 0.01},
    {year: 2, spot: 0.06}
  ]);
  const policy = {benefits: {to: "dead", frequency: "continuous"}};
  const expected = lib.reserves(x, curve, {frequency: "continuous"});
  expectClose(statePremium(model, curve, policy), lib.premium(x, curve, {frequency: "continuous"}), ACCURACY);
  const rows = stateReserves(model, curve, policy);
  expected.forEach(({reserve}, t) => expectClose(rows[2 * t].reserve, reserve, ACCURACY));
});

test("the probabilities of the states sum to 1", () => {
  holds(lives, forces, forces, fc.integer({min: 0, max: 1200}), (x, sick, healthy, tenths) => {
    const {healthy: p, sick: q, dead} = stateProbabilities(sickness(x, sick, healthy), tenths / 10);
    expect(Math.min(p, q, dead)).toBeGreaterThanOrEqual(0);
    expectClose(p + q + dead, 1, ACCURACY);
  });
});

test("Thiele's equations backwards agree with Kolmogorov's forwards", () => {
  holds(lives, rates, terms, forces, forces, frequencies, (x, rate, term, sick, healthy, frequency) => {
    const model = sickness(x, sick, healthy);
    const benefits = [
      {in: "sick", term, frequency, timing: "immediate"},
      {to: "dead", amount: 3, term, frequency}
    ];
    const rows = stateReserves(model, rate, {benefits, term}, {premium: 0});
    for (const {state, reserve} of rows.slice(0, 2)) {
      expectClose(reserve, stateValue(model, rate, benefits, {from: state}), ACCURACY);
    }
  });
});

test.each([0.5, 365, 1e6])("forces of %d a year, there and back, match the closed form", (force) => {
  const model = markovModel({well: {ill: force}, ill: {well: 3 * force}});
  for (const t of [0.001, 1, 40])
    expectClose(stateProbabilities(model, t).ill, -Math.expm1(-4 * force * t) / 4, ACCURACY);
});

test.each([0.001, 2.37, 2.999])("a force that jumps at time %d is followed", (jump) => {
  const model = markovModel({in: {out: (t) => (t < jump ? 0.1 : 0.4)}});
  expectClose(stateProbabilities(model, 5).in, Math.exp(-0.1 * jump - 0.4 * (5 - jump)), ACCURACY);
});

test("a life that recovers after the end of the healthy table dies at once", () => {
  const model = markovModel({sick: {healthy: 0.5}, healthy: {dead: life(tv7377, 106)}});
  expectClose(stateProbabilities(model, 3).dead, 1 - Math.exp(-1.5), ACCURACY);
});

test("workings add up to the values", () => {
  const model = sickness(life(tv7377, 50), 0.02, 0.3);
  const benefits = [
    {in: "sick", amount: 500, frequency: 12},
    {to: "dead", frequency: 4},
    {in: "healthy", at: 5}
  ];
  const working = explain.statePremium(model, 0.03, {benefits, term: 5});
  expectSoundWorking(working);
  expectClose(working.value, statePremium(model, 0.03, {benefits, term: 5}));
});

test("bad models and payments are refused by name", () => {
  const model = markovModel({a: {b: 0.1}});
  expectRefusal(() => markovModel({a: {b: -1}}), "force", /from "a" to "b"/);
  expectRefusal(() => stateProbabilities(markovModel({a: {b: () => NaN}}), 1), "force", /at time/);
  expectRefusal(() => stateValue(model, 0.03, {in: "c"}), "in", /"a" or "b"/);
  expectRefusal(() => stateValue(model, 0.03, {to: "a"}), "to", /no move/);
  expectRefusal(() => stateValue(model, 0.03, {in: "a", to: "b"}), "to", /cannot also/);
  expectRefusal(() => stateValue(model, 0, {in: "b"}), "term", /not settled/);
  expectRefusal(() => lib.eulerProbabilities(markovModel({a: {b: 3}}), 2, {step: 1}), "step", /too long/);
});
