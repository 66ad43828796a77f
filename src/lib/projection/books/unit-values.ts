// The fast path of a book: the months of `project`, added up as they go by, for amounts of 1. It knows a contract only
// by its payments, and a property test holds it to the cash-flow table.
import type {Expenses} from "../../assumptions/expenses.js";
import type {Shape} from "../../contracts/contract.js";
import {claimAmount} from "../../payments/claims.js";
import {amountIn, isContinuous, type Payment, vestingOf} from "../../payments/payments.js";
import {type Leg, LEG_KEYS, unitLegs} from "../../valuation/legs.js";
import {monthsIn} from "../months.js";
import {NumberColumn} from "./column.js";
import type {Survivors} from "./survivors.js";

/** One payment of a contract, in whole months since issue. */
export interface Stream {
  readonly leg: Leg;
  readonly onDeath: boolean;
  readonly toSpouse: boolean;
  /** The first month of cover or of payment, and the one after the last. */
  readonly start: number;
  readonly end: number;
  /** Months from one payment to the next, or in a claim period. */
  readonly every: number;
  /** The month in which the guarantee is earned, and the one before which payments are guaranteed. */
  readonly vests: number;
  readonly guaranteed: number;
  /** The amount of one payment in each successive stretch of so many months. */
  readonly amounts: NumberColumn;
  readonly stretch: 1 | 12;
}

/** Undefined for a contract with a payment that is continuous, or falls between months. */
export function streamsOf(shape: Shape, expenses?: Expenses): Stream[] | undefined {
  const legs = unitLegs(shape, expenses);
  const onMonths = (payment: Payment): boolean => {
    const t = payment.kind === "maturity" ? payment.time : payment.defer;
    return !isContinuous(payment) && Math.abs(12 * t - monthsIn(t)) < 1e-9;
  };
  if (!LEG_KEYS.every((leg) => legs[leg].every(onMonths))) return undefined;
  return LEG_KEYS.flatMap((leg) => legs[leg].map((payment) => streamOf(leg, payment)));
}

function streamOf(leg: Leg, payment: Payment): Stream {
  const onDeath = payment.kind === "death";
  const m = payment.kind === "maturity" ? 12 : (payment.frequency as number);
  const annuity = payment.kind === "annuity" ? payment : undefined;
  const lag = annuity?.timing === "immediate" ? 12 / m : 0;
  const start = monthsIn(payment.kind === "maturity" ? payment.time : payment.defer) + lag;
  const byMonth = onDeath && payment.schedule !== undefined;
  return {
    leg,
    onDeath,
    toSpouse: annuity?.toSpouse === true,
    start,
    end: start + (payment.kind === "maturity" ? 1 : monthsIn(payment.term)),
    every: 12 / m,
    vests: annuity ? monthsIn(vestingOf(annuity)) : 0,
    guaranteed: annuity?.guarantee ? start + monthsIn(annuity.guarantee) : 0,
    amounts: new NumberColumn((k) => {
      if (payment.kind === "maturity") return payment.amount;
      if (payment.kind === "annuity") return amountIn(payment, k) / m;
      return byMonth ? claimAmount(payment, payment.defer + k / 12) : amountIn(payment, k);
    }),
    stretch: byMonth ? 1 : 12
  };
}

type Survival = Pick<Survivors, "values" | "scale">;

/** What one policy's payments depend on, by months from now. A life's values go up to `lived`, and are 0 after it. */
export interface Outlook {
  readonly elapsed: number;
  /** The last month in which anything may be paid. */
  readonly months: number;
  readonly life: Survival;
  readonly lived: number;
  readonly spouse: Survival;
  readonly spouseLived: number;
  readonly discount: Float64Array;
  readonly persistency: Float64Array;
}

/** The present value of a stream. If `byMonth` is given, `weight` times each month's value without lapses is added to it. */
export function streamValue(stream: Stream, outlook: Outlook, byMonth?: Float64Array, weight = 0): number {
  return (stream.onDeath ? claimsValue : paymentsValue)(stream, outlook, byMonth, weight);
}

function claimsValue(stream: Stream, outlook: Outlook, byMonth: Float64Array | undefined, weight: number): number {
  const {elapsed, lived, discount, persistency} = outlook;
  const {values: alive, scale} = outlook.life;
  const {every, stretch} = stream;
  const start = (stream.start - elapsed) | 0;
  const end = Math.min(stream.end - elapsed, lived) | 0;
  if (end <= Math.max(0, start)) return 0;
  const amounts = stream.amounts.upTo(((end - 1 - start) / stretch) | 0);
  let total = 0;
  for (let k = Math.max(0, start), j = ((k - start) / stretch) | 0; k < end; j++) {
    const amount = scale * amounts[j];
    const stop = Math.min(end, start + (j + 1) * stretch);
    if (!byMonth && every === 1) {
      let sum = 0;
      for (; k < stop; k++) sum += (alive[k] - alive[k + 1]) * discount[k + 1] * persistency[k];
      total += amount * sum;
    }
    for (; k < stop; k++) {
      const value = amount * (alive[k] - alive[k + 1]) * discount[k + every - ((k - start) % every)];
      total += value * persistency[k];
      if (byMonth) byMonth[k] += weight * value;
    }
  }
  return total;
}

function paymentsValue(stream: Stream, outlook: Outlook, byMonth: Float64Array | undefined, weight: number): number {
  const {elapsed, lived, spouseLived, discount, persistency} = outlook;
  const {values: alive, scale} = outlook.life;
  const {values: spouse, scale: spouseScale} = outlook.spouse;
  const {toSpouse} = stream;
  const every = stream.every | 0;
  const start = (stream.start - elapsed) | 0;
  const guaranteed = (stream.guaranteed - elapsed) | 0;
  const vests = (stream.vests - elapsed) | 0;
  const end = Math.min(stream.end - elapsed, toSpouse ? spouseLived + 1 : Math.max(lived + 1, guaranteed)) | 0;
  let k = start >= 0 ? start : ((every - (-start % every)) % every) | 0;
  if (k >= end) return 0;
  const vested = vests <= 0 ? 1 : vests <= lived ? scale * alive[vests] : 0;
  const amounts = stream.amounts.upTo(((end - 1 - start) / 12) | 0);
  let total = 0;
  for (let year = ((k - start) / 12) | 0; k < end; year++) {
    const amount = amounts[year];
    const stop = Math.min(end, start + 12 * (year + 1));
    if (!byMonth && k >= guaranteed && stop <= lived) {
      // Most years are of this kind, and a loop with no tests in it is several times quicker.
      let sum = 0;
      if (toSpouse)
        for (; k < stop; k += every) sum += spouse[k] * (1 - scale * alive[k]) * discount[k] * persistency[k];
      else for (; k < stop; k += every) sum += alive[k] * discount[k] * persistency[k];
      total += amount * sum * (toSpouse ? spouseScale : scale);
    }
    for (; k < stop; k += every) {
      const own = k < guaranteed ? vested : k <= lived ? scale * alive[k] : 0;
      const value = amount * (toSpouse ? spouseScale * spouse[k] * (1 - own) : own) * discount[k];
      total += value * persistency[k];
      if (byMonth) byMonth[k] += weight * value;
    }
  }
  return total;
}
