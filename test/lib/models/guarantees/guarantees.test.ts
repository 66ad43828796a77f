import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {
  guaranteeValues,
  hedgeGuarantees,
  insurance,
  life,
  pureEndowment,
  simulateGuarantees,
  spotCurve,
  withdrawalFee
} from "../../../../src/lib/index.js";
import {normalCdf} from "../../../../src/lib/numeric/normal.js";
import {sampleMoments} from "../../../../src/lib/models/simulation/sample-statistics.js";
import {grm95, standardUltimate} from "../../../../src/lib/tables.js";

const x = life(standardUltimate, 60);
const rate = Math.expm1(0.05);
const contract = {premium: 100_000, term: 10, volatility: 0.25, fee: 0.01};
const curve = spotCurve([
  {year: 1, spot: 0.01},
  {year: 10, spot: 0.05}
]);
const spread = (values) => Math.sqrt(sampleMoments(values).variance);
const errorsFrom = ({value, standardError}, exact) => Math.abs(value - exact) / standardError;

describe.each([
  [60, 0.05, contract, 634.150232995, 10_395.822440081],
  [50, 0.03, {premium: 100_000, term: 20, volatility: 0.2, fee: 0.015}, 1053.002498884, 12_763.128984817]
])("the reference case at age %d", (age, r, terms, death, maturity) => {
  test("is met to its digits by Black–Scholes", () => {
    const values = guaranteeValues(life(standardUltimate, age), Math.expm1(r), terms);
    expect(values.death).toBeCloseTo(death, 8);
    expect(values.maturity).toBeCloseTo(maturity, 8);
  });

  test("is met within three standard errors, of under 1%, by simulation", () => {
    const run = simulateGuarantees(life(standardUltimate, age), Math.expm1(r), {...terms, scenarios: 50_000});
    for (const [key, exact] of Object.entries({death, maturity, total: death + maturity})) {
      expect(errorsFrom(run[key], exact)).toBeLessThan(3);
      expect(run[key].standardError).toBeLessThan(exact / 100);
    }
  });
});

test("a guarantee that is sure to bite is an endowment insurance less the account that the fees leave", () => {
  const cases = fc.record({
    age: fc.integer({min: 20, max: 110}),
    term: fc.integer({min: 1, max: 40}),
    fee: fc.double({min: 0, max: 0.05, noNaN: true}),
    volatility: fc.constantFrom(0, 0.05),
    interest: fc.constantFrom(-0.01, 0, 0.04, curve)
  });
  const holds = ({age, interest, ...terms}) => {
    const y = life(grm95, age);
    const {total, fees} = guaranteeValues(y, interest, {...terms, premium: 1, guarantee: 1000});
    expect(total + 1 - fees).toBeCloseTo(1000 * insurance(y, interest, {term: terms.term, endowment: true}), 8);
  };
  fc.assert(fc.property(cases, holds), {seed: 1});
});

test("with no volatility the guarantee is the certain shortfall, and a guarantee of 0 is worth nothing", () => {
  const {maturity} = guaranteeValues(x, 0.01, {...contract, volatility: 0, fee: 0.03});
  const shortfall = 100_000 * (1 - 1.01 ** 10 * Math.exp(-0.3));
  expect(maturity).toBeCloseTo(shortfall * pureEndowment(x, 0.01, {term: 10}), 7);
  expect(guaranteeValues(x, 0, {...contract, volatility: 0, fee: 0}).total).toBe(0);
  expect(spread(hedgeGuarantees(x, rate, {...contract, guarantee: 0, scenarios: 100}).hedged)).toBe(0);
});

describe("a delta hedge", () => {
  const hedge = (options, interest = rate) => hedgeGuarantees(x, interest, {...contract, scenarios: 2000, ...options});

  test("halves its error when rebalanced four times as often, on the same scenarios", () => {
    const [monthly, often] = [12, 48].map((rebalancing) => hedge({rebalancing, expectedReturn: 0.08}));
    expect(spread(monthly.hedged) / spread(often.hedged)).toBeCloseTo(2, 0);
    expect(spread(monthly.hedged)).toBeLessThan(spread(monthly.unhedged) / 5);
    expect(often.unhedged).toEqual(monthly.unhedged);
  });

  test.each([0, 0.12])("costs the Black–Scholes price when the fund is expected to earn %d", (expectedReturn) => {
    const {price, hedged, unhedged} = hedge({rebalancing: 100, expectedReturn, scenarios: 500}, curve);
    expect(Math.abs(sampleMoments(hedged).mean)).toBeLessThan(price / 100);
    expect(Math.abs(sampleMoments(unhedged).mean)).toBeGreaterThan(price / 2);
  });

  test("gains nothing on average on risk-neutral paths", () => {
    const {mean, standardError} = sampleMoments(hedge({rebalancing: 4}).hedged);
    expect(Math.abs(mean)).toBeLessThan(3 * standardError);
  });

  test("keeps its first scenarios when more are run, and changes them with the seed", () => {
    const few = hedge({scenarios: 101}).hedged;
    expect(hedge({scenarios: 200}).hedged.slice(0, 101)).toEqual(few);
    expect(hedge({scenarios: 101, seed: 2}).hedged).not.toEqual(few);
  });
});

describe("the fair fee for withdrawals", () => {
  test.each([
    [0.1, 95.8],
    [0.05, 28.3]
  ])("at %d a year is %d basis points", (withdrawal, points) => {
    const {fee, standardError} = withdrawalFee(rate, {withdrawal, volatility: 0.2, scenarios: 100_000});
    expect(standardError * 1e4).toBeLessThan(0.25);
    expect(Math.abs(fee * 1e4 - points)).toBeLessThan(0.05 + 3 * standardError * 1e4);
  });

  test("has a standard error that matches its spread from seed to seed", () => {
    const options = {withdrawal: 0.15, volatility: 0.25, scenarios: 1000};
    const runs = Array.from({length: 150}, (_, seed) => withdrawalFee(rate, {...options, seed}));
    const claimed = sampleMoments(Float64Array.from(runs, (run) => run.standardError)).mean;
    expect(Math.abs(spread(Float64Array.from(runs, (run) => run.fee)) / claimed - 1)).toBeLessThan(0.2);
  });

  test("owns up to a wide error when nearly every account runs dry", () => {
    const {fee, standardError} = withdrawalFee(0.001, {withdrawal: 0.05, volatility: 0.5, scenarios: 1000});
    expect(standardError).toBeGreaterThan(fee / 100);
  });

  test("pays for a plain put when there is one withdrawal", () => {
    const {fee, guarantee} = withdrawalFee(rate, {withdrawal: 1, frequency: 1, volatility: 0.2});
    const d1 = (0.05 - fee) / 0.2 + 0.1;
    const put = Math.exp(-0.05) * normalCdf(0.2 - d1) - Math.exp(-fee) * normalCdf(-d1);
    expect(guarantee.standardError).toBeLessThan(put / 200);
    expect(errorsFrom(guarantee, put)).toBeLessThan(3);
    expect(guarantee.value).toBeCloseTo(1 - Math.exp(-fee), 7);
  });

  test("is 0 with no volatility, and does not exist with no interest", () => {
    expect(withdrawalFee(rate, {withdrawal: 0.07, volatility: 0}).fee).toBeCloseTo(0, 12);
    expect(() => withdrawalFee(0, {withdrawal: 0.07, volatility: 0.2})).toThrow(/No fee is fair/);
  });

  test("reports progress that only rises, and ends at 1", () => {
    const seen = [];
    withdrawalFee(rate, {withdrawal: 0.1, volatility: 0.2, onProgress: (fraction) => seen.push(fraction)});
    expect(seen.length).toBeGreaterThan(2);
    expect([seen, seen.at(-1)]).toEqual([seen.toSorted((a, b) => a - b), 1]);
  });
});

test.each([
  ["volatility", /0.25 means 25%/, () => guaranteeValues(x, rate, {...contract, volatility: 25})],
  ["term", /whole number/, () => guaranteeValues(x, rate, {...contract, term: 2.5})],
  ["sigma", /no option/, () => guaranteeValues(x, rate, {...contract, sigma: 0.2})],
  ["rebalancing", /1 to 365/, () => hedgeGuarantees(x, rate, {...contract, rebalancing: 0})],
  ["scenarios", /1,000,000,000 lives × scenarios/, () => simulateGuarantees(x, rate, {...contract, scenarios: 2e9})],
  ["scenarios", /1,000,000,000 steps × scenarios/, () => hedgeGuarantees(x, rate, {...contract, scenarios: 2e6})],
  ["withdrawal", /0.1 means 10%/, () => withdrawalFee(rate, {withdrawal: 10, volatility: 0.2})]
])("a bad %s is refused with %s", (field, message, run) => {
  expect(run).toThrow(expect.objectContaining({name: "InputError", field, message: expect.stringMatching(message)}));
});
