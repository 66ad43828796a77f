import {
  checkChoice,
  checkList,
  checkNumber,
  checkOptions,
  checkYears,
  fixedLabel,
  type Label,
  quoteYears,
  wordsOf
} from "../input/check.js";
import {INSTANT, MAX_AMOUNT, MAX_YEARS, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {amountIn} from "./payments.js";
import type {DeathBenefit, Frequency, Growth, Instalments, Payment, Payments, SurvivalBenefit} from "./payments.js";

export interface PaymentOptions {
  /** Years of cover or payment. Leave it out for the whole of life. */
  readonly term?: number;
  /** Years before the term starts. */
  readonly defer?: number;
  /** The default is 1. */
  readonly frequency?: Frequency;
  /** The default is level. A list gives the amount in each year of the term. */
  readonly growth?: Growth;
  /** The rate at which the amount rises on each anniversary of the start of the term, as a fraction. */
  readonly escalation?: number;
}

export interface InstalmentOptions extends PaymentOptions {
  /** At the start of each period (`"due"`, the default) or at its end (`"immediate"`). */
  readonly timing?: "due" | "immediate";
  /** The first years of the term, paid in full if the life is alive when the term starts. */
  readonly guarantee?: number;
}

export const PAYMENT_OPTIONS = ["term", "defer", "frequency", "growth", "escalation"] as const;
export const INSTALMENT_OPTIONS = [...PAYMENT_OPTIONS, "timing", "guarantee"] as const;
export const FREQUENCIES: readonly Frequency[] = [1, 2, 4, 12, "continuous"];
export const PERIODS = {1: "year", 2: "half-year", 4: "quarter", 12: "month"} as const;

const SIGNED = {min: -MAX_AMOUNT, max: MAX_AMOUNT};

/**
 * `amount`, paid if the life dies within the term.
 *
 * @example presentValue(life(standardUltimate, 40), 0.05, onDeath(1000, {term: 20})) // 14.63
 */
export function onDeath(amount: number, options: PaymentOptions = {}): DeathBenefit {
  const run = checkRun(checkOptions("onDeath", options, PAYMENT_OPTIONS));
  return {kind: "death", amount: checkNumber("amount", amount, SIGNED), ...run};
}

/**
 * `amount` a year, in instalments while the life is alive.
 *
 * @example
 * const pension = whileAlive(12000, {frequency: 12});
 * presentValue(life(standardUltimate, 65), 0.05, pension) // 157043.47
 */
export function whileAlive(amount: number, options: InstalmentOptions = {}): Instalments {
  const {timing = "due", guarantee = 0} = checkOptions("whileAlive", options, INSTALMENT_OPTIONS);
  const run = checkRun(options);
  const {term, frequency} = run;
  checkNumber("amount", amount, SIGNED);
  checkChoice("timing", timing, ["due", "immediate"]);
  if (checkPeriods("guarantee", guarantee, frequency) > term) {
    throw new InputError(
      "guarantee",
      `The guarantee of ${quoteYears(guarantee)} cannot be longer than the term of ${term}.`,
      "conflict"
    );
  }
  return {kind: "annuity", amount, ...run, timing, guarantee};
}

/**
 * `amount`, paid at `time` if the life is then alive.
 *
 * @example presentValue(life(standardUltimate, 40), 0.05, onSurvival(1000, 20)) // 366.63
 */
export function onSurvival(amount: number, time: number): SurvivalBenefit {
  checkNumber("time", time, {min: 0, max: 2 * MAX_YEARS});
  return {kind: "maturity", amount: checkNumber("amount", amount, SIGNED), time};
}

/** What an endowment pays a life that outlives this cover: the last year's amount. */
export function endowmentOf(cover: DeathBenefit): SurvivalBenefit {
  if (cover.term === Infinity)
    throw new InputError("term", "An endowment needs a term, at the end of which it pays.", "missing");
  return onSurvival(cover.term === 0 ? 1 : amountIn(cover, Math.ceil(cover.term) - 1), cover.defer + cover.term);
}

/** Refuses a length of time that would end part of the way through a payment period. */
export function checkPeriods(field: string, years: unknown, frequency: Frequency, label: Label = field): number {
  const length = checkYears(field, years, label);
  if (frequency === "continuous") return length;
  const periods = Math.round(length * frequency);
  if (Math.abs(length * frequency - periods) < INSTANT) return periods / frequency;
  const period = PERIODS[frequency];
  const [forReader, message] = wordsOf(field, label).map(
    (label) =>
      `With payments by the ${period}, the ${label} must be a whole number of ${period}s, not ${quote(length)} years.`
  );
  throw new InputError(field, message, "out-of-range", {forReader});
}

/** A yearly rate of change. One of 1 or more is nearly always a percentage. */
export function checkYearlyRate(field: string, rate: unknown, label: Label = field): number {
  return checkNumber(
    field,
    rate,
    {above: -1, below: 1},
    fixedLabel(`${wordsOf(field, label)[1]}, a fraction such as 0.03 for 3%,`)
  );
}

type Run = Omit<DeathBenefit, "kind" | "amount">;

function checkRun({escalation = 0, ...options}: PaymentOptions): Run {
  const run = checkPattern(options);
  return checkYearlyRate("escalation", escalation) === 0 ? run : {...run, escalation};
}

function checkPattern({term, defer = 0, frequency = 1, growth = "level"}: PaymentOptions): Run {
  checkYears("defer", defer);
  checkChoice("frequency", frequency, FREQUENCIES);
  const years = term === undefined ? undefined : checkPeriods("term", term, frequency);
  if (typeof growth !== "object") {
    checkChoice("growth", growth, ["level", "increasing", "decreasing"]);
    if (growth === "decreasing" && !Number.isInteger(years)) {
      throw new InputError(
        "term",
        `A decreasing amount needs a term of whole years, not ${term ?? "the whole of life"}.`,
        "out-of-range"
      );
    }
    return {term: years ?? Infinity, defer, frequency, growth};
  }
  const amounts = checkList("growth", growth, SIGNED, (k) => `amount for year ${k + 1}`);
  if (years !== undefined && Math.ceil(years) !== amounts.length) {
    throw new InputError(
      "growth",
      `A term of ${quoteYears(years)} needs ${years > 1 ? `${Math.ceil(years)} amounts` : "1 amount"}, not ${amounts.length}.`,
      "conflict"
    );
  }
  return {term: years ?? checkYears("growth", amounts.length, "number of amounts"), defer, frequency, growth: amounts};
}

/** Checks payments that came from outside by building each one again. */
export function checkPayments(field: string, payments: Payment | Payments): Payments {
  return [payments].flat().map((payment): Payment => {
    if (payment?.kind === "maturity") return onSurvival(payment.amount, payment.time);
    if (payment?.kind !== "death" && payment?.kind !== "annuity") {
      throw new InputError(
        field,
        `The ${field} must come from onDeath, whileAlive or onSurvival, not ${quote(payment)}.`,
        "wrong-type"
      );
    }
    const {kind, amount, term, ...rest} = payment;
    return (kind === "death" ? onDeath : whileAlive)(amount, {...rest, term: term === Infinity ? undefined : term});
  });
}
