import {type Cases, each} from "../figures.js";
import type {Subject} from "../subject.js";
import {EXPENSES as expenses, inputsOf, LAPSES as lapse, only, type Priced, saying, without} from "./inputs.js";

/** Projections, books, profit tests and sensitivities. */
export function projectionCases(subject: Subject): Cases {
  const {lib, tables} = subject;
  const {covers, annuities, curve, selectTable, x, y} = inputsOf(subject);
  const uneven = [
    "decreasing term",
    "increasing endowment",
    "listed amounts",
    "deferred cover",
    "cover with two survival benefits"
  ];
  const level = without(covers, "continuous endowment", ...uneven);
  const few = only(covers, "term", "whole life", "monthly endowment on a curve", "quarterly term on a rated life");
  // Version 0.1.0 was wrong in the last rows, at great ages.
  const project = (priced: Priced, options = {}) => lib.project(...priced, options).filter((row) => row.age <= 105);

  const book = [
    {id: "a", age: 32, sex: "male", benefit: 100_000, premium: 14, term: 20},
    {
      id: "b",
      age: 47.25,
      sex: "female",
      product: "endowment",
      benefit: 4e4,
      premium: 450,
      premiumFrequency: 4,
      term: 25,
      premiumTerm: 20,
      duration: 7.25,
      count: 3
    },
    {
      id: "c",
      age: 61.5,
      sex: "male",
      benefit: 25_000,
      premium: 700,
      premiumFrequency: 1,
      premiumTerm: 30,
      duration: 21.5
    },
    {id: "d", age: 55, sex: "female", product: "endowment", benefit: 1e4, premium: 400, term: 10, duration: 10},
    {
      id: "e",
      age: 40.37,
      sex: "male",
      product: "term",
      benefit: 8e4,
      premium: 90,
      premiumFrequency: 2,
      term: 9.5,
      duration: 0.6
    },
    {id: "f", age: 36, sex: "female", product: "whole", benefit: 5000, premium: 6, duration: 1}
  ] as const;
  const unpriced = book.map((policy) => ({...policy, premium: undefined}));
  const bySex = {male: tables.grm95, female: tables.grf95};
  const bases: Record<string, Parameters<typeof lib.bestEstimates>[1]> = {
    plain: {table: tables.tv7377, interest: 0.03},
    "by sex, with lapses and expenses": {table: bySex, interest: curve, lapse, expenses},
    "select table": {table: selectTable, interest: 0.02, fractional: "constant-force", lapse: 0.04},
    "select law": {table: tables.standardSelect, interest: 0.05, expenses},
    balducci: {table: tables.ssa2020Male, interest: -0.004, fractional: "balducci", lapse: [0.2, 1]}
  };

  const profitOptions = ([life, rate]: Priced, more = {}) => ({
    pricing: {life, rate, expenses},
    reserving: {life, rate: 0.01},
    experience: {life, rate: 0.045, expenses: {...expenses, maintenance: 20}, lapse},
    hurdle: 0.08,
    ...more
  });
  const tested = only(
    covers,
    ...Object.keys(few),
    "continuous endowment",
    "joint life",
    "cover with two survival benefits"
  );
  const variants = {
    "surrender values by share": {surrender: {share: 0.9}},
    "listed surrender values": {
      surrender: Array.from({length: 13}, (_, t) => 300 * t * t),
      acquisitionAt: "first-year"
    },
    "preliminary term with a floor": {reserving: {life: y, rate: 0.02, method: "full-preliminary-term"}, floor: 500},
    "gross reserves": {reserving: {life: x, rate: 0.02, expenses}},
    "given reserves": {reserving: undefined, reserves: Array.from({length: 13}, (_, t) => 4000 * t)}
  };
  const profits = (call: typeof lib.profitTest | typeof lib.hurdlePremium) => ({
    ...each(tested, (priced) => call(priced[2], profitOptions(priced))),
    ...each(variants, (more) => call(covers.endowment[2], profitOptions(covers.endowment, more))),
    ...each(annuities, ([life, rate, policy]) => call(policy, {pricing: {life, rate}, experience: {life, rate: 0.04}}))
  });

  const assumptions = {
    table: {mortality: tables.grm95, age: 40, rate: 0.03, expenses, lapse},
    "improving, on a curve": {
      mortality: selectTable,
      age: 45.5,
      lifeOptions: {
        rating: {multiple: 1.2, add: 0.001},
        improvement: {rate: 0.01, baseYear: 2015, valuationYear: 2026}
      },
      rate: curve,
      expenses,
      lapse: 0.05
    }
  };
  const shocks = [
    {rateShift: 0.01},
    {mortalityMultiple: 1.15},
    {improvement: 0.02},
    {lapseMultiple: 12},
    {expenseMultiple: 1.1},
    {rate: 0.01, mortalityMultiple: 0.8, lapseMultiple: 0.5}
  ];
  const policy = {...covers.endowment[2], premium: 3900};

  return {
    project: {
      ...each(level, (priced) => project(priced)),
      ...saying(
        "with lapses and expenses",
        each({...few, ...only(covers, "a given premium", "joint life", "last survivor")}, (priced) =>
          project(priced, {lapse, expenses})
        )
      ),
      ...saying(
        "in force",
        each(few, ([life, rate, sold]) =>
          project([life, rate, {...sold, premium: 1800}], {lapse, expenses, duration: 2.25})
        )
      )
    },
    bestEstimates: {
      ...each(bases, (basis) => lib.bestEstimates(book, basis)),
      ...saying(
        "net premiums",
        each(bases, (basis) => lib.bestEstimates(unpriced, {...basis, missingPremium: "net"}))
      ),
      "no premiums": () => lib.bestEstimates(unpriced, {table: bySex, interest: 0.03, expenses, missingPremium: "zero"})
    },
    profitTest: profits(lib.profitTest),
    hurdlePremium: profits(lib.hurdlePremium),
    netPresentValue: {curve: () => lib.netPresentValue([-15, 8.42, 8.39, 8.58], curve)},
    internalRates: {two: () => lib.internalRates([-100, 230, -132])},
    standardShocks: {sizes: () => lib.standardShocks},
    sensitivities: {
      ...each(assumptions, (given) =>
        lib.sensitivities(given, ({life, rate}) => lib.premium(life, rate, covers.term[2]))
      ),
      ...saying(
        "best estimate",
        each(assumptions, (given) =>
          lib.sensitivities(
            given,
            ({life, rate, lapse, expenses}) => lib.project(life, rate, policy, {lapse, expenses})[0].liability,
            shocks
          )
        )
      ),
      ...saying(
        "profit",
        each(assumptions, (given) =>
          lib.sensitivities(
            given,
            (experience) => lib.profitTest(policy, {reserving: {life: x, rate: 0.02}, experience}).netPresentValue,
            shocks
          )
        )
      )
    }
  };
}
