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

const SAMPLES: Readonly<Record<string, () => object>> = {
  "example-1": () => termExample("example-1", "Term insurance: Example 1"),
  "example-2": () => termExample("example-2", "Term insurance: Example 2"),
  "whole-life": wholeLife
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
