// The dates of the projection. No payment, birthday or anniversary falls inside a step from one date to the next.
import {INSTANT} from "../../lib/input/check.js";
import {horizon, type Life, NEGLIGIBLE} from "../../lib/life/status.js";
import type {Frequency} from "../../lib/payments/payments.js";
import {contractOf} from "../../lib/contracts/contract.js";
import {LEAST_SURVIVAL_IN_PIECE} from "../../lib/valuation/smooth-pieces.js";
import {anniversaries} from "../../lib/valuation/value-path.js";
import type {ResolvedLife, Resolved} from "../basis/resolve.js";

export interface Timeline {
  readonly times: readonly number[];
  /** The row of the closing date, from which no step starts. */
  readonly last: number;
  /** The rows of the yearly table. */
  readonly yearly: readonly number[];
  readonly premiumTerm: number;
  /** Whether claims or premiums are continuous, so that each step needs an integral. */
  readonly continuous: boolean;
  /** The first row at or after a time. */
  rowAt(t: number): number;
}

/** Whole years, allowing for rounding. */
export const wholeYears = (t: number): number => Math.floor(t + INSTANT);

export const isDue = (t: number, frequency: number): boolean =>
  Math.abs(t - Math.round(t * frequency) / frequency) < INSTANT;

/** The age at which a person's mortality is read today. */
export const ratedAge = ({age, options}: ResolvedLife): number => age + (options.rating?.ageShift ?? 0);

export function timelineOf(resolved: Resolved): Timeline {
  const {file: basis, people, interest, policy} = resolved;
  const {term, premiums} = contractOf(policy);
  const frequencies: Frequency[] = [basis.product.frequency, basis.product.premiumFrequency];
  const continuous = frequencies.includes("continuous");
  const perYear = Math.max(1, ...frequencies.filter((frequency) => frequency !== "continuous"));
  const {end, shown} = term === Infinity ? lifetime(resolved) : {end: term, shown: term};

  const dates = Array.from({length: Math.ceil(end * perYear)}, (_, k) => k / perYear);
  const corners = anniversaries(Math.ceil(end)).flatMap((year) => resolved.status.corners.map((part) => year + part));
  const others = [...corners, premiums.term, ...(continuous ? interest.knots : [])].filter((t) => !isDue(t, perYear));
  const cuts = [...[...dates, ...others].filter((t) => t === 0 || t < end - INSTANT), end]
    .sort((a, b) => a - b)
    .filter((t, k, all) => k === 0 || t - all[k - 1] > INSTANT);
  const lives = people.map(({life}) => life);
  const times = continuous ? [...cuts.slice(1).flatMap((to, k) => gentle(lives, cuts[k], to)), end] : cuts;

  const rowAt = (t: number): number => times.findIndex((time) => time > t - INSTANT);
  const yearly = anniversaries(shown).map(rowAt);
  return {times, last: times.length - 1, yearly, premiumTerm: premiums.term, continuous, rowAt};
}

/** How far a whole-life projection runs, and how much of it the yearly table shows. */
function lifetime({file: basis, people, status}: Resolved): {end: number; shown: number} {
  const shown = horizon(status);
  // A table is followed to its end even if a rating leaves nobody alive sooner, because the rating may be changed.
  const ends = people.map((person) => {
    const {mortality} = person;
    if (mortality.kind === "law") return Infinity;
    return Math.ceil(mortality.lastAge + (mortality.ending === "closed" ? 2 : 1) - ratedAge(person) - INSTANT);
  });
  let end = Math.max(shown, basis.secondLife?.status === "last" ? Math.max(...ends) : Math.min(...ends));
  if (end < Infinity) return {end, shown: end};
  // A law has no last age. The last reserve shown is for a survivor, whose own future must be followed too.
  end = shown;
  while (status.survival(end, shown - 1) > NEGLIGIBLE) end++;
  return {end, shown};
}

/** The starts of the steps into which one step is cut, where deaths come too fast to integrate it whole. */
function gentle(lives: readonly Life[], from: number, to: number): number[] {
  const isSteep = (x: Life): boolean => {
    if (x.survival(from) < NEGLIGIBLE ** 1.5) return false;
    const p = x.survival(to, from);
    return p > 0 && p < LEAST_SURVIVAL_IN_PIECE;
  };
  if (to - from < 1e-6 || !lives.some(isSteep)) return [from];
  const middle = (from + to) / 2;
  return [...gentle(lives, from, middle), ...gentle(lives, middle, to)];
}
