import {benefitOf, premiumOf, shapeOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import {ShapeMemory} from "../contracts/shape-memory.js";
import {quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {inContext} from "../input/refusal.js";
import {type Interest, interestOf, type Rate} from "../interest/interest.js";
import {life, type LifeOptions} from "../life/life.js";
import type {Life} from "../life/status.js";
import type {Mortality} from "../mortality/mortality.js";
import {reserves, reserving} from "./reserve.js";
import {yearlyAmounts, YearlyFactors} from "./yearly.js";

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
    throw new InputError("policies", `The policies must be a list, not ${quote(policies)}.`, "wrong-type");
  const interest = interestOf(rate);
  const factorsAt = factorsByAge(mortality, interest, options);
  const priced = new Array<PricedPolicy>(policies.length);
  let k = 0;
  try {
    for (; k < policies.length; k++) {
      const policy: AgedPolicy = policies[k];
      const factors = factorsAt(policy?.age);
      const from = policy.age - factors.life.age;
      const amounts = yearlyShapes.of(policy);
      priced[k] =
        amounts && factors.reach(from + amounts.term)
          ? byRecursion(factors.values(amounts, from), amounts.term, policy)
          : byEngine(life(mortality, policy.age, options), interest, withoutAge(policy));
    }
  } catch (error) {
    throw inContext(error, {before: `Policy ${k + 1}: `});
  }
  return priced;
}

/** The factors of a life of this age. Where they go by age alone, every whole age reads those of the table's youngest. */
function factorsByAge(mortality: Mortality, interest: Interest, options?: LifeOptions): (age: number) => YearlyFactors {
  const known = new Map<number, YearlyFactors>();
  const make = (age: number): YearlyFactors => {
    const factors = new YearlyFactors(life(mortality, age, options), interest);
    return known.set(age, factors).get(age)!;
  };
  const plain = mortality?.kind === "table" && !mortality.select && !options && interest.rate !== undefined;
  const youngest = plain ? make(mortality.firstAge) : undefined;
  const [first, last] = plain ? [mortality.firstAge, mortality.lastAge] : [1, 0];
  return (age) => (Number.isInteger(age) && age >= first && age <= last ? youngest! : (known.get(age) ?? make(age)));
}

function byRecursion(
  {cover, annuity}: ReturnType<YearlyFactors["values"]>,
  term: number,
  policy: Policy
): PricedPolicy {
  const benefit = benefitOf(policy);
  const premium = premiumOf(policy) ?? (benefit * cover[0]) / annuity[0];
  const reserves = new Array<number>(term + 1);
  for (let t = term; t >= 0; t--) reserves[t] = benefit * cover[t] - premium * annuity[t];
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
