import {benefitOf, type Contract, contractOf, premiumOf, shapeOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {whileAlive} from "../payments/build.js";
import {balancingPremium} from "./equivalence.js";
import {viewAtIssue} from "./policy-states.js";
import {yearlyValues} from "./yearly.js";

/**
 * The net single premium, S · A: one payment now that is worth as much as the benefits. Where premiums are refunded,
 * it is this one that is.
 *
 * @example singlePremium(life(grm95, 30), 0.03, {benefit: 1000, term: 10}) // 12.301564
 */
export function singlePremium(x: Life, rate: Rate, policy: Policy): number {
  const contract = paidAtOnce(contractOf(policy));
  return balancingPremium(viewAtIssue(x, rate, contract), contract);
}

/** The same contract, bought with one premium at issue. */
export const paidAtOnce = (contract: Contract): Contract => ({...contract, premiums: whileAlive(1, {term: 1})});

/**
 * The net level premium, as a total for a year. By the equivalence principle P · ä = S · A, so P = S · A / ä.
 * For an annuity that starts at once, it is the purchase price.
 *
 * @example
 * premium(life(grm95, 30), 0.03, {product: "term", benefit: 1000, term: 10, premiumTerm: 3}) // 4.227728
 * premium(life(grm95, 65), 0.03, {product: "annuity", benefit: 1000}) // 14961.23
 */
export function premium(x: Life, rate: Rate, policy: Policy): number {
  const shape = shapeOf(policy);
  const benefit = benefitOf(policy);
  premiumOf(policy);
  const quick = yearlyValues(x, rate, shape);
  if (!quick) return balancingPremium(viewAtIssue(x, rate, shape), {...shape, benefit});
  const {cover, annuity} = quick.factors.values(quick.amounts);
  return (benefit * cover[0]) / annuity[0];
}
