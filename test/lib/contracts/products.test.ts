import {expect, test} from "vitest";
import {contractOf} from "../../../src/lib/contracts/contract.js";
import {describeContract} from "../../../src/lib/explain/describe-contract.js";
import {partOf} from "../../../src/lib/explain/working.js";
import * as lib from "../../../src/lib/index.js";
import {grf95, grm95, standardUltimate} from "../../../src/lib/tables.js";
import {expectClose} from "../arbitraries.js";

const {annuity, insurance, lastSurvivor, life, premium, reserve} = lib;
const [x, y] = [life(grm95, 65), life(grf95, 62)];
const couple = lastSurvivor(x, y);
const continuous = {frequency: "continuous", premiumFrequency: "continuous"};

test("escalation at e is a level amount at the rate (1 + i) / (1 + e) − 1", () => {
  const [escalation, real] = [0.02, 1.05 / 1.02 - 1];
  expectClose(annuity(x, 0.05, {escalation}), annuity(x, real));
  expectClose(insurance(x, 0.05, {escalation}), insurance(x, real) / 1.02);
  expectClose(insurance(x, 0.05, {escalation, moment: 2}), insurance(x, real, {moment: 2}) / 1.02 ** 2);
  expectClose(lib.reversionaryAnnuity(x, y, 0.05, {escalation}), lib.reversionaryAnnuity(x, y, real), 1e-8);
});

test.each([{}, {bereavement: 1.5, shock: 0.002}])(
  "a spouse's share is a reversionary annuity, with %j",
  (dependence) => {
    const pair = lib.couple(x, y, dependence);
    for (const run of [{frequency: 4, timing: "immediate", escalation: 0.03}, {frequency: "continuous"}]) {
      const expected =
        annuity(pair.first, 0.04, run) + 0.6 * lib.reversionaryAnnuity(x, y, 0.04, {...run, ...dependence});
      expectClose(premium(pair.lastSurvivor, 0.04, {product: "annuity", reversion: 0.6, ...run}), expected, 1e-8);
    }
  }
);

test("the reserve in each state is the annuity that is left in it", () => {
  const policy = {product: "annuity", guarantee: 5, reversion: 0.5};
  const at = (state) => reserve(couple, 0.04, policy, 2, {state});
  expectClose(at("first"), annuity(life(grm95, 67), 0.04, {guarantee: 3}));
  expectClose(at("second"), 1 + 1 / 1.04 + 1 / 1.04 ** 2 + 0.5 * annuity(life(grf95, 64), 0.04, {defer: 3}));
  const deferred = {...policy, defer: 4};
  const widow = reserve(couple, 0.04, deferred, 2, {state: "second"});
  expectClose(widow, 0.5 * annuity(life(grf95, 64), 0.04, {defer: 2}));
});

test("a whole spouse's share with no guarantee has the loss of a last-survivor annuity", () => {
  for (const [frequency, tolerance] of [
    [12, 1e-10],
    ["continuous", 1e-4]
  ]) {
    const shared = lib.lossAtIssue(couple, 0.04, {product: "annuity", frequency, reversion: 1});
    const plain = lib.lossAtIssue(couple, 0.04, {product: "annuity", frequency});
    expectClose(shared.variance, plain.variance, tolerance);
    expectClose(shared.percentile(0.9), plain.percentile(0.9), 100 * tolerance);
  }
});

test.each([{}, {premiumFrequency: 12}, continuous, {frequency: "continuous"}, {premiumFrequency: "continuous"}])(
  "a pure endowment that refunds its premiums at the rate earned is a savings account, with %j",
  (timing) => {
    const policy = {product: "pure-endowment", benefit: 1000, term: 10, refund: {rate: 0.04}, ...timing};
    const m = timing.premiumFrequency ?? 1;
    const discountRate = m === "continuous" ? Math.log(1.04) : m * (1 - 1.04 ** (-1 / m));
    expectClose(premium(x, 0.04, policy), (1000 * discountRate) / (1.04 ** 10 - 1), 1e-9);
    expect(lib.lossAtIssue(x, 0.04, policy).standardDeviation).toBeLessThan(1e-3);
  }
);

test("a single premium that is refunded pays for its own refund", () => {
  const policy = {product: "pure-endowment", benefit: 1000, term: 10, refund: true};
  const expected = (1000 * lib.pureEndowment(x, 0.04, {term: 10})) / (1 - insurance(x, 0.04, {term: 10}));
  expectClose(lib.singlePremium(x, 0.04, policy), expected);
});

test("a loan that is covered continuously is repaid by the month", () => {
  const policy = {benefit: 1, term: 10, loanRate: 0.06};
  expectClose(
    lib.singlePremium(x, 0, {...policy, frequency: "continuous"}),
    lib.singlePremium(x, 0, {...policy, frequency: 12})
  );
});

test.each([
  {term: 10, refund: {rate: 0.02}, premiumEscalation: 0.05},
  {product: "annuity", defer: 5, guarantee: 5, reversion: 0.5, refund: true}
])("full preliminary term leaves no reserve at issue or a year on, for %j", (policy) => {
  for (const t of [0, 1]) {
    expectClose(reserve(policy.reversion ? couple : x, 0.04, policy, t, {method: "full-preliminary-term"}), 0);
  }
});

test.each([
  {term: 10, loanRate: 0.06, refund: {rate: 0.02}},
  {product: "annuity", defer: 3, term: 7, guarantee: 4, escalation: 0.03, refund: true},
  {product: "annuity", term: 10, guarantee: 4}
])("Thiele's equation solved in small steps approaches the reserve, for %j", (policy) => {
  const rows = lib.thiele(life(standardUltimate, 70), 0.04, {...policy, benefit: 100}, {steps: 120});
  const largest = Math.max(...rows.map(({reserve}) => Math.abs(reserve)));
  for (const {euler, reserve} of rows) expect(Math.abs(euler - reserve)).toBeLessThan(0.02 * largest);
});

test("a portfolio's fund pays the guarantees of those who have died", () => {
  const path = lib.portfolioPath(x, 0.04, {product: "annuity", guarantee: 5}, {lives: 1});
  expectClose(path[3].claims, 1);
  expectClose(path[3].reserve, ((path[0].fund - 1) * 1.04 - 1) * 1.04 ** 2 - 1.04);
});

test("a shock to mortality falls on the spouse too", () => {
  const assumptions = {mortality: grm95, age: 65, spouse: {mortality: grf95, age: 62}, rate: 0.04};
  const policy = {product: "annuity", reversion: 0.5};
  const [{value}] = lib.sensitivities(assumptions, (on) => premium(on.life, on.rate, policy), [
    {mortalityMultiple: 0.8}
  ]);
  const lighter = {rating: {multiple: 0.8}};
  expectClose(value, premium(lastSurvivor(life(grm95, 65, lighter), life(grf95, 62, lighter)), 0.04, policy));
});

test("a policy that is changed after it was valued is valued afresh", () => {
  const policy = {growth: [1, 2]};
  const before = premium(x, 0.04, policy);
  policy.growth.forEach((amount, k) => (policy.growth[k] = 3 * amount));
  expectClose(premium(x, 0.04, policy), 3 * before);
});

test.each([
  [
    {product: "annuity", benefit: 12_000, frequency: 12, escalation: 0.03, guarantee: 5, reversion: 0.5},
    "For a life aged 65, this policy pays €12,000 a year at first, at the start of each month, from age 65 for life, " +
      "and rising by 3% each year, guaranteed for the first 5 years. After the annuitant’s death and the end of the " +
      "guarantee, a spouse now aged 62 gets 50% of it for life. It is bought with one premium, today."
  ],
  [
    {benefit: 200_000, term: 20, loanRate: 0.06, frequency: 12, refund: true, premiumEscalation: -0.02},
    "For a life aged 65, this policy pays the balance of a loan of €200,000 at 6%, repaid in level instalments each " +
      "month, as it stood at the start of that month, on death between ages 65 and 85, paid at the end of the month. " +
      "Premiums are paid at the start of each year for 20 years, falling by 2% each year, and stop on death. On death " +
      "between ages 65 and 85, the premiums paid so far are returned at the end of the month, without interest."
  ]
])("%j is put into words", (policy, words) => {
  const insured = policy.reversion ? {age: 65, secondAge: 62, status: "last"} : {age: 65};
  expect(describeContract(contractOf(policy), insured)).toBe(words);
});

test("each product has a symbol of its own", () => {
  const symbolOf = (status, policy) => partOf(lib.explain.singlePremium(status, 0.04, policy), "cover").symbol;
  expect(symbolOf(x, {product: "annuity", escalation: 0.03})).toBe("(G_{3\\%}\\ddot{a})_{65}");
  expect(symbolOf(x, {term: 5, loanRate: 0.06})).toBe("(L_{6\\%}A)_{\\first{65}:\\yrs{5}}");
  expect(symbolOf(couple, {product: "annuity", reversion: 0.5})).toBe("(\\ddot{a}_{65} + 0.5\\,\\ddot{a}_{65|62})");
});

test.each([
  [2, "{}_{u-t|}\\ddot{a}_{\\overline{x+t:\\yrs{g}}:\\yrs{n}}"],
  [6, "\\ddot{a}_{\\overline{x+t:\\yrs{u+g-t}}:\\yrs{u+n-t}}"]
])("the formula of a deferred annuity's reserve at %d has what is left of each period", (t, symbol) => {
  const policy = {product: "annuity", defer: 5, guarantee: 5, term: 20};
  expect(lib.explain.reserve(x, 0.04, policy, t).formula).toContain(symbol);
});
