import fc from "fast-check";
import {test} from "vitest";
import {life} from "../../../src/lib/life/life.js";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {sampleCurve} from "../../../src/lib/interest/sample-curve.js";
import {singlePremium} from "../../../src/lib/valuation/premium.js";
import {reserve} from "../../../src/lib/valuation/reserve.js";
import {bestEstimates} from "../../../src/lib/projection/books/best-estimates.js";
import {project} from "../../../src/lib/projection/project.js";
import {Survivors} from "../../../src/lib/projection/books/survivors.js";
import {grf95, grm95, standardSelect} from "../../../src/lib/tables.js";
import {bestEstimate} from "../../../src/lib/explain/best-estimate.js";
import {expectClose, expectRefusal, holds, mortalities, rates} from "../arbitraries.js";
import {expectSoundWorking} from "../sound-working.js";

const expenses = {acquisition: 30, maintenance: 4, claim: 7, premiumShare: 0.05, firstYearShare: 0.4};
const periods = fc.constantFrom(1, 2, 4, 12);
const cases = fc
  .record({
    table: mortalities,
    age: fc.integer({min: 2000, max: 7000}).map((hundredths) => hundredths / 100),
    fractional: fc.constantFrom("udd", "constant-force", "balducci"),
    interest: fc.oneof(rates, fc.constant(sampleCurve)),
    product: fc.constantFrom("term", "whole", "endowment"),
    years: fc.integer({min: 4, max: 25}),
    premiumTerm: fc.constantFrom(undefined, 1, 3),
    frequency: periods,
    premiumFrequency: periods,
    month: fc.integer({min: 0, max: 48})
  })
  .map(({product, years, premiumTerm, frequency, premiumFrequency, ...rest}) => {
    const term = product === "whole" ? undefined : years;
    return {...rest, policy: {product, term, premiumTerm, frequency, premiumFrequency, benefit: 1000, premium: 24}};
  });

test("with no lapses, every month agrees with the main engine", () => {
  holds(cases, ({table, age, fractional, interest, policy, month}) => {
    const x = life(table, age, {fractional});
    const rows = project(x, interest, policy, {expenses});
    const expected = reserve(x, interest, policy, month / 12, {expenses});
    expectClose(rows[0].pvBenefits, singlePremium(x, interest, policy), 1e-9);
    expectClose(rows[month].reserve, expected, 1e-9);
    expectClose(rows[month].liability, expected * x.survival(month / 12), 1e-9);
  });
});

test("a book gives what each policy's own projection gives, and its working adds up to it", () => {
  holds(cases, ({table, age, fractional, interest, policy, month}) => {
    const [duration, lapse] = [month / 12, [0.2, 0.1, 0.03]];
    const x = life(table, age + duration, {fractional, selectedAt: age});
    const [first] = project(x, interest, {...policy, frequency: 12}, {lapse, expenses, duration});
    const record = {
      ...policy,
      frequency: undefined,
      age: age + duration,
      duration,
      premium: 24 / policy.premiumFrequency,
      count: 3
    };
    const [value] = bestEstimates([record], {table, interest, fractional, lapse, expenses});
    for (const key of ["pvBenefits", "pvExpenses", "pvPremiums"]) expectClose(value[key], 3 * first[key], 1e-9);
    const working = bestEstimate(x, interest, policy, {lapse, expenses, duration});
    expectClose(working.value, project(x, interest, policy, {lapse, expenses, duration})[0].liability, 1e-9);
    expectSoundWorking(working);
  });
}, 30_000);

test("with level rates of death and lapse, the values are geometric series", () => {
  const x = life(lifeTable({qx: new Array(20).fill(0.02)}), 0, {fractional: "constant-force"});
  const policy = {benefit: 1000, term: 10, frequency: 12, premiumFrequency: 12, premium: 12};
  const [{pvBenefits, pvPremiums}] = project(x, 0.04, policy, {lapse: 0.1});
  const ratio = (0.98 * 0.9) / 1.04;
  const annuity = (1 - ratio ** 10) / (1 - ratio ** (1 / 12));
  expectClose(pvPremiums, annuity);
  expectClose(pvBenefits, 1000 * (1 - 0.98 ** (1 / 12)) * 1.04 ** (-1 / 12) * annuity);
});

test("a policy in force at its net premium is worth its reserve, select period included", () => {
  const policy = {product: "endowment", benefit: 1000, term: 20, premiumTerm: 10, premiumFrequency: 4};
  const durations = [0, 0.5, 13 / 12, 2, 15, 20];
  const book = durations.map((duration) => ({...policy, age: 40 + duration, duration}));
  bestEstimates(book, {table: standardSelect, interest: 0.05, missingPremium: "net"}).forEach(({bestEstimate}, k) =>
    expectClose(bestEstimate, reserve(life(standardSelect, 40), 0.05, {...policy, frequency: 12}, durations[k]), 1e-9)
  );
});

test("sharing changes no value, even when there are too many kinds of life to remember", () => {
  const basis = {table: grm95, interest: 0.03, lapse: [0.1, 0.02]};
  const book = Array.from({length: 8000}, (_, k) => ({
    age: k % 2 ? 16 + k / 9973 : 20,
    benefit: 1000,
    premium: 1,
    product: k % 3 ? "term" : "endowment",
    term: 2 + (k % 5),
    premiumTerm: 1 + (k % 7) / 12,
    duration: (k % 11) / 12
  }));
  const together = bestEstimates(book, basis);
  for (let k = 0; k < book.length; k += 37) {
    expectClose(together[k].bestEstimate, bestEstimates([book[k]], basis)[0].bestEstimate, 1e-9);
  }
});

test("a life that walks through a table alone survives as the main engine says", () => {
  const select = {
    firstAge: 30,
    qx: [
      [0.01, 0.02],
      [0.03, 0.04]
    ]
  };
  const table = lifeTable({firstAge: 30, qx: [0.1, 0.2, 0.3, 0.4, 1], select});
  const ages = fc.integer({min: 0, max: 239}).map((k) => 30 + k / 120);
  holds(ages, fc.constantFrom("udd", "constant-force", "balducci"), (age, fractional) => {
    const [x, walk] = [
      life(table, age, {fractional}),
      new Survivors({table, options: {fractional}}, undefined, age, age)
    ];
    for (let month = 0; month <= 66; month++) {
      expectClose(walk.reach(month) < month ? 0 : walk.values[month], x.survival(month / 12));
    }
  });
});

test.each([
  [{sex: undefined}, "sex", /line 7.*no sex/],
  [{premium: undefined}, "missingPremium", /line 7.*no premium/],
  [{age: 5}, "age", /line 7.*first age is 15/],
  [{age: 150}, "age", /line 7.*last age is 126/],
  [{term: 5, duration: 6}, "duration", /line 7.*has ended/],
  [{product: "endowment"}, "term", /line 7.*missing/],
  [{benefit: NaN}, "benefit", /line 7/]
])("a policy with %j is refused by its line", (fault, field, message) => {
  const policy = {id: "x", line: 7, age: 40, sex: "male", benefit: 1000, premium: 2, ...fault};
  expectRefusal(() => bestEstimates([policy], {table: {male: grm95, female: grf95}, interest: 0.03}), field, message);
});

test("a table that stops early values a term that fits inside it, and no more", () => {
  const basis = {table: lifeTable({firstAge: 30, qx: [0.1, 0.1, 0.1]}), interest: 0};
  const policy = {age: 31, benefit: 100, premium: 0};
  expectClose(bestEstimates([{...policy, term: 2}], basis)[0].pvBenefits, 19);
  expectRefusal(() => bestEstimates([policy], basis), "table", /last age is 32/);
});
