import type {Basis} from "../../assumptions/basis.js";
import type {ByGroup} from "../../assumptions/by-group.js";
import type {Expenses} from "../../assumptions/expenses.js";
import type {Lapse} from "../../assumptions/lapse.js";
import {FORFEIT_WARNING, type Surrender} from "../../assumptions/surrender.js";
import {checkAmount, checkChoice, checkOptions, checkYears, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {withNotes} from "../../input/with-notes.js";
import {inContext} from "../../input/refusal.js";
import type {Rate} from "../../interest/interest.js";
import type {Improvement, Rating} from "../../life/adjustment.js";
import type {Fractional} from "../../life/fractional.js";
import type {Mortality} from "../../mortality/mortality.js";
import {formatNumber, plural} from "../../notation/format.js";
import {checkFinite} from "../../valuation/present-value.js";
import {needsPremium} from "../months.js";
import {type BookPolicy, elapsedOf} from "./model-point.js";
import {BookValuer, type Plan} from "./valuer.js";

export const MISSING_PREMIUMS = ["refuse", "net", "zero"] as const;

export interface ValuationBasis {
  /** One mortality for everybody, or one for each sex or other group. */
  readonly table: ByGroup<Mortality>;
  /** As for `life`. Each may differ by group too. */
  readonly rating?: ByGroup<Rating>;
  readonly improvement?: ByGroup<number | Improvement>;
  readonly interest: Rate;
  /** The default is `"udd"`. */
  readonly fractional?: Fractional;
  /** Yearly lapse rates, by policy year. An annuity in payment never lapses. */
  readonly lapse?: Lapse;
  /** What a policy that lapses is paid, as for `project`. The default is nothing, with a warning in the result's `notes`. */
  readonly surrender?: Surrender;
  readonly expenses?: Expenses;
  /**
   * What to do with a policy that has premiums to come, but does not say how much: `"refuse"` it (the default), charge the `"net"` premium for its age
   * at issue on this mortality and interest, or take it as `"zero"`, as for a paid-up or single-premium policy.
   */
  readonly missingPremium?: (typeof MISSING_PREMIUMS)[number];
}

/** The present values of one row of a book, multiplied by its `count`. */
export interface BestEstimate {
  readonly id: string;
  readonly pvBenefits: number;
  readonly pvExpenses: number;
  readonly pvPremiums: number;
  /** Benefits and expenses less premiums. Below zero, the policy is expected to make money. */
  readonly bestEstimate: number;
}

/** One for each row. `notes` says what had to be assumed, and is not enumerable. */
export type BestEstimates = BestEstimate[] & {readonly notes: readonly string[]};

const OPTIONS = [
  "table",
  "rating",
  "improvement",
  "interest",
  "fractional",
  "lapse",
  "surrender",
  "expenses",
  "missingPremium"
] as const;

/**
 * The best estimate of each policy in a book: PV(benefits) + PV(expenses) − PV(premiums), as `project` would give it
 * with claims and annuities by the month. Values are linear in the amounts, so like lives share one projection.
 *
 * A `premium` is one instalment, monthly unless `premiumFrequency` says otherwise. Terms and durations are taken to the
 * nearest month, and count from issue. A policy that cannot be valued is an error that gives its line; it is never dropped.
 *
 * @example
 * const book = [{age: 65, benefit: 0, premium: 1, premiumFrequency: 1}];
 * bestEstimates(book, {table: standardUltimate, interest: 0.05})[0].pvPremiums // 13.5498
 * const pensions = [{age: 65, product: "annuity", benefit: 1000, frequency: 1}];
 * bestEstimates(pensions, {table: grm95, interest: 0.03})[0].bestEstimate // 14961.23
 */
export function bestEstimates(policies: readonly BookPolicy[], basis: ValuationBasis): BestEstimates {
  if (!Array.isArray(policies))
    throw new InputError("policies", `Expected a list of policies, not ${quote(policies)}.`, "wrong-type");
  const valuer = policyValuer(basis);
  const estimates = new Array<BestEstimate>(policies.length);
  for (let k = 0; k < policies.length; k++) estimates[k] = valuer.value(policies[k], k);
  return withNotes(estimates, valuer.notes());
}

export interface PolicyValuer {
  /** `index` counts from 0, and names a policy that has no id. */
  value(policy: BookPolicy, index: number): BestEstimate;
  /** The premium that a policy is valued at, as a total for a year. */
  premiumOf(policy: BookPolicy): number;
  /** What had to be assumed of the policies so far. */
  notes(): string[];
}

/** Values policies one at a time. A missing premium is priced on `pricing`, so a shocked basis need not reprice it. */
export function policyValuer(basis: ValuationBasis, pricing: Basis = basis): PolicyValuer {
  const {missingPremium = "refuse"} = checkOptions("The valuation basis", basis, OPTIONS);
  checkChoice("missingPremium", missingPremium, MISSING_PREMIUMS);
  const valuer = new BookValuer(basis);
  let pricer: BookValuer | undefined;
  let [unpriced, forfeiting, unpaid] = [0, 0, 0];

  function netPremium(policy: BookPolicy): number {
    pricer ??= new BookValuer({...pricing, expenses: undefined, lapse: undefined, surrender: undefined});
    const plan = pricer.plans.of(policy);
    const atIssue = (benefit: number, premium: number) =>
      pricer!.value(policy, plan, 0, benefit, premium, policy.duration);
    const {pvPremiums, pvBenefits: refunds} = atIssue(0, 1);
    if (refunds > 0 && refunds >= pvPremiums) {
      throw new InputError(
        "refund",
        "Its refunds are worth as much as its premiums, so it has no net premium.",
        "no-answer"
      );
    }
    return pvPremiums > 0 ? atIssue(policy.benefit, 0).pvBenefits / (pvPremiums - refunds) : 0;
  }

  function premiumOf(policy: BookPolicy, {shape}: Plan, elapsed: number): number {
    if (policy.premium !== undefined)
      return checkAmount("premium", policy.premium) * (shape.premiums.frequency as number);
    if (missingPremium === "zero" || !needsPremium(shape, elapsed)) return 0;
    if (missingPremium === "net") return netPremium(policy);
    throw new InputError(
      "missingPremium",
      "It has no premium. Give one, or have a missing premium taken as net or zero.",
      "missing"
    );
  }

  function value(policy: BookPolicy, id: string): BestEstimate {
    const {age, benefit, count = 1} = policy;
    checkYears("age", age);
    const plan = valuer.plans.of(policy);
    const elapsed = elapsedOf(policy, plan.shape);
    checkAmount("benefit", benefit);
    if (count !== 1) checkAmount("count", count);
    const one = valuer.value(policy, plan, elapsed, benefit, premiumOf(policy, plan, elapsed));
    if (policy.premium === undefined && needsPremium(plan.shape, elapsed)) unpriced++;
    if (plan.shape.boughtOutright && elapsed === 0 && policy.premium) unpaid++;
    if (plan.forfeits && elapsed / 12 < plan.shape.lapsesUntil) forfeiting++;
    const pvBenefits = count * one.pvBenefits;
    const pvExpenses = count * one.pvExpenses;
    const pvPremiums = count * one.pvPremiums;
    return {id, pvBenefits, pvExpenses, pvPremiums, bestEstimate: checkFinite(pvBenefits + pvExpenses - pvPremiums)};
  }

  return {
    value(policy, index) {
      if (typeof policy !== "object" || policy === null) {
        throw new InputError(
          "policies",
          `Item ${index + 1} of the list is ${quote(policy)}, not a policy.`,
          "wrong-type"
        );
      }
      const id = policy.id ?? String(index + 1);
      try {
        return value(policy, id);
      } catch (error) {
        const where = policy.line === undefined ? "" : `, in line ${policy.line},`;
        throw inContext(error, {before: `Policy ${quote(id)}${where} cannot be valued. `});
      }
    },
    premiumOf(policy) {
      const plan = valuer.plans.of(policy);
      return premiumOf(policy, plan, elapsedOf(policy, plan.shape));
    },
    notes() {
      const taken = missingPremium === "net" ? "the net premium at issue" : "zero";
      return [
        unpriced > 0 && `The premium is missing from ${formatNumber(unpriced)} of the rows, and was taken as ${taken}.`,
        unpaid > 0 &&
          `In ${plural(unpaid, "row")}, an annuity has a premium and no duration, so its purchase price was taken as ` +
            "due today and set against it. For one that is already in payment, give a duration or leave the premium out.",
        forfeiting > 0 && `${FORFEIT_WARNING} This affects ${plural(forfeiting, "row")}.`
      ].filter((note) => note !== false);
    }
  };
}
