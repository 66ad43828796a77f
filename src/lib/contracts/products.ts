// What each product pays. Nothing else in the project asks which product it has: it asks the contract for its payments.
import {checkNumber, optionLabel, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkPeriods, checkYearlyRate, endowmentOf, onDeath, whileAlive} from "../payments/build.js";
import {repaymentsAYear} from "../payments/claims.js";
import type {DeathBenefit, Payments} from "../payments/payments.js";
import type {CoverOption, Policy, Product} from "./policy.js";

/** What a product promises, for a benefit of 1. */
export interface Promised {
  readonly cover: Payments;
  /** The deaths on which any refund of premiums is made, and when it is paid. */
  readonly refundOn: DeathBenefit;
  /** When premiums stop by default, if that is before the end. At 0 there is a single premium. */
  readonly paidUpAt?: number;
  /** Where it is on an annuitant and a spouse: the spouse's share. */
  readonly reversion?: number;
}

export interface ProductRules {
  /** In running text. */
  readonly name: string;
  /** What its `benefit` is called. */
  readonly benefitName: string;
  /** The options that it takes. Forms and files offer these, and any other is refused. */
  readonly takes: readonly CoverOption[];
  readonly needsTerm: boolean;
  promise(policy: Policy): Promised;
}

const INSURANCE = ["defer", "frequency", "growth", "escalation", "refund"] as const;

export const PRODUCTS: Readonly<Record<Product, ProductRules>> = {
  term: {
    name: "term insurance",
    benefitName: "sum insured",
    takes: ["term", ...INSURANCE, "loanRate"],
    needsTerm: true,
    promise: (policy) =>
      insuranceCover(policy, (death) => [policy.loanRate === undefined ? death : loan(death, policy)])
  },
  whole: {
    name: "whole-life insurance",
    benefitName: "sum insured",
    takes: INSURANCE,
    needsTerm: false,
    promise: (policy) => insuranceCover(checkNoTerm(policy), (death) => [death])
  },
  endowment: {
    name: "endowment insurance",
    benefitName: "sum insured",
    takes: ["term", ...INSURANCE],
    needsTerm: true,
    promise: (policy) => insuranceCover(policy, (death) => [death, endowmentOf(death)])
  },
  "pure-endowment": {
    name: "pure endowment",
    benefitName: "maturity benefit",
    takes: ["term", ...INSURANCE],
    needsTerm: true,
    promise: (policy) => insuranceCover(policy, (death) => [endowmentOf(death)])
  },
  annuity: {
    name: "annuity",
    benefitName: "annuity a year",
    takes: ["term", ...INSURANCE, "timing", "guarantee", "reversion"],
    needsTerm: false,
    promise({term, defer, frequency, growth, escalation, timing, guarantee, reversion}) {
      const own = whileAlive(1, {term, defer, frequency, growth, escalation, timing, guarantee});
      if (reversion !== undefined)
        checkNumber("reversion", reversion, {min: 0, max: 1}, optionLabel("spouse's share as a fraction"));
      const spouse = reversion ? [{...own, amount: reversion, toSpouse: true}] : [];
      return {cover: [own, ...spouse], refundOn: {...onDeath(1), term: own.defer}, paidUpAt: own.defer, reversion};
    }
  }
};

export const PRODUCT_KEYS = Object.keys(PRODUCTS) as readonly Product[];

/** The product that a policy has, whether or not it says. */
export function productOf({product, term, growth}: Policy): Product {
  return product !== undefined ? product : term === undefined && typeof growth !== "object" ? "whole" : "term";
}

function insuranceCover(policy: Policy, pays: (death: DeathBenefit) => Payments): Promised {
  const {term, defer, frequency, growth, escalation} = policy;
  const death = onDeath(1, {term, defer, frequency, growth, escalation});
  return {cover: pays(death), refundOn: {...death, growth: "level", escalation: undefined}};
}

function checkNoTerm(policy: Policy): Policy {
  const field = policy.term !== undefined ? "term" : typeof policy.growth === "object" && "growth";
  if (!field) return policy;
  throw new InputError(
    field,
    `A whole-life policy has no end, but its ${field} is ${quote(policy[field])}. To limit premiums, use premiumTerm.`,
    "conflict"
  );
}

function loan(death: DeathBenefit, {loanRate}: Policy): DeathBenefit {
  const rate = checkYearlyRate("loanRate", loanRate, optionLabel("loan's rate"));
  if (death.growth !== "level" || death.escalation) {
    const field = death.escalation ? "escalation" : "growth";
    throw new InputError(field, `Cover for a loan follows its balance, so it cannot also have ${field}.`, "conflict");
  }
  if (death.term === Infinity)
    throw new InputError("term", "Cover for a loan needs the term over which it is repaid.", "missing");
  checkPeriods("term", death.term, repaymentsAYear(death.frequency) as 12);
  return {...death, schedule: {of: "loan", rate}};
}
