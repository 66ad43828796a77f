import {checkNumber} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {gauss} from "../../numeric/gauss.js";
import {bisect} from "../../numeric/root.js";
import {sumOf} from "../../numeric/sum.js";
import {checkPayments} from "../../payments/build.js";
import {isToSpouse, type Payment, type Payments} from "../../payments/payments.js";
import {checkFinite, valueOf, viewpoint} from "../present-value.js";
import type {Viewpoint} from "../terms.js";
import {type Stretch, stretchesOf, valueAt} from "./stretches.js";
import {inShortSteps, type SurvivorPension, survivorPensions} from "./survivor-pension.js";

/** One way that things can turn out: death after `from` and by `to`, or, with no `to`, outliving every payment. */
export interface Outcome {
  readonly from: number;
  readonly to?: number;
  readonly probability: number;
  /** The present value in that case. With continuous payments or a spouse's share, its average. */
  readonly value: number;
  /** The average squared distance of the present value from the overall mean, in that case. */
  readonly squaredDeviation: number;
}

/** A present value as the random variable that it is: a function of the time of death. */
export interface Distribution {
  readonly mean: number;
  readonly variance: number;
  readonly standardDeviation: number;
  /** In order of time. Their probabilities add up to 1. */
  readonly outcomes: readonly Outcome[];
  /** The probability that the present value is `value` or less. */
  cdf(value: number): number;
  /** The least present value that is not exceeded with probability p, a fraction from 0 to 1. */
  percentile(p: number): number;
}

/**
 * The exact distribution of the present value of any payments.
 *
 * @example distribution(life(standardUltimate, 65), 0.05, onDeath(1)).variance // 0.028339
 */
export function distribution(x: Life, rate: Rate, payments: Payment | Payments): Distribution {
  return distributionOf(viewpoint(x, rate), checkPayments("payments", payments));
}

export function distributionOf(view: Viewpoint, payments: Payments): Distribution {
  const x = view.life;
  const mean = valueOf(view, payments);
  const stretches: Case[] = payments.some(isToSpouse)
    ? withPensions(view, payments)
    : stretchesOf(x, view.interest, payments);
  const outcomes = outcomesOf(x, stretches, mean);
  const variance = checkFinite(sumOf(outcomes, (o) => o.probability * o.squaredDeviation));
  const ends = stretches
    .flatMap((stretch) => [stretch.start, valueAt(stretch, stretch.to) + (stretch.pension?.most ?? 0)])
    .sort((a, b) => a - b);
  const [least, most] = [ends[0], ends.at(-1)!];
  // The same outcome reached by two different sums can differ in its last digits.
  const rounding = 1e-13 * Math.max(-least, most);
  const atMost = (value: number): number =>
    value >= most
      ? 1
      : Math.min(
          1,
          sumOf(stretches, (stretch) => chanceAtMost(x, stretch, value))
        );
  return {
    mean,
    variance,
    standardDeviation: Math.sqrt(variance),
    outcomes,
    cdf: (value) => atMost(checkNumber("value", value) + rounding),
    percentile(p) {
      checkNumber("p", p, {min: 0, max: 1}, "probability p, as a fraction,");
      const reached = (value: number): boolean => atMost(value) >= p - 1e-14;
      if (p === 1) return most;
      if (reached(least)) return least;
      const found = bisect(reached, least, most);
      return ends.find((value) => Math.abs(value - found) <= rounding) ?? found;
    }
  };
}

/** A stretch in which the life may die, and what its spouse is then paid, where there is a spouse's share. */
type Case = Stretch & {readonly pension?: SurvivorPension};

function withPensions(view: Viewpoint, given: Payments): Case[] {
  const payments = inShortSteps(given);
  const toSpouse = payments.filter((payment) => payment.kind === "annuity").filter(isToSpouse);
  const pensionAfter = survivorPensions(view, toSpouse);
  const own = payments.filter((payment) => !isToSpouse(payment));
  return stretchesOf(view.life, view.interest, own, toSpouse).map((stretch) => ({
    ...stretch,
    pension: pensionAfter(stretch)
  }));
}

function outcomesOf(x: Life, stretches: readonly Case[], mean: number): Outcome[] {
  const periods = new Map<number, Case[]>();
  for (const stretch of stretches) periods.set(stretch.period, [...(periods.get(stretch.period) ?? []), stretch]);
  return Array.from(periods, ([from, within]) => {
    const total = (part: (stretch: Case) => number): number => sumOf(within, part);
    const probability = total((stretch) => stretch.probability);
    const average = (power: 1 | 2, centre: number): number => total((s) => moment(x, s, power, centre)) / probability;
    const {to, start, slope, pension} = within.at(-1)!;
    const value = within.length === 1 && slope === 0 && !pension ? start : average(1, 0);
    return {from, ...(to < Infinity && {to}), probability, value, squaredDeviation: Math.max(0, average(2, mean))};
  });
}

/** ∫ (value − centre)^power dF over a stretch, by parts, so that no density is needed. */
function moment(x: Life, stretch: Case, power: 1 | 2, centre: number): number {
  const {from, to, probability, start, slope, force, pension} = stretch;
  if (pension) {
    const gap = start - centre;
    return probability * (power === 1 ? gap + pension.mean : gap * gap + 2 * gap * pension.mean + pension.meanSquare);
  }
  const atEnd = (valueAt(stretch, to) - centre) ** power * probability;
  if (slope === 0) return atEnd;
  const alive = x.survival(from);
  const change = (t: number): number =>
    power * (valueAt(stretch, t) - centre) ** (power - 1) * slope * Math.exp(-force * (t - from));
  return atEnd - gauss((t) => change(t) * (alive - x.survival(t)), from, to);
}

/** The probability of dying in this stretch at a time that makes the present value `value` or less. */
function chanceAtMost(x: Life, stretch: Case, value: number): number {
  const {from, to, probability, start, slope, force, pension} = stretch;
  if (pension) return probability * pension.atMost(value - start);
  const finish = valueAt(stretch, to);
  if (value >= Math.max(start, finish)) return probability;
  if (value < Math.min(start, finish)) return 0;
  const gone = (value - start) / slope;
  const crossing = Math.min(to, from + (force === 0 ? gone : -Math.log1p(-force * gone) / force));
  return slope > 0 ? x.survival(from) - x.survival(crossing) : x.survival(crossing) - x.survival(to);
}
