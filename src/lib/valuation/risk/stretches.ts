import {INSTANT} from "../../input/check.js";
import type {Interest} from "../../interest/interest.js";
import {horizon, type Life} from "../../life/status.js";
import {sumOf} from "../../numeric/sum.js";
import {claimAmount, claimDate, claimSteps, isSteady} from "../../payments/claims.js";
import {amountIn, endOf, type Payments, vestingOf} from "../../payments/payments.js";
import {termsOf} from "../present-value.js";
import {forceOn, smoothPieces} from "../smooth-pieces.js";

/**
 * A stretch of time in which the life may die. For a death at `from + s`, the present value of all the payments is
 * start + slope · (1 − e^(−force · s)) / force, so it is constant or moves one way only.
 */
export interface Stretch {
  readonly from: number;
  /** Infinity for the life that outlives every payment. */
  readonly to: number;
  /** The start of the payment period that it lies in. */
  readonly period: number;
  readonly probability: number;
  readonly start: number;
  readonly slope: number;
  readonly force: number;
}

export function valueAt({from, start, slope, force}: Stretch, t: number): number {
  if (slope === 0) return start;
  return start + slope * (force === 0 ? t - from : -Math.expm1(-force * (t - from)) / force);
}

/**
 * The present value as a function of the time of death, in stretches that cover every way the life can end.
 * They are cut at the dates of the `others` too.
 */
export function stretchesOf(x: Life, interest: Interest, payments: Payments, others: Payments = []): Stretch[] {
  const end = horizon(x, endOf([...payments, ...others]));
  const dates = paymentDates([...payments, ...others], end);
  const earned = earnedByDate(x, interest, payments, end);
  const runs = payments.filter((payment) => payment.kind !== "maturity");
  const stretches: Stretch[] = [];
  let [paid, next] = [0, 0];
  dates.forEach((period, j) => {
    for (; earned[next]?.date < period + INSTANT; next++) paid += earned[next].value;
    const until = dates[j + 1];
    const alive = x.survival(period);
    if (until === undefined) {
      stretches.push({from: period, to: Infinity, period, probability: alive, start: paid, slope: 0, force: 0});
      return;
    }
    // What a death in this period brings: claims, and the end of a continuous annuity.
    const since = (run: (typeof runs)[number]): number => (period + until) / 2 - run.defer;
    const running = runs.filter((run) => since(run) > 0 && since(run) < run.term);
    const claims = running.filter((run) => run.kind === "death");
    const flow = sumOf(running, (run) =>
      run.kind === "annuity" && run.frequency === "continuous" && since(run) > run.guarantee
        ? amountIn(run, Math.floor(since(run)))
        : 0
    );
    const claimed = (t: number): number =>
      sumOf(claims, (claim) => claimAmount(claim, period, t) * interest.discount(claimDate(claim, period, t)));
    const steady = claims.every(isSteady);
    const atOnce = sumOf(claims, (claim) => (claim.frequency === "continuous" ? claimAmount(claim, period) : 0));
    const smooth =
      alive > 0 && (atOnce || flow || !steady) ? smoothPieces(x, interest, period, until) : [[period, until]];
    for (const [from, to] of steady ? smooth : smooth.flatMap(shortened)) {
      const [v, force] = [interest.discount(from), forceOn(interest, from, to)];
      const probability = x.survival(from) - x.survival(to);
      const piece = {from, to, period, probability, start: 0, slope: 1, force};
      const length = valueAt(piece, to);
      const change = steady ? -force * atOnce * v : (claimed(to) - claimed(from)) / length;
      stretches.push({...piece, start: paid + claimed(from), slope: flow * v + change});
      paid += flow * v * length;
    }
  });
  return stretches.filter(({probability}) => probability > 0);
}

/** A refund that grows continuously has no curve of a stretch's form, but is close to one over a week. */
function shortened([from, to]: readonly number[]): number[][] {
  const count = Math.ceil(52 * (to - from));
  const at = (k: number): number => (k === count ? to : from + (k * (to - from)) / count);
  return Array.from({length: count}, (_, k) => [at(k), at(k + 1)]);
}

/** Every time up to `end` at which a payment falls due, or an amount changes. */
function paymentDates(payments: Payments, end: number): number[] {
  const dates = [0, end];
  for (const payment of payments) {
    if (payment.kind === "maturity") {
      dates.push(payment.time);
      continue;
    }
    const {defer, term, frequency} = payment;
    const m = frequency === "continuous" ? 1 : frequency;
    for (let j = 0; j / m < Math.min(term, end); j++) {
      const [from, to] = [defer + j / m, defer + Math.min(term, (j + 1) / m)];
      dates.push(from, ...(payment.kind === "death" ? claimSteps(payment, from, to) : [to]));
    }
    if (payment.kind === "annuity") dates.push(vestingOf(payment), defer + payment.guarantee);
  }
  const sorted = dates.filter((t) => t <= end).sort((a, b) => a - b);
  return sorted.filter((t, j) => j === 0 || t - sorted[j - 1] > INSTANT);
}

/** The value of each separate payment on survival, with the date that the life must reach to earn it, in date order. */
function earnedByDate(x: Life, interest: Interest, payments: Payments, end: number): {date: number; value: number}[] {
  const earned = payments.flatMap((payment) => {
    if (payment.kind === "death") return [];
    const certainUntil = payment.kind === "annuity" ? payment.defer + payment.guarantee : 0;
    const view = {life: immortal(x), interest, at: 0, until: Math.max(end, certainUntil) + 1};
    return termsOf(view, [payment]).flatMap(({time, value}) => {
      if (payment.kind === "maturity") return [{date: time, value}];
      const flowing = payment.frequency === "continuous";
      const guaranteed = time < certainUntil + (payment.timing === "due" && !flowing ? -INSTANT : INSTANT);
      return guaranteed ? [{date: vestingOf(payment), value}] : flowing ? [] : [{date: time, value}];
    });
  });
  return earned.sort((a, b) => a.date - b.date);
}

/** A life that never dies, on which the engine lists payments as if they were certain. */
export function immortal({age, letter}: Life): Life {
  return {age, letter, corners: [], survival: () => 1, force: () => 0, symbol: () => ""};
}
