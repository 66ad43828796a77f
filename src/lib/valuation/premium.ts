import {InputError} from "../input/input-error.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {scaled} from "../payments/payments.js";
import {valueOf, viewpoint} from "./present-value.js";
import type {Viewpoint} from "./terms.js";
import {type Contract, contractOf, type Policy} from "../contracts/contract.js";

/**
 * The net single premium, S · A: one payment now that is worth as much as the benefits.
 *
 * @example singlePremium(life(grm95, 30), 0.03, {benefit: 1000, term: 10}) // 12.301564
 */
export function singlePremium(x: Life, rate: Rate, policy: Policy): number {
  const {cover, benefit} = contractOf(policy);
  return valueOf(viewpoint(x, rate), scaled(cover, benefit));
}

/**
 * The net level premium, as a total for a year. By the equivalence principle P · ä = S · A, so P = S · A / ä.
 *
 * @example premium(life(grm95, 30), 0.03, {product: "term", benefit: 1000, term: 10, premiumTerm: 3}) // 4.227728
 */
export function premium(x: Life, rate: Rate, policy: Policy): number {
  return netPremium(viewpoint(x, rate), contractOf(policy));
}

export function netPremium(view: Viewpoint, contract: Contract): number {
  const benefits = valueOf(view, scaled(contract.cover, contract.benefit));
  return benefits / checkPremiumAnnuity(contract, valueOf(view, [contract.premiums]));
}

/** Refuses a policy under which no premium could ever be collected. */
export function checkPremiumAnnuity({term, premiums}: Contract, annuity: number): number {
  if (annuity > 0) return annuity;
  if (term === 0) throw new InputError("term", "A term of 0 leaves no time to pay a premium. It must be above 0.");
  if (premiums.term === 0) {
    throw new InputError("premiumTerm", "A premium period (premiumTerm) of 0 collects no premium. It must be above 0.");
  }
  throw new InputError("age", "At this age death is instant, so a continuous premium collects nothing.");
}
