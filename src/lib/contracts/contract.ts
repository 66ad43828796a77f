import {checkAmount, checkChoice, checkOptions, INSTANT, quote, quoteYears} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkPayments, checkPeriods, FREQUENCIES, whileAlive} from "../payments/build.js";
import {endOf, type Frequency, type Growth, type Instalments, type Payments} from "../payments/payments.js";
import {insurancePayments} from "../valuation/insurance.js";

export type Product = "term" | "whole" | "endowment";

export interface Policy {
  /** The default is `"term"` if there is a term, and `"whole"` if not. */
  readonly product?: Product;
  /** The sum insured. The default is 1. */
  readonly benefit?: number;
  /** Years of cover. Leave it out for the whole of life. */
  readonly term?: number;
  /** The period at whose end a death claim is paid. The default is 1: the end of the year. */
  readonly frequency?: Frequency;
  /** How the benefit changes from year to year. The default is level. */
  readonly growth?: Growth;
  /** For any other contract: what it pays for a `benefit` of 1, in place of product, term, frequency and growth. */
  readonly pays?: Payments;
  /** Years of premiums. The default is as long as the cover. */
  readonly premiumTerm?: number;
  /** Premiums a year, in advance. The default is 1. */
  readonly premiumFrequency?: Frequency;
  /** The yearly premium that is actually charged, for reserves. The default is the one that balances. */
  readonly premium?: number;
}

/** A checked policy, as the engine sees it. */
export interface Contract {
  readonly benefit: number;
  /** What is paid out for a benefit of 1. */
  readonly cover: Payments;
  /** What is paid in for a premium of 1 a year. */
  readonly premiums: Instalments;
  readonly premium?: number;
  /** When the contract ends, or Infinity. */
  readonly term: number;
}

const COVER_OPTIONS = ["product", "term", "frequency", "growth"] as const;
const OPTIONS = [...COVER_OPTIONS, "benefit", "pays", "premiumTerm", "premiumFrequency", "premium"] as const;

export function contractOf(policy: Policy): Contract {
  const {benefit = 1, premium, premiumTerm, premiumFrequency = 1} = checkOptions("A policy", policy, OPTIONS);
  checkAmount("benefit", benefit);
  if (premium !== undefined) checkAmount("premium", premium);
  const cover = coverOf(policy);
  const term = endOf(cover);
  const frequency = checkChoice("premiumFrequency", premiumFrequency, FREQUENCIES);
  const years =
    premiumTerm === undefined
      ? periodsWithin(term, frequency)
      : checkPeriods("premiumTerm", premiumTerm, frequency, "premium period (premiumTerm)");
  if (premiumTerm !== undefined && premiumTerm > term + INSTANT) {
    throw new InputError(
      "premiumTerm",
      `The premium period (premiumTerm) of ${quoteYears(premiumTerm)} cannot be longer than the term of ${quote(term)}.`
    );
  }
  return {benefit, cover, premiums: whileAlive(1, {term: years, frequency}), premium, term};
}

/** Premiums are paid in advance, so one falls due at the start of a last, broken period too. */
export function periodsWithin(term: number, frequency: Frequency): number | undefined {
  if (term === Infinity) return undefined;
  return frequency === "continuous" ? term : Math.max(0, Math.ceil(term * frequency - INSTANT)) / frequency;
}

function coverOf(policy: Policy): Payments {
  const {term, frequency, growth, pays} = policy;
  if (pays !== undefined) {
    const clash = COVER_OPTIONS.find((key) => policy[key] !== undefined);
    if (clash) throw new InputError(clash, `A policy that lists what it pays cannot also have a ${clash}.`);
    return checkPayments("pays", pays);
  }
  const {product = term === undefined && typeof growth !== "object" ? "whole" : "term"} = policy;
  checkChoice("product", product, ["term", "whole", "endowment"]);
  if (product === "whole" && (term !== undefined || typeof growth === "object")) {
    const field = term === undefined ? "growth" : "term";
    throw new InputError(
      field,
      `A whole-life policy has no end, but its ${field} is ${quote(policy[field])}. To limit premiums, use premiumTerm.`
    );
  }
  return insurancePayments({term, frequency, growth, endowment: product === "endowment"});
}
