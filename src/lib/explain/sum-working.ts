import {INSTANT} from "../input/check.js";
import {abridged, equation} from "../notation/equation.js";
import {capitalised, texNumber, type Unit} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {formulaOf} from "./general-formula.js";
import {letters, lettersAt, numbers, type Standard, standardOf, symbolOf} from "./symbol.js";
import {isContinuous, isToSpouse, type Payment, type Payments} from "../payments/payments.js";
import {forMoment} from "../valuation/insurance.js";
import {type Term, termsOf, valueOf} from "../valuation/present-value.js";
import type {Viewpoint} from "../valuation/terms.js";
import {assumptionFor, sentences} from "./within-year.js";
import type {Working, WorkingColumn, WorkingRow} from "./working.js";

/** A working, with the general form of its symbol for formulas that quote it. */
export interface Quotable extends Working {
  readonly general: string;
}

export interface SumOptions {
  readonly id?: string;
  readonly name?: string;
  readonly unit?: Unit;
  readonly moment?: number;
  /** The letter for the term in the general formula. */
  readonly n?: string;
  /** The symbol, for payments that have no standard one. */
  readonly symbol?: string;
}

/** The working of a present value. Its rows are the engine's own terms. */
export function sumWorking(view: Viewpoint, payments: Payments, options: SumOptions = {}): Quotable {
  const {unit = "factor", moment = 1, n = "n", symbol: fallback = "\\mathrm{EPV}"} = options;
  const valued = forMoment(view, payments, moment);
  const value = valueOf(...valued);
  const terms = termsOf(...valued);
  // A symbol stands for payments to a life that is alive, not for what is left after its death.
  const left = view.diedAfter === undefined && view.among === undefined ? remaining(payments, view.at) : undefined;
  const standard = left && standardOf(left);
  const {letter} = view.life;
  const other = moment === 2 ? `{}^{2}${fallback}` : fallback;
  const symbol = standard
    ? symbolOf(standard, numbers(view.life.symbol(view.at), view.couple?.each?.()[1].symbol(view.at)), moment)
    : other;
  const interest = view.interest.rate === undefined ? "curve" : "flat";
  const formula = standard
    ? `${symbolOf(standard, letters(letter, n), moment)} = ${formulaOf(standard, {x: letter, n, interest, moment})}`
    : `${other} = \\sum \\text{amount} \\times \\text{discount} \\times \\text{probability}`;
  const level = terms.every(({amount}) => amount === 1);
  const products = shownOf(terms).map(({amount, discount, probability}) =>
    [!level && texNumber(amount), texTerm(discount), texTerm(probability)].filter(Boolean).join(" \\times ")
  );
  const deferral = payments.find((payment) => payment.kind !== "maturity")?.defer ?? 0;
  const later = view.at > 0 ? lettersAt(view.at, deferral, letter, n) : letters(letter, n);
  const kinds = new Set(payments.map(eventOf));
  return {
    id: options.id ?? (moment === 2 ? "second-moment" : (standard?.kind ?? "present-value")),
    name: options.name ?? (moment === 2 ? "Second moment" : nameOf(standard)),
    value,
    unit,
    symbol,
    general: standard ? symbolOf(standard, later, moment) : other,
    formula,
    substituted: equation(symbol, abridged(products, "+", level ? 2 : 1, "0"), texNumber(value, unit)),
    rowNote: sentences(rowNote(payments, moment), assumptionFor(view, payments)),
    columns: termColumns(unit, kinds.size > 1),
    rows: kinds.size > 1 ? labelledRows(...valued) : terms.map((term) => ({...term})),
    parts: []
  };
}

/** `abridged` shows no more than these, so a long sum need not format the rest. */
function shownOf(terms: readonly Term[]): readonly Term[] {
  return terms.length > 5 ? [...terms.slice(0, 4), terms.at(-1)!] : terms;
}

const EVENTS = {death: "Death", annuity: "Instalment", maturity: "Survival"} as const;

function eventOf(payment: Payment): string {
  return isToSpouse(payment) ? "To the spouse" : isRefund(payment) ? "Refund" : EVENTS[payment.kind];
}

const isRefund = (payment: Payment): boolean => payment.kind === "death" && payment.schedule?.of === "refund";

/** The terms of a sum, each with a `payment` column that says what it is. */
export function labelledRows(view: Viewpoint, payments: Payments, label?: string): (Term & WorkingRow)[] {
  return payments.flatMap((p) => termsOf(view, [p]).map((term) => ({payment: label ?? eventOf(p), ...term})));
}

export function termColumns(unit: Unit, labelled: boolean, extra: readonly WorkingColumn[] = []): WorkingColumn[] {
  const money = unit === "money";
  return [
    ...(labelled ? [{key: "payment", label: "Payment", unit: "text"} as const] : []),
    {key: "time", label: "Years ahead", unit: "plain"},
    {key: "amount", label: "Amount", unit: money ? "money" : "plain"},
    {key: "discount", label: "Discount", unit: "factor"},
    {key: "probability", label: "Probability", unit: "probability"},
    ...extra,
    {key: "value", label: "Value", unit: money ? "amount" : "factor"}
  ];
}

export function rowNote(payments: Payments, moment = 1): string {
  const continuous = payments.some(isContinuous);
  return [
    "Each row is a payment that might be made: its amount, times its discount factor, times the chance that it is paid.",
    payments.some((p) => p.kind !== "maturity" && p.escalation) && "G marks an amount that grows by e each year.",
    payments.some((p) => p.kind === "death" && p.schedule?.of === "loan") &&
      "L marks a loan at the rate j: a claim is its balance at the start of the period of death.",
    payments.some(isToSpouse) && "The spouse, y, is paid while alive, whenever the annuitant or their heirs are not.",
    moment === 2 && "For the second moment, amounts and discount factors are squared.",
    continuous &&
      "Continuous payments take a row for each year, listed at the year's end, with averages over that year."
  ]
    .filter(Boolean)
    .join(" ");
}

function nameOf(standard: Standard | undefined): string {
  if (!standard) return "Expected present value";
  if (standard.kind === "pure-endowment") return "Pure endowment";
  const {term, defer, frequency, growth, escalation} = standard.run;
  if (standard.kind === "insurance" && standard.run.schedule) return "Cover for a loan";
  if (standard.kind === "annuity" && standard.run.toSpouse) return "Reversionary annuity";
  const noun =
    standard.kind === "insurance"
      ? `${standard.endowment ? "endowment" : term === Infinity ? "whole-life" : "term"} insurance`
      : frequency === "continuous"
        ? "continuous annuity"
        : `annuity-${standard.run.timing}`;
  return capitalised(
    [defer > 0 && "deferred", escalation && "escalating", growth !== "level" && growth, noun].filter(Boolean).join(" ")
  );
}

/** The payments as they look from time `at`, or undefined if what is left starts part of the way through a pattern. */
function remaining(payments: Payments, at: number): Payments | undefined {
  const left = payments.map((payment): Payment | undefined => {
    if (payment.kind === "maturity") return payment.time < at ? undefined : {...payment, time: payment.time - at};
    const {defer, term, frequency, growth} = payment;
    if (at <= defer) return {...payment, defer: defer - at};
    const gone = Math.min(term, at - defer);
    const periods = frequency === "continuous" ? 0 : gone * frequency;
    const level = growth === "level" && !payment.escalation && !(payment.kind === "death" && payment.schedule);
    if (!level || Math.abs(periods - Math.round(periods)) > INSTANT) return undefined;
    if (payment.kind === "death") return {...payment, defer: 0, term: term - gone};
    if (payment.timing === "immediate") return undefined;
    return {...payment, defer: 0, term: term - gone, guarantee: Math.max(0, payment.guarantee - gone)};
  });
  return left.every((payment) => payment !== undefined) ? left : undefined;
}
