import {checkList, checkNumber, checkOptions, optionLabel} from "../input/check.js";
import {type Improvement, improvementFactors} from "./improvement.js";

export type {Improvement};

/** An underwriter's loading on the standard rates. The age is shifted first; then q becomes multiple × q + add. */
export interface Rating {
  readonly multiple?: number;
  readonly add?: number;
  /** Years added to the age at which the mortality is read. */
  readonly ageShift?: number;
}

export interface AdjustmentOptions {
  /** Factors on q in the first policy years. */
  readonly selection?: readonly number[];
  readonly rating?: Rating;
  /** A yearly fall in q, such as 0.01, or a scale. The first year is unimproved unless an earlier base year is given. */
  readonly improvement?: number | Improvement;
}

/** The death rate in policy year k + 1, given the mortality's own rate q and the whole age at which it was read. */
export type Adjust = (q: number, k: number, age: number) => number;

/** One function for all the changes to q, or undefined if there are none. It keeps q within 0 to 1, and 1 at 1. */
export function adjustment({selection, rating, improvement}: AdjustmentOptions): Adjust | undefined {
  if (selection === undefined && rating === undefined && improvement === undefined) return undefined;
  const factors =
    selection === undefined ? [] : checkList("selection", selection, {min: 0}, (k) => `selection factor ${k + 1}`);
  const {multiple = 1, add = 0} = rating === undefined ? {} : checkOptions("rating", rating, RATING_OPTIONS);
  checkNumber("multiple", multiple, {min: 0}, "rating multiple");
  checkNumber("add", add, {min: -1, max: 1}, optionLabel("added death rate"));
  const {flat, byAge} = improvementFactors(improvement);
  // A book calls one such function for all its lives, so each year's factor is worked out once.
  const byYear: number[] = [];
  return (q, k, age) => {
    const yearly = (byYear[k] ??= multiple * (factors[k] ?? 1) * flat(k));
    const factor = byAge ? yearly * byAge(k, age) : yearly;
    return q === 1 ? 1 : Math.max(0, Math.min(1, q * factor + add));
  };
}

const RATING_OPTIONS = ["multiple", "add", "ageShift"] as const;
