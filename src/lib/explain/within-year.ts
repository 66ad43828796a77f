// A table gives only yearly rates, so a working that looks inside a year of age says what it assumes there.
import {INSTANT, listOf} from "../input/check.js";
import {ASSUMPTIONS} from "../life/fractional.js";
import type {Life} from "../life/status.js";
import type {Payments} from "../payments/payments.js";
import type {Viewpoint} from "../valuation/terms.js";
import type {Working} from "./working.js";

/** The sentence that names the fractional-age assumption of these lives. It is empty if they do not say. */
export function assumptionOf(...lives: readonly Life[]): string {
  const rules = [...new Set(lives.flatMap((x) => x.withinYear ?? []))];
  const names = rules.flatMap((rule) => (rule === "law" ? [] : ASSUMPTIONS[rule].name));
  if (names.length > 0) return `The fractional-age assumption is ${listOf(names, "and")}.`;
  return rules.length > 0 ? "The law gives survival between birthdays, with no fractional-age assumption." : "";
}

/** That sentence, if the life is followed to a time that is not a birthday. */
export function assumptionAt(x: Life, ...times: readonly number[]): string {
  const isWhole = (t: number): boolean => t === Infinity || Math.abs(t - Math.round(t)) < INSTANT;
  return x.corners.length === 0 && times.every(isWhole) ? "" : assumptionOf(x);
}

/** That sentence, if the payments fall between birthdays or are valued there. */
export function assumptionFor({life, at, until = Infinity}: Viewpoint, payments: Payments): string {
  if (payments.some((p) => p.kind !== "maturity" && p.frequency !== 1)) return assumptionOf(life);
  return assumptionAt(
    life,
    at,
    until,
    ...payments.flatMap((p) => (p.kind === "maturity" ? p.time : [p.defer, p.term]))
  );
}

/** Sentences joined into one note. Empty ones are left out. */
export const sentences = (...each: readonly (string | false)[]): string => each.filter(Boolean).join(" ");

export const withNote = <W extends Working>(working: W, note: string): W => ({
  ...working,
  rowNote: sentences(working.rowNote, note)
});
