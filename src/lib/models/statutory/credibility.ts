import {checkNumber, checkOptions} from "../../input/check.js";
import {normalQuantile} from "../../numeric/normal.js";

export interface CredibilityOptions {
  /** How near the truth the observed rate should be, as a fraction of it. The default is 0.05. */
  readonly tolerance?: number;
  /** The probability that it is that near. The default is 0.95. */
  readonly confidence?: number;
}

/** The deaths that earn full credibility, (z / tolerance)², when their number is Poisson. */
export function fullCredibility(options: CredibilityOptions = {}): number {
  const {tolerance = 0.05, confidence = 0.95} = checkOptions("credibility", options, ["tolerance", "confidence"]);
  checkNumber("tolerance", tolerance, {above: 0, below: 1});
  checkNumber("confidence", confidence, {above: 0, below: 1});
  return (normalQuantile((1 + confidence) / 2) / tolerance) ** 2;
}

/**
 * The weight to give an experience with this many deaths, by limited fluctuation: Z = min(1, √(deaths / N)), where
 * N = (z / tolerance)² deaths earn full credibility.
 *
 * @example credibility(400) // 0.510213
 */
export function credibility(deaths: number, options?: CredibilityOptions): number {
  const full = fullCredibility(options);
  return checkNumber("deaths", deaths, {min: 0}, "number of deaths") && Math.min(1, Math.sqrt(deaths / full));
}
