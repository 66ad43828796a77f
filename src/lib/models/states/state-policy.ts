import {checkAmount, checkNumber, checkOptions, checkYears, MAX_YEARS} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {type Interest, interestOf, type Rate} from "../../interest/interest.js";
import {checkLifetime} from "../../life/status.js";
import type {Frequency} from "../../payments/payments.js";
import {checkFinite} from "../../valuation/present-value.js";
import {anniversaries} from "../../valuation/value-path.js";
import {StatePath} from "./kolmogorov.js";
import {checkModel, type MarkovModel, stateIndex, transient} from "./model.js";
import {type StateFlow, flowsOf, type StatePayment} from "./state-payments.js";
import {solveThiele} from "./thiele.js";
import {chanceStillPayable, NEGLIGIBLE_REST, stateTerms, totalOf} from "./state-value.js";

/** A policy on a Markov model, issued to a life in the model's first state. */
export interface StatePolicy {
  readonly benefits: StatePayment | readonly StatePayment[];
  /** The default is the whole of life. */
  readonly term?: number;
  /** The states in which premiums are paid. The default is the first alone, so they are waived in any other. */
  readonly premiumStates?: readonly string[];
  readonly premiumTerm?: number;
  readonly premiumFrequency?: Frequency;
}

export interface StateReserveRow {
  readonly t: number;
  readonly state: string;
  /** The probability of being in this state at t. */
  readonly probability: number;
  /** The reserve for a life that is. */
  readonly reserve: number;
}

export interface PricedStates {
  readonly interest: Interest;
  readonly term: number;
  readonly benefits: readonly StateFlow[];
  /** Premiums of 1 a year. */
  readonly premiums: readonly StateFlow[];
}

export function statePolicyOf(model: MarkovModel, rate: Rate, policy: StatePolicy): PricedStates {
  checkOptions("A policy", policy, ["benefits", "term", "premiumStates", "premiumTerm", "premiumFrequency"]);
  const {premiumStates = checkModel(model).states.slice(0, 1), premiumTerm, premiumFrequency: frequency} = policy;
  const term = policy.term === undefined ? Infinity : checkYears("term", policy.term);
  if (policy.benefits === undefined) throw new InputError("benefits", "A policy needs its benefits.", "missing");
  if (premiumTerm !== undefined) checkNumber("premiumTerm", premiumTerm, {min: 0, max: Math.min(term, MAX_YEARS)});
  const benefits = flowsOf(checkModel(model), policy.benefits, term);
  const paying = [...new Set([premiumStates].flat())].map((name) => {
    return {in: model.states[stateIndex(model, "premiumStates", name)], term: premiumTerm, frequency};
  });
  return {interest: interestOf(rate), term, benefits, premiums: flowsOf(model, paying, term)};
}

/**
 * The net level premium of a policy on a Markov model, as a total for a year: the value of the benefits, divided by
 * the value of 1 a year while premiums are paid.
 *
 * @example
 * const model = markovModel({healthy: {sick: 0.1}, sick: {healthy: 0.4}});
 * const benefits = {in: "sick", amount: 1000, frequency: "continuous"};
 * statePremium(model, 0, {benefits, term: 2, premiumFrequency: "continuous"}) // 79.42
 */
export function statePremium(model: MarkovModel, rate: Rate, policy: StatePolicy): number {
  const {interest, benefits, premiums} = statePolicyOf(model, rate, policy);
  const terms = stateTerms(model, interest, [...benefits, ...premiums], 0);
  return totalOf(terms.slice(0, benefits.length).flat()) / checkCollected(totalOf(terms.slice(benefits.length).flat()));
}

export function checkCollected(annuity: number): number {
  if (annuity > NEGLIGIBLE_REST) return annuity;
  throw new InputError(
    "premiumTerm",
    "No premium would ever be collected: no time is spent in a state that pays one.",
    "no-answer"
  );
}

/**
 * The reserve in each state at each anniversary, by Thiele's equations run backwards from the end:
 * dVi/dt = δ · Vi + Pi − Bi − Σ μij · (Sij + Vj − Vi). It is taken before any premium or instalment due at t, and is
 * good to 1e-9 of the amounts, if the model lists its forces' brief `jumps`.
 * The premium is the net one, unless `premium` gives another.
 *
 * @example
 * const model = markovModel({healthy: {sick: 0.1}, sick: {healthy: 0.4}});
 * const benefits = {in: "sick", amount: 1000, frequency: "continuous"};
 * stateReserves(model, 0, {benefits, term: 2}, {premium: 0})[0].reserve // 147.152
 */
export function stateReserves(
  model: MarkovModel,
  rate: Rate,
  policy: StatePolicy,
  options: {readonly premium?: number} = {}
): StateReserveRow[] {
  const {premium = statePremium(model, rate, policy)} = checkOptions("stateReserves", options, ["premium"]);
  if (options.premium !== undefined) checkAmount("premium", premium);
  const {interest, term, benefits, premiums} = statePolicyOf(model, rate, policy);
  const flows = [...benefits, ...premiums.map((flow) => ({...flow, amount: -premium}))];
  const [last, end] = term === Infinity ? lifetimeOf(model, interest, flows) : [term, term];
  const times = anniversaries(last);
  const path = StatePath.from(model, 0, 0, () => [last]);
  return solveThiele(model, interest, flows, times, end).flatMap((values, k) =>
    values.map((reserve, i) => ({t: times[k], state: model.states[i], probability: path.at(times[k])[i], reserve}))
  );
}

/** For the whole of life: the last anniversary worth listing, and a time too distant to matter even from there. */
function lifetimeOf(model: MarkovModel, interest: Interest, flows: readonly StateFlow[]): [number, number] {
  const fromAnywhere = (at: number): ((t: number) => number) => {
    const open = transient(model);
    const start = open.map(() => 1 / open.length);
    return chanceStillPayable(new StatePath(model, start, at), flows);
  };
  const limit = Math.max(...flows.map(({term}) => term));
  const exposed = chanceStillPayable(StatePath.from(model, 0), flows);
  let last = 0;
  while (last < Math.min(limit, MAX_YEARS) && exposed(last + 1) > NEGLIGIBLE_REST) last++;
  const later = fromAnywhere(last);
  const growth = 1 + Math.max(0, ...flows.map(({escalation}) => escalation));
  let end = last;
  while (end < limit && checkFinite(later(end) * interest.discount(end, last) * growth ** end) > NEGLIGIBLE_REST)
    checkLifetime(++end);
  return [last, end];
}
