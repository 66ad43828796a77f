import {checkChoice, checkNumber, checkYears, INSTANT, quote, quoteYears} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {PolicyRecord} from "../../read/policies/record.js";
import {monthsIn, type Schedule} from "../schedule.js";

/** A policy of a book: a row that `readPolicies` gave, or one written by hand, which needs no `id` or `line`. */
export type BookPolicy = Omit<PolicyRecord, "id" | "line"> & Partial<Pick<PolicyRecord, "id" | "line">>;

const PRODUCTS = ["term", "whole", "endowment"] as const;
const FREQUENCIES = [1, 2, 4, 12] as const;

/** Checks a policy's times, and takes them to the nearest month. */
export function scheduleOf(policy: BookPolicy): Schedule {
  const {age, term, premiumTerm, duration = 0, premiumFrequency = 12} = policy;
  const {product = term === undefined ? "whole" : "term"} = policy;
  checkYears("age", age);
  if (duration !== 0) checkNumber("duration", duration, {min: 0, max: age});
  if (checkChoice("product", product, PRODUCTS) === "whole" && term !== undefined) {
    throw new InputError("term", `A whole-life policy has no end, but its term is ${quote(term)}.`);
  }
  const years = product === "whole" ? Infinity : checkYears("term", term);
  if (duration > years + INSTANT) {
    throw new InputError("duration", `After ${quoteYears(duration)} the term of ${quote(term)} has ended.`);
  }
  if (premiumTerm !== undefined && checkYears("premiumTerm", premiumTerm) > years + INSTANT) {
    throw new InputError("premiumTerm", `Premiums for ${quoteYears(premiumTerm)} outlast the term of ${quote(term)}.`);
  }
  const end = monthsIn(years);
  return {
    elapsed: Math.min(end, monthsIn(duration)),
    end,
    premiumEnd: premiumTerm === undefined ? end : monthsIn(premiumTerm),
    premiumEvery: 12 / checkChoice("premiumFrequency", premiumFrequency, FREQUENCIES),
    matures: product === "endowment"
  };
}

/** Whether taking its times to the nearest month moves any of them. */
export function isBetweenMonths({term = 0, premiumTerm = 0, duration = 0}: BookPolicy): boolean {
  return [term, premiumTerm, duration].some((years) => Math.abs(12 * years - monthsIn(years)) > 1e-6);
}
