// Phrases that several sections share. They follow what the contract pays, and never which product it is.
import {PRODUCTS} from "../../lib/contracts/products.js";
import {listOf} from "../../lib/input/check.js";
import {plural} from "../../lib/notation/format.js";
import {PERIODS} from "../../lib/payments/build.js";
import type {DeathBenefit, Instalments} from "../../lib/payments/payments.js";
import type {Lapse} from "../../lib/assumptions/lapse.js";
import type {Surrender} from "../../lib/assumptions/surrender.js";
import type {Numbers} from "../typeset/report-numbers.js";
import type {Results} from "../results/results.js";

/** The words in a list that are not false or missing. */
export const present = (words: readonly unknown[]): string[] =>
  words.filter((word) => typeof word === "string" && word !== "") as string[];

export const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;

/** What the amount `benefit` is called. */
export function benefitName({file, pays}: Results): string {
  if (pays.death?.schedule) return "loan";
  const {growth, escalation} = pays.annuity ?? pays.death ?? file.product;
  const name = pays.annuity ? "annual amount" : PRODUCTS[file.product.type].benefitName;
  if (growth !== undefined && growth !== "level") return `base ${name}`;
  return escalation ? `initial ${name}` : name;
}

/** "the annuitant", "the spouse", "the first life", … */
export function lifeName({people, pays, contract}: Results, k: number): string {
  if (people.length > 1 && contract.reversion === undefined) return `the ${k ? "second" : "first"} life`;
  return k ? "the spouse" : pays.annuity ? "the annuitant" : "the life insured";
}

export function deathOf({insured, contract}: Results): string {
  if (insured.status === undefined) return "death";
  if (contract.reversion !== undefined) return "the annuitant’s death";
  return `the ${insured.status === "joint" ? "first" : "second"} death`;
}

export function whenClaimed(results: Results, {frequency}: DeathBenefit): string {
  const death = deathOf(results);
  return frequency === "continuous" ? `immediately on ${death}` : `at the end of the ${PERIODS[frequency]} of ${death}`;
}

export function howOften({frequency, timing}: Instalments): string {
  if (frequency === "continuous") return "continuously";
  return `at the ${timing === "due" ? "start" : "end"} of each ${PERIODS[frequency]}`;
}

export function whenPremiumsArePaid({contract: {premiums}}: Results): string {
  const {frequency, term} = premiums;
  if (frequency !== "continuous" && Math.round(term * frequency) === 1) return "once, at issue";
  return `${howOften(premiums)} ${term === Infinity ? "for life" : `for ${plural(term, "year")}`}`;
}

export function whoIsInsured({people: [x, y], contract}: Results, {number}: Numbers): string {
  if (!y) return `a life aged ${number(x.age)}`;
  if (contract.reversion === undefined) return `two lives aged ${number(x.age)} and ${number(y.age)}`;
  return `a life aged ${number(x.age)} with a spouse aged ${number(y.age)}`;
}

export interface PremiumNames {
  readonly single: string;
  /** The regular net premium. It is the single one where the policy is bought outright. */
  readonly level: string;
  readonly gross: string;
  readonly charged: string;
  /** The one that the gross reserves and the projection value. */
  readonly payable: string;
  /** What follows an amount: " a year", or nothing. */
  readonly yearly: string;
}

export function premiumNames({file, pays, costs, contract: {premiums}}: Results): PremiumNames {
  const once = pays.annuity ? "purchase price" : "single premium";
  const single = `net ${pays.bought ? once : "single premium"}`;
  const uneven = premiums.escalation ? "initial premium" : premiums.growth !== "level" && "base premium";
  const noun = pays.bought ? once : uneven || "premium";
  const [gross, charged] = [`gross ${noun}`, `${noun} charged`];
  return {
    single,
    level: pays.bought || uneven ? `net ${noun}` : "net level premium",
    gross,
    charged,
    payable: file.product.premium !== undefined ? charged : costs ? gross : `net ${noun}`,
    yearly: pays.bought ? "" : " a year"
  };
}

/** What is paid before the very end of the policy, as a phrase and as a column's heading. A maturity alone has none. */
export function runningOutgo({pays}: Results): {phrase: string; label: string} | undefined {
  const kinds = present([
    pays.death && "death claims",
    pays.annuity && "annuity payments",
    pays.refund && "refunds of premiums"
  ]);
  if (kinds.length === 0) return undefined;
  const label = kinds.length > 1 ? "Benefits" : pays.death ? "Claims" : pays.annuity ? "Annuity" : "Refunds";
  return {phrase: listOf(kinds, "and"), label};
}

/** "8% in policy year 1 and 5% from policy year 2" */
export function lapseRates(lapse: Lapse, {rate}: Numbers): string {
  const rates = [lapse].flat();
  if (rates.length === 1) return `${rate(rates[0])} a year`;
  return listOf(
    rates.map((one, k) => `${rate(one)} ${k < rates.length - 1 ? "in" : "from"} policy year ${k + 1}`),
    "and"
  );
}

/** What a policy that lapses is paid. */
export function surrenderValue(surrender: Surrender | undefined, {rate, money, number}: Numbers): string {
  if (surrender === undefined) return "nothing";
  if ("share" in surrender) return surrender.share ? `${rate(surrender.share)} of any positive reserve` : "nothing";
  const amounts = "perBenefit" in surrender ? surrender.perBenefit.map((each) => number(each)) : surrender.map(money);
  const unit = "perBenefit" in surrender ? " for each 1 of benefit" : "";
  return `these amounts${unit}, at the anniversaries from issue on: ${amounts.join("; ")}`;
}

const TEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}"
};

/** Words made safe for \text{…}. */
export const escapedTex = (words: string): string =>
  words.replace(/[\\^~{}$&#%_]/g, (mark) => TEX[mark] ?? `\\${mark}`);
