import {checkChoice, checkNumber, checkOptions} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {checkFraction, type Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import type {Method} from "../../valuation/cash-flows.js";
import type {Expenses} from "../../assumptions/expenses.js";
import type {Floor} from "../../assumptions/floor.js";
import type {Surrender} from "../../assumptions/surrender.js";
import type {Lapse} from "../../assumptions/lapse.js";

/** The mortality, interest and expenses that are assumed for one purpose. */
export interface ProfitBasis {
  readonly life: Life;
  readonly rate: Rate;
  readonly expenses?: Expenses;
}

/** What is expected really to happen. The rate is the one that the insurer's assets earn. */
export interface Experience extends ProfitBasis {
  /** Lapses come at the end of each policy year but the last, after its deaths. An annuity in payment has none. */
  readonly lapse?: Lapse;
}

export interface ProfitOptions {
  /** Sets the premium, by equivalence, unless the policy has a `premium` of its own. */
  readonly pricing?: ProfitBasis;
  /**
   * With `expenses`, even `{}`, reserves are gross, and value the premium charged. Without, they are net, and value
   * this basis's own net premium. The default is the pricing basis, or else the experience basis.
   */
  readonly reserving?: ProfitBasis & Pick<Method, "method">;
  /** In place of `reserving`: the reserve at each anniversary, from time 0. */
  readonly reserves?: readonly number[];
  /** The least reserve that may be held. The default is no floor. */
  readonly floor?: Floor;
  /** The default is the pricing basis, with no lapses. */
  readonly experience?: Experience;
  /** Paid on a lapse. The default is nothing. */
  readonly surrender?: Surrender;
  /** Whether the acquisition expense is a loss at time 0 (the default), or is counted among the expenses of year 1. */
  readonly acquisitionAt?: "before-issue" | "first-year";
  /** The return that the owners want, at which profits are discounted. The default is 0.12. */
  readonly hurdle?: number;
}

export type CheckedOptions = ProfitOptions &
  Required<Pick<ProfitOptions, "reserving" | "experience" | "acquisitionAt" | "hurdle">>;

const BASIS = ["life", "rate", "expenses"] as const;
const OPTIONS = [
  "pricing",
  "reserving",
  "reserves",
  "floor",
  "experience",
  "surrender",
  "acquisitionAt",
  "hurdle"
] as const;

export function checkProfitOptions(options: ProfitOptions): CheckedOptions {
  const {pricing, reserving, reserves, experience = pricing} = checkOptions("A profit test", options, OPTIONS);
  const {acquisitionAt = "before-issue", hurdle = 0.12} = options;
  if (experience === undefined) {
    throw new InputError(
      "experience",
      "A profit test needs an experience basis or a pricing basis: {life, rate}.",
      "missing"
    );
  }
  if (reserving !== undefined && reserves !== undefined) {
    throw new InputError("reserves", "Give either a reserving basis or a list of reserves, not both.", "conflict");
  }
  if (pricing !== undefined) checkOptions("The pricing basis", pricing, BASIS);
  if (reserving !== undefined) checkOptions("The reserving basis", reserving, [...BASIS, "method"]);
  checkOptions<Experience>("The experience basis", experience, [...BASIS, "lapse"]);
  return {
    ...options,
    experience,
    reserving: reserving ?? pricing ?? experience,
    acquisitionAt: checkChoice("acquisitionAt", acquisitionAt, ["before-issue", "first-year"]),
    hurdle: checkFraction("hurdle", checkNumber("hurdle", hurdle, {above: -1}, "hurdle, as a fraction,"))
  };
}
