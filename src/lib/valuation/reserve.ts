import {benefitOf, type Contract, contractOf, maturityOf, premiumOf, shapeOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import {checkChoice, checkOptions, checkYears, INSTANT, mustBe, quote, quoteYears} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Rate} from "../interest/interest.js";
import {horizon, type Life, type CoupleState} from "../life/status.js";
import {outlivesLife, type Payments} from "../payments/payments.js";
import {type CashFlows, cashFlows, type Method, netOutgo} from "./cash-flows.js";
import {type Floor, floorOf} from "../assumptions/floor.js";
import {inForceAt, viewAtIssue, viewInState, viewOfAll} from "./policy-states.js";
import {valueOf, viewpoint} from "./present-value.js";
import type {Viewpoint} from "./terms.js";
import {anniversaries, valuePath} from "./value-path.js";
import {yearlyValues, type YearlyValues} from "./yearly.js";

/** With none of these, a reserve is the net premium reserve. */
export interface ReserveOptions extends Method {
  readonly floor?: Floor;
  /**
   * With two lives: who is alive. The default is `"both"`, as long as both can be. `"any"` averages over the states in
   * which the policy is in force, which is what a portfolio holds. That includes a guarantee that is being paid
   * to heirs, on one life too.
   */
  readonly state?: CoupleState | "any";
}

export interface ReserveRow {
  readonly t: number;
  readonly age: number;
  /** The probability of being alive at t; for the state `"any"`, of being in force. */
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

const OPTIONS = ["expenses", "method", "floor", "state"] as const;

export function reserving(x: Life, rate: Rate, policy: Policy, options: ReserveOptions = {}): Reserving {
  checkOptions("A reserve", options, OPTIONS);
  const contract = contractOf(policy);
  const view = viewAtIssue(x, rate, contract);
  const {state} = options;
  if (state !== undefined) checkChoice("state", state, x.inState ? ["both", "first", "second", "any"] : ["any"]);
  const viewAt = (t: number): Viewpoint => {
    checkWithinTerm(t, contract);
    if (state === "any" && outlivesLife(contract.cover) && inForceAt(view, contract.cover, t) > 0) {
      return viewOfAll(view, contract.cover, t);
    }
    const inForce = viewpoint(x, view.interest, t, "t");
    const life = state === "any" ? undefined : x.inState?.(t, state ?? "both");
    if (!life && state !== undefined && state !== "any") {
      throw new InputError(
        "state",
        `At time ${quote(t)} the state ${quote(state)} cannot occur: someone in it has died.`,
        "conflict"
      );
    }
    if (!view.couple || state === "any") return {...inForce, life: life ?? view.life};
    // A spouse who is alone has only just been left so, which is after any guarantee was earned.
    return viewInState(view, t, {spouse: state !== "first", died: state === "second" ? [t - INSTANT, t] : undefined});
  };
  // Of all the statuses, only one that outlasts a first death can be in force in more than one state.
  const oneState = !x.inState || (x.inState(0, "first")?.survival(0) === 0 && (state ?? "both") === "both");
  const flows = cashFlows(view, contract, options);
  const pooled = state === "any" || (oneState && !outlivesLife(contract.cover));
  return {view, contract, flows, floor: floorOf(options.floor), viewAt, pooled};
}

/**
 * The reserve at time t for each surviving policy, looking forwards: tV = S · Ax+t − P · äx+t.
 * It is taken after the death claims due at t, and before the premium, instalment or maturity payment due at t.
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
  const quick = options === undefined || isNet(options) ? yearlyValues(x, rate, shapeOf(policy)) : undefined;
  if (quick) return yearlyRows(quick, benefitOf(policy), premiumOf(policy), floorOf(options?.floor));
  const {view, contract, flows, floor, viewAt, pooled} = reserving(x, rate, policy, options);
  const {cover, term} = contract;
  const state = options?.state;
  const holders = state === "any" || (contract.reversion === 0 && !state) ? view.life : x;
  const survivalAt = (t: number): number => (state === "any" ? inForceAt(view, cover, t) : holders.survival(t));
  const times = anniversaries(term === Infinity ? horizon({survival: survivalAt}) - 1 : term);
  const possible = (t: number): boolean =>
    survivalAt(t) > 0 && (!state || state === "any" || x.inState!(t, state) !== undefined);
  const views = pooled && !outlivesLife(cover) ? undefined : times.map((t) => possible(t) && viewAt(t));
  const pathOf = (payments: Payments): number[] =>
    views?.map((seen) => (seen ? valueOf(seen, payments) : 0)) ?? valuePath(view.life, view.interest, payments, times);
  const [owed, costs, income] = [flows.benefits, flows.expenses, flows.premiums].map(pathOf);
  return times.map((t, k) => {
    const survival = survivalAt(t);
    const benefits = survival === 0 && t === term ? contract.benefit * maturityOf(contract) : owed[k];
    const [expenses, premiums] = [costs[k], income[k]];
    const reserve = Math.max(benefits + expenses - premiums, floor(t));
    return {t, age: x.age + t, survival, benefits, expenses, premiums, reserve};
  });
}

function isNet(options: ReserveOptions): boolean {
  const {expenses, method, state} = checkOptions("A reserve", options, OPTIONS);
  return expenses === undefined && method === undefined && state === undefined;
}

function yearlyRows(
  {amounts, factors}: YearlyValues,
  benefit: number,
  charged: number | undefined,
  floor: (t: number) => number
): ReserveRow[] {
  const {alive, life} = factors;
  const {cover, annuity} = factors.values(amounts);
  const premium = charged ?? (benefit * cover[0]) / annuity[0];
  return alive.map((survival, t) => {
    const benefits = benefit * cover[t];
    const premiums = premium * annuity[t];
    return {
      t,
      age: life.age + t,
      survival,
      benefits,
      expenses: 0,
      premiums,
      reserve: Math.max(benefits - premiums, floor(t))
    };
  });
}

function checkWithinTerm(t: number, {term}: Contract): void {
  if (checkYears("t", t, "time t") <= term + INSTANT) return;
  throw mustBe("t", "time t", `from 0 to the term of ${quoteYears(term)}, not ${quote(t)}`, "out-of-range", {
    range: {min: 0, max: term}
  });
}

/** Looking backwards, and the recursion, both share the whole reserve among all the policies in force. */
export function checkPooled({view, contract, pooled}: Reserving): void {
  if (pooled) return;
  if (view.couple || view.life.inState || !outlivesLife(contract.cover)) {
    throw new InputError(
      "state",
      'This way of finding the reserve averages over who is alive, so it needs the state "any".',
      "conflict"
    );
  }
  throw new InputError(
    "guarantee",
    'A guarantee also pays after death, so this reserve can only be found looking forwards, or for the state "any".',
    "conflict"
  );
}
