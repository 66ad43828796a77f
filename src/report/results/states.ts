// Net premium reserves where a policy in force may be in more than one state.
import {INSTANT} from "../../lib/input/check.js";
import {isGuaranteed, outlivesLife} from "../../lib/payments/payments.js";
import {type PolicyState, viewInState} from "../../lib/valuation/policy-states.js";
import {valueOf} from "../../lib/valuation/present-value.js";
import {type ReserveRow, reserves, reserving} from "../../lib/valuation/reserve.js";
import type {Resolved} from "../basis/resolve.js";

/** Each list has a place for every row of `any`, which is empty where the state cannot occur. */
export interface StateReserves {
  /** Averaged over the policies in force. */
  readonly any: readonly ReserveRow[];
  /** With only the first life alive, or only the second. A spouse who is alone has just been left so. */
  readonly first?: readonly (number | undefined)[];
  readonly second?: readonly (number | undefined)[];
  /** A spouse whose annuitant died in the deferral, and so earned no guarantee. */
  readonly unguaranteed?: readonly (number | undefined)[];
  /** Nobody is left to be paid for life, and the guarantee is still running. */
  readonly heirs?: readonly (number | undefined)[];
}

export function stateReserves({
  status,
  interest,
  policy,
  contract,
  insured,
  people
}: Resolved): StateReserves | undefined {
  const eitherAlone = insured.status === "last" && contract.reversion !== 0;
  if (!eitherAlone && !outlivesLife(contract.cover)) return undefined;
  const any = reserves(status, interest, policy, {state: "any"});
  const alone = (state: "first" | "second", k: number) => {
    const rows = reserves(status, interest, policy, {state});
    // An annuity with a spouse's share is sold with both alive, and its price is still to come at duration 0.
    const occurs = (t: number): boolean => people[k].life.survival(t) > 0 && !(t === 0 && contract.reversion);
    return any.map(({t}, row) => (occurs(t) ? rows[row]?.reserve : undefined));
  };
  const lives = eitherAlone && {first: alone("first", 0), second: alone("second", 1)};
  const guaranteed = contract.cover.find(isGuaranteed);
  if (!guaranteed) return {any, ...lives};

  const {defer, guarantee} = guaranteed;
  const {view, flows} = reserving(status, interest, policy);
  const inGuarantee = (state: (t: number) => PolicyState) =>
    any.map(({t}) => {
      if (t < defer + INSTANT || t > defer + guarantee + INSTANT) return undefined;
      return valueOf(viewInState(view, t, state(t)), flows.benefits);
    });
  return {
    any,
    ...lives,
    heirs: inGuarantee((t) => ({spouse: false, died: [t, t]})),
    unguaranteed: contract.reversion && defer > 0 ? inGuarantee(() => ({spouse: true, died: [-1, defer]})) : undefined
  };
}
