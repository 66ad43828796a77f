import {individually, type LifeAssumptions, statusOf} from "../../assumptions/basis.js";
import {checkExpenses, type Expenses} from "../../assumptions/expenses.js";
import {type Lapse, lapseOf} from "../../assumptions/lapse.js";
import {checkShock, nameOf, type Shock, standardShocks} from "../../assumptions/shock.js";
import {shocked} from "../../assumptions/shocked.js";
import {checkNumber, checkOptions, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {withContext} from "../../input/refusal.js";
import type {Rate} from "../../interest/interest.js";
import {life} from "../../life/life.js";
import type {Experience} from "../profit/bases.js";

/** The basis of one policy in its parts, so that each can be changed before the life is made. */
export interface Assumptions extends LifeAssumptions {
  /** Makes the life `lastSurvivor(this life, the spouse)`. A shock to mortality applies to both. */
  readonly spouse?: LifeAssumptions;
  readonly rate: Rate;
  readonly expenses?: Expenses;
  readonly lapse?: Lapse;
}

const LIFE = ["mortality", "age", "lifeOptions"] as const;

/** The life, rate, expenses and lapses that the assumptions make, after any shock. */
export function experienceOn(assumptions: Assumptions, shock: Shock = {}): Required<Experience> {
  checkOptions("The set of assumptions", assumptions, [...LIFE, "spouse", "rate", "expenses", "lapse"]);
  const {spouse, rate, expenses = {}, lapse = 0} = assumptions;
  const lives = spouse === undefined ? [assumptions] : [assumptions, checkOptions("The spouse", spouse, LIFE)];
  // Making each life refuses an option that it does not have.
  for (const {mortality, age, lifeOptions} of lives) life(mortality, age, lifeOptions);
  lapseOf(lapse);
  const {people, mortality} = individually(lives);
  const basis = shocked({...mortality, interest: rate, expenses: checkExpenses(expenses), lapse}, shock);
  return {life: statusOf(basis, {people}), rate: basis.interest, expenses: basis.expenses, lapse: basis.lapse};
}

export interface SensitivityRow {
  readonly name: string;
  readonly shock: Shock;
  /** The measure before the shock, and after it. */
  readonly base: number;
  readonly value: number;
  /** Value − base. */
  readonly change: number;
  /** The change as a share of the size of the base. It is undefined if the base is 0. */
  readonly relative: number | undefined;
}

/**
 * How a figure responds to each shock in turn: change = measure(shocked basis) − measure(basis).
 *
 * The measure is given the basis as `{life, rate, expenses, lapse}`. If it prices on that basis, the rows show the
 * premium that would be needed. If it uses it only as the experience of a profit test, they show the profit at the
 * premium already fixed. The shocks default to `standardShocks`.
 *
 * @example
 * const assumptions = {mortality: grm95, age: 30, rate: 0.03};
 * const policy = {benefit: 1000, term: 10, premiumTerm: 3};
 * const [needed] = sensitivities(assumptions, (basis) => premium(basis.life, basis.rate, policy));
 * needed.name // "Interest at 2%"
 * needed.base // 4.227728
 * const pricing = {life: life(grm95, 30), rate: 0.03};
 * const profit = (experience) => profitTest(policy, {pricing, experience}).netPresentValue;
 * sensitivities(assumptions, profit, [{mortalityMultiple: 1.1}])[0].change < 0 // true
 */
export function sensitivities(
  assumptions: Assumptions,
  measure: (basis: Required<Experience>) => number,
  shocks: readonly Shock[] = standardShocks
): SensitivityRow[] {
  if (typeof measure !== "function") {
    throw new InputError(
      "measure",
      `The measure must be a function from a basis to a number, not ${quote(measure)}.`,
      "wrong-type"
    );
  }
  if (!Array.isArray(shocks))
    throw new InputError("shocks", `The shocks must be a list, not ${quote(shocks)}.`, "wrong-type");
  const measured = (shock?: Shock): number => checkNumber("measure", measure(experienceOn(assumptions, shock)));
  const base = measured();
  return shocks.map(checkShock).map((shock) => {
    const value = underShock(shock, () => measured(shock));
    const change = value - base;
    return {
      name: nameOf(shock),
      shock,
      base,
      value,
      change,
      relative: base === 0 ? undefined : change / Math.abs(base)
    };
  });
}

/** Runs a calculation on a shocked basis, and has any refusal name the shock. */
export function underShock<T>(shock: Shock, calculate: () => T): T {
  return withContext({field: "shocks", before: `The shock ${quote(nameOf(shock))} cannot be applied. `}, calculate);
}
