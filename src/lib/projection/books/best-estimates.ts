import {checkAmount, checkChoice, checkOptions, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {interestOf, type Rate} from "../../interest/interest.js";
import {type Fractional, FRACTIONALS} from "../../life/fractional.js";
import {checkMortality, type Mortality, type Sex} from "../../mortality/mortality.js";
import {checkExpenses, type Expenses} from "../../assumptions/expenses.js";
import {Column} from "./columns.js";
import {checkValued} from "../finite.js";
import {type Lapse, lapseOf} from "../../assumptions/lapse.js";
import {type BookPolicy, scheduleOf} from "./record-schedule.js";
import {monthlyRate, policyYearOf, type Schedule} from "../schedule.js";
import {type Columns, unitValuer, type UnitValuer} from "./unit-values.js";

export const MISSING_PREMIUMS = ["refuse", "net", "zero"] as const;

export interface ValuationBasis {
  /** One mortality for everybody, or one for each sex. */
  readonly table: Mortality | Readonly<Partial<Record<Sex, Mortality>>>;
  readonly interest: Rate;
  /** The default is `"udd"`. */
  readonly fractional?: Fractional;
  /** Yearly lapse rates, by policy year. A policy that lapses is paid nothing. */
  readonly lapse?: Lapse;
  readonly expenses?: Expenses;
  /**
   * What to do with a policy that has no premium: `"refuse"` it (the default), charge the `"net"` premium for its age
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

const OPTIONS = ["table", "interest", "fractional", "lapse", "expenses", "missingPremium"] as const;

/**
 * The best estimate of each policy in a book: PV(benefits) + PV(expenses) − PV(premiums), as `project` would give it
 * with claims at the end of the month of death. Values are linear in the amounts, so like lives share one projection.
 *
 * A `premium` is one instalment, monthly unless `premiumFrequency` says otherwise. Terms and durations are taken to the
 * nearest month, and count from issue. A policy that cannot be valued is an error that gives its line; it is never dropped.
 *
 * @example
 * const book = [{age: 65, benefit: 0, premium: 1, premiumFrequency: 1}];
 * bestEstimates(book, {table: standardUltimate, interest: 0.05})[0].pvPremiums // 13.5498
 */
export function bestEstimates(policies: readonly BookPolicy[], basis: ValuationBasis): BestEstimate[] {
  if (!Array.isArray(policies))
    throw new InputError("policies", `Expected a list of policies, not ${quote(policies)}.`);
  return [...policies].map(policyValuer(basis));
}

/** Values policies one at a time, in bounded memory. `index` counts from 0, and names a policy that has no id. */
export function policyValuer(basis: ValuationBasis): (policy: BookPolicy, index: number) => BestEstimate {
  const {expenses = {}, missingPremium = "refuse"} = checkOptions("The valuation basis", basis, OPTIONS);
  checkChoice("missingPremium", missingPremium, MISSING_PREMIUMS);
  const {acquisition, maintenance, claim, premiumShare, firstYearShare} = checkExpenses(expenses);
  const interest = interestOf(basis.interest);
  const discount = new Column((month) => interest.discount(month / 12));
  const valuerFor = bySex(basis, {discount, staying: stayingOf(basis.lapse)});
  const pricerFor = bySex(basis, {discount, staying: stayingOf(0)});

  function premiumOf({premium, sex, age, duration = 0, benefit}: BookPolicy, schedule: Schedule): number {
    if (premium !== undefined) return checkAmount("premium", premium);
    if (missingPremium === "zero") return 0;
    if (missingPremium === "refuse") {
      throw new InputError(
        "missingPremium",
        "It has no premium. Give one, or have a missing premium taken as net or zero."
      );
    }
    const {claims, premiums} = pricerFor(sex)(age - duration, 0, {...schedule, elapsed: 0});
    return premiums > 0 ? (benefit * claims) / premiums : 0;
  }

  function value(policy: BookPolicy, id: string): BestEstimate {
    const schedule = scheduleOf(policy);
    const {age, sex, duration = 0, benefit, count = 1} = policy;
    checkAmount("benefit", benefit);
    if (count !== 1) checkAmount("count", count);
    const unit = valuerFor(sex)(age, duration, schedule);
    const premium = premiumOf(policy, schedule);
    const shares = firstYearShare * unit.firstYearPremiums + premiumShare * (unit.premiums - unit.firstYearPremiums);
    const fixed = (schedule.elapsed === 0 ? acquisition : 0) + maintenance * unit.anniversaries + claim * unit.claims;
    const pvBenefits = count * benefit * unit.claims;
    const pvExpenses = count * (fixed + premium * shares);
    const pvPremiums = count * premium * unit.premiums;
    return {id, pvBenefits, pvExpenses, pvPremiums, bestEstimate: checkValued(pvBenefits + pvExpenses - pvPremiums)};
  }

  return (policy, index) => {
    if (typeof policy !== "object" || policy === null) {
      throw new InputError("policies", `Item ${index + 1} of the list is ${quote(policy)}, not a policy.`);
    }
    const id = policy.id ?? String(index + 1);
    try {
      return value(policy, id);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const where = policy.line === undefined ? "" : `, in line ${policy.line},`;
      throw new InputError(error.field, `Policy ${quote(id)}${where} cannot be valued. ${error.message}`);
    }
  };
}

function stayingOf(lapse?: Lapse): Column {
  const lapseIn = lapseOf(lapse);
  return new Column((month) => 1 - monthlyRate(lapseIn(policyYearOf(month))));
}

function bySex({table, fractional = "udd"}: ValuationBasis, columns: Columns): (sex?: Sex) => UnitValuer {
  checkChoice("fractional", fractional, FRACTIONALS);
  const on = (mortality: unknown): UnitValuer => unitValuer(checkMortality(mortality), fractional, columns);
  if (typeof table !== "object" || table === null || "kind" in table) {
    const valuer = on(table);
    return () => valuer;
  }
  const {male, female} = checkOptions("A table for each sex", table, ["male", "female"]);
  if (male === female) return bySex({table: checkMortality(male), fractional} as ValuationBasis, columns);
  const [men, women] = [male && on(male), female && on(female)];
  return (sex) => {
    const valuer = sex === "male" ? men : sex === "female" ? women : undefined;
    if (valuer) return valuer;
    if (sex === undefined) throw new InputError("sex", "It has no sex, and the mortality depends on the sex.");
    throw new InputError(
      "sex",
      `The life is ${checkChoice("sex", sex, ["male", "female"])}, and there is no table for that sex.`
    );
  };
}
