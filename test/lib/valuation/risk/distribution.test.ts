import fc from "fast-check";
import {expect, test} from "vitest";
import * as lib from "../../../../src/lib/index.js";
import {grm95, standardUltimate} from "../../../../src/lib/tables.js";
import {percentile, standardDeviation} from "../../../../src/lib/explain/risk.js";
import {expectClose, expectRefusal, frequencies, holds, lives, rates, terms} from "../../arbitraries.js";

const {distribution, insurance, life, lossAtIssue, onDeath, onSurvival, percentilePremium, whileAlive} = lib;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const runs = fc.record({
  term: terms,
  defer: fc.constantFrom(0, 2.5, 10),
  frequency: frequencies,
  growth: fc.constantFrom("level", "increasing", "decreasing")
});

test("the outcomes of any mix of payments are exhaustive, and average to the present value", () => {
  holds(
    lives,
    rates,
    runs,
    runs,
    fc.constantFrom("due", "immediate"),
    fc.nat(1),
    (x, rate, a, b, timing, guaranteed) => {
      const payments = [
        onDeath(7, a),
        whileAlive(-1, {...b, timing, guarantee: guaranteed * Math.ceil(b.term / 2)}),
        onSurvival(3, 4.2)
      ];
      const {outcomes, mean} = distribution(x, rate, payments);
      expectClose(sum(outcomes.map((o) => o.probability)), 1);
      expectClose(sum(outcomes.map((o) => o.probability * o.value)), mean, 1e-9);
    }
  );
});

test("the variance of an insurance is its second moment less the square of its first", () => {
  holds(lives, rates, runs, (x, rate, run) => {
    const expected = insurance(x, rate, {...run, moment: 2}) - insurance(x, rate, run) ** 2;
    expectClose(distribution(x, rate, onDeath(1, run)).variance, expected, 1e-9);
  });
});

test("the variance of a whole-life loss is (1 + P/d)² times that of the insurance", () => {
  holds(lives, frequencies, (x, frequency) => {
    const policy = {frequency, premiumFrequency: frequency};
    const scale = 1 + lib.premium(x, 0.04, policy) / lib.equivalentRates(0.04, frequency).nominalDiscount;
    const spread = insurance(x, 0.04, {frequency, moment: 2}) - insurance(x, 0.04, {frequency}) ** 2;
    const loss = lossAtIssue(x, 0.04, policy);
    expectClose(loss.variance, scale ** 2 * spread, 1e-9);
    expectClose(sum(standardDeviation(loss).rows.map((row) => row.value)), scale * Math.sqrt(spread), 1e-8);
  });
});

test("percentiles under a constant force have closed forms", () => {
  const x = life(lib.makeham({a: 0.05, b: 0, c: 1}), 40);
  const delta = Math.log(1.06);
  const cover = distribution(x, 0.06, onDeath(1, {frequency: "continuous"}));
  expect(cover.percentile(0.9)).toBeCloseTo(0.9 ** (delta / 0.05), 11);
  expect(cover.cdf(0.5)).toBeCloseTo(0.5 ** (0.05 / delta), 11);
  const pension = distribution(x, 0.06, whileAlive(1, {frequency: "continuous"}));
  expect(pension.percentile(0.5)).toBeCloseTo((1 - 0.5 ** (delta / 0.05)) / delta, 10);
});

test("a percentile of a discrete present value is one of its outcomes", () => {
  const cover = distribution(life(lib.lifeTable({qx: [0.1, 0.5, 1]}), 0), 0.25, onDeath(100, {term: 2}));
  expect([0, 0.45, 0.46, 0.9, 0.91, 1].map((p) => Math.round(cover.percentile(p) * 1e9) / 1e9)).toEqual([
    0, 0, 64, 64, 80, 80
  ]);
  expect([-1, 0, 64, 80].map((value) => cover.cdf(value).toFixed(9))).toEqual(
    [0, 0.45, 0.9, 1].map((p) => p.toFixed(9))
  );
  expect(sum(percentile(cover, 0.95).rows.map((row) => row.value))).toBeCloseTo(80, 12);
  expectRefusal(() => cover.percentile(95), "p", /fraction/);
});

test("the percentile premium of whole-life cover has a closed form, and tends to the net premium", () => {
  const x = life(standardUltimate, 45);
  const [A, second] = [1, 2].map((moment) => insurance(x, 0.05, {moment}));
  const loaded = A + (1.6448536269514722 * Math.sqrt(second - A * A)) / Math.sqrt(500);
  expect(percentilePremium(x, 0.05, {}, {lives: 500})).toBeCloseTo(((0.05 / 1.05) * loaded) / (1 - loaded), 12);
  expect(percentilePremium(x, 0.05, {}, {lives: 1e15})).toBeCloseTo(lib.premium(x, 0.05, {}), 8);
  expectRefusal(
    () => percentilePremium(life(grm95, 110), 0.05, {}, {lives: 1, probability: 0.9999}),
    "lives",
    /no premium/
  );
});
