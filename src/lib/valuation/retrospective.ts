import {quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {sumOf} from "../numeric/sum.js";
import {checkFinite, termsOf, valueOf} from "./present-value.js";
import {netOutgo} from "./cash-flows.js";
import type {Policy} from "../contracts/policy.js";
import {inForceAt} from "./policy-states.js";
import {checkPooled, type ReserveOptions, type Reserving, reserving} from "./reserve.js";

/** The rounding error of a sum, as a share of the sizes of its terms. */
const ROUNDING = 8 * Number.EPSILON;

/** The share of the benefit that rounding error may reach in a plain accumulation, and in any answer at all. */
const [EXACT, TOLERABLE] = [1e-9, 1e-7];

/**
 * The same reserve as `reserve`, looking backwards: premiums received less what has been spent, accumulated with
 * interest and shared among the survivors. The two are equal whenever the premium balances the policy with no profit.
 *
 * At great ages that divides a difference of nearly equal sums by a tiny tEx, so it is found instead as the reserve
 * looking forwards, less the loss at issue ÷ tEx. Where rounding error would swamp that too, it is an error.
 *
 * @example
 * const policy = {benefit: 1000, term: 10, premiumTerm: 3};
 * retrospectiveReserve(life(grm95, 30), 0.03, policy, 3) // 9.412911
 */
export function retrospectiveReserve(x: Life, rate: Rate, policy: Policy, t: number, options?: ReserveOptions): number {
  const reserved = reserving(x, rate, policy, options);
  const past = accumulation(reserved, t);
  return Math.max(checkFinite(past.swamped ? fromProspective(reserved, t, past) : past.value), reserved.floor(t));
}

export interface Accumulation {
  /** Premiums less outgo before t, with interest, for each survivor. */
  readonly value: number;
  /** tEx: dividing by it carries a value at issue forward to t, for each survivor. */
  readonly share: number;
  /** How far rounding error may have moved a value at issue. */
  readonly rounding: number;
  /** Whether that error, divided by tEx, would show in the value. */
  readonly swamped: boolean;
}

/** The plain sum of the past. */
export function accumulation(reserved: Reserving, t: number): Accumulation {
  const {view, viewAt, contract, flows} = reserved;
  viewAt(t);
  checkPooled(reserved);
  const share = view.interest.discount(t) * inForceAt(view, contract.cover, t);
  const terms = termsOf({...view, until: t}, netOutgo(flows));
  const value = (0 - sumOf(terms, (term) => term.value)) / share;
  const rounding = ROUNDING * sumOf(terms, (term) => Math.abs(term.value));
  return {value, share, rounding, swamped: !(rounding / share <= EXACT * sizeOf(reserved, value))};
}

/** The expected loss at issue. One that is no more than rounding error is that of a premium that balances. */
export function lossAtOutset({view, flows}: Reserving, {rounding}: Accumulation): number {
  const loss = valueOf(view, netOutgo(flows));
  return Math.abs(loss) <= 8 * rounding ? 0 : loss;
}

function fromProspective(reserved: Reserving, t: number, past: Accumulation): number {
  const forwards = valueOf(reserved.viewAt(t), netOutgo(reserved.flows));
  const loss = lossAtOutset(reserved, past);
  if (loss === 0) return forwards;
  const value = forwards - loss / past.share;
  if (past.rounding / past.share <= TOLERABLE * sizeOf(reserved, value)) return value;
  throw new InputError(
    "t",
    `So few reach time ${quote(t)} that, looking backwards, rounding error would swamp their reserve. ` +
      "Find it looking forwards, or choose an earlier time.",
    "no-answer"
  );
}

function sizeOf({flows}: Reserving, value: number): number {
  return Math.max(Math.abs(value), flows.premium, ...flows.benefits.map(({amount}) => Math.abs(amount)));
}
