import {MAX_AMOUNT, MAX_YEARS, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {type Interest, interestOf, type Rate} from "../interest/interest.js";
import {life, type LifeOptions} from "../life/life.js";
import type {Life} from "../life/status.js";
import type {Mortality} from "../mortality/mortality.js";
import {checkFinite} from "./present-value.js";
import type {Policy} from "../contracts/contract.js";
import {reserves, reserving} from "./reserve.js";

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
  const discounts: number[] = [];
  return (policies as readonly AgedPolicy[]).map((policy, k) => {
    try {
      let factors = byAge.get(policy?.age);
      if (!factors)
        byAge.set(
          policy?.age,
          (factors = new YearlyFactors(life(mortality, policy?.age, options), interest, discounts))
        );
      return isPlain(policy) && factors.reach(policy.term)
        ? factors.price(policy)
        : byEngine(factors.life, interest, policy);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.field, `Policy ${k + 1}: ${error.message}`) : error;
    }
  });
}

function byEngine(x: Life, interest: Interest, given: AgedPolicy): PricedPolicy {
  const policy = Object.fromEntries(Object.entries(given).filter(([key]) => key !== "age"));
  return {
    premium: reserving(x, interest, policy).flows.premium,
    reserves: reserves(x, interest, policy).map(({reserve}) => reserve)
  };
}

type PlainPolicy = AgedPolicy & {readonly term: number};

/** A level term or endowment policy with everything yearly. Anything else, or anything wrong, is left to the engine. */
function isPlain(policy: AgedPolicy): policy is PlainPolicy {
  for (const key in policy) {
    const plain = key === "age" || key === "term" || key === "benefit" || key === "product" || key === "premiumTerm";
    if (!plain && !((key === "frequency" || key === "premiumFrequency") && policy[key] === 1)) return false;
  }
  const {product = "term", benefit = 1, term = 0, premiumTerm = term} = policy;
  const years = Number.isInteger(term) && Number.isInteger(premiumTerm) && premiumTerm >= 1 && premiumTerm <= term;
  const amount = typeof benefit === "number" && benefit >= 0 && benefit <= MAX_AMOUNT;
  return years && term <= MAX_YEARS && amount && (product === "term" || product === "endowment");
}

/** v · q and v · p for each policy year of one life, as far as any policy has needed them. */
class YearlyFactors {
  private readonly dying: number[] = [];
  private readonly surviving: number[] = [];

  constructor(
    readonly life: Life,
    private readonly interest: Interest,
    private readonly discounts: number[]
  ) {}

  /** Whether anyone is alive at the end of the term. */
  reach(term: number): boolean {
    for (let t = this.dying.length; t < term; t++) {
      const p = this.life.survival(t + 1, t);
      if (p === 0) return false;
      const v = (this.discounts[t] ??= this.interest.discount(t + 1, t));
      this.dying.push(v * (1 - p));
      this.surviving.push(v * p);
    }
    return true;
  }

  price({product, benefit = 1, term, premiumTerm = term}: PlainPolicy): PricedPolicy {
    const {dying, surviving} = this;
    const maturity = product === "endowment" ? benefit : 0;
    let [cover, annuity] = [maturity, 0];
    for (let t = term - 1; t >= 0; t--) {
      cover = benefit * dying[t] + surviving[t] * cover;
      annuity = t < premiumTerm ? 1 + surviving[t] * annuity : 0;
    }
    const premium = checkFinite(cover / annuity);
    const reserves = new Array<number>(term + 1);
    let reserve = (reserves[term] = maturity);
    for (let t = term - 1; t >= 0; t--) {
      reserves[t] = reserve = benefit * dying[t] + surviving[t] * reserve - (t < premiumTerm ? premium : 0);
    }
    return {premium, reserves};
  }
}
