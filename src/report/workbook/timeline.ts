// The dates of the projection. No payment, birthday or anniversary falls inside a step from one date to the next.
import {INSTANT} from "../../lib/input/check.js";
import {horizon, type Life, NEGLIGIBLE} from "../../lib/life/status.js";
import {repaymentsAYear} from "../../lib/payments/claims.js";
import {isContinuous, isGuaranteed, type Payment} from "../../lib/payments/payments.js";
import {inForceAt, viewAtIssue} from "../../lib/valuation/policy-states.js";
import {LEAST_SURVIVAL_IN_PIECE} from "../../lib/valuation/smooth-pieces.js";
import {anniversaries} from "../../lib/valuation/value-path.js";
import type {Resolved, ResolvedLife} from "../basis/resolve.js";
import type {Outline} from "./outline.js";
import type {FormulaColumn} from "./formula-tables.js";

export interface Timeline {
  readonly times: readonly number[];
  /** The row of the closing date, from which no step starts. */
  readonly last: number;
  /** The rows of the yearly table. */
  readonly yearly: readonly number[];
  /** Whether any payment is continuous, so that each step needs an integral. */
  readonly continuous: boolean;
  /** The first row at or after a time, or −1 if that is after the closing date. */
  rowAt(t: number): number;
}

/** Whole years, allowing for rounding. */
export const wholeYears = (t: number): number => Math.floor(t + INSTANT);

export const isDue = (t: number, frequency: number): boolean =>
  Math.abs(t - Math.round(t * frequency) / frequency) < INSTANT;

/** The age at which a person's mortality is read today. */
export const ratedAge = ({age, options}: ResolvedLife): number => age + (options.rating?.ageShift ?? 0);

/** Whether any policy can lapse. Lapses come at the end of each month. */
export const canLapse = ({basis, contract}: Resolved): boolean =>
  [basis.lapse].flat().some(Boolean) && contract.lapsesUntil > 1 / 12 - INSTANT;

/** Leaves a column blank in the closing row. */
export const inSteps =
  ({last}: Timeline, cell: FormulaColumn["cell"]): FormulaColumn["cell"] =>
  (row) =>
    row < last ? cell(row) : undefined;

export function timelineOf(resolved: Resolved, outline: Outline): Timeline {
  const {people, interest, status} = resolved;
  const {term, lapsesUntil} = outline.shape;
  const payments = Object.values(outline.level).flat();
  const continuous = payments.some(isContinuous);
  const {end, shown} = term === Infinity ? lifetime(resolved, outline) : {end: term, shown: term};

  const dates = [
    ...[0, ...status.corners].flatMap((part) => every(part, 1, end)),
    ...payments.flatMap((payment) => datesOf(payment, end)),
    ...(canLapse(resolved) ? every(0, 12, Math.min(end, lapsesUntil)) : []),
    ...(continuous ? interest.knots : [])
  ].map((t) => (isDue(t, 12) ? Math.round(12 * t) / 12 : t));
  const cuts = [...dates.filter((t) => t === 0 || t < end - INSTANT), end]
    .sort((a, b) => a - b)
    .filter((t, k, all) => k === 0 || t - all[k - 1] > INSTANT);
  const lives = people.map(({life}) => life);
  const times = continuous ? [...cuts.slice(1).flatMap((to, k) => shortSteps(lives, cuts[k], to)), end] : cuts;

  const rowAt = (t: number): number => times.findIndex((time) => time > t - INSTANT);
  return {times, last: times.length - 1, yearly: anniversaries(shown).map(rowAt), continuous, rowAt};
}

/** From one time to another, `perYear` times a year. */
const every = (from: number, perYear: number, to: number): number[] =>
  Array.from({length: Math.max(0, wholeYears((to - from) * perYear) + 1)}, (_, k) => from + k / perYear);

/** The dates on which a payment falls due, or its amount or its chance changes. */
function datesOf(payment: Payment, end: number): number[] {
  if (payment.kind === "maturity") return [payment.time];
  const {defer, term, frequency} = payment;
  const followsLoan = payment.kind === "death" && payment.schedule?.of === "loan";
  const perYear = frequency === "continuous" && !followsLoan ? 1 : repaymentsAYear(frequency);
  const guaranteeEnds = isGuaranteed(payment) ? [defer + payment.guarantee] : [];
  return [...every(defer, perYear, Math.min(end, defer + term)), defer + term, ...guaranteeEnds];
}

/** How far a projection for life runs, and how much of it the yearly table shows. */
function lifetime({file, people, status, interest}: Resolved, {shape}: Outline): {end: number; shown: number} {
  const view = viewAtIssue(status, interest, shape);
  const shown = horizon({survival: (t) => inForceAt(view, shape.cover, t)});
  // A table is followed to its end even if a rating leaves nobody alive sooner, because the rating may be changed.
  const ends = people.map((person) => {
    const {mortality} = person;
    if (mortality.kind === "law") return Infinity;
    return Math.ceil(mortality.lastAge + (mortality.ending === "closed" ? 2 : 1) - ratedAge(person) - INSTANT);
  });
  const guaranteed = shape.cover.filter(isGuaranteed).map(({defer, guarantee}) => Math.ceil(defer + guarantee));
  let end = Math.max(shown, ...guaranteed, file.secondLife?.status === "last" ? Math.max(...ends) : Math.min(...ends));
  if (end < Infinity) return {end, shown: end};
  // A law has no last age. The last reserve shown is for a survivor, whose own future must be followed too.
  end = Math.max(shown, ...guaranteed);
  while (status.survival(end, shown - 1) > NEGLIGIBLE) end++;
  return {end, shown};
}

/** The starts of the steps into which one step is cut, where deaths come too fast to integrate it whole. */
function shortSteps(lives: readonly Life[], from: number, to: number): number[] {
  const isSteep = (x: Life): boolean => {
    if (x.survival(from) < NEGLIGIBLE ** 1.5) return false;
    const p = x.survival(to, from);
    return p > 0 && p < LEAST_SURVIVAL_IN_PIECE;
  };
  if (to - from < 1e-6 || !lives.some(isSteep)) return [from];
  const middle = (from + to) / 2;
  return [...shortSteps(lives, from, middle), ...shortSteps(lives, middle, to)];
}
