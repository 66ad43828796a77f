import {InputError} from "../../input/input-error.js";
import {type FlatRate, flatRate, interestOf, type Rate} from "../../interest/interest.js";

/** Refuses a curve, on behalf of a method that was built on one rate for all time. */
export function flatOnly(rate: Rate, method: string, instead: string): FlatRate {
  const i = interestOf(rate).rate;
  if (i === undefined)
    throw new InputError("rate", `${method} needs a flat rate, not a curve. ${instead}`, "wrong-type");
  return flatRate(i);
}
