import {checkOptions, checkYears, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkLife, type Life} from "./status.js";

/**
 * tpx: the probability that the life is still alive in t years.
 *
 * For whole years it is a product of yearly factors, px · px+1 ⋯ px+t−1.
 *
 * @example survival(life(grm95, 30), 10) // 0.985467
 */
export function survival(x: Life, t: number): number {
  return checkLife(x).survival(checkYears("t", t, "time t"));
}

export interface DeathOptions {
  /** Years that the life must first survive. */
  readonly defer?: number;
}

/**
 * tqx: the probability of dying within t years. With `defer`, u|tqx = upx − u+tpx: surviving u years, then dying
 * within the next t.
 *
 * @example deathProbability(life(grm95, 30), 1) // 0.0013057
 */
export function deathProbability(x: Life, t: number, options: DeathOptions = {}): number {
  const {defer = 0} = checkOptions("deathProbability", options, ["defer"]);
  return checkLife(x).survival(checkYears("defer", defer)) - x.survival(defer + checkYears("t", t, "time t"));
}

/**
 * μ: the force of mortality t years from now (by default, now), the rate at which the survivors are dying at that
 * instant. At a birthday on a table it is the value just after. Where q = 1 makes death instant, it is an error.
 *
 * @example forceOfMortality(life(standardUltimate, 65)) // 0.005605
 */
export function forceOfMortality(x: Life, t = 0): number {
  const force = survival(x, t) > 0 ? x.force(t) : NaN;
  if (Number.isFinite(force)) return force;
  throw new InputError(
    "t",
    `There is no force of mortality at age ${quote(x.age + t)}: nobody lives beyond it.`,
    "beyond-table"
  );
}
