// What a contract's terms say is paid, worked out here afresh so that the checks do not lean on the valuation engine.
import {INSTANT} from "../../lib/input/check.js";
import type {DeathBenefit, Instalments} from "../../lib/payments/payments.js";

type Run = DeathBenefit | Instalments;

export const isDate = (t: number, perYear: number): boolean =>
  Math.abs(t * perYear - Math.round(t * perYear)) < INSTANT * perYear;

/** Whether the time just after t is in the first `years` of a run. */
export const isWithin = (run: Run, t: number, years = run.term): boolean =>
  t > run.defer - INSTANT && t < run.defer + years - INSTANT;

/** The sum insured, or the amount for a year, just after t. */
export function amountAfter(run: Run, t: number): number {
  const {amount, defer, term, growth, escalation = 0, frequency} = run;
  const year = Math.floor(t - defer + INSTANT);
  const multiple =
    typeof growth === "object" ? growth[year] : {level: 1, increasing: year + 1, decreasing: term - year}[growth];
  if (run.kind !== "death" || run.schedule?.of !== "loan") return amount * multiple * (1 + escalation) ** year;
  const perYear = frequency === "continuous" ? 12 : frequency;
  return amount * balance(run.schedule.rate, perYear, Math.floor((t - defer) * perYear + INSTANT), term * perYear);
}

/** What is left of a loan of 1: the value of the repayments to come, as a share of the value of them all. */
function balance(rate: number, perYear: number, made: number, all: number): number {
  const v = (1 + rate) ** (-1 / perYear);
  let [left, whole] = [0, 0];
  for (let k = 1; k <= Math.round(all); k++) {
    whole = v * (1 + whole);
    if (k <= Math.round(all) - made) left = whole;
  }
  return left / whole;
}

/** When a claim is paid for a death just after t, unless it is paid at once. */
export function endOfPeriod({defer, frequency}: DeathBenefit, t: number): number | undefined {
  return frequency === "continuous" ? undefined : defer + Math.ceil((t - defer + INSTANT) * frequency) / frequency;
}
