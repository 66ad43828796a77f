// Bases that between them take every path through the workbook.
import {readFileSync} from "node:fs";
import {builtInTables} from "../../../src/lib/mortality/built-in.js";
import {checkBasis, parseBasis} from "../../../src/report/basis/parse.js";
import {sampleBasis} from "../../../src/report/basis/samples.js";

const versionOne = parseBasis(readFileSync(new URL("../basis/version-1.json", import.meta.url), "utf8"));

const expenses = {acquisition: 300, maintenance: 25, claim: 90, premiumShare: 0.04, firstYearShare: 0.5};
const continuous = {frequency: "continuous", premiumFrequency: "continuous"};
const rates = [
  {year: 0.4, spot: -0.004},
  {year: 2.7, spot: 0.011},
  {year: 5, spot: 0.02},
  {year: 9, spot: 0.024}
];
const curve = {format: "life-contingencies/curve", version: 1, name: "Uneven curve", notes: [], rates};

const scale = (name, firstAge, firstYear, rates) => ({
  format: "life-contingencies/scale",
  version: 1,
  name,
  notes: [],
  firstAge,
  firstYear,
  rates
});
const rising = (length, make) => Array.from({length}, (_, k) => make(k));
export const byAgeAndYear = scale(
  "By age and year",
  62,
  2021,
  rising(20, (x) => rising(9, (y) => 0.02 - x / 2000 + y / 1000))
);
export const byAge = scale(
  "By age",
  50,
  undefined,
  rising(45, (x) => [0.015 - x / 2500])
);

export const basisWith = (product, rest = {}) =>
  checkBasis({
    format: "life-contingencies/basis",
    version: 1,
    title: "A test",
    product: {benefit: 250_000, ...product},
    life: {age: 60},
    lives: 400,
    mortality: {table: "grm95"},
    interest: {rate: 0.04},
    ...rest
  });

export const bases = {
  "Example 1": sampleBasis("example-1"),
  "Example 2": sampleBasis("example-2"),
  "the whole-life sample": sampleBasis("whole-life"),
  "the basis of version 1": versionOne,
  "a life selected earlier, between birthdays": checkBasis({
    ...versionOne,
    life: {age: 41.3, selectedAt: 40.6},
    product: {type: "term", benefit: 9e4, term: 6}
  }),
  "continuous payments at no interest": basisWith(
    {type: "endowment", term: 7.3, premiumTerm: 2.45, ...continuous},
    {interest: {rate: 0}, expenses}
  ),
  "continuous payments to the end of a table, under Balducci": basisWith(
    {type: "whole", ...continuous},
    {life: {age: 88.4}, mortality: {table: "tv7377", fractional: "balducci"}}
  ),
  "immediate claims on a curve, under constant force": basisWith(
    {type: "whole", frequency: "continuous", premiumFrequency: 2, premium: 30_000},
    {life: {age: 90}, mortality: {table: "grf95", fractional: "constant-force"}, interest: {curve}, expenses}
  ),
  "yearly claims and quarterly premiums on a rated life": basisWith(
    {type: "whole", premiumFrequency: 4, premiumTerm: 10.25},
    {
      life: {age: 70.7, class: "preferred"},
      mortality: {table: "grm95", rating: {multiple: 4, add: 0.002, ageShift: 2.5}, improvement: 0.015}
    }
  ),
  "a broken last premium year at a negative rate": basisWith(
    {type: "endowment", term: 5.75, frequency: 4, premium: 40_000},
    {interest: {rate: -0.01}}
  ),
  "an endowment that outlasts the table": basisWith(
    {type: "endowment", term: 30},
    {life: {age: 100}, mortality: {table: "tv7377"}, expenses}
  ),
  "the whole of life on a law": basisWith(
    {type: "whole", frequency: 2},
    {mortality: {table: "standard-ultimate", improvement: 0.01}}
  ),
  "continuous payments on a select law": basisWith(
    {type: "whole", ...continuous},
    {life: {age: 85.2, selectedAt: 84.5, class: "preferred"}, mortality: {table: "standard-select"}, expenses}
  ),
  "a joint life on a table and a law": basisWith(
    {type: "whole", frequency: "continuous", premiumFrequency: 4},
    {life: {age: 92.5}, secondLife: {status: "joint", age: 80.1, class: "aggravated", table: "standard-select"}}
  ),
  "a last survivor": basisWith(
    {type: "whole", premium: 9000},
    {secondLife: {status: "last", age: 75.5, table: "tv7377"}, expenses}
  ),
  "a last survivor with continuous payments": basisWith(
    {type: "endowment", term: 12.5, ...continuous},
    {secondLife: {status: "last", age: 99.25, class: "preferred", table: "tv7377"}, interest: {curve}, expenses}
  ),
  "a guaranteed, escalating annuity with a spouse": basisWith(
    {
      type: "annuity",
      benefit: 12_000,
      frequency: 12,
      timing: "immediate",
      guarantee: 5,
      escalation: 0.03,
      reversion: 0.5
    },
    {life: {age: 78.25}, secondLife: {age: 75.5, table: "grf95"}, expenses: {...expenses, inflation: 0.02}}
  ),
  "a deferred annuity with a refund and a spouse, on two scales": basisWith(
    {
      type: "annuity",
      benefit: 9000,
      defer: 3.5,
      term: 15,
      frequency: 2,
      guarantee: 4,
      reversion: 0.6,
      refund: {rate: 0.02},
      premiumFrequency: 4,
      premiumEscalation: 0.03
    },
    {
      mortality: {table: "grm95", improvement: {scale: byAgeAndYear, baseYear: 2020, valuationYear: 2026}},
      secondLife: {
        age: 57.4,
        table: "standard-ultimate",
        improvement: {scale: byAge, baseYear: 2012, valuationYear: 2026}
      },
      expenses,
      lapses: [0.1, 0.04],
      surrender: {share: 0.9}
    }
  ),
  "a continuous annuity whose spouse has no share yet": basisWith(
    {type: "annuity", benefit: 9000, defer: 1.3, term: 9, guarantee: 2.4, reversion: 0, refund: true, ...continuous},
    {secondLife: {age: 64.5}, interest: {curve}, expenses}
  ),
  "a guarantee that outlasts the table": basisWith(
    {type: "annuity", benefit: 9000, guarantee: 15, timing: "immediate", growth: "increasing"},
    {life: {age: 100}, mortality: {table: "tv7377"}, expenses}
  ),
  "a guaranteed annuity on a last survivor": basisWith(
    {type: "annuity", benefit: 9000, defer: 2, term: 10, guarantee: 3},
    {secondLife: {status: "last", age: 80}, expenses}
  ),
  "a guaranteed annuity on a joint life": basisWith(
    {type: "annuity", benefit: 9000, term: 10, guarantee: 3, frequency: "continuous"},
    {secondLife: {status: "joint", age: 80}}
  ),
  "cover for a loan, with improvement since a base year": basisWith(
    {type: "term", term: 6, loanRate: 0.06, frequency: "continuous", premiumTerm: 3, premiumGrowth: [1, 0, 2]},
    {mortality: {table: "grm95", improvement: {rate: 0.015, baseYear: 1995, valuationYear: 2026}}, lapses: 0.08}
  ),
  "a pure endowment that refunds at once, with listed surrender values": basisWith(
    {type: "pure-endowment", term: 4, defer: 0.3, escalation: 0.02, refund: {rate: 0.03}, frequency: "continuous"},
    {secondLife: {status: "last", age: 88}, expenses, lapses: 0.05, surrender: {perBenefit: [0, 0.1, 0.3, 0.5, 0.8]}}
  ),
  "deferred cover for life, with inflation": basisWith(
    {type: "whole", defer: 1.5, escalation: -0.02, premiumTerm: 5},
    {life: {age: 90}, mortality: {table: "tv7377"}, expenses: {...expenses, inflation: 0.04}}
  )
};

export const tableKey = (table) => builtInTables.find(({mortality}) => mortality === table).id;

/** A library policy, as the product of a basis file. */
export const productOf = ({product, ...options}) => ({type: product, ...options});

/** A draw from any-contract.ts, as a basis file. A file rates only its first life. */
export function drawnBasis({table, age, spouseTable, spouseAge, interest, expenses, ...mortality}, policy, rest = {}) {
  return basisWith(productOf(policy), {
    life: {age},
    secondLife: policy.reversion === undefined ? undefined : {age: spouseAge, table: tableKey(spouseTable)},
    mortality: {table: tableKey(table), ...mortality},
    interest: typeof interest === "number" ? {rate: interest} : {curve: "sample"},
    expenses,
    ...rest
  });
}
