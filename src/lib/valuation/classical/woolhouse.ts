import {checkChoice, checkNumber, checkOptions, MAX_YEARS, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {type InstalmentOptions, onSurvival, whileAlive} from "../../payments/build.js";
import {annuity} from "../annuity.js";
import {checkFinite, valueOf, viewpoint} from "../present-value.js";
import {flatOnly} from "./flat-only.js";

export interface WoolhouseOptions extends Pick<InstalmentOptions, "term" | "defer" | "frequency" | "timing"> {
  /** How many terms of the series to keep. The default is 2. Three need a flat rate. */
  readonly terms?: 2 | 3;
}

/** The moment at which the payments start, or stop. */
export interface End {
  readonly time: number;
  /** tEx: what 1 paid then, on survival, is worth now. */
  readonly endowment: number;
}

/** The formula in pieces, for its working. The value is yearly + second + third. */
export interface WoolhouseParts {
  readonly yearly: number;
  /** The start of the payments and, unless they are for life, their end. */
  readonly ends: readonly End[];
  /** δ + μ at each end, or nothing if only two terms are kept. */
  readonly forces: readonly number[];
  readonly second: number;
  readonly third: number;
  readonly value: number;
}

/**
 * Woolhouse's approximation to an annuity paid m times a year, from the yearly one:
 * ä^(m) ≈ ä − (m − 1)/2m − (m² − 1)/12m² · (δ + μ). With a term or a deferral, each correction is taken at the start
 * of the payments less at their end, weighted by the pure endowments. `annuity` gives the exact value.
 *
 * μ is the life's own force of mortality: exact on a law, and on a table what its fractional assumption implies.
 *
 * @example woolhouse(life(standardUltimate, 65), 0.05, {frequency: 12, terms: 3}) // 13.086955
 */
export function woolhouse(x: Life, rate: Rate, options: WoolhouseOptions = {}): number {
  return woolhouseParts(x, rate, options).value;
}

export function woolhouseParts(x: Life, rate: Rate, options: WoolhouseOptions): WoolhouseParts {
  const known = ["term", "defer", "frequency", "timing", "terms"] as const;
  const {terms = 2, ...instalments} = checkOptions("woolhouse", options, known);
  checkChoice("terms", terms, [2, 3]);
  checkWholeTerm(options.term, "Woolhouse's formula");
  const {term, defer, frequency, timing} = whileAlive(1, instalments);
  const view = viewpoint(x, rate);
  const yearly = annuity(x, rate, {term: options.term, defer});
  const ends = [defer, defer + term]
    .filter(Number.isFinite)
    .map((time) => ({time, endowment: valueOf(view, [onSurvival(1, time)])}));
  const forces = terms === 3 ? ends.map((end) => totalForce(x, rate, end)) : [];
  const across = ([start = 0, stop = 0]: readonly number[]): number => start - stop;

  const period = frequency === "continuous" ? 0 : 1 / frequency;
  const delay = (timing === "due" ? 1 - period : 1 + period) / 2;
  const second = 0 - delay * across(ends.map(({endowment}) => endowment));
  const third = 0 - ((1 - period ** 2) / 12) * across(forces.map((force, k) => force * ends[k].endowment));
  return {yearly, ends, forces, second, third, value: checkFinite(yearly + second + third)};
}

/** An approximation that adjusts the yearly value has nothing to start from if the term ends within a year. */
export function checkWholeTerm(term: number | undefined, method: string): void {
  if (term !== undefined) checkNumber("term", term, {min: 0, max: MAX_YEARS, whole: true}, `term in ${method}`);
}

/** δ + μ: how fast the value of a payment is falling. Where nobody is alive it carries no weight. */
function totalForce(x: Life, rate: Rate, {time, endowment}: End): number {
  const delta = Math.log1p(flatOnly(rate, "The third term of Woolhouse's formula", "Keep two terms.").rate);
  if (endowment === 0) return 0;
  const mu = x.force(time);
  if (Number.isFinite(mu)) return delta + mu;
  const cause = `death is instant at age ${quote(x.age + time)}, so there is no force of mortality`;
  throw new InputError("terms", `Woolhouse's formula has no third term here: ${cause}. Keep two terms.`, "no-answer");
}
