import {checkChoice, checkNumber, checkOptions, checkYears, INSTANT, MAX_AMOUNT, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Interest} from "../../interest/interest.js";
import {checkPeriods, checkYearlyRate, FREQUENCIES} from "../../payments/build.js";
import type {Frequency} from "../../payments/payments.js";
import {type MarkovModel, stateIndex} from "./model.js";

/**
 * One of three things: `amount` a year while `in` a state; `amount` once, if `in` a state `at` a time; or `amount` on
 * each move `to` a state (`from` one state, or by default from any). `frequency` and `timing` are as for one life, so
 * the default is yearly: in advance for an annuity, and at the year's end for a sum on a move.
 */
export interface StatePayment {
  /** The default is 1. */
  readonly amount?: number;
  readonly in?: string;
  readonly at?: number;
  readonly from?: string;
  readonly to?: string;
  readonly term?: number;
  readonly frequency?: Frequency;
  readonly timing?: "due" | "immediate";
  /** The rate at which an annuity, or a sum on a move, rises at the end of each year from now. */
  readonly escalation?: number;
}

/** A payment, checked against a model. `m` is its number of periods a year, which is 1 if it is continuous. */
export type StateFlow = {
  readonly amount: number;
  readonly term: number;
  readonly m: number;
  readonly escalation: number;
} & (
  | {readonly kind: "stream" | "lump"; readonly state: number}
  | {readonly kind: "instalments"; readonly state: number; readonly lag: number}
  | {readonly kind: "move"; readonly transitions: readonly number[]; readonly atOnce: boolean}
);

/** Checks payments. None may run past `limit`, which is also the term of any that gives none. */
export function flowsOf(
  model: MarkovModel,
  payments: StatePayment | readonly StatePayment[],
  limit = Infinity
): StateFlow[] {
  return [payments].flat().map((payment) => {
    checkOptions("A payment", payment, [
      "amount",
      "in",
      "at",
      "from",
      "to",
      "term",
      "frequency",
      "timing",
      "escalation"
    ]);
    const {amount = 1, frequency = 1, timing = "due", escalation = 0} = payment;
    checkYearlyRate("escalation", escalation);
    checkNumber("amount", amount, {min: -MAX_AMOUNT, max: MAX_AMOUNT});
    const m = checkChoice("frequency", frequency, FREQUENCIES) === "continuous" ? 1 : (frequency as number);
    const within = (field: string, t: number): number => checkNumber(field, checkYears(field, t), {min: 0, max: limit});
    const only = (kind: string, ...keys: string[]): void => {
      const extra = Object.entries(payment).find(([key, value]) => value !== undefined && !keys.includes(key));
      if (extra) throw new InputError(extra[0], `${kind} cannot also have ${quote(extra[0])}.`, "conflict");
    };
    const term = payment.term === undefined ? limit : within("term", payment.term);
    if (payment.in === undefined) {
      only('A sum on a move (with no "in")', "amount", "from", "to", "term", "frequency", "escalation");
      return {
        kind: "move",
        amount,
        term,
        m,
        escalation,
        transitions: movesOf(model, payment),
        atOnce: frequency === "continuous"
      };
    }
    const state = stateIndex(model, "in", payment.in);
    if (payment.at !== undefined) {
      only('A sum "at" a time', "amount", "in", "at");
      return {kind: "lump", amount, term: within("at", payment.at), m, escalation, state};
    }
    only('An annuity "in" a state', "amount", "in", "term", "frequency", "timing", "escalation");
    const lag = checkChoice("timing", timing, ["due", "immediate"]) === "due" ? 0 : 1;
    if (frequency === "continuous") return {kind: "stream", amount, term, m, escalation, state};
    if (term !== Infinity) checkPeriods("term", term, frequency);
    return {kind: "instalments", amount, term, m, escalation, state, lag};
  });
}

function movesOf(model: MarkovModel, {from, to}: StatePayment): number[] {
  if (to === undefined)
    throw new InputError("to", 'A payment needs a state: "in" for an annuity, or "to" for a move.', "missing");
  const [i, j] = [from === undefined ? undefined : stateIndex(model, "from", from), stateIndex(model, "to", to)];
  const moves = model.transitions.flatMap((move, m) => (move.to === j && (i ?? move.from) === move.from ? [m] : []));
  if (moves.length > 0) return moves;
  throw new InputError(
    "to",
    `The model has no move ${from === undefined ? "" : `from ${quote(from)} `}to ${quote(to)}.`,
    "not-a-choice"
  );
}

/** The times within a year at which a payment falls due or stops, or the force of interest changes. */
export function datesIn(flows: readonly StateFlow[], interest: Interest): (year: number) => number[] {
  const m = Math.max(1, ...flows.map((flow) => flow.m));
  const fixed = [...flows.map(({term}) => term), ...interest.knots];
  return (year) => [...Array.from({length: m}, (_, k) => year + k / m), ...fixed.filter((t) => Math.floor(t) === year)];
}

/** The amount, or the amount a year, for a period that starts at t. */
export const amountFrom = ({amount, escalation}: StateFlow, t: number): number =>
  amount * (1 + escalation) ** Math.floor(t + INSTANT);

/** What is paid at the instant t to a life in the flow's state. */
export function dueAt(flow: StateFlow, t: number): number {
  if (flow.kind === "lump") return Math.abs(t - flow.term) < INSTANT ? flow.amount : 0;
  if (flow.kind !== "instalments") return 0;
  const period = Math.round(t * flow.m);
  const running = period >= flow.lag && period - flow.lag < Math.round(flow.term * flow.m);
  return running && Math.abs(t - period / flow.m) < INSTANT
    ? amountFrom(flow, (period - flow.lag) / flow.m) / flow.m
    : 0;
}
