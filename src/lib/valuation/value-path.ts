import {INSTANT} from "../input/check.js";
import type {Interest} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {outlivesLife, type Payments} from "../payments/payments.js";
import {checkFinite, valueOf} from "./present-value.js";

/** 0, 1, 2, … up to `end`, and `end` itself if it is not a whole number. */
export function anniversaries(end: number): number[] {
  return Array.from({length: Math.ceil(end - INSTANT) + 1}, (_, t) => Math.min(t, end));
}

/**
 * The value of the payments still to come at each of `times`, for a life then alive, in one backward pass:
 * value(t) = this year's payments + v · p · value(t + 1). Where nobody is alive the value is 0.
 */
export function valuePath(life: Life, interest: Interest, payments: Payments, times: readonly number[]): number[] {
  const values = new Array<number>(times.length).fill(0);
  const direct = outlivesLife(payments);
  for (let k = times.length - 1; k >= 0; k--) {
    const at = times[k];
    if (life.survival(at) === 0) continue;
    const until = direct ? Infinity : (times[k + 1] ?? Infinity);
    const later = until === Infinity ? 0 : interest.discount(until, at) * life.survival(until, at) * values[k + 1];
    values[k] = checkFinite(valueOf({life, interest, at, until}, payments) + later);
  }
  return values;
}
