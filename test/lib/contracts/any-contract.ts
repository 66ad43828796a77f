// Any contract and basis, for property tests.
import fc from "fast-check";
import {lastSurvivor, life} from "../../../src/lib/index.js";
import {sampleCurve} from "../../../src/lib/interest/sample-curve.js";
import {mortalities, rates} from "../arbitraries.js";

const maybe = (...values) => fc.constantFrom(undefined, ...values);

export function contracts({frequencies = [1, 2, 4, 12], longest = 12, endless = true} = {}) {
  return fc
    .record({
      product: fc.constantFrom(
        "term",
        "endowment",
        "pure-endowment",
        "annuity",
        "annuity",
        ...(endless ? ["whole"] : [])
      ),
      benefit: fc.constantFrom(1000, 50_000),
      term: fc.integer({min: 3, max: longest}),
      forLife: endless ? fc.boolean() : fc.constant(false),
      defer: maybe(undefined, 2, 3, 1.5),
      frequency: fc.constantFrom(...frequencies),
      growth: maybe(undefined, undefined, "increasing"),
      escalation: maybe(0.03, -0.02),
      timing: maybe("immediate"),
      guarantee: maybe(1, 3),
      reversion: maybe(0.5, 1, 0),
      loanRate: maybe(undefined, 0.06, 0),
      refund: maybe(undefined, true, {rate: 0.02}),
      premiumTerm: maybe(1, 2),
      premiumFrequency: fc.constantFrom(...frequencies),
      uneven: maybe("escalating", "listed")
    })
    .map(({product, term, forLife, timing, guarantee, reversion, loanRate, growth, escalation, uneven, ...rest}) => {
      const annuity = product === "annuity";
      const loan = product === "term" && loanRate !== undefined;
      const policy = {
        product,
        ...rest,
        term: product === "whole" || (annuity && forLife) ? undefined : term,
        ...(loan ? {loanRate} : {growth, escalation}),
        ...(annuity && {timing, guarantee, reversion}),
        // A refund for the whole of life is worth as much as the premiums at a low rate of interest.
        ...((product === "whole" || (annuity && !rest.defer)) && {refund: undefined}),
        ...(uneven === "escalating" && {premiumEscalation: 0.04}),
        ...(uneven === "listed" && {premiumTerm: 3, premiumGrowth: [1, 0.5, 2]})
      };
      return Object.fromEntries(Object.entries(policy).filter(([, value]) => value !== undefined));
    });
}

const ages = fc.oneof(
  fc.integer({min: 30, max: 75}),
  fc.integer({min: 360, max: 900}).map((months) => months / 12),
  fc.constant(51.337)
);

export const bases = fc.record({
  table: mortalities,
  age: ages,
  spouseTable: mortalities,
  spouseAge: ages,
  fractional: fc.constantFrom("udd", "constant-force", "balducci"),
  rating: maybe({multiple: 1.5, add: 0.001}, {ageShift: 2}),
  improvement: maybe(0.015),
  interest: fc.oneof(rates, fc.constant(sampleCurve)),
  expenses: maybe(
    {acquisition: 40, maintenance: 6, claim: 15, premiumShare: 0.04, firstYearShare: 0.3},
    {maintenance: 5, claim: 20, inflation: 0.05}
  )
});

/** The one life, or the annuitant and the spouse. */
export function livesOf({table, age, spouseTable, spouseAge, fractional, rating, improvement}, {reversion}) {
  const options = {fractional, rating, improvement};
  return [life(table, age, options), ...(reversion === undefined ? [] : [life(spouseTable, spouseAge, options)])];
}

export function statusOf(basis, policy) {
  const [x, y] = livesOf(basis, policy);
  return y ? lastSurvivor(x, y) : x;
}
