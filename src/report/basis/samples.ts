// Bases to start from.
import {InputError} from "../../lib/input/input-error.js";
import {listOf, quote} from "../../lib/input/check.js";
import {encodeTable} from "../../lib/stored/records.js";
import {termExamples} from "../../course/term-examples/term-examples.js";
import {wholeLifeBasis, wholeLifePolicies} from "../../course/whole-life/tutorial-basis.js";
import {checkBasis} from "./parse.js";
import {type BasisFile, FORMAT, VERSION} from "./schema.js";

const HEAD = {format: FORMAT, version: VERSION};
const SHOCKS = [
  {rateShift: -0.01},
  {rateShift: 0.01},
  {mortalityMultiple: 1.1},
  {mortalityMultiple: 0.9},
  {improvement: 0.01}
];

function termExample(id: keyof typeof termExamples, title: string): object {
  const {age, term, premiumTerm, rate, capital, lives, table, class: riskClass} = termExamples[id].query;
  return {
    ...HEAD,
    title,
    purpose:
      "To set the net premiums of a term insurance, and to show the reserves that a portfolio of such policies needs.",
    product: {type: "term", benefit: capital, term, premiumTerm},
    life: {age, class: riskClass},
    lives,
    mortality: {table},
    interest: {rate: rate / 100},
    sensitivities: SHOCKS,
    text: {
      summary:
        "The insured can pay {{premium.single}} once, or {{premium.level}} at the start of each year of the premium period.",
      limitations:
        "The table is one of annuitants, who live longer than most. Its rates are light for pricing death cover."
    }
  };
}

function wholeLife(): object {
  const [{age, benefit, premium}] = wholeLifePolicies;
  const {table, fractional} = wholeLifeBasis;
  return {
    ...HEAD,
    title: "Best estimate of a whole-life portfolio",
    purpose:
      "To value a small book of whole-life policies month by month on a yield curve. The first policy is set out in full.",
    product: {type: "whole", benefit, frequency: 12, premiumFrequency: 12, premium: 12 * premium},
    life: {age},
    mortality: {table: encodeTable(table.male), fractional},
    interest: {curve: "sample"},
    policies: {name: "Sample policies", records: wholeLifePolicies, femaleTable: encodeTable(table.female)},
    sensitivities: SHOCKS,
    text: {
      summary:
        "The best estimate of the book is {{book.bestEstimate}}. Below zero, the premiums still to come are worth more than the benefits."
    }
  };
}

function annuity(): object {
  return {
    ...HEAD,
    title: "An escalating annuity with a spouse’s share",
    purpose: "To set the purchase price of a pension bought at retirement, and to show the reserves that it needs.",
    product: {type: "annuity", benefit: 12_000, frequency: 12, escalation: 0.02, guarantee: 5, reversion: 0.5},
    life: {age: 65},
    secondLife: {age: 62, table: "grf95"},
    lives: 1000,
    mortality: {table: "grm95", improvement: 0.01},
    interest: {rate: 0.03},
    expenses: {acquisition: 500, maintenance: 60, premiumShare: 0.01, inflation: 0.025},
    sensitivities: [
      {rateShift: -0.01},
      {rateShift: 0.01},
      {mortalityMultiple: 0.8},
      {improvement: 0.01},
      {expenseMultiple: 1.1}
    ],
    text: {summary: "A pension of {{benefit}} a year, rising by {{escalation}}, costs {{premium.gross}}."}
  };
}

function mortgage(): object {
  return {
    ...HEAD,
    title: "Cover for a repayment mortgage",
    purpose:
      "To price cover for the balance of a mortgage, to test its profit, and to give rates for other ages and terms.",
    product: {
      type: "term",
      benefit: 200_000,
      term: 25,
      loanRate: 0.045,
      frequency: 12,
      premiumTerm: 20,
      premiumFrequency: 12
    },
    life: {age: 35},
    lives: 10_000,
    mortality: {table: "ssa2020-male"},
    interest: {rate: 0.03},
    expenses: {acquisition: 150, maintenance: 25, claim: 250, premiumShare: 0.03, firstYearShare: 0.4, inflation: 0.02},
    lapses: [0.08, 0.06, 0.04],
    profitTest: {
      hurdle: 0.1,
      reserving: {mortalityMultiple: 1.1, rate: 0.025},
      experience: {mortalityMultiple: 0.85, rate: 0.035},
      floor: 0
    },
    rateTable: {ages: [25, 30, 35, 40, 45, 50, 55], terms: [10, 15, 20, 25, 30], femaleTable: "ssa2020-female"},
    sensitivities: [...SHOCKS.slice(0, 4), {lapseMultiple: 2}, {expenseMultiple: 1.1}],
    text: {limitations: "The tables are of a whole population. Borrowers who have been underwritten die less often."}
  };
}

const SAMPLES: Readonly<Record<string, () => object>> = {
  "example-1": () => termExample("example-1", "Term insurance: Example 1"),
  "example-2": () => termExample("example-2", "Term insurance: Example 2"),
  "whole-life": wholeLife,
  annuity,
  mortgage
};

export const sampleNames: readonly string[] = Object.keys(SAMPLES);

export function sampleBasis(name: string): BasisFile {
  if (Object.hasOwn(SAMPLES, name)) return checkBasis(SAMPLES[name]());
  throw new InputError(
    "name",
    `There is no sample basis named ${quote(name)}. Choose ${listOf(sampleNames)}.`,
    "not-a-choice"
  );
}
