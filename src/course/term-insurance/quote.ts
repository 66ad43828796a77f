import {checkAmount, checkChoice, checkNumber, checkOptions, checkYears} from "../../lib/input/check.js";
import type {FlatRate} from "../../lib/interest/interest.js";
import {life} from "../../lib/life/life.js";
import {type RiskClass, riskClasses} from "../../lib/life/risk-class.js";
import type {Life} from "../../lib/life/status.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {capitalised, euros, formatMoney, formatNumber, formatRate, plural} from "../../lib/notation/format.js";
import type {Frequency} from "../../lib/payments/payments.js";
import * as explain from "../../lib/explain/premiums.js";
import {partOf, type Working} from "../../lib/explain/working.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {portfolioPath, type PortfolioRow} from "../../lib/projection/portfolio-path.js";

export type Paid = "year" | "month" | "immediately";

/** When a death benefit is paid: as the engine needs it, and in words. */
export const PAID: Readonly<Record<Paid, {frequency: Frequency; words: string}>> = {
  year: {frequency: 1, words: "at the end of the year of death"},
  month: {frequency: 12, words: "at the end of the month of death"},
  immediately: {frequency: "continuous", words: "immediately on death"}
};

export interface TermInputs {
  readonly age: number;
  readonly term: number;
  /** The default is the term. */
  readonly premiumTerm?: number;
  readonly rate: number | FlatRate;
  readonly capital: number;
  /** The default is 100,000. */
  readonly lives?: number;
  readonly table: Mortality;
  /** The default is `"standard"`. */
  readonly class?: RiskClass;
  /** The default is `"year"`. */
  readonly paid?: Paid;
}

export interface TermQuote {
  /** The inputs with their defaults filled in, and the rate as a fraction. */
  readonly inputs: Required<TermInputs> & {readonly rate: number};
  readonly life: Life;
  readonly policy: Policy;
  readonly singlePremium: number;
  readonly levelPremium: number;
  /** The annuity-due over the premium period. */
  readonly annuity: number;
  readonly workings: Readonly<Record<"singlePremium" | "levelPremium" | "annuity", Working>>;
  readonly path: readonly PortfolioRow[];
  /** For the insured: the offer in a few sentences, and its terms as a list. */
  readonly summary: {readonly text: string; readonly items: readonly {label: string; value: string}[]};
}

const OPTIONS = ["age", "term", "premiumTerm", "rate", "capital", "lives", "table", "class", "paid"] as const;

/** Everything that the term insurance calculator shows, for a capital in euros and yearly premiums in advance. */
export function termQuote(given: TermInputs): TermQuote {
  const {age, term, premiumTerm = term, rate, capital, table, ...rest} = checkOptions("termQuote", given, OPTIONS);
  const {lives = 100_000, class: riskClass = "standard", paid = "year"} = rest;
  checkChoice("class", riskClass, Object.keys(riskClasses));
  checkChoice("paid", paid, Object.keys(PAID));
  const x = life(table, age, {selection: riskClasses[riskClass]});
  const policy: Policy = {
    product: "term",
    benefit: checkAmount("capital", capital),
    term: checkYears("term", term),
    premiumTerm,
    frequency: PAID[paid].frequency
  };
  const inEuros = (working: Working): Working => ({...working, unit: "money"});
  const level = explain.premium(x, rate, policy);
  const workings = {
    singlePremium: inEuros(explain.singlePremium(x, rate, policy)),
    levelPremium: inEuros(level),
    annuity: partOf(level, "premium-annuity")
  };
  const fraction = typeof rate === "number" ? rate : checkNumber("rate", rate.rate);
  const inputs = {age, term, premiumTerm, rate: fraction, capital, lives, table, class: riskClass, paid};
  return {
    inputs,
    life: x,
    policy,
    singlePremium: workings.singlePremium.value,
    levelPremium: level.value,
    annuity: workings.annuity.value,
    workings,
    path: portfolioPath(x, rate, policy, {lives}),
    summary: summarise(inputs, workings.singlePremium.value, level.value)
  };
}

function summarise(inputs: TermQuote["inputs"], single: number, level: number): TermQuote["summary"] {
  const {age, term, premiumTerm, rate, capital, table, class: riskClass, paid} = inputs;
  const person = table.sex ? {male: "a man", female: "a woman"}[table.sex] : "a person";
  const sum = euros(capital);
  const instalments =
    premiumTerm === 1
      ? `With a premium period of one year, the level premium is the same ${formatMoney(level)}.`
      : `Or you can pay ${formatMoney(level)} at the start of each year for ${plural(premiumTerm, "year")}, stopping if you die first.`;
  const text = [
    `You are ${person} aged ${formatNumber(age)}.`,
    `If you die within ${plural(term, "year")}, the policy pays ${sum} ${PAID[paid].words}.`,
    `If you live to ${formatNumber(age + term)}, it ends and pays nothing.`,
    `You can pay a single premium of ${formatMoney(single)} today.`,
    instalments
  ].join(" ");
  const items = {
    Sex: table.sex ? `${capitalised(table.sex)} (${table.name})` : `Not stated by ${table.name}`,
    Age: formatNumber(age),
    Term: plural(term, "year"),
    "Premium period": plural(premiumTerm, "year"),
    Capital: sum,
    "Interest rate": `${formatRate(rate)} a year`,
    Class: capitalised(riskClass),
    "Benefit paid": capitalised(PAID[paid].words),
    "Single premium": formatMoney(single),
    "Level annual premium": formatMoney(level)
  };
  return {text, items: Object.entries(items).map(([label, value]) => ({label, value}))};
}
