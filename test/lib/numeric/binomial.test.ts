import fc from "fast-check";
import {expect, test} from "vitest";
import {deathCounts, deathsAtPercentile} from "../../../src/lib/numeric/binomial.js";

test("four lives at even odds give a row of Pascal's triangle", () => {
  const {first, probabilities} = deathCounts(4, 0.5);
  expect([first, probabilities.map((p) => Math.round(16e6 * p) / 1e6)]).toEqual([0, [1, 4, 6, 4, 1]]);
  expect([0.05, 0.5, 0.95].map((p) => deathsAtPercentile(deathCounts(4, 0.5), p))).toEqual([0, 2, 4]);
});

test("deaths have mean Nq and variance Nq(1 − q)", () => {
  const rates = fc.oneof(fc.constantFrom(0, 1), fc.double({min: 1e-6, max: 1, noNaN: true}));
  const property = fc.property(fc.integer({min: 0, max: 1e6}), rates, (lives, q) => {
    const {first, probabilities} = deathCounts(lives, q);
    const moment = (power) => probabilities.reduce((sum, p, k) => sum + p * (first + k - lives * q) ** power, 0);
    expect(moment(1)).toBeCloseTo(0, 6);
    expect(moment(2)).toBeCloseTo(lives * q * (1 - q), 4);
  });
  fc.assert(property, {seed: 1, numRuns: 50});
});
