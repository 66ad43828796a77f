import {byAnniversary} from "../../assumptions/by-anniversary.js";
import {floorOf} from "../../assumptions/floor.js";
import type {Contract} from "../../contracts/contract.js";
import type {Life} from "../../life/status.js";
import {range} from "../../numeric/range.js";
import {sumOf} from "../../numeric/sum.js";
import {outlivesLife, type Payments} from "../../payments/payments.js";
import {cashFlows, netOutgo} from "../../valuation/cash-flows.js";
import {legsAt, netOutgoPer, unitLegs} from "../../valuation/legs.js";
import {statesAt, viewAtIssue, viewInState} from "../../valuation/policy-states.js";
import {valueOf} from "../../valuation/present-value.js";
import type {Viewpoint} from "../../valuation/terms.js";
import {valuePath} from "../../valuation/value-path.js";
import type {CheckedOptions} from "./bases.js";

/** The reserve at anniversary t, for a policy in force that is charged this yearly premium. */
export type HeldReserve = (t: number, premium: number) => number;

/** The reserve in one state is `fixed` + `perPremium` × the premium. `weight` is that state's share of those in force. */
interface StateReserve {
  readonly weight: number;
  readonly fixed: number;
  readonly perPremium: number;
}

/** The reserves from time 0 to time `last`. */
export function heldReserves(contract: Contract, options: CheckedOptions, last: number): HeldReserve {
  const floor = floorOf(options.floor);
  if (options.reserves !== undefined) {
    const listed = byAnniversary("reserves", options.reserves, "reserve");
    return (t) => Math.max(listed(t), floor(t));
  }
  const held = reservesOnBasis(contract, options, last);
  return (t, premium) =>
    sumOf(held[t], ({weight, fixed, perPremium}) => weight * Math.max(fixed + perPremium * premium, floor(t)));
}

function reservesOnBasis(contract: Contract, options: CheckedOptions, last: number): StateReserve[][] {
  const {reserving, experience, acquisitionAt} = options;
  const view = viewAtIssue(reserving.life, reserving.rate, contract);
  // A gross reserve counts the premium apart, below. A net reserve sets its own.
  const premium = reserving.expenses ? 0 : undefined;
  const flows = cashFlows(view, {...contract, premium}, reserving);
  const gross = reserving.expenses && legsAt(unitLegs(contract, reserving.expenses), contract.benefit, 1);
  // Money spent before issue is no longer to come at time 0.
  const spent = acquisitionAt === "before-issue" ? {acquisition: []} : {};
  const fixed = gross ? netOutgoPer({...gross, ...spent}, "benefit", "policy") : netOutgo(flows);
  const perPremium = gross ? netOutgoPer(gross, "premium") : [];
  if (!outlivesLife(contract.cover)) {
    const [fixedPath, premiumPath] = [fixed, perPremium].map((payments) => reservePath(view, payments, last));
    return fixedPath.map((value, t) => [{weight: 1, fixed: value, perPremium: premiumPath[t]}]);
  }
  // Experience says how many policies are in each state, and the reserving basis what each of them needs.
  const actual = viewAtIssue(experience.life, experience.rate, contract);
  return range(0, last).map((t) => {
    const states = statesAt(actual, contract.cover, t);
    const inForce = sumOf(states, ({probability}) => probability);
    return states.map((state) => {
      const seen = viewInState(view, t, state);
      return {weight: state.probability / inForce, fixed: valueOf(seen, fixed), perPremium: valueOf(seen, perPremium)};
    });
  });
}

/** Somebody who has outlived the reserving basis is reserved for as certain to die within the year. */
function reservePath({life, interest}: Viewpoint, payments: Payments, last: number): number[] {
  const times = range(0, last);
  return valuePath(life, interest, payments, times).map((value, at) =>
    life.survival(at) > 0 ? value : valueOf({life: dyingInYear(life, at), interest, at, until: at + 1}, payments)
  );
}

function dyingInYear(life: Life, start: number): Life {
  const alive = (t: number): number => Math.max(0, Math.min(1, start + 1 - t));
  return {
    age: life.age,
    letter: life.letter,
    corners: [],
    symbol: (t) => life.symbol(t),
    survival: (t, given = 0) => alive(t) && alive(t) / alive(given),
    force: (t) => (t < start ? 0 : 1 / alive(t))
  };
}
