import type {Interest} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {range} from "../../numeric/range.js";
import {type Payments, scaled} from "../../payments/payments.js";
import {cashFlows, netOutgo} from "../../valuation/cash-flows.js";
import {expensePayments} from "../../assumptions/expenses.js";
import {floorOf} from "../../valuation/floor.js";
import type {Contract} from "../../contracts/contract.js";
import {valueOf, viewpoint} from "../../valuation/present-value.js";
import {valuePath} from "../../valuation/value-path.js";
import {byAnniversary, type CheckedOptions} from "./bases.js";

/** The reserve at anniversary t, for a policy in force that is charged this yearly premium. */
export type HeldReserve = (t: number, premium: number) => number;

/** The reserves from time 0 to time `last`. */
export function heldReserves(contract: Contract, options: CheckedOptions, last: number): HeldReserve {
  const floor = floorOf(options.floor);
  const reserve: HeldReserve =
    options.reserves === undefined
      ? reservesOnBasis(contract, options, last)
      : byAnniversary("reserves", options.reserves, "reserve");
  return (t, premium) => Math.max(reserve(t, premium), floor(t));
}

function reservesOnBasis(contract: Contract, {reserving, acquisitionAt}: CheckedOptions, last: number): HeldReserve {
  const view = viewpoint(reserving.life, reserving.rate);
  const pathOf = (payments: Payments): number[] => reservePath(view.life, view.interest, payments, last);
  const flows = cashFlows(view, {...contract, premium: reserving.expenses && 0}, reserving);
  const fixed = pathOf(netOutgo(flows));
  if (reserving.expenses === undefined) return (t) => fixed[t];
  const {acquisition, commission} = expensePayments(contract, reserving.expenses);
  // Money spent before issue is no longer to come at time 0.
  if (acquisitionAt === "before-issue") fixed[0] -= valueOf(view, acquisition);
  const kept = pathOf([contract.premiums, ...scaled(commission, -1)]);
  return (t, premium) => fixed[t] - premium * kept[t];
}

/** Somebody who has outlived the reserving basis is reserved for as certain to die within the year. */
function reservePath(life: Life, interest: Interest, payments: Payments, last: number): number[] {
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
