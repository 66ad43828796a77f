import {benefitOf, premiumOf, shapeOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import {ShapeMemory} from "../contracts/shape-memory.js";
import {quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {type Interest, interestOf, type Rate} from "../interest/interest.js";
import {life, type LifeOptions} from "../life/life.js";
import type {Life} from "../life/status.js";
import type {Mortality} from "../mortality/mortality.js";
import {reserves, reserving} from "./reserve.js";
import {type YearlyAmounts, yearlyAmounts, YearlyFactors} from "./yearly.js";

/** A policy, with the age of its life. */
export interface AgedPolicy extends Policy {
  readonly age: number;
}

export interface PricedPolicy {
  /** The net level premium, as a total for a year. */
  readonly premium: number;
  /** The net premium reserve at each anniversary, from t = 0. */
  readonly reserves: readonly number[];
}

/**
 * What `premium` and `reserves` give, for many policies at once. Lives of the same age share their yearly factors,
 * so a book of plain yearly policies costs little more than the recursion itself. `options` apply to every life.
 *
 * @example priceBook(grm95, 0.03, [{age: 30, benefit: 1000, term: 10, premiumTerm: 3}])[0].premium // 4.227728
 */
export function priceBook(
  mortality: Mortality,
  rate: Rate,
  policies: readonly AgedPolicy[],
  options?: LifeOptions
): PricedPolicy[] {
  if (!Array.isArray(policies))
    throw new InputError("policies", `The policies must be a list, not ${quote(policies)}.`);
  const interest = interestOf(rate);
  const byAge = new Map<number, YearlyFactors>();
  const priced = new Array<PricedPolicy>(policies.length);
  let k = 0;
  try {
    for (let age: unknown, factors: YearlyFactors | undefined; k < policies.length; k++) {
      const policy: AgedPolicy = policies[k];
      if (!factors || policy?.age !== age) {
        age = policy?.age;
        factors = byAge.get(policy?.age) ?? new YearlyFactors(life(mortality, policy?.age, options), interest);
        byAge.set(policy.age, factors);
      }
      const amounts = yearlyShapes.of(policy);
      priced[k] =
        amounts && factors.reach(amounts.term)
          ? byRecursion(factors, amounts, policy)
          : byEngine(factors.life, interest, withoutAge(policy));
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.field, `Policy ${k + 1}: ${error.message}`) : error;
  }
  return priced;
}

function byRecursion(factors: YearlyFactors, amounts: YearlyAmounts, policy: Policy): PricedPolicy {
  const benefit = benefitOf(policy);
  const {cover, annuity} = factors.values(amounts);
  const premium = premiumOf(policy) ?? (benefit * cover[0]) / annuity[0];
  const reserves = new Array<number>(amounts.term + 1);
  for (let t = amounts.term; t >= 0; t--) reserves[t] = benefit * cover[t] - premium * annuity[t];
  return {premium, reserves};
}

const withoutAge = (policy: AgedPolicy): Policy =>
  Object.fromEntries(Object.entries(policy).filter(([key]) => key !== "age"));

const yearlyShapes = new ShapeMemory(
  (policy: AgedPolicy) => yearlyAmounts(shapeOf(withoutAge(policy))) ?? false,
  (key) => key === "age" || key === "benefit" || key === "premium"
);

function byEngine(x: Life, interest: Interest, policy: Policy): PricedPolicy {
  return {
    premium: reserving(x, interest, policy).flows.premium,
    reserves: reserves(x, interest, policy).map(({reserve}) => reserve)
  };
}
