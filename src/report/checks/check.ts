import {isContinuous} from "../../lib/payments/payments.js";
import type {Results} from "../results/results.js";

export interface Check {
  readonly name: string;
  /** What is compared with what, or why nothing can be. */
  readonly how: string;
  /** The largest difference found. A check that does not apply has none. */
  readonly residual?: number;
  readonly tolerance?: number;
}

export function verdictOf({residual, tolerance}: Check): "Passed" | "FAILED" | "Does not apply" {
  if (residual === undefined) return "Does not apply";
  return residual <= tolerance! ? "Passed" : "FAILED";
}

/** The largest in size. One that is not a number makes the result so, and the check then fails. */
export const largest = (differences: readonly number[]): number =>
  differences.reduce((most, each) => Math.max(most, Math.abs(each)), 0);

/** Sums should agree to rounding error. Two ways of integrating agree a little less closely. */
export function precisionOf({contract: {cover, premiums, refund}}: Results): number {
  return [...cover, premiums, ...(refund ? [refund.on] : [])].some(isContinuous) ? 1e-8 : 1e-10;
}

/** The tolerance for an amount of money for one policy. */
export function toleranceOf(results: Results): number {
  const {contract, gross, sold, annuity} = results;
  return precisionOf(results) * Math.max(contract.benefit, gross * annuity, sold.premium * annuity);
}
