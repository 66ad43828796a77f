import fc from "fast-check";
import {expect, test, vi} from "vitest";
import {annuity, insurance, life, lifeTable, randomClients, spotCurve} from "../../../../src/lib/index.js";
import {simulatePortfolio, simulateScenarios} from "../../../../src/lib/index.js";
import {sampleMoments} from "../../../../src/lib/models/simulation/sample-statistics.js";
import {grm95, ssa2020Male, standardSelect, tv7377} from "../../../../src/lib/tables.js";

const clients = randomClients({lives: 300, seed: 5});
const tables = fc.constantFrom(grm95, tv7377, ssa2020Male, standardSelect);
const rates = fc.integer({min: -50, max: 250}).map((points) => points / 1000);

test("random clients keep within their limits, reach them, and repeat from a seed", () => {
  const limits = {seed: 9, minAge: 30, maxAge: 32, minBenefit: 1, maxBenefit: 2};
  const drawn = randomClients({...limits, lives: 200});
  expect(new Set(drawn.map(({age, benefit}) => `${age}:${benefit}`))).toEqual(
    new Set(["30:1", "30:2", "31:1", "31:2", "32:1", "32:2"])
  );
  expect(randomClients({...limits, lives: 50})).toEqual(drawn.slice(0, 50));
  expect(randomClients({...limits, lives: 200, seed: 10})).not.toEqual(drawn);
});

test("each premium is the benefit times 1 − d·ä, and the fund starts at their sum", () => {
  const run = simulatePortfolio(grm95, 0.05, clients, {investmentRate: 0.02});
  const premiums = clients.map(({age, benefit}) => benefit * (1 - (0.05 / 1.05) * annuity(life(grm95, age), 0.05)));
  run.clients.forEach(({premium}, k) => expect(premium).toBeCloseTo(premiums[k], 6));
  expect(run.fund[0].start).toBeCloseTo(
    premiums.reduce((a, b) => a + b),
    4
  );
});

test("with deaths as expected, a fund that earns the pricing rate ends at 0 and is never below it", () => {
  const curve = spotCurve([
    {year: 1, spot: 0.01},
    {year: 20, spot: 0.04}
  ]);
  const property = fc.property(tables, fc.oneof(rates, fc.constant(curve)), (table, rate) => {
    const {fund} = simulatePortfolio(table, rate, clients, {deaths: "expected"});
    expect(fund.at(-1).end).toBe(0);
    expect(fund.every(({end}) => end >= 0)).toBe(true);
  });
  fc.assert(property, {seed: 1, numRuns: 30});
});

test("a shortfall of one part in a thousand million is not taken for rounding", () => {
  const {fund} = simulatePortfolio(grm95, 0.05, clients, {deaths: "expected", loading: -1e-9});
  expect(fund.at(-1).end).toBeLessThan(0);
});

test("each year earns interest only on a positive fund, and pays for the clients who died in it", () => {
  const property = fc.property(tables, rates, fc.nat(), (table, investmentRate, seed) => {
    const run = simulatePortfolio(table, 0.05, clients, {investmentRate, seed});
    let fund = run.fund[0].start;
    for (const row of run.fund) {
      const dead = run.clients.filter(({yearsSurvived}) => yearsSurvived === row.year - 1);
      const [interest, claims] = [investmentRate * Math.max(0, fund), dead.reduce((sum, c) => sum + c.benefit, 0)];
      fund += interest - claims;
      expect([row.deaths, row.claims]).toEqual([dead.length, claims]);
      const gap = Math.abs(row.end - fund) + Math.abs(row.interest - interest);
      expect(gap).toBeLessThan(1e-3 + 1e-9 * Math.abs(fund));
    }
    expect(run.fund.reduce((sum, {deaths}) => sum + deaths, 0)).toBe(clients.length);
  });
  fc.assert(property, {seed: 2, numRuns: 20});
});

test("the ages at death come as often as the table says, into its tail", () => {
  const lives = 200_000;
  const run = simulatePortfolio(grm95, 0.03, new Array(lives).fill({age: 60, benefit: 1}));
  const counts = new Array(200).fill(0);
  for (const {ageAtDeath} of run.clients) counts[ageAtDeath]++;
  let alive = lives;
  counts.forEach((count, age) => {
    const expected = age < 60 ? 0 : alive * (grm95.qx[age - grm95.firstAge] ?? 1);
    alive -= expected;
    expect(Math.abs(count - expected)).toBeLessThanOrEqual(4.5 * Math.sqrt(expected));
  });
});

test("the simulated mean and variance agree with the exact ones within their sampling error", () => {
  const n = 20_000;
  const {presentValues, exact} = simulateScenarios(grm95, 0.03, clients, {scenarios: n, investmentRate: 0.05});
  let [mean, variance] = [0, 0];
  for (const {age, benefit} of clients) {
    const [A, second] = [1, 2].map((moment) => insurance(life(grm95, age), 0.05, {moment}));
    mean += benefit * A;
    variance += benefit ** 2 * (second - A * A);
  }
  expect(exact.mean / mean).toBeCloseTo(1, 11);
  expect(exact.variance / variance).toBeCloseTo(1, 10);
  const sample = sampleMoments(presentValues);
  expect(Math.abs(sample.mean - mean)).toBeLessThan(3 * Math.sqrt(variance / n));
  expect(Math.abs(sample.variance / variance - 1)).toBeLessThan(3 * Math.sqrt(2 / n));
});

test("a scenario is the same alone as in a run of any length, and ruin is a fund that falls below 0", () => {
  const run = simulateScenarios(grm95, 0.05, clients, {scenarios: 41, seed: 8});
  const short = simulateScenarios(grm95, 0.05, clients, {scenarios: 5, seed: 8});
  expect(short.presentValues).toEqual(run.presentValues.slice(0, 5));
  const funds = Array.from(
    {length: 41},
    (_, s) => simulatePortfolio(grm95, 0.05, clients, {seed: 8, scenario: s + 1}).fund
  );
  funds.forEach((fund, s) => {
    expect(fund.reduce((sum, {year, claims}) => sum + claims / 1.05 ** year, 0)).toBeCloseTo(run.presentValues[s], 4);
  });
  expect(run.ruin.count).toBe(funds.filter((fund) => fund.some(({end}) => end < 0)).length);
  expect(run.fan[30].p50).toBe(funds.map((fund) => fund[29].end).sort((a, b) => a - b)[20]);
});

test("one life who can die in either of two years is ruined by the first", () => {
  const table = lifeTable({firstAge: 0, qx: [0.2, 1]});
  const {ruin, requiredLoading} = simulateScenarios(table, 0.1, [{age: 0, benefit: 1}], {scenarios: 10_000});
  expect(ruin.standardError).toBeCloseTo(Math.sqrt((0.2 * 0.8) / 10_000), 3);
  expect(Math.abs(ruin.probability - 0.2)).toBeLessThan(3 * ruin.standardError);
  expect(requiredLoading).toBeCloseTo(1 / (0.2 + 0.8 / 1.1) - 1, 12);
});

test.each([
  [0.05, 5],
  [0.29, 29],
  [0, 0]
])("the loading for a level of %d ruins %d in 100, and any less one more", (ruinLevel, count) => {
  const run = (loading) => simulateScenarios(grm95, 0.05, clients, {scenarios: 100, ruinLevel, loading});
  const {requiredLoading} = run(0.5);
  expect([run(requiredLoading).ruin.count, run(requiredLoading - 1e-9).ruin.count]).toEqual([count, count + 1]);
});

test("with no interest the premiums equal the claims, and rounding ruins nobody", () => {
  expect(simulateScenarios(grm95, 0, clients, {scenarios: 50}).ruin.count).toBe(0);
});

test("progress rises from 0 to 1", () => {
  const seen = [];
  simulateScenarios(grm95, 0.05, randomClients(), {onProgress: (fraction) => seen.push(fraction)});
  expect([seen[0], seen.at(-1), seen.length > 2]).toEqual([0, 1, true]);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
});

test("too large a simulation is refused before it starts, and other bad input by name", () => {
  const onProgress = vi.fn();
  const run = (list, options?) => () => simulateScenarios(grm95, 0.05, list, options);
  expect(run(clients, {scenarios: 3_333_334, onProgress})).toThrow("1,000,000,000 lives × scenarios");
  expect(onProgress).not.toHaveBeenCalled();
  expect(run([clients[0], {age: 3, benefit: 1}])).toThrow("Client 2, aged 3");
  expect(run([{age: 30, benefit: -1}])).toThrow("benefit of client 1");
  expect(run([])).toThrow("number of clients");
  expect(run(clients, {investmentRate: 5})).toThrow("investment rate");
  expect(run(clients, {seed: 1.5})).toThrow("seed");
  expect(run(clients, {scenario: 2})).toThrow("no option");
});

test.each([0.1, 0.7, 1234.1])("rounding in the sum of 200,000 benefits of %d leaves the fund at 0", (benefit) => {
  expect(simulatePortfolio(grm95, 0, new Array(200_000).fill({age: 40, benefit})).fund.at(-1).end).toBe(0);
});
