import {checkList, checkNumber} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {sampleMoments} from "../simulation/sample-statistics.js";

export interface TailExpectation {
  readonly value: number;
  /** The percentile at which the tail begins. */
  readonly threshold: number;
  /** For independent values. It allows for the doubt about the threshold too. */
  readonly standardError: number;
}

/**
 * The conditional tail expectation of a sample: at level α = 0.7, the average of its largest 30%. With Q the percentile
 * at α, CTE = Q + mean(max(X − Q, 0)) / (1 − α). The standard error is that of the mean, over 1 − α.
 *
 * @example tailExpectation([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 0.7).value // 9
 */
export function tailExpectation(values: readonly number[] | Float64Array, level: number): TailExpectation {
  const sorted = Float64Array.from(checkList("values", values, {}, (k) => `value in place ${k + 1}`)).sort();
  checkNumber("level", level, {min: 0, below: 1}, "level, as a fraction,");
  if (sorted.length < 2)
    throw new InputError("values", `A tail needs at least 2 values, not ${sorted.length}.`, "missing");
  const threshold = sorted[Math.max(0, Math.ceil(level * sorted.length - 1e-9) - 1)];
  const {mean, standardError} = sampleMoments(sorted.map((value) => Math.max(0, value - threshold)));
  return {value: threshold + mean / (1 - level), threshold, standardError: standardError / (1 - level)};
}
