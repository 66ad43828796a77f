// A row of a book, taken apart into the shape of its contract, its amounts and its lives.
import {newShape, periodsWithin, type Shape} from "../../contracts/contract.js";
import {type Policy, SHAPE_OPTIONS} from "../../contracts/policy.js";
import {productOf, PRODUCTS} from "../../contracts/products.js";
import {ShapeMemory} from "../../contracts/shape-memory.js";
import {checkChoice, checkNumber, checkYears, INSTANT, optionLabel, quote, quoteYears} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Sex} from "../../mortality/mortality.js";
import {monthsIn} from "../months.js";
import {checkNotASlip} from "./slips.js";

/**
 * A policy of a book: a row that `readPolicies` gave, or one written by hand. It takes every option of a `Policy`, but
 * `frequency` is 12 by default, and `premium` is one instalment. Fields of your own are passed over.
 */
export interface BookPolicy extends Policy {
  readonly id?: string;
  /** Its line in a file, for messages. */
  readonly line?: number;
  /** The age now. */
  readonly age: number;
  readonly sex?: Sex;
  /** The amount at issue, before any escalation. */
  readonly benefit: number;
  /** One instalment, before any escalation. An annuity in payment needs none. */
  readonly premium?: number;
  /** The default is 12. */
  readonly premiumFrequency?: 1 | 2 | 4 | 12;
  /** Years since issue, from which all its other times count. */
  readonly duration?: number;
  /** How many like policies the row stands for. */
  readonly count?: number;
  /** For an annuity with a `reversion`: the spouse's age now. Both are taken to be alive. */
  readonly spouseAge?: number;
  readonly spouseSex?: Sex;
}

const TIMES = ["term", "defer", "guarantee", "premiumTerm"] as const;
const SHAPE_KEYS: ReadonlySet<string> = new Set(SHAPE_OPTIONS);

/** Gives the shape of each row's contract, with its times taken to the nearest month. Like rows get the same object. */
export function bookShapes<T>(prepare: (shape: Shape) => T): ShapeMemory<BookPolicy, T> {
  return new ShapeMemory(
    (row) => prepare(newShape(policyOf(row))),
    (key, row) => {
      // These are in nearly every row, and this runs for every field of a million of them.
      if (key === "age" || key === "benefit" || key === "premium" || key === "id" || key === "sex") return true;
      if (SHAPE_KEYS.has(key)) return false;
      checkNotASlip(key, row);
      return true;
    }
  );
}

/** The row as a policy for a benefit of 1. */
export function policyOf(row: BookPolicy): Policy {
  const {premiumFrequency = 12, premiumTerm, defer = 0, term, pays, growth} = row;
  const policy: Record<string, unknown> = Object.fromEntries(SHAPE_OPTIONS.map((key) => [key, row[key]]));
  for (const key of TIMES) if (row[key] !== undefined) policy[key] = monthsIn(checkYears(key, row[key])) / 12;
  policy.premiumFrequency = checkChoice("premiumFrequency", premiumFrequency, [1, 2, 4, 12]);
  if (pays === undefined) {
    policy.frequency ??= 12;
    if (PRODUCTS[productOf(row)]?.needsTerm && typeof growth !== "object") checkYears("term", term);
  }
  if (premiumTerm === undefined) return policy;
  const end = term === undefined ? Infinity : defer + term;
  if (premiumTerm > end + INSTANT) {
    throw new InputError(
      "premiumTerm",
      `Premiums for ${quoteYears(premiumTerm)} outlast the term of ${quote(end)}.`,
      "conflict"
    );
  }
  // A premium is due at the start of a last, broken period too.
  const paying = periodsWithin(policy.premiumTerm as number, premiumFrequency)!;
  return {...policy, premiumTerm: paying > monthsIn(end) / 12 + INSTANT ? undefined : paying};
}

/** The whole months since issue. */
export function elapsedOf({age, duration = 0, defer = 0, term}: BookPolicy, shape: Shape): number {
  if (duration === 0) return 0;
  checkNumber("duration", duration, {min: 0, max: age});
  const end = term === undefined ? shape.term : defer + term;
  if (duration <= end + INSTANT) return Math.min(monthsIn(shape.term), monthsIn(duration));
  throw new InputError("duration", `After ${quoteYears(duration)} the term of ${quote(end)} has ended.`, "conflict");
}

/** Whether the row pays a spouse, once it is known to say both who and how much. */
export function hasSpouse({spouseAge}: BookPolicy, {reversion}: Shape): boolean {
  if (reversion) checkYears("spouseAge", spouseAge, optionLabel("spouse's age"));
  else if (spouseAge !== undefined && reversion === undefined) {
    throw new InputError(
      "reversion",
      "It has a spouse's age, so it must be an annuity with a spouse's share (reversion).",
      "conflict"
    );
  }
  return Boolean(reversion);
}

/** Whether taking its times to the nearest month moves any of them. */
export function isBetweenMonths(row: BookPolicy): boolean {
  const moves = (years = 0): boolean => Math.abs(12 * years - monthsIn(years)) > 1e-6;
  return moves(row.duration) || TIMES.some((key) => moves(row[key]));
}
