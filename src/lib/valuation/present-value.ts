import {checkOptions, checkYears, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {interestOf, type Rate} from "../interest/interest.js";
import {checkLife, type Life} from "../life/status.js";
import {checkPayments} from "../payments/build.js";
import type {Payment, Payments} from "../payments/payments.js";
import {eachTerm, type Viewpoint} from "./terms.js";

/** One term of a present value: value = amount × probability × discount. */
export interface Term {
  /** When it is paid, in years from the valuation. For continuous payments, the end of the year that it covers. */
  readonly time: number;
  readonly amount: number;
  readonly probability: number;
  readonly discount: number;
  readonly value: number;
}

export interface ValueOptions {
  /** The time of the valuation, for a life then alive. Earlier payments are left out. The default is now. */
  readonly at?: number;
}

/**
 * The expected present value of any payments: Σ amount × probability × discount.
 *
 * @example presentValue(life(grm95, 30), 0.03, [onDeath(1000, {term: 10})]) // 12.301564
 */
export function presentValue(x: Life, rate: Rate, payments: Payment | Payments, options: ValueOptions = {}): number {
  const {at = 0} = checkOptions("presentValue", options, ["at"]);
  return valueOf(viewpoint(x, rate, at), checkPayments("payments", payments));
}

/** A checked viewpoint on everything from time `at` onwards. */
export function viewpoint(x: Life, rate: Rate, at = 0, field = "at"): Viewpoint {
  const view = {life: checkLife(x), interest: interestOf(rate), at: checkYears(field, at, "time"), until: Infinity};
  if (at === 0 || x.survival(at) > 0) return view;
  throw new InputError(
    field,
    `Nobody is still alive at time ${quote(at)}, which is age ${quote(x.age + at)}.`,
    "beyond-table"
  );
}

export function valueOf(view: Viewpoint, payments: Payments): number {
  let sum = 0;
  for (const payment of payments) {
    eachTerm(view, payment, (_, amount, probability, discount) => (sum += amount * probability * discount));
  }
  return checkFinite(sum);
}

/** The terms that `valueOf` adds up, in the same order. */
export function termsOf(view: Viewpoint, payments: Payments): Term[] {
  const terms: Term[] = [];
  for (const payment of payments) {
    eachTerm(view, payment, (time, amount, probability, discount) => {
      terms.push({time: time - view.at, amount, probability, discount, value: amount * probability * discount});
    });
  }
  return terms;
}

/** Only a rate near −100%, or a vast one, can overflow a value. */
export function checkFinite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(
    "rate",
    "At this rate the value is too large to compute. Choose a rate nearer to zero.",
    "no-answer"
  );
}
