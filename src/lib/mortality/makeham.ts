import {checkNumber, checkOptions, MAX_YEARS, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {describe, DESCRIPTION_OPTIONS} from "./description.js";
import type {Description, Law} from "./mortality.js";

export interface GompertzOptions extends Partial<Description> {
  /** The part of the force of mortality that grows with age, at age 0. */
  readonly b: number;
  /** The factor by which that part grows each year. */
  readonly c: number;
  /** Multiplies the force by factor^(years − s) at s years after selection, while s < years. */
  readonly select?: Law["select"];
}

export interface MakehamOptions extends GompertzOptions {
  /** The part of the force of mortality that is the same at every age. */
  readonly a: number;
}

/**
 * Makeham's law, μ(x) = a + b·c^x. It is integrated in closed form, so it is exact at every age and duration.
 *
 * @example survival(life(makeham({a: 0.00022, b: 2.7e-6, c: 1.124}), 20), 45) // 0.945797
 */
export function makeham(options: MakehamOptions): Law {
  const {a, b, c, select} = checkOptions("makeham", options, ["a", "b", "c", "select", ...DESCRIPTION_OPTIONS]);
  checkNumber("b", b, {min: 0, max: 10}, "parameter b");
  checkNumber("c", c, {min: 1, max: 10}, "parameter c");
  checkNumber("a", a, {max: 10}, "parameter a");
  if (a + b < 0 || (a === 0 && b === 0)) {
    throw new InputError(
      "a",
      `The force of mortality must be positive, but a is ${quote(a)} and b is ${quote(b)}.`,
      "out-of-range"
    );
  }
  const law: Law = {kind: "law", ...describe(options, "Makeham's law"), a, b, c};
  if (select === undefined) return Object.freeze(law);
  const {years, factor} = checkOptions("select", select, ["years", "factor"]);
  checkNumber("years", years, {above: 0, max: MAX_YEARS}, "select period in years");
  checkNumber("factor", factor, {min: 0.1, max: 10}, "select factor");
  return Object.freeze({...law, select: Object.freeze({years, factor})});
}

/**
 * Gompertz's law, μ(x) = b·c^x: Makeham's with a = 0.
 *
 * @example survival(life(gompertz({b: 0.0003, c: 1.07}), 50), 10) // 0.881330
 */
export function gompertz(options: GompertzOptions): Law {
  checkOptions("gompertz", options, ["b", "c", "select", ...DESCRIPTION_OPTIONS]);
  return makeham({...options, name: options.name ?? "Gompertz's law", a: 0});
}

/** The force of mortality at `s` years after selection at age `selectedAt`. */
export function lawForce({a, b, c, select}: Law, selectedAt: number, s: number): number {
  const force = a + b * c ** (selectedAt + s);
  return select && s < select.years ? force * select.factor ** (select.years - s) : force;
}

/** The force of mortality integrated from `from` to `to` years after selection at age `selectedAt`. */
export function lawHazard({a, b, c, select}: Law, selectedAt: number, from: number, to: number): number {
  const piece = (start: number, end: number, logFactor: number): number => {
    if (end <= start) return 0;
    const length = end - start;
    const ageing = b === 0 ? 0 : b * c ** (selectedAt + start) * exponentialIntegral(Math.log(c) - logFactor, length);
    return (
      (a * exponentialIntegral(-logFactor, length) + ageing) * Math.exp(logFactor * ((select?.years ?? 0) - start))
    );
  };
  if (!select) return piece(from, to, 0);
  return piece(from, Math.min(to, select.years), Math.log(select.factor)) + piece(Math.max(from, select.years), to, 0);
}

/** ∫ e^(kt) dt from 0 to `length`. */
function exponentialIntegral(k: number, length: number): number {
  return k === 0 ? length : Math.expm1(k * length) / k;
}
