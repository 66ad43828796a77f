import {INSTANT} from "../../input/check.js";
import type {Interest} from "../../interest/interest.js";
import {horizon, type Life} from "../../life/status.js";
import {amountIn, endOf, type Payments} from "../../payments/payments.js";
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

/** The present value as a function of the time of death, in stretches that cover every way the life can end. */
export function stretchesOf(x: Life, interest: Interest, payments: Payments): Stretch[] {
  const end = horizon(x, endOf(payments));
  const dates = paymentDates(payments, end);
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
    // What a death in this period brings: a claim paid later, one paid at once, and the end of a continuous annuity.
    let [later, atOnce, flow] = [0, 0, 0];
    for (const run of runs) {
      const since = (period + until) / 2 - run.defer;
      if (since < 0 || since > run.term) continue;
      const amount = amountIn(run, Math.floor(since));
      if (run.kind === "annuity") flow += run.frequency === "continuous" && since > run.guarantee ? amount : 0;
      else if (run.frequency === "continuous") atOnce += amount;
      else later += amount * interest.discount(run.defer + Math.ceil(since * run.frequency) / run.frequency);
    }
    const pieces = alive > 0 && (atOnce || flow) ? smoothPieces(x, interest, period, until) : [[period, until]];
    for (const [from, to] of pieces) {
      const [v, force] = [interest.discount(from), forceOn(interest, from, to)];
      const probability = x.survival(from) - x.survival(to);
      const stretch = {
        from,
        to,
        period,
        probability,
        start: paid + later + atOnce * v,
        slope: (flow - force * atOnce) * v,
        force
      };
      stretches.push(stretch);
      paid = valueAt({...stretch, start: paid, slope: flow * v}, to);
    }
  });
  return stretches.filter(({probability}) => probability > 0);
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
    for (let j = 0; j / m < Math.min(term, end); j++) dates.push(defer + j / m);
    dates.push(defer + term, defer + (payment.kind === "annuity" ? payment.guarantee : 0));
  }
  const sorted = dates.filter((t) => t <= end).sort((a, b) => a - b);
  return sorted.filter((t, j) => j === 0 || t - sorted[j - 1] > INSTANT);
}

/** The value of each separate payment on survival, with the date that the life must reach to earn it, in date order. */
function earnedByDate(x: Life, interest: Interest, payments: Payments, end: number): {date: number; value: number}[] {
  const immortal: Life = {
    age: x.age,
    letter: x.letter,
    corners: [],
    survival: () => 1,
    force: () => 0,
    symbol: () => ""
  };
  const earned = payments.flatMap((payment) => {
    if (payment.kind === "death") return [];
    const certainUntil = payment.kind === "annuity" ? payment.defer + payment.guarantee : 0;
    const view = {life: immortal, interest, at: 0, until: Math.max(end, certainUntil) + 1};
    return termsOf(view, [payment]).flatMap(({time, value}) => {
      if (payment.kind === "maturity") return [{date: time, value}];
      const flowing = payment.frequency === "continuous";
      const guaranteed = time < certainUntil + (payment.timing === "due" && !flowing ? -INSTANT : INSTANT);
      return guaranteed ? [{date: payment.defer, value}] : flowing ? [] : [{date: time, value}];
    });
  });
  return earned.sort((a, b) => a.date - b.date);
}
