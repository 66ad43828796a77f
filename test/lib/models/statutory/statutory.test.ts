import {expect, test} from "vitest";
import {credibility, tailExpectation} from "../../../../src/lib/index.js";
import {normalDensity} from "../../../../src/lib/numeric/normal.js";
import {Random} from "../../../../src/lib/models/simulation/random.js";
import {sampleMoments} from "../../../../src/lib/models/simulation/sample-statistics.js";
import {fullCredibility} from "../../../../src/lib/models/statutory/credibility.js";
import {interestScenario, scenarioReserve} from "../../../../src/lib/models/statutory/scenario-reserve.js";

test("full credibility takes the classical 1,082 deaths at 90%, and a quarter of them earn half", () => {
  const full = fullCredibility({confidence: 0.9});
  expect(Math.round(full)).toBe(1082);
  expect([0, full / 4, 2 * full].map((deaths) => credibility(deaths, {confidence: 0.9}))).toEqual([0, 0.5, 1]);
});

test("the tail average counts a value on the boundary in part, and is the mean at level 0", () => {
  expect(tailExpectation([40, 10, 30, 20], 0.7).value).toBeCloseTo((40 + 0.2 * 30) / 1.2, 10);
  expect(tailExpectation([40, 10, 30, 20], 0).value).toBe(25);
});

test("normal samples give φ(z) / 0.3, and scatter as the standard error says", () => {
  const tails = Array.from({length: 400}, (_, stream) => {
    const random = new Random(5, stream);
    return tailExpectation(
      Array.from({length: 1000}, () => random.normal()),
      0.7
    );
  });
  const {mean, variance, standardError} = sampleMoments(Float64Array.from(tails, ({value}) => value));
  expect(Math.abs(mean - normalDensity(0.5244005) / 0.3)).toBeLessThan(3 * standardError);
  const claimed = sampleMoments(Float64Array.from(tails, (tail) => tail.standardError)).mean;
  expect(Math.abs(claimed / Math.sqrt(variance) - 1)).toBeLessThan(0.1);
});

test("the scenarios price a ten-year bond as the lognormal formula does", () => {
  const flows = Array.from({length: 10}, (_, k) => ({income: 0, claims: k === 9 ? 1 : 0}));
  const model = {rate: 0.04, volatility: 0.02, seed: 1};
  const prices = Float64Array.from({length: 20_000}, (_, k) => scenarioReserve(flows, interestScenario(model, k, 10)));
  const variance = flows.reduce((sum, _, k) => sum + ((0.02 * (1 - 0.9 ** k)) / 0.1) ** 2, 0);
  const {mean, standardError} = sampleMoments(prices);
  expect(Math.abs(mean - 1.04 ** -10 * Math.exp(variance / 2))).toBeLessThan(3 * standardError);
});

test("a later profit cannot pay for an earlier loss", () => {
  const flows = [
    {income: 0, claims: 110},
    {income: 500, claims: 0}
  ];
  expect(scenarioReserve(flows, [0.1, 0.1])).toBeCloseTo(100, 10);
});

test("bad input is refused", () => {
  expect(() => tailExpectation([1, 2], 70)).toThrow(/as a fraction/);
  expect(() => tailExpectation([], 0.7)).toThrow(/at least 2/);
  expect(() => credibility(-1)).toThrow(/number of deaths/);
});
