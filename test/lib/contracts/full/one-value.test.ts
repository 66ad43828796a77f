import fc from "fast-check";
import {expect, test} from "vitest";
import * as lib from "../../../../src/lib/index.js";
import {interestOf} from "../../../../src/lib/interest/interest.js";
import {bestEstimate} from "../../../../src/lib/explain/best-estimate.js";
import {projectRow} from "../../../../src/lib/projection/books/plain-path.js";
import {writeWorkbook} from "../../../../src/report/workbook/index.js";
import {failedChecks, named, open} from "../../../report/workbook/agreement.js";
import {drawnBasis} from "../../../report/workbook/bases.js";
import {expectClose, holds} from "../../arbitraries.js";
import {expectSoundWorking} from "../../sound-working.js";
import {bases, contracts, livesOf, statusOf} from "../any-contract.js";
import {outcomes} from "../by-outcomes.js";

const ALL = [1, 2, 4, 12, "continuous"];
const priced = (x, {interest, expenses}, policy) => lib.grossPremium(x, interest, policy, expenses ?? {});
const agree = (policy) => (actual, expected) => expectClose(actual / policy.benefit, expected / policy.benefit, 1e-9);

function bookOf(basis, policy) {
  const {table, spouseTable, age, spouseAge, fractional, rating, improvement, interest, expenses} = basis;
  const spouse = policy.reversion ? {spouseAge, spouseSex: "female"} : {};
  const instalments =
    policy.product === "annuity" && !policy.defer && !policy.premiumTerm ? 1 : policy.premiumFrequency;
  return [
    {...policy, age, sex: "male", ...spouse, premium: policy.premium && policy.premium / instalments},
    {table: {male: table, female: spouseTable}, fractional, rating, improvement, interest, expenses}
  ];
}

test("the loss at issue has the distribution found by listing every month in which the lives may die", () => {
  holds(contracts({longest: 4, endless: false}), bases, (policy, basis) => {
    const {interest, expenses} = basis;
    const x = statusOf(basis, policy);
    const premium = priced(x, basis, policy);
    const discount = Array.from({length: 110}, (_, month) => interestOf(interest).discount(month / 12));
    const listed = outcomes(livesOf(basis, policy), {policy, premium, expenses, v: (month) => discount[month]});
    const mean = (of) => listed.reduce((sum, [p, loss]) => sum + p * of(loss), 0);
    const loss = lib.lossAtIssue(x, interest, policy, {expenses});
    agree(policy)(mean(Number), 0);
    agree(policy)(loss.standardDeviation, Math.sqrt(mean((value) => value ** 2)));
    for (const level of [-0.77, 0.013, 0.41].map((share) => share * policy.benefit)) {
      expectClose(
        loss.cdf(level),
        mean((value) => Number(value <= level)),
        1e-9
      );
    }
  });
});

/** The policy at a premium that is too low, and the value at issue on which the library's four ways agree. */
function libraryValue(given, basis) {
  const {interest, expenses = {}} = basis;
  const x = statusOf(basis, given);
  const policy = {...given, premium: 0.9 * priced(x, basis, given)};
  const [same, value] = [agree(policy), lib.reserve(x, interest, policy, 0, {expenses})];
  const rows = lib.project(x, interest, policy, {expenses});
  same(rows[0].liability, value);
  same(rows[36].reserve, lib.reserve(x, interest, policy, 3, {expenses, state: "any"}));
  same(lib.reserves(x, interest, policy, {expenses})[2].reserve, lib.reserve(x, interest, policy, 2, {expenses}));
  same(lib.lossAtIssue(x, interest, policy, {expenses}).mean, value);
  if (policy.premiumFrequency !== "continuous") {
    const [row, valuation] = bookOf(basis, policy);
    same(lib.bestEstimates([row], valuation)[0].bestEstimate, value);
  }
  // Reserves on any basis only move profit in time. On the experience basis itself, all of it comes at issue.
  const experience = {life: x, rate: interest, expenses};
  const heavier = {life: statusOf({...basis, rating: {multiple: 1.3}}, policy), rate: 0.01, expenses};
  const {signature} = lib.profitTest(policy, {experience, reserving: heavier});
  same(-lib.netPresentValue(signature, interest), value);
  const [atIssue, ...later] = lib.profitTest(policy, {experience}).signature;
  same(-atIssue, value);
  for (const profit of later) same(profit, 0);
  return {policy, value};
}

test(
  "the reserve, the projection, the book, the profit test and the workbook give one value",
  {timeout: 600_000},
  () => {
    holds(contracts({frequencies: ALL}), bases, (given, drawn) => {
      // A basis file cannot rate a spouse, so a rated couple goes through the workbook without its rating.
      const basis = drawn.rating && given.reversion !== undefined ? {...drawn, rating: undefined} : drawn;
      if (basis !== drawn) libraryValue(given, drawn);
      const {policy, value} = libraryValue(given, basis);
      const book = open(writeWorkbook(drawnBasis(basis, policy)), ["Assumptions", "Premiums", "Checks"]);
      agree(policy)(named(book, "Reserve_at_issue"), value);
      expect([named(book, "Inputs_changed"), failedChecks(book)]).toEqual([0, []]);
    });
  }
);

test("looking backwards gives the reserve of all the policies in force", () => {
  holds(contracts({frequencies: ALL}), bases, (policy, basis) => {
    const [x, options] = [statusOf(basis, policy), {expenses: basis.expenses, state: "any"}];
    const at = (reserve) => reserve(x, basis.interest, policy, 2.75, options);
    agree(policy)(at(lib.retrospectiveReserve), at(lib.reserve));
  });
});

const surrenders = fc.constantFrom(undefined, {share: 0.8}, {perBenefit: Array.from({length: 140}, (_, t) => t / 100)});

test("a book's fast path gives what each row's own projection gives", () => {
  holds(contracts(), bases, fc.integer({min: 0, max: 36}), surrenders, (policy, basis, months, surrender) => {
    const [row, valuation] = bookOf(basis, policy);
    const inForce = {...row, duration: months / 12};
    const lapsing = {...valuation, lapse: [0.2, 0.1, 0.03], surrender, missingPremium: "net"};
    const [[value], [first]] = [lib.bestEstimates([inForce], lapsing), projectRow(inForce, lapsing)];
    for (const key of ["pvBenefits", "pvExpenses", "pvPremiums"]) agree(policy)(value[key], first[key]);
  });
});

test("a policy in force at its net premium is worth its reserve", () => {
  holds(contracts(), bases, fc.integer({min: 1, max: 36}), (policy, given, months) => {
    const basis = {...given, interest: 0.03, improvement: undefined, rating: undefined, expenses: undefined};
    const [row, valuation] = bookOf(basis, policy);
    const t = months / 12;
    const later = {...row, age: row.age + t, duration: t, ...(row.spouseAge && {spouseAge: row.spouseAge + t})};
    const [{bestEstimate}] = lib.bestEstimates([later], {...valuation, missingPremium: "net"});
    agree(policy)(bestEstimate, lib.reserve(statusOf(basis, policy), 0.03, policy, t));
  });
});

test("the yearly fast path gives what the engine gives", () => {
  holds(contracts({frequencies: [1]}), bases, (policy, basis) => {
    fc.pre(policy.reversion === undefined);
    const {table, age, fractional, rating, improvement, interest} = basis;
    const x = statusOf(basis, policy);
    const plain = lib.reserves(x, interest, policy, {method: "level"});
    const [book] = lib.priceBook(table, interest, [{...policy, age}], {fractional, rating, improvement});
    const same = agree(policy);
    for (const premium of [book.premium, lib.premium(x, interest, policy)])
      same(premium, priced(x, {interest}, policy));
    expect(book.reserves).toHaveLength(plain.length);
    lib.reserves(x, interest, policy).forEach((row, t) => {
      for (const key in row) same(row[key], plain[t][key]);
      same(book.reserves[t], plain[t].reserve);
    });
  });
});

test("every working of every contract adds up, and can be typeset", () => {
  holds(contracts({frequencies: ALL, endless: false, longest: 5}), bases, fc.nat(3), (given, basis, t) => {
    const policy = {...given, benefit: 500};
    const [x, {interest, expenses}] = [statusOf(basis, policy), basis];
    const state = policy.reversion === undefined ? undefined : ["first", "second", "any", "both"][t];
    const workings = [
      lib.explain.singlePremium(x, interest, policy),
      lib.explain.premium(x, interest, policy),
      lib.explain.grossPremium(x, interest, policy, expenses ?? {}),
      lib.explain.reserve(x, interest, policy, t, {expenses, state}),
      lib.explain.retrospectiveReserve(x, interest, policy, t, {expenses, state: "any"}),
      bestEstimate(x, interest, policy, {expenses, lapse: 0.1, surrender: {share: 0.5}})
    ];
    workings.forEach(expectSoundWorking);
    agree(policy)(
      workings[5].value,
      lib.project(x, interest, policy, {expenses, lapse: 0.1, surrender: {share: 0.5}})[0].liability
    );
  });
});
