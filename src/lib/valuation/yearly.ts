// The fast path for net premiums and reserves. Where a contract ends, stops at death and pays only on anniversaries,
// the engine's sums are the recursion value(t) = paid at t + v · q · claim + v · p · value(t + 1).
import type {Shape} from "../contracts/contract.js";
import {MAX_YEARS} from "../input/check.js";
import {type Interest, interestOf, type Rate} from "../interest/interest.js";
import {checkLife, type Life} from "../life/status.js";
import {amountIn, outlivesLife, type Payment, type Payments} from "../payments/payments.js";
import {checkFinite} from "./present-value.js";

/** What a shape pays, for amounts of 1, at each anniversary from 0 to its term and on death in the year after it. */
export interface YearlyAmounts {
  readonly term: number;
  readonly onSurvival: Float64Array;
  readonly onDeath: Float64Array;
  readonly premiums: Float64Array;
}

const amountsByShape = new WeakMap<Shape, YearlyAmounts | null>();

/** Null for a shape that this path cannot value. */
export function yearlyAmounts(shape: Shape): YearlyAmounts | null {
  let amounts = amountsByShape.get(shape);
  if (amounts === undefined) amountsByShape.set(shape, (amounts = tabulated(shape)));
  return amounts;
}

const isYearly = (payment: Payment): boolean =>
  payment.kind === "maturity"
    ? Number.isInteger(payment.time)
    : payment.frequency === 1 && Number.isInteger(payment.defer) && !("schedule" in payment);

function tabulated({cover, premiums, refund, reversion, term}: Shape): YearlyAmounts | null {
  if (refund || reversion !== undefined || outlivesLife(cover) || ![...cover, premiums].every(isYearly)) return null;
  const due = (payments: Payments): Float64Array => {
    const amounts = new Float64Array(term + 1);
    for (const payment of payments) {
      if (payment.kind === "maturity") amounts[payment.time] += payment.amount;
      else {
        const first = payment.defer + (payment.kind === "annuity" && payment.timing === "immediate" ? 1 : 0);
        for (let year = 0; year < payment.term; year++) amounts[first + year] += amountIn(payment, year);
      }
    }
    return amounts;
  };
  if (term === Infinity || term === 0 || !(amountIn(premiums, 0) > 0 && premiums.term > 0)) return null;
  const [onDeath, onSurvival] = [true, false].map((dies) => due(cover.filter(({kind}) => (kind === "death") === dies)));
  return {term, onSurvival, onDeath, premiums: due([premiums])};
}

/** v · q and v · p for each policy year of one life, as far as any policy has needed them. */
export class YearlyFactors {
  private readonly dying: number[] = [];
  private readonly surviving: number[] = [];
  /** tpx, from t = 0. */
  readonly alive: number[] = [1];

  constructor(
    readonly life: Life,
    private readonly interest: Interest
  ) {}

  /** Whether anyone is alive at the end of the term. */
  reach(term: number): boolean {
    if (term <= this.dying.length) return true;
    const {life, interest, dying, surviving, alive} = this;
    for (let t = dying.length; t < term; t++) {
      const left = life.survival(t + 1);
      if (!(left > 1e-200)) return false;
      const p = left / alive[t];
      const v = interest.rate === undefined ? interest.discount(t + 1, t) : 1 / (1 + interest.rate);
      dying.push(v * (1 - p));
      surviving.push(v * p);
      alive.push(left);
    }
    return true;
  }

  /**
   * A and ä at each anniversary, for amounts of 1, of a policy issued `from` years on. Every call fills the same two
   * lists, so read them at once.
   */
  values({term, onSurvival, onDeath, premiums}: YearlyAmounts, from = 0): typeof VALUES {
    const {dying, surviving} = this;
    const {cover, annuity} = VALUES;
    let A = (cover[term] = onSurvival[term]);
    let a = (annuity[term] = 0);
    for (let t = term - 1; t >= 0; t--) {
      const vp = surviving[from + t];
      cover[t] = A = onSurvival[t] + dying[from + t] * onDeath[t] + vp * A;
      annuity[t] = a = premiums[t] + vp * a;
    }
    checkFinite(A + a);
    return VALUES;
  }
}

/** A deferral and a term may each be as long as anything can be. */
const VALUES = {cover: new Float64Array(2 * MAX_YEARS + 1), annuity: new Float64Array(2 * MAX_YEARS + 1)};

export interface YearlyValues {
  readonly amounts: YearlyAmounts;
  readonly factors: YearlyFactors;
}

/** One policy on this path, or undefined if it needs the engine. */
export function yearlyValues(x: Life, rate: Rate, shape: Shape): YearlyValues | undefined {
  const amounts = yearlyAmounts(shape);
  if (!amounts || checkLife(x).inState) return undefined;
  const factors = new YearlyFactors(x, interestOf(rate));
  return factors.reach(amounts.term) ? {amounts, factors} : undefined;
}
