import {checkFlag, checkOptions, checkYears, INSTANT} from "../input/check.js";
import type {Life} from "../life/status.js";
import {whileAlive} from "../payments/build.js";
import type {Payments} from "../payments/payments.js";
import {valueOf, viewpoint} from "./present-value.js";

export interface ExpectationOptions {
  /** Count the part of a year lived in the year of death. The default counts whole years only (curtate). */
  readonly complete?: boolean;
  /** Count no more than this many years. */
  readonly term?: number;
}

/**
 * The expectation of life: curtate, ex = Σ kpx for k = 1, 2, …; or complete, e̊x = ∫ tpx dt.
 * Each is an annuity of 1 a year at no interest, and is computed as one.
 *
 * @example expectation(life(tv7377, 100), {complete: true}) // 1.228814
 */
export function expectation(x: Life, options: ExpectationOptions = {}): number {
  return valueOf(viewpoint(x, 0), yearsLived(options));
}

export function yearsLived(options: ExpectationOptions): Payments {
  const {complete = false, term} = checkOptions("expectation", options, ["complete", "term"]);
  if (checkFlag("complete", complete)) return [whileAlive(1, {term, frequency: "continuous"})];
  const years = term === undefined ? undefined : Math.floor(checkYears("term", term) + INSTANT);
  return [whileAlive(1, {term: years, timing: "immediate"})];
}
