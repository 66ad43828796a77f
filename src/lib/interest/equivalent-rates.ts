import {checkNumber} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {type FlatRate, interestOf} from "./interest.js";

/** One rate of interest, said in each of the usual ways. */
export interface EquivalentRates {
  /** The annual effective rate of interest. */
  readonly i: number;
  /** The discount factor, 1 / (1 + i). */
  readonly v: number;
  /** The rate of discount, i / (1 + i): a year's interest paid at the start of the year. */
  readonly d: number;
  /** The force of interest, ln(1 + i). */
  readonly delta: number;
  /** i^(m): the nominal rate of interest, convertible m times a year. */
  readonly nominalInterest: number;
  /** d^(m): the nominal rate of discount, convertible m times a year. */
  readonly nominalDiscount: number;
}

/**
 * i, v, d, δ and the nominal rates for m periods a year (1 by default). Both nominal rates tend to δ as m grows.
 *
 * @example equivalentRates(0.05).d // 0.047619
 */
export function equivalentRates(rate: number | FlatRate, m: number | "continuous" = 1): EquivalentRates {
  const i = interestOf(rate).rate;
  if (i === undefined)
    throw new InputError(
      "rate",
      "Only a flat rate has one i, v, d and δ. A curve has one for each year.",
      "wrong-type"
    );
  const delta = Math.log1p(i);
  const nominal = (force: number): number =>
    m === "continuous" ? force : checkNumber("frequency", m, {above: 0}) * Math.expm1(force / m);
  return {
    i,
    v: 1 / (1 + i),
    d: i / (1 + i),
    delta,
    nominalInterest: nominal(delta),
    nominalDiscount: 0 - nominal(-delta)
  };
}
