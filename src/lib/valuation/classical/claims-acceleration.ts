import {checkOptions} from "../../input/check.js";
import type {FlatRate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {insurance, type InsuranceOptions, insurancePayments} from "../insurance.js";
import {checkFinite, valueOf, viewpoint} from "../present-value.js";
import {flatOnly} from "./flat-only.js";
import {checkWholeTerm} from "./woolhouse.js";

export type ClaimsAccelerationOptions = Pick<InsuranceOptions, "term" | "defer" | "frequency" | "endowment">;

/** The formula in pieces, for its working. The value is factor × yearly + maturity. */
export interface AccelerationParts {
  /** The death benefit, paid at the end of the year. */
  readonly yearly: number;
  /** The years by which the average claim is brought forward. */
  readonly sooner: number;
  readonly factor: number;
  readonly maturity: number;
  readonly value: number;
}

/**
 * The claims acceleration approximation, A^(m) ≈ (1 + i)^((m − 1)/2m) · A. A claim paid at the end of the m-th of a
 * year comes (m − 1)/2m of a year sooner on average, and one paid at once half a year sooner. The maturity payment of
 * an endowment is not brought forward. `insurance` gives the exact value.
 *
 * @example claimsAcceleration(life(standardUltimate, 65), 0.05, {frequency: "continuous"}) // 0.363533
 */
export function claimsAcceleration(x: Life, rate: number | FlatRate, options: ClaimsAccelerationOptions = {}): number {
  return accelerationParts(x, rate, options).value;
}

export function accelerationParts(
  x: Life,
  rate: number | FlatRate,
  options: ClaimsAccelerationOptions
): AccelerationParts {
  const known = ["term", "defer", "frequency", "endowment"] as const;
  const {term, defer, frequency = 1} = checkOptions("claimsAcceleration", options, known);
  checkWholeTerm(term, "claims acceleration");
  const [, ...atMaturity] = insurancePayments(options);
  const interest = flatOnly(rate, "Claims acceleration", "On a curve, use insurance.");
  const yearly = insurance(x, interest, {term, defer});
  const maturity = valueOf(viewpoint(x, interest), atMaturity);
  const sooner = frequency === "continuous" ? 1 / 2 : (frequency - 1) / (2 * frequency);
  const factor = interest.discount(-sooner);
  return {yearly, sooner, factor, maturity, value: checkFinite(factor * yearly + maturity)};
}
