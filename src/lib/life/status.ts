import {quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Fractional} from "./fractional.js";

/**
 * Something that is alive now and fails at a random time. The engine asks it nothing else, so whatever answers these
 * questions can be valued. All times are in years from now.
 */
export interface Life {
  /** The present age; of two lives, the first one's. */
  readonly age: number;
  /** The points within each year from now, besides its start, at which the survival curve may have a corner. */
  readonly corners: readonly number[];
  /** What gives survival between birthdays, for each life: a table's fractional-age assumption, or a law. */
  readonly withinYear?: readonly (Fractional | "law")[];
  /** The probability of being alive at `t`, given alive at the earlier time `given`. */
  survival(t: number, given?: number): number;
  /** The force of mortality just after `t`. It is Infinity where death is instant. */
  force(t: number): number;
  /** The subscript that names the life at `t`, in TeX: `40`, or `[38]+2`. */
  symbol(t?: number): string;
  /** The letter that stands for it in a general formula, in TeX. */
  readonly letter: string;
  /** For a status of two lives: the status as it stands if just those are alive at `t`, or undefined if they cannot be. */
  inState?(t: number, state: CoupleState): Life | undefined;
  /** @internal For a last-survivor status: each of the two lives taken alone. */
  each?(): readonly [Life, Life];
}

/** Which of two lives are alive. */
export type CoupleState = "both" | "first" | "second";

/** A probability of survival below this changes no digit of any value, so sums stop there. */
export const NEGLIGIBLE = 1e-20;

/** How far a whole-life sum may run. Only a law with almost no ageing gets near it. */
export const LONGEST_LIFETIME = 10_000;

export function checkLife(value: unknown): Life {
  if (typeof (value as Life | null | undefined)?.survival === "function") return value as Life;
  throw new InputError("life", `Expected a life, as made by life(mortality, age), not ${quote(value)}.`, "wrong-type");
}

/** Refuses to follow a life further than any sum could need. */
export function checkLifetime(t: number): void {
  if (t <= LONGEST_LIFETIME) return;
  const years = LONGEST_LIFETIME.toLocaleString("en-GB");
  throw new InputError("term", `On this basis the sum has not settled after ${years} years. Give a term.`, "no-answer");
}

/** The whole years from now by which the life has died, or `limit` if that comes first. */
export function horizon(x: {survival(t: number): number}, limit = Infinity): number {
  let t = 0;
  while (t < limit && x.survival(t) > NEGLIGIBLE) checkLifetime(++t);
  return Math.min(t, limit);
}
