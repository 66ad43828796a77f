import type {Expenses} from "../assumptions/expenses.js";
import {type Contract, refundsOf, splitFirstYear} from "../contracts/contract.js";
import {checkChoice} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {type Instalments, outlivesLife, type Payments, scaled} from "../payments/payments.js";
import {balancingPremium, checkPremiumAnnuity} from "./equivalence.js";
import {type ByLeg, legsAt, legsOn, type Side, unitLegs} from "./legs.js";
import {viewInState} from "./policy-states.js";
import {valueOf} from "./present-value.js";
import type {Viewpoint} from "./terms.js";

export interface Method {
  /** Makes it a gross valuation: the expenses count as outgo, and the premium is the gross premium. */
  readonly expenses?: Expenses;
  /**
   * `"level"` (the default) values the level premium. `"full-preliminary-term"` values a first-year premium that pays
   * for that year's cover only, and a higher level one afterwards, which leaves the first premium free for expenses.
   */
  readonly method?: "level" | "full-preliminary-term";
}

/** Everything that a policy pays out and takes in, with the premium settled. All amounts are positive. */
export interface CashFlows extends Readonly<Record<Side, Payments>> {
  /** The same payments, by kind. */
  readonly legs: ByLeg<Payments>;
  /** The yearly premium that is valued; under full preliminary term, the one after the first year. */
  readonly premium: number;
}

export function cashFlows(view: Viewpoint, contract: Contract, {expenses, method = "level"}: Method = {}): CashFlows {
  if (checkChoice("method", method, ["level", "full-preliminary-term"]) !== "level") {
    if (expenses === undefined && contract.premium === undefined) return preliminaryTerm(view, contract);
    const extra = expenses ? "expenses" : "a premium";
    throw new InputError(
      "method",
      `Full preliminary term sets its own net premiums, so it cannot be given ${extra}.`,
      "conflict"
    );
  }
  const premium = contract.premium ?? balancingPremium(view, contract, expenses);
  return flowsFromLegs(legsAt(unitLegs(contract, expenses), contract.benefit, premium), premium);
}

function flowsFromLegs(legs: ByLeg<Payments>, premium: number): CashFlows {
  const on = (side: Side): Payments => legsOn(side).flatMap((leg) => legs[leg]);
  return {benefits: on("benefits"), expenses: on("expenses"), premiums: legs.premiums, legs, premium};
}

/** The premiums α for the first year and β after it, at which the reserve is 0 both at issue and a year later. */
function preliminaryTerm(view: Viewpoint, contract: Contract): CashFlows {
  const [first, later] = splitFirstYear(contract.premiums);
  if (later.length === 0 || view.life.survival(1) === 0) {
    throw new InputError(
      "premiumTerm",
      "Full preliminary term needs premiums that go on after the first year.",
      "conflict"
    );
  }
  const benefits = scaled(contract.cover, contract.benefit);
  // A death in the first year commits the policy to whatever it pays afterwards, so that year must pay for it.
  const committed = outlivesLife(benefits);
  const [a, b] = [committed ? view : {...view, until: 1}, viewInState(view, 1, {spouse: true})].map((seen) => {
    const kept = (run: Instalments[]): number => valueOf(seen, run) - valueOf(seen, refundsOf(contract, run));
    return {owed: valueOf(seen, benefits), first: kept(first), later: kept(later)};
  });
  const determinant = a.first * checkPremiumAnnuity(contract, b.later) - a.later * b.first;
  const alpha = (a.owed * b.later - a.later * b.owed) / determinant;
  const beta = (a.first * b.owed - a.owed * b.first) / determinant;
  const premiums = [...scaled(first, alpha), ...scaled(later, beta)];
  const legs = legsAt(unitLegs(contract), contract.benefit, beta);
  return flowsFromLegs({...legs, premiums, refunds: refundsOf(contract, premiums)}, beta);
}

/** Benefits and expenses less premiums: the payments whose present value is the insurer's loss. */
export function netOutgo({benefits, expenses, premiums}: CashFlows): Payments {
  return [...benefits, ...expenses, ...scaled(premiums, -1)];
}
