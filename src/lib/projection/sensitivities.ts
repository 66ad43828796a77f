import {checkNumber, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Experience} from "./profit/bases.js";
import {checkShock, nameOf, type Shock, standardShocks} from "../assumptions/shock.js";
import {type Assumptions, shocked} from "../assumptions/shocked.js";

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
    throw new InputError("measure", `The measure must be a function from a basis to a number, not ${quote(measure)}.`);
  }
  if (!Array.isArray(shocks)) throw new InputError("shocks", `The shocks must be a list, not ${quote(shocks)}.`);
  const measured = (shock?: Shock): number => checkNumber("measure", measure(shocked(assumptions, shock)));
  const base = measured();
  return shocks.map(checkShock).map((shock) => {
    const name = nameOf(shock);
    try {
      const value = measured(shock);
      const change = value - base;
      return {name, shock, base, value, change, relative: base === 0 ? undefined : change / Math.abs(base)};
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError("shocks", `The shock ${quote(name)} cannot be applied. ${error.message}`);
    }
  });
}
