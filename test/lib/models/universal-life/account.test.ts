import fc from "fast-check";
import {expect, test} from "vitest";
import {
  InputError,
  leastPremium,
  life,
  lifeTable,
  premium,
  reserves,
  spotCurve,
  universalLife
} from "../../../../src/lib/index.js";
import {sampleMoments} from "../../../../src/lib/models/simulation/sample-statistics.js";
import {grm95} from "../../../../src/lib/tables.js";
import {corridorOf} from "../../../../src/lib/models/universal-life/corridor.js";
import {fundReturns} from "../../../../src/lib/models/universal-life/fund-returns.js";
import * as explain from "../../../../src/lib/explain/universal-life.js";
import {expectSoundWorking} from "../../sound-working.js";

const x = life(grm95, 40);
const immortal = life(lifeTable({qx: new Array(60).fill(0)}), 0);
const accounts = (...args) => universalLife(...args).rows.map((row) => row.account);
const rate = fc.integer({min: -20, max: 100}).map((n) => n / 1000);
const policies = fc.record({
  benefit: fc.integer({min: 1000, max: 500_000}),
  deathBenefit: fc.constantFrom("level", "increasing"),
  term: fc.integer({min: 1, max: 60}),
  premium: fc.integer({min: 0, max: 30_000}),
  skip: fc.array(fc.integer({min: 2, max: 60})),
  fee: fc.integer({min: 0, max: 200}),
  premiumShare: fc.constantFrom(0, 0.08),
  corridor: fc.constantFrom(undefined, 1, 3),
  guaranteedRate: rate,
  loanRate: rate,
  surrenderCharges: fc.array(fc.integer({min: 0, max: 5000})),
  loans: fc.array(fc.record({year: fc.integer({min: 2, max: 60}), amount: fc.integer({min: -5000, max: 20_000})}), {
    maxLength: 3
  })
});
const forAll = (check) => fc.assert(fc.property(rate, policies, check), {seed: 7, numRuns: 150});

test("every row adds up, and its charge is for the death benefit less the account", () => {
  forAll((i, policy) => {
    for (const row of universalLife(x, i, policy).rows) {
      expect(row.opening + row.premium - row.expenses - row.costOfInsurance + row.interest).toBeCloseTo(row.account, 5);
      expect((row.qx * (row.deathBenefit - row.account)) / (1 + policy.guaranteedRate)).toBeCloseTo(
        row.costOfInsurance,
        5
      );
      expect(Math.min(row.account, row.debt, row.cashValue)).toBeGreaterThanOrEqual(0);
    }
  });
});

test("the least premium is enough, a little less is not, and its working adds up", () => {
  forAll((i, policy) => {
    const fails = (premium) => {
      const {rows, lapseYear} = universalLife(x, i, {...policy, premium});
      const asked = (year) => policy.loans.reduce((sum, loan) => sum + (loan.year === year ? loan.amount : 0), 0);
      return lapseYear !== undefined || rows.some((row) => row.borrowed < asked(row.year));
    };
    const working = explain.leastPremium(x, i, policy);
    expect([fails(working.value), fails(working.value * 1.5), fails(working.value - 1e-6)]).toEqual([
      false,
      false,
      true
    ]);
    expectSoundWorking(working);
  });
});

test("with no charges, the net premium builds the endowment's reserve", () => {
  const endowment = {product: "endowment", benefit: 1000, term: 25};
  const policy = {benefit: 1000, term: 25, premium: premium(x, 0.04, endowment), discountRate: 0.04, corridor: 1};
  const found = accounts(x, 0.04, policy);
  for (const {t, reserve} of reserves(x, 0.04, endowment).slice(1)) expect(found[t - 1]).toBeCloseTo(reserve, 8);
});

test("with no charges, the least premium is the net premium of term insurance", () => {
  const policy = {benefit: 100_000, term: 30};
  expect(leastPremium(x, 0.04, {...policy, discountRate: 0.04, corridor: 1})).toBeCloseTo(premium(x, 0.04, policy), 7);
});

test("the US corridor falls by equal steps between the statute's ages", () => {
  const percentages = {
    0: 250,
    40: 250,
    41: 243,
    41.9: 243,
    47: 203,
    53: 164,
    58: 138,
    62: 126,
    69: 116,
    73: 109,
    75: 105,
    90: 105,
    93: 102,
    95: 100,
    110: 100
  };
  for (const [age, percentage] of Object.entries(percentages))
    expect(100 * corridorOf()(+age)).toBeCloseTo(percentage, 9);
  expect(
    [20, 50, 70].map(
      corridorOf([
        {age: 60, factor: 1},
        {age: 40, factor: 2}
      ])
    )
  ).toEqual([2, 1.5, 1]);
});

test("in the corridor, the account is what was paid in over 1 + q · v · (1 + i) · (γ − 1)", () => {
  const [row] = universalLife(x, 0.05, {benefit: 1000, premium: 10_000, term: 1, discountRate: 0.05}).rows;
  expect(row.account).toBeCloseTo(10_500 / (1 + 1.5 * grm95.qx[40 - grm95.firstAge]), 8);
  expect(row.deathBenefit).toBeCloseTo(2.5 * row.account, 8);
});

test("fees go on in skipped years until the account cannot meet them", () => {
  const policy = {benefit: 1000, premium: 100, fee: 30, term: 10, surrenderCharges: [100, 15]};
  const {rows, lapseYear} = universalLife(immortal, 0, {...policy, skip: [2, 3, 4]});
  expect([rows.map((row) => row.account), rows.map((row) => row.cashValue), lapseYear]).toEqual([
    [70, 40, 10],
    [0, 25, 10],
    4
  ]);
  expect(universalLife(immortal, 0, {...policy, premium: [100]}).lapseYear).toBe(4);
});

test("the guaranteed rate is a floor, and a curve credits its forward rates", () => {
  const policy = {benefit: 0, premium: [100], term: 2};
  expect(accounts(immortal, 0.01, {...policy, guaranteedRate: 0.03})[1]).toBeCloseTo(106.09, 10);
  const curve = spotCurve([
    {year: 1, spot: 0.02},
    {year: 2, spot: 0.05}
  ]);
  expect(accounts(immortal, curve, policy)[1]).toBeCloseTo(110.25, 10);
});

test("a debt compounds until it overtakes the account that secures it", () => {
  const policy = {benefit: 0, premium: [1000], term: 30, loans: [{year: 2, amount: 500}], loanRate: 0.1};
  const {rows, lapseYear} = universalLife(immortal, 0, policy);
  expect(rows[5].debt).toBeCloseTo(500 * 1.1 ** 5, 9);
  expect(lapseYear).toBe(2 + Math.ceil(Math.log(2) / Math.log(1.1)));
});

test("a loan is limited to the cash value, earns the collateral rate, and can be repaid", () => {
  const loans = [
    {year: 2, amount: 9999},
    {year: 3, amount: -9999}
  ];
  const policy = {benefit: 0, premium: [1000], term: 3, surrenderCharges: [600], loans, collateralRate: 0.02};
  const [, second, third] = universalLife(immortal, 0.1, policy).rows;
  expect(second.borrowed).toBeCloseTo(500, 9);
  expect(second.interest).toBeCloseTo(600 * 0.1 + 500 * 0.02, 9);
  expect(third.debt).toBe(0);
});

test("a fund that earns the discount rate is a credited rate, and its charge cannot see the year's return", () => {
  const policy = {benefit: 100_000, premium: 2000, term: 20, discountRate: 0.04};
  expect(accounts(x, new Array(20).fill(0.04), policy)).toEqual(accounts(x, 0.04, policy));
  const charge = (earned) => universalLife(x, [earned], {...policy, term: 1}).rows[0].costOfInsurance;
  expect(charge(-0.5)).toBe(charge(0.5));
});

test("seeded returns repeat, and have the mean and volatility asked for", () => {
  const draw = (path) => fundReturns({years: 200, mean: 0.06, volatility: 0.2, seed: 3, path});
  expect(draw(1)).toEqual(draw(1));
  const returns = Float64Array.from(Array.from({length: 200}, (_, path) => draw(path)).flat());
  const {mean, standardError} = sampleMoments(returns);
  expect(Math.abs(mean - 0.06)).toBeLessThan(3 * standardError);
  expect(Math.sqrt(sampleMoments(returns.map(Math.log1p)).variance)).toBeCloseTo(0.2, 2);
});

test("a policy for life runs to the end of the table", () => {
  const policy = {benefit: 100_000, guaranteedRate: 0.02};
  const {rows, lapseYear} = universalLife(x, 0.04, {...policy, premium: leastPremium(x, 0.04, policy)});
  expect([rows.at(-1).qx, lapseYear]).toEqual([1, undefined]);
});

test.each([
  [{premium: -1}, /premium/],
  [{skip: [0]}, /year to skip/],
  [{corridor: 0.5}, /corridor factor/],
  [{corridor: []}, /at least one/],
  [{guaranteedRate: 3}, /pass 0.03/],
  [{premiumShare: 1}, /premiumShare/],
  [{loans: [{year: 2}]}, /amount of a loan/],
  [{term: 2.5}, /whole number/],
  [{face: 1}, /no option "face"/]
])("%j is refused", (change, message) => {
  const call = () => universalLife(x, 0.03, {benefit: 1000, premium: 10, ...change});
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("too few returns, and policies that no premium can save, are refused", () => {
  const policy = {benefit: 1000, term: 5};
  expect(() => universalLife(x, [0.1], {...policy, premium: 10})).toThrow(/list of returns has 1/);
  expect(() => leastPremium(x, 0.03, {...policy, skip: [1]})).toThrow(/lapses in year 1/);
  expect(() => leastPremium(x, 0.03, {...policy, loans: [{year: 1, amount: 5}]})).toThrow(/in time for the loan/);
});
