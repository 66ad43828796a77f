import {checkNumber, mustBe, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";

/** Answers one question: what is 1 at time t worth at an earlier time? */
export interface Interest {
  /** The annual effective rate, if it is the same at all times. */
  readonly rate?: number;
  /** The times at which the force of interest changes. Between them it is constant. */
  readonly knots: readonly number[];
  /** The value at `at`, which defaults to now, of 1 paid at `t`. */
  discount(t: number, at?: number): number;
}

export interface FlatRate extends Interest {
  readonly rate: number;
}

/** An annual effective rate as a fraction, or anything made by `flatRate` or `spotCurve`. */
export type Rate = number | Interest;

const NO_KNOTS: readonly number[] = Object.freeze([]);

/**
 * The same annual effective rate i at all times, so that 1 at time t is worth v^t, where v = 1 / (1 + i).
 * A bare number does as well, except for rates of 100% or more, which are usually a percentage passed by mistake.
 *
 * @example flatRate(0.03).discount(10) // 0.744094
 */
export function flatRate(rate: number): FlatRate {
  checkNumber("rate", rate);
  if (rate <= -1)
    throw mustBe("rate", "rate", `above −100%, not ${quote(rate * 100)}%`, "out-of-range", {range: {above: -1}});
  const force = Math.log1p(rate);
  return {
    rate,
    knots: NO_KNOTS,
    discount(t, at = 0) {
      return Math.exp(-force * (t - at));
    }
  };
}

/** Refuses a bare rate that looks like a percentage. */
export function checkFraction(field: string, rate: unknown): number {
  const value = checkNumber(field, rate);
  if (value < 1) return value;
  const [bare, percent, fraction] = [value, value * 100, value / 100].map(quote);
  throw new InputError(field, `A rate of ${bare} means ${percent}%. For ${bare}%, pass ${fraction}.`, "out-of-range", {
    range: {below: 1},
    forReader: `A rate of ${percent}% is too high.`
  });
}

export function interestOf(rate: Rate): Interest {
  if (typeof (rate as Interest | null | undefined)?.discount === "function") return rate as Interest;
  return flatRate(checkFraction("rate", rate));
}

/** Interest at twice the force, which turns a present value into its square. */
export function squared(interest: Interest): Interest {
  return {knots: interest.knots, discount: (t, at) => interest.discount(t, at) ** 2};
}
