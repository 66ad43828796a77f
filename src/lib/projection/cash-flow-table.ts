// The one projection: the engine's terms, gathered by month or by year. Monthly projections, profit tests, portfolios
// and the plain path of a book are all read from this table.
import type {Shape} from "../contracts/contract.js";
import {INSTANT} from "../input/check.js";
import type {Interest} from "../interest/interest.js";
import {checkLifetime} from "../life/status.js";
import {sumOf} from "../numeric/sum.js";
import type {Payments} from "../payments/payments.js";
import {type ByLeg, byLeg, type Leg, LEG_KEYS, signOf} from "../valuation/legs.js";
import {inForceAt} from "../valuation/policy-states.js";
import {checkFinite} from "../valuation/present-value.js";
import {eachTerm, type Viewpoint} from "../valuation/terms.js";

/**
 * One period, for a policy in force at time 0. It holds the payments on survival from its start, and the claims for
 * the deaths within it. The last row has no length: it holds what is due at the very end.
 */
export interface Period {
  readonly from: number;
  readonly to: number;
  /** The chance of being in force at its start, if nobody lapses. */
  readonly inForce: number;
  /** The chance of not having lapsed by then. Multiply by it to allow for lapses in any other figure. */
  readonly persistency: number;
  /** The share of the policies in force at its end that then lapse. */
  readonly lapseRate: number;
  /** What is expected to be paid if nobody lapses, and its value at the start of the period. */
  readonly paid: ByLeg<number>;
  readonly value: ByLeg<number>;
}

export interface CashFlowOptions {
  readonly perYear: 1 | 12;
  /** The lapse rate at the end of each period, counted from 0. */
  readonly lapseRate?: (period: number) => number;
  /** The table ends with the contract, or when the chance of being in force has fallen to this. */
  readonly negligible: number;
  /** Whether that chance allows for lapses. */
  readonly afterLapses?: boolean;
}

export function cashFlowTable(
  view: Viewpoint,
  {cover, term}: Pick<Shape, "cover" | "term">,
  legs: ByLeg<Payments>,
  {perYear, lapseRate: lapseIn, negligible, afterLapses = false}: CashFlowOptions
): Period[] {
  const periods: Period[] = [];
  for (let k = 0, persistency = 1; ; k++) {
    const ending = k / perYear > term - INSTANT;
    const from = ending ? term : k / perYear;
    checkLifetime(from);
    const inForce = inForceAt(view, cover, from);
    const last = ending || inForce * (afterLapses ? persistency : 1) <= negligible;
    const to = last ? from : Math.min(term, (k + 1) / perYear);
    const lapseRate = last ? 0 : (lapseIn?.(k) ?? 0);
    // A claim falls before the end of the contract, so a window that opens there takes in only payments on survival.
    const amounts = amountsIn({...view, given: 0, at: from, until: ending ? from + 1 : to}, legs);
    periods.push({from, to, inForce, persistency, lapseRate, ...amounts});
    if (last) return periods;
    persistency *= 1 - lapseRate;
  }
}

function amountsIn(window: Viewpoint, legs: ByLeg<Payments>): Pick<Period, "paid" | "value"> {
  const [paid, value] = [byLeg(() => 0), byLeg(() => 0)];
  for (const leg of LEG_KEYS) {
    for (const payment of legs[leg]) {
      eachTerm(window, payment, (_, amount, probability, discount) => {
        paid[leg] += amount * probability;
        value[leg] += amount * probability * discount;
      });
    }
  }
  return {paid, value};
}

export const totalOf = (amounts: ByLeg<number>, legs: readonly Leg[]): number => sumOf(legs, (leg) => amounts[leg]);

/** Outgo less premiums. */
export const netOf = (amounts: ByLeg<number>, legs: readonly Leg[] = LEG_KEYS): number =>
  sumOf(legs, (leg) => signOf(leg) * amounts[leg]);

/** For each period, the value at its start of its own amount and all later ones, worked backwards. */
export function valuesToCome<P extends Period>(
  periods: readonly P[],
  interest: Interest,
  valueIn: (period: P, k: number) => number
): number[] {
  const values = new Array<number>(periods.length);
  for (let k = periods.length - 1, later = 0; k >= 0; k--) {
    const {from, to} = periods[k];
    values[k] = later = checkFinite(valueIn(periods[k], k) + (later && later * interest.discount(to, from)));
  }
  return values;
}
