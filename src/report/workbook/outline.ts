// The policy's payments with every live input taken out of them, so that formulas can put the inputs back.
import type {Expenses} from "../../lib/assumptions/expenses.js";
import {type Shape, shapeOf} from "../../lib/contracts/contract.js";
import {productOf, PRODUCTS} from "../../lib/contracts/products.js";
import type {Payments} from "../../lib/payments/payments.js";
import {type ByLeg, unitLegs} from "../../lib/valuation/legs.js";
import type {Resolved} from "../basis/resolve.js";

export interface Outline {
  /** The contract, with no escalation and a whole spouse's share. */
  readonly shape: Shape;
  /** Its legs, for amounts of 1. Any expenses are all there, even those that cost nothing today. */
  readonly level: ByLeg<Payments>;
  /** The same legs when every yearly rise is a halving. The ratio of two amounts then counts the rises in them. */
  readonly halving: ByLeg<Payments>;
  /** Which of the policy's options are inputs. */
  readonly live: Readonly<Record<"escalation" | "premiumEscalation" | "reversion", boolean>>;
}

/** A share of the premium cannot be 1. It decides only the dates of its leg, whose amounts follow the premiums. */
const UNIT_EXPENSES: Expenses = {acquisition: 1, maintenance: 1, claim: 1, premiumShare: 0.5};

export function outlineOf({policy, contract, people, basis}: Resolved): Outline {
  const followsSchedule = contract.cover.some((payment) => payment.kind === "death" && payment.schedule);
  const live = {
    escalation: PRODUCTS[productOf(policy)].takes.includes("escalation") && !followsSchedule,
    premiumEscalation: policy.premiumGrowth === undefined && contract.premiums.term > 1,
    reversion: policy.reversion !== undefined && contract.reversion !== undefined && people.length > 1
  };
  const shapeAt = (rise: number): Shape =>
    shapeOf({
      ...policy,
      ...(live.escalation && {escalation: rise}),
      ...(live.premiumEscalation && {premiumEscalation: rise}),
      ...(live.reversion && {reversion: 1})
    });
  const legsAt = (rise: number) => unitLegs(shapeAt(rise), basis.expenses && {...UNIT_EXPENSES, inflation: rise});
  return {shape: shapeAt(0), level: legsAt(0), halving: legsAt(-0.5), live};
}
