import {checkChoice, checkOptions, checkYears, INSTANT, quote, quoteYears} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Rate} from "../interest/interest.js";
import {horizon, type Life, type State} from "../life/status.js";
import type {Payments} from "../payments/payments.js";
import {valueOf, viewpoint} from "./present-value.js";
import type {Viewpoint} from "./terms.js";
import {anniversaries, outlivesLife, valuePath} from "./value-path.js";
import {type CashFlows, cashFlows, type Method, netOutgo} from "./cash-flows.js";
import {type Floor, floorOf} from "./floor.js";
import {type Contract, contractOf, type Policy} from "../contracts/contract.js";

/** With none of these, a reserve is the net premium reserve. */
export interface ReserveOptions extends Method {
  readonly floor?: Floor;
  /**
   * With two lives: who is alive. The default is `"both"`, as long as both can be. `"any"` averages over the states in
   * which the policy is in force, which is what a portfolio holds.
   */
  readonly state?: State | "any";
}

export interface ReserveRow {
  readonly t: number;
  readonly age: number;
  /** The probability of being alive at t. */
  readonly survival: number;
  /** The value at t of the benefits still to come, for a life then alive. */
  readonly benefits: number;
  readonly expenses: number;
  readonly premiums: number;
  /** Benefits + expenses − premiums, or the floor if that is more. */
  readonly reserve: number;
}

/** A policy on a basis, checked and priced. */
export interface Reserving {
  readonly view: Viewpoint;
  readonly contract: Contract;
  readonly flows: CashFlows;
  readonly floor: (t: number) => number;
  /** Where the reserve at t is seen from. */
  readonly viewAt: (t: number) => Viewpoint;
  /** Whether that is the view of all the policies then in force, which looking backwards and the recursion give. */
  readonly pooled: boolean;
}

export function reserving(x: Life, rate: Rate, policy: Policy, options: ReserveOptions = {}): Reserving {
  checkOptions("A reserve", options, ["expenses", "method", "floor", "state"]);
  const [view, contract] = [viewpoint(x, rate), contractOf(policy)];
  const {state} = options;
  if (state !== undefined) checkChoice("state", state, x.inState ? ["both", "first", "second", "any"] : ["any"]);
  const viewAt = (t: number): Viewpoint => {
    const inForce = reserveViewpoint(view, contract, t);
    const life = state === "any" ? x : x.inState?.(t, state ?? "both");
    if (life || state === undefined) return {...inForce, life: life ?? x};
    throw new InputError(
      "state",
      `At time ${quote(t)} the state ${quote(state)} cannot occur: someone in it has died.`
    );
  };
  // Of all the statuses, only one that outlasts a first death can be in force in more than one state.
  const oneState = !x.inState || (x.inState(0, "first")?.survival(0) === 0 && (state ?? "both") === "both");
  const flows = cashFlows(view, contract, options);
  return {view, contract, flows, floor: floorOf(options.floor), viewAt, pooled: oneState || state === "any"};
}

/**
 * The reserve at time t for each surviving policy, looking forwards: tV = S · Ax+t − P · äx+t.
 * It is taken after the death claims due at t, and before the premium and any maturity payment due at t.
 *
 * @example reserve(life(grm95, 30), 0.03, {benefit: 1000, term: 10, premiumTerm: 3}, 3) // 9.412911
 */
export function reserve(x: Life, rate: Rate, policy: Policy, t: number, options?: ReserveOptions): number {
  const {flows, floor, viewAt} = reserving(x, rate, policy, options);
  return Math.max(valueOf(viewAt(t), netOutgo(flows)), floor(t));
}

/**
 * The reserve at each anniversary from 0 to the term (for the whole of life, while anyone is alive), found by the
 * recursion (tV + P)(1 + i) = q · S + p · t+1V, run backwards from the end.
 *
 * @example
 * const policy = {benefit: 1000, term: 10, premiumTerm: 3};
 * reserves(life(grm95, 30), 0.03, policy)[3].reserve // 9.412911
 */
export function reserves(x: Life, rate: Rate, policy: Policy, options?: ReserveOptions): ReserveRow[] {
  const {view, contract, flows, floor, viewAt, pooled} = reserving(x, rate, policy, options);
  const times = anniversaries(contract.term === Infinity ? horizon(x) - 1 : contract.term);
  const state = options?.state;
  const possible = (t: number): boolean =>
    x.survival(t) > 0 && (!state || state === "any" || x.inState!(t, state) !== undefined);
  const pathOf = (payments: Payments): number[] =>
    pooled
      ? valuePath(x, view.interest, payments, times)
      : times.map((t) => (possible(t) ? valueOf(viewAt(t), payments) : 0));
  const [owed, costs, income] = [flows.benefits, flows.expenses, flows.premiums].map(pathOf);
  return times.map((t, k) => {
    const survival = x.survival(t);
    const benefits = survival === 0 && t === contract.term ? maturityOf(contract) : owed[k];
    const [expenses, premiums] = [costs[k], income[k]];
    const reserve = Math.max(benefits + expenses - premiums, floor(t));
    return {t, age: x.age + t, survival, benefits, expenses, premiums, reserve};
  });
}

/** What the contract owes a survivor at its very end, whether or not there is one. */
function maturityOf({cover, benefit, term}: Contract): number {
  return cover.reduce((sum, p) => (p.kind === "maturity" && p.time === term ? sum + benefit * p.amount : sum), 0);
}

function reserveViewpoint({life, interest}: Viewpoint, {term}: Contract, t: number): Viewpoint {
  if (checkYears("t", t, "time t") > term + INSTANT) {
    throw new InputError("t", `The time t must be from 0 to the term of ${quoteYears(term)}, not ${quote(t)}.`);
  }
  return viewpoint(life, interest, t, "t");
}

/** Looking backwards, and the recursion, both take it that the whole reserve belongs to those still alive. */
export function checkHeldBySurvivors({contract, pooled}: Reserving): void {
  if (!pooled) {
    throw new InputError(
      "state",
      'This way of finding the reserve averages over who is alive, so it needs the state "any".'
    );
  }
  if (!outlivesLife(contract.cover)) return;
  throw new InputError(
    "guarantee",
    "A guarantee also pays after death, so this reserve can only be found looking forwards."
  );
}
