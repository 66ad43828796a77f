import {checkNumber, checkOptions, MAX_YEARS} from "../../input/check.js";
import {MAX_SEED, Random} from "../simulation/random.js";

export interface FundReturnOptions {
  readonly years: number;
  /** The expected return in a year, after the fund's own fees. */
  readonly mean: number;
  /** The standard deviation of ln(1 + return). */
  readonly volatility: number;
  /** The default is 1. */
  readonly seed?: number;
  /** Which of the seed's independent paths to draw. The default is 0. */
  readonly path?: number;
}

/**
 * Yearly returns for variable life, independent and lognormal: 1 + R = (1 + mean) · exp(σZ − σ²/2).
 *
 * @example fundReturns({years: 30, mean: 0.06, volatility: 0.15, seed: 7}).length // 30
 */
export function fundReturns(options: FundReturnOptions): number[] {
  checkOptions("fundReturns", options, ["years", "mean", "volatility", "seed", "path"]);
  const {years, mean, volatility, seed = 1, path = 0} = options;
  checkNumber("years", years, {min: 0, max: MAX_YEARS, whole: true}, "number of years");
  checkNumber("mean", mean, {above: -1, below: 1}, "mean return, as a fraction,");
  checkNumber("volatility", volatility, {min: 0, max: 1}, "volatility, as a fraction,");
  const random = new Random(seed, checkNumber("path", path, {min: 0, max: MAX_SEED, whole: true}));
  const drift = Math.log1p(mean) - volatility ** 2 / 2;
  return Array.from({length: years}, () => Math.expm1(drift + volatility * random.normal()));
}
