import {INSTANT} from "../input/check.js";
import type {Interest} from "../interest/interest.js";
import {checkLifetime, type Life, NEGLIGIBLE} from "../life/status.js";
import {gauss} from "../numeric/gauss.js";
import {claimAmount, claimDate, claimSlope, claimSteps, isSteady} from "../payments/claims.js";
import {amountIn, type DeathBenefit, type Instalments, type Payment} from "../payments/payments.js";
import {type Known, payeeOf} from "./payee.js";
import {forceOn, smoothPieces} from "./smooth-pieces.js";

/**
 * Where a valuation stands. It is made at time `at`, for a life then alive unless it says otherwise, and takes in the
 * deaths after `at` up to and including `until`, and the payments on survival from `at` up to but not including `until`.
 */
export interface Viewpoint extends Known {
  readonly interest: Interest;
  readonly until: number;
  /** The chance of the cases that the value is shared among, which every probability is divided by. */
  readonly among?: number;
}

/**
 * Receives one term of the sum, worth amount × probability × discount. Continuous payments come a year at a time:
 * `time` is then the end of that year, and the discount (and an annuity's probability) is its average over the year.
 */
export type Visit = (time: number, amount: number, probability: number, discount: number) => void;

/** The engine: every value, and every row of every working, is made of the terms that this function lists. */
export function eachTerm(view: Viewpoint, payment: Payment, receive: Visit): void {
  const {life, interest, at, until, given = at, among} = view;
  const visit: Visit = among === undefined ? receive : (t, amount, p, v) => receive(t, amount, p / among, v);
  if (payment.kind === "death") deathTerms(view, payment, visit);
  else if (payment.kind === "annuity" && payment.frequency === "continuous") flowTerms(view, payment, visit);
  else if (payment.kind === "annuity") instalmentTerms(view, payment, visit);
  else if (payment.time > at - INSTANT && payment.time < until - INSTANT) {
    visit(payment.time, payment.amount, life.survival(payment.time, given), interest.discount(payment.time, at));
  }
}

/**
 * Nothing after `t` can matter beside the chance of being there at the start. A negative rate, or an amount that
 * escalates, makes even a tiny probability count for longer.
 */
function isRestNegligible(
  view: Viewpoint,
  {escalation = 0}: DeathBenefit | Instalments,
  t: number,
  alive: number
): boolean {
  checkLifetime(t);
  if (alive > NEGLIGIBLE || alive === 0) return alive === 0;
  const {interest, at, until, given, among = 1} = view;
  if (given !== undefined && until < Infinity) return false;
  return (alive / among) * Math.max(1, interest.discount(t, at) * (1 + escalation) ** (t - at)) <= NEGLIGIBLE;
}

/** One term for each period of cover: Σ b · v(end of period) · P(death in the period). */
function deathTerms(view: Viewpoint, benefit: DeathBenefit, visit: Visit): void {
  const {life, interest, at, given = at} = view;
  const {defer, term, frequency, schedule} = benefit;
  const m = frequency === "continuous" ? 1 : frequency;
  const last = Math.min(view.until, defer + term);
  for (let j = Math.max(0, Math.floor((at - defer) * m + INSTANT)); ; j++) {
    const due = defer + (j + 1) / m;
    const from = Math.max(at, defer + j / m);
    const to = Math.min(last, due);
    if (to - from < INSTANT / 2) return;
    const alive = life.survival(from, given);
    if (isRestNegligible(view, benefit, from, alive)) return;
    if (schedule) {
      scheduledTerms(view, benefit, from, to, visit);
      continue;
    }
    const dying = alive - life.survival(to, given);
    const amount = amountIn(benefit, Math.floor(j / m));
    if (frequency === "continuous") visit(to, amount, dying, discountAtDeath(view, from, to));
    else visit(due, amount, dying, interest.discount(due, at));
  }
}

/** Where the amount changes within a period, one term for each step of it. An amount that grows is its average. */
function scheduledTerms(view: Viewpoint, benefit: DeathBenefit, start: number, end: number, visit: Visit): void {
  const {life, interest, at, given = at} = view;
  const atOnce = benefit.frequency === "continuous";
  let from = start;
  for (const to of claimSteps(benefit, start, end)) {
    const alive = life.survival(from, given);
    if (alive === 0) return;
    const amountAt = (t: number): number => claimAmount(benefit, from, t);
    const slopeAt = (t: number): number => claimSlope(benefit, from, t);
    const amount = isSteady(benefit) ? amountAt(from) : averageAtDeath(view, from, to, amountAt, slopeAt);
    const due = claimDate(benefit, from, to);
    const discount = !atOnce
      ? interest.discount(due, at)
      : isSteady(benefit) || amount === 0
        ? discountAtDeath(view, from, to)
        : averageAtDeath(
            view,
            from,
            to,
            (t) => amountAt(t) * interest.discount(t, at),
            (t, force) => (slopeAt(t) - force * amountAt(t)) * interest.discount(t, at)
          ) / amount;
    visit(due, amount, alive - life.survival(to, given), discount);
    from = to;
  }
}

/** The average of v(T) over deaths T in (from, to]. */
function discountAtDeath(view: Viewpoint, from: number, to: number): number {
  const v = (t: number): number => view.interest.discount(t, view.at);
  return averageAtDeath(view, from, to, v, (t, force) => -force * v(t));
}

/**
 * The average of g(T) over deaths T in (from, to]. Integrating by parts, ∫ g dF = g(b) F(b) − ∫ g′ F dt, which needs
 * no density and so stays right where q = 1 makes death instant. The slope g′ is given the force of interest.
 */
function averageAtDeath(
  {life, interest}: Viewpoint,
  from: number,
  to: number,
  g: (t: number) => number,
  slope: (t: number, force: number) => number
): number {
  const dead = (t: number): number => 1 - life.survival(t, from);
  const dying = dead(to);
  if (dying === 0) return g((from + to) / 2);
  let early = 0;
  for (const [a, b] of smoothPieces(life, interest, from, to)) {
    const force = forceOn(interest, a, b);
    early += gauss((t) => slope(t, force) * dead(t), a, b);
  }
  return g(to) - early / dying;
}

/** One term for each instalment: Σ (b / m) · v(t) · tpx. */
function instalmentTerms(view: Viewpoint, annuity: Instalments, visit: Visit): void {
  const {interest, at, until} = view;
  const {defer, term, guarantee} = annuity;
  const m = annuity.frequency as number;
  const lag = annuity.timing === "due" ? 0 : 1;
  const [count, guaranteed] = [Math.round(term * m), Math.round(guarantee * m)];
  const payee = payeeOf(view, annuity);
  for (let j = Math.max(0, Math.ceil((at - defer - INSTANT) * m) - lag); j < count; j++) {
    const time = defer + (j + lag) / m;
    if (time > until - INSTANT) return;
    const chance = payee.chance(time, j < guaranteed);
    if (isRestNegligible(view, annuity, time, payee.waiting?.(time) ?? chance)) return;
    if (chance > 0) visit(time, amountIn(annuity, Math.floor(j / m)) / m, chance, interest.discount(time, at));
  }
}

/** One term for each year of a continuous annuity: ∫ b · v(t) · tpx dt. */
function flowTerms(view: Viewpoint, annuity: Instalments, visit: Visit): void {
  const {interest, at} = view;
  const {defer, term, guarantee} = annuity;
  const last = Math.min(view.until, defer + term);
  const payee = payeeOf(view, annuity);
  for (let from = Math.max(at, defer); from < last - INSTANT;) {
    const year = Math.floor(from - defer + INSTANT);
    const guaranteed = from < defer + guarantee - INSTANT;
    const to = Math.min(last, defer + year + 1, guaranteed ? defer + guarantee : Infinity);
    const chance = (t: number): number => payee.chance(t, guaranteed);
    const atFirst = payee.waiting?.(from) ?? chance(from);
    if (isRestNegligible(view, annuity, from, atFirst)) return;
    let [lived, value] = [0, 0];
    for (const [a, b] of piecesFor(payee.lives(guaranteed), interest, from, to)) {
      lived += gauss(chance, a, b);
      value += gauss((t) => chance(t) * interest.discount(t, at), a, b);
    }
    // Less than an instant of life is the rounding of a death at the very start of the year.
    if (lived > 4 * INSTANT * atFirst || to - from < 1e-6) {
      visit(to, amountIn(annuity, year) * (to - from), lived / (to - from), lived > 0 ? value / lived : 1);
    }
    from = to;
  }
}

/** Pieces that are smooth for every one of the lives. */
function piecesFor(lives: readonly Life[], interest: Interest, from: number, to: number): [number, number][] {
  return lives.reduce(
    (pieces, life) => pieces.flatMap(([a, b]) => smoothPieces(life, interest, a, b)),
    smoothPieces({corners: [], survival: () => 1}, interest, from, to)
  );
}
