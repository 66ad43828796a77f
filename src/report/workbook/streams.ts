// The policy's legs laid out on the rows of the projection: what is due in each row, as a formula on the inputs.
import {INSTANT} from "../../lib/input/check.js";
import {claimAmount, claimDate, repaymentsAYear} from "../../lib/payments/claims.js";
import {amountIn, type DeathBenefit, isContinuous, isToSpouse} from "../../lib/payments/payments.js";
import {type Instalments, type Payment, vestingOf} from "../../lib/payments/payments.js";
import {type Leg, LEG_KEYS, LEGS} from "../../lib/valuation/legs.js";
import type {Outline} from "./outline.js";
import {isDue, type Timeline, wholeYears} from "./timeline.js";

/** What one stream pays in one row. */
export interface DuePayment {
  /** A formula. It is the amount for a year if it is paid continuously. */
  readonly amount: string;
  /** Where it is guaranteed: the time that the life must reach to earn it. */
  readonly vests?: number;
  /** For a death in the step: when the claim is paid, unless that is at once. */
  readonly paidAt?: number;
}

/** The payments of one leg that are made in the same way. Nearly every leg is one stream. */
export interface PaymentStream {
  /** Ends the keys of its columns. */
  readonly key: string;
  readonly leg: Leg;
  readonly label: string;
  /** On a death within the step, or else on survival. */
  readonly onDeath: boolean;
  /** At the moment of death, or throughout the step. */
  readonly continuous: boolean;
  readonly toSpouse: boolean;
  /** For a refund: the premiums that it returns. */
  readonly returns?: "single" | "instalments" | "continuous";
  /** By row. */
  readonly due: ReadonlyMap<number, DuePayment>;
}

/** The input that each leg is a multiple of, and the one at which it rises. Premiums are for 1 a year. */
const INPUTS: Readonly<Record<Leg, {amount?: string; rise?: string}>> = {
  premiums: {rise: "Premium_escalation"},
  deathClaims: {amount: "Benefit", rise: "Escalation"},
  refunds: {},
  maturities: {amount: "Benefit", rise: "Escalation"},
  instalments: {amount: "Benefit", rise: "Escalation"},
  spouseInstalments: {amount: "Benefit", rise: "Escalation"},
  acquisition: {amount: "Acquisition_expense"},
  maintenance: {amount: "Maintenance_expense", rise: "Expense_inflation"},
  claimExpenses: {amount: "Claim_expense", rise: "Expense_inflation"},
  commission: {}
};

/** The key of a leg's first stream, or of a later one. */
export const keyOf = (leg: Leg, k = 0): string => `_${leg}${k}`;

export function streamsOf(outline: Outline, timeline: Timeline): PaymentStream[] {
  return LEG_KEYS.flatMap((leg) => {
    const streams: (PaymentStream & {due: Map<number, DuePayment>})[] = [];
    outline.level[leg].forEach((payment, k) => {
      const due = dueByRow(payment, timeline, (t) => amountOf(outline, leg, k, t));
      const way = wayOf(payment);
      const isAlike = (stream: PaymentStream): boolean =>
        stream.onDeath === way.onDeath && stream.continuous === way.continuous && stream.toSpouse === way.toSpouse;
      let stream = streams.find((one) => isAlike(one) && ![...due.keys()].some((row) => one.due.has(row)));
      if (!stream) streams.push((stream = {...way, key: keyOf(leg, streams.length), leg, label: "", due: new Map()}));
      for (const [row, one] of due) stream.due.set(row, one);
    });
    return streams.map((stream) => ({...stream, label: labelOf(stream, streams)}));
  });
}

/** The refund that a single premium would bring, which that premium has to pay for too. */
export function singleRefund({shape: {refund}}: Outline, timeline: Timeline): PaymentStream | undefined {
  if (!refund) return undefined;
  const key = "_single";
  return {
    ...wayOf(refund.on),
    key,
    leg: "refunds",
    label: "Refund of a single premium",
    returns: "single",
    due: dueByRow(refund.on, timeline, (t) => refundAmount(refund.on, t, key))
  };
}

function wayOf(payment: Payment): Pick<PaymentStream, "onDeath" | "continuous" | "toSpouse" | "returns"> {
  const schedule = payment.kind === "death" ? payment.schedule : undefined;
  return {
    onDeath: payment.kind === "death",
    continuous: isContinuous(payment),
    toSpouse: isToSpouse(payment),
    returns: schedule?.of !== "refund" ? undefined : isContinuous(schedule.premiums) ? "continuous" : "instalments"
  };
}

function labelOf(stream: PaymentStream, all: readonly PaymentStream[]): string {
  const wordsFor = ({onDeath, toSpouse}: PaymentStream): string => {
    if (toSpouse && all.some((one) => !one.toSpouse)) return ", for the spouse";
    if (all.every((one) => one.onDeath === onDeath)) return "";
    return onDeath ? ", on death" : ", on survival";
  };
  const twins = all.filter((one) => wordsFor(one) === wordsFor(stream));
  return LEGS[stream.leg].label + wordsFor(stream) + (twins.length > 1 ? ` ${twins.indexOf(stream) + 1}` : "");
}

/** The years of its term that had gone when the period to which a payment at t belongs began. */
function yearsInto(payment: DeathBenefit | Instalments, t: number): number {
  const inArrears = payment.kind === "annuity" && payment.timing === "immediate" && payment.frequency !== "continuous";
  return t - payment.defer - (inArrears ? 1 / (payment.frequency as number) : 0);
}

function isDueIn(payment: Payment, t: number, closing: boolean): boolean {
  if (payment.kind === "maturity") return Math.abs(t - payment.time) < INSTANT;
  const gone = yearsInto(payment, t);
  if (gone < -INSTANT || gone > payment.term - INSTANT) return false;
  return payment.kind === "death" || payment.frequency === "continuous" ? !closing : isDue(gone, payment.frequency);
}

function dueByRow(payment: Payment, {times, last}: Timeline, amountAt: (t: number) => string): Map<number, DuePayment> {
  const due = new Map<number, DuePayment>();
  times.forEach((t, row) => {
    if (!isDueIn(payment, t, row === last)) return;
    const guaranteed = payment.kind === "annuity" && yearsInto(payment, t) < payment.guarantee - INSTANT;
    due.set(row, {
      amount: amountAt(t),
      vests: guaranteed ? vestingOf(payment) : undefined,
      paidAt: payment.kind === "death" && !isContinuous(payment) ? claimDate(payment, t, t) : undefined
    });
  });
  return due;
}

/** The amount that the library gives a payment that is due at t, apart from any loan's balance. */
function sizeOf(payment: Payment, t: number): number {
  if (payment.kind === "maturity") return payment.amount;
  if (payment.kind === "death" && payment.schedule?.of === "inflation") return claimAmount(payment, t);
  return amountIn(payment, wholeYears(yearsInto(payment, t)));
}

function amountOf({level, halving, live}: Outline, leg: Leg, k: number, t: number): string {
  const payment = level[leg][k];
  if (payment.kind === "death" && payment.schedule?.of === "refund") return refundAmount(payment, t, keyOf(leg));
  if (leg === "commission")
    return `${t < 1 - INSTANT ? "First_year_share" : "Premium_share"}*[amount${keyOf("premiums")}]`;
  const size = sizeOf(payment, t);
  const rises = size === 0 ? 0 : Math.round(Math.log2(size / sizeOf(halving[leg][k], t)));
  // An expense is borne in full for a spouse, as long as there is a share to pay.
  const share = LEGS[leg].per === "benefit" ? "Spouse_share" : "IF(Spouse_share>0,1,0)";
  const factors = [
    INPUTS[leg].amount,
    live.reversion && isToSpouse(payment) && share,
    size !== 1 && String(size),
    rises > 0 && `(1+${INPUTS[leg].rise})^${rises}`,
    payment.kind === "death" && payment.schedule?.of === "loan" && loanBalance(payment, t)
  ];
  const instalments = payment.kind === "annuity" && payment.frequency !== "continuous" ? payment.frequency : 1;
  return (factors.filter(Boolean).join("*") || "1") + (instalments > 1 ? `/${instalments}` : "");
}

/** The share of a loan that is still owed: the annuity-certain for the repayments left, over that for them all. */
function loanBalance({defer, term, frequency}: DeathBenefit, t: number): string {
  const m = repaymentsAYear(frequency);
  const all = Math.round(term * m);
  const left = all - wholeYears((t - defer) * m);
  const certain = (count: number): string => `(1-1/(1+Loan_rate)^${m === 1 ? count : `(${count}/${m})`})`;
  return `IF(Loan_rate=0,${left}/${all},${certain(left)}/${certain(all)})`;
}

function refundAmount(on: DeathBenefit, t: number, key: string): string {
  return isContinuous(on) ? `[paid${key}]` : `[paid${key}]*(1+Refund_rate)^(${claimDate(on, t, t)}-[t])`;
}
