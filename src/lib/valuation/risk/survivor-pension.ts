// A spouse's share makes a present value depend on two deaths. Given the period in which the annuitant dies, the rest
// is an annuity on the spouse, whose own distribution is the same from every date but for where it starts.
import {INSTANT} from "../../input/check.js";
import {horizon, type Life} from "../../life/status.js";
import {type Instalments, isContinuous, type Payment, type Payments, vestingOf} from "../../payments/payments.js";
import type {Frequency} from "../../payments/payments.js";
import {widowed} from "../payee.js";
import {termsOf} from "../present-value.js";
import type {Viewpoint} from "../terms.js";
import {immortal, type Stretch} from "./stretches.js";

/** What the spouse is paid after the annuitant dies in one stretch: its present value, as a random variable. */
export interface SurvivorPension {
  readonly mean: number;
  readonly meanSquare: number;
  readonly most: number;
  atMost(value: number): number;
}

/** Continuous payments are taken to be made in the middle of each of this many parts of a year. */
const PARTS = 48;

/** The same payments with none continuous. That moves a variance by about one part in 100,000. */
export function inShortSteps(payments: Payments): Payments {
  const stepped = (run: Instalments): Instalments =>
    isContinuous(run)
      ? {...run, frequency: PARTS as Frequency, timing: "due", defer: run.defer + 0.5 / PARTS, vests: vestingOf(run)}
      : run;
  return payments.map((payment): Payment => {
    if (payment.kind === "annuity") return stepped(payment);
    if (payment.kind === "maturity" || payment.schedule?.of !== "refund") return payment;
    return {...payment, schedule: {...payment.schedule, premiums: stepped(payment.schedule.premiums)}};
  });
}

/** The spouse's payments must all have one guarantee, as a contract's and its maintenance do. */
export function survivorPensions(
  view: Viewpoint,
  payments: readonly Instalments[]
): (stretch: Stretch) => SurvivorPension {
  const {life, interest} = view;
  const couple = view.couple!;
  const spouse = couple.inState!(0, "second")!;
  const until = horizon(spouse, Math.max(...payments.map(({defer, term}) => defer + term))) + 1;
  const vests = Math.min(...payments.filter(({guarantee}) => guarantee > 0).map(vestingOf));
  const [unearned, earned] = [-1, Infinity].map((diedAfter) => {
    const always = immortal(spouse);
    const certain = {life: always, couple: always, diedAfter, interest, at: 0, until};
    return new Ladder(termsOf(certain, payments), spouse);
  });
  return ({from, to, probability}) => {
    if (to === Infinity) return unearned.from(Infinity, 0);
    const bereaved = (widowed(couple, life, to) - widowed(couple, life, to, from)) / probability;
    return (from > vests - INSTANT ? earned : unearned).from(to, Math.min(1, Math.max(0, bereaved)));
  };
}

/** The spouse's payments in date order, with running totals from which any tail of them can be read. */
class Ladder {
  private readonly times: number[];
  /** The spouse's survival to each payment, and the value of all the payments before it. */
  private readonly alive: number[];
  private readonly before = [0];
  /** The first two moments of the payments from each one on, for a spouse who is alive to get it. */
  private readonly mean: number[] = [];
  private readonly meanSquare: number[] = [];

  constructor(
    terms: readonly {time: number; value: number}[],
    private readonly spouse: Life
  ) {
    const paid = terms.filter(({time}) => spouse.survival(time) > 0).sort((a, b) => a.time - b.time);
    this.times = paid.map(({time}) => time);
    this.alive = this.times.map((time) => spouse.survival(time));
    for (const {value} of paid) this.before.push(this.before.at(-1)! + value);
    for (let k = paid.length - 1, mean = 0, square = 0; k >= 0; k--) {
      const [{value}, p] = [paid[k], (this.alive[k + 1] ?? 0) / this.alive[k]];
      this.meanSquare[k] = square = value * value + p * (2 * value * mean + square);
      this.mean[k] = mean = value + p * mean;
    }
  }

  /** The payments from time t on, where the spouse is then alive with this chance. */
  from(t: number, chance: number): SurvivorPension {
    const {times, alive, before} = this;
    const first = countWhile(times.length, (k) => times[k] < t - INSTANT);
    if (chance === 0 || first === times.length) return {mean: 0, meanSquare: 0, most: 0, atMost: (v) => +(v >= 0)};
    const reaching = (k: number): number => (k < times.length ? (chance * alive[k]) / this.spouse.survival(t) : 0);
    return {
      mean: reaching(first) * this.mean[first],
      meanSquare: reaching(first) * this.meanSquare[first],
      most: before.at(-1)! - before[first],
      // The value is at most v unless the spouse lives to the payment that takes it past v.
      atMost: (v) => (v < 0 ? 0 : 1 - reaching(countWhile(times.length, (k) => before[k + 1] - before[first] <= v)))
    };
  }
}

/** How many of 0, 1, …, length − 1 pass a test that fails from some point on. */
function countWhile(length: number, passes: (k: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
