import {equivalentRates} from "../../interest/equivalent-rates.js";
import type {FlatRate} from "../../interest/interest.js";
import type {Frequency} from "../../payments/payments.js";

export interface UniformDeathsFactors {
  /** i / i^(m), in A^(m) = i / i^(m) · A. */
  readonly claims: number;
  /** α(m) = i·d / (i^(m)·d^(m)), in ä^(m) = α(m)·ä − β(m). */
  readonly alpha: number;
  /** β(m) = (i − i^(m)) / (i^(m)·d^(m)). */
  readonly beta: number;
}

/** Below this force of interest, i − i^(m) has lost more digits than its series leaves out. */
const SMALL = 1e-5;

/** What turns yearly values into m-thly ones. They are exact at a whole age if deaths are uniform in each year of age. */
export function uniformDeathsFactors(rate: number | FlatRate, frequency: Frequency): UniformDeathsFactors {
  const {i, d, delta, nominalInterest, nominalDiscount} = equivalentRates(rate, frequency);
  const period = frequency === "continuous" ? 0 : 1 / frequency;
  const claims = delta === 0 ? 1 : i / nominalInterest;
  return {
    claims,
    alpha: delta === 0 ? 1 : claims * (d / nominalDiscount),
    beta: Math.abs(delta) < SMALL ? (1 - period) / 2 + ((1 - period ** 2) * delta) / 6 : (claims - 1) / nominalDiscount
  };
}
