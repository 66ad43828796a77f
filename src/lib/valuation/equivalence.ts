import {checkExpenses, checkShareKept, type Expenses} from "../assumptions/expenses.js";
import type {Contract, Shape} from "../contracts/contract.js";
import {InputError} from "../input/input-error.js";
import {legsAt, netOutgoPer, unitLegs} from "./legs.js";
import {valueOf} from "./present-value.js";
import type {Viewpoint} from "./terms.js";

/**
 * The equivalence principle, net or with expenses. The premium is the value of the benefits and fixed expenses, divided
 * by what is kept of a premium of 1 a year once refunds, commission and profit have been taken out of it.
 */
export function balancingPremium(view: Viewpoint, contract: Contract, expenses?: Expenses): number {
  const legs = legsAt(unitLegs(contract, expenses), contract.benefit, 1);
  const outgo = valueOf(view, netOutgoPer(legs, "benefit", "policy"));
  const annuity = checkPremiumAnnuity(contract, valueOf(view, legs.premiums));
  const unrefunded = annuity - valueOf(view, legs.refunds);
  if (!(unrefunded > 1e-9 * annuity)) {
    throw new InputError(
      "refund",
      "The refunds are worth as much as the premiums, so no premium is enough. Lower the interest on them, or the term.",
      "no-answer"
    );
  }
  if (expenses === undefined) return outgo / unrefunded;
  const kept = unrefunded - valueOf(view, legs.commission) - checkExpenses(expenses).profitShare * annuity;
  return outgo / checkShareKept("premiumShare", kept > 1e-12 * annuity ? kept : 0);
}

/** Refuses a policy under which no premium could ever be collected. */
export function checkPremiumAnnuity({term, premiums}: Shape, annuity: number): number {
  if (annuity > 0) return annuity;
  if (term === 0)
    throw new InputError("term", "A term of 0 leaves no time to pay a premium. It must be above 0.", "out-of-range");
  if (premiums.term === 0) {
    const rest = "of 0 collects no premium. It must be above 0.";
    throw new InputError("premiumTerm", `A premium period (premiumTerm) ${rest}`, "out-of-range", {
      forReader: `A premium period ${rest}`
    });
  }
  if (premiums.frequency !== "continuous") {
    throw new InputError(
      "premiumGrowth",
      "No premium would be collected: nobody lives to a year in which one is due.",
      "no-answer"
    );
  }
  throw new InputError("age", "At this age death is instant, so a continuous premium collects nothing.", "no-answer");
}
