import {type Basis, individually, type Insured, statusOf} from "../../lib/assumptions/basis.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {quoteYears} from "../../lib/input/check.js";
import {withContext} from "../../lib/input/refusal.js";
import type {Sex} from "../../lib/mortality/mortality.js";
import {formatNumber} from "../../lib/notation/format.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {inBasis} from "../basis/basis-error.js";
import {mortalityBySex, type Resolved} from "../basis/resolve.js";

/** One entry of a rate table, with all that it was priced on. */
export interface PremiumRate {
  /** Undefined where one mortality serves for both. */
  readonly sex?: Sex;
  readonly age: number;
  readonly policy: Policy;
  readonly basis: Basis;
  readonly insured: Insured;
  /** With any expenses, as a total for a year. */
  readonly premium: number;
}

/** By sex, then age, then term. */
export function premiumRates(resolved: Resolved): PremiumRate[] | undefined {
  const {file, policy, people} = resolved;
  if (!file.rateTable) return undefined;
  const {ages, terms = [policy.term], benefit = policy.benefit, ...bySex} = file.rateTable;
  const {table, improvement} = mortalityBySex(file, "rateTable");
  const sexes = Object.values(bySex).some((own) => own !== undefined) ? (["male", "female"] as const) : [undefined];
  const [first, ...others] = people;

  const rateFor = (sex: Sex | undefined, age: number, term?: number): PremiumRate => {
    const lifeOptions = {...first.options, improvement: improvement[sex ?? "male"], selectedAt: undefined};
    const {people, mortality} = individually([
      {mortality: table[sex ?? "male"], age, lifeOptions},
      ...others.map((one) => ({mortality: one.mortality, age: one.age + age - first.age, lifeOptions: one.options}))
    ]);
    const basis = {...resolved.basis, ...mortality};
    const insured = {...resolved.insured, people};
    const end = (policy.defer ?? 0) + (term ?? Infinity);
    const priced = {...policy, benefit, term, premiumTerm: policy.premiumTerm! > end ? end : policy.premiumTerm};
    const premium = grossPremium(statusOf(basis, insured), basis.interest, priced, basis.expenses ?? {});
    return {sex, age, policy: priced, basis, insured, premium};
  };
  return sexes.flatMap((sex) =>
    ages.flatMap((age) =>
      terms.map((term) => {
        const before = `At age ${formatNumber(age)}${term === undefined ? "" : `, for ${quoteYears(term)}`}: `;
        return inBasis(() => withContext({before}, () => rateFor(sex, age, term)), "rateTable");
      })
    )
  );
}
