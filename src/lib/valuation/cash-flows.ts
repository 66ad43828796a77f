import {checkChoice} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {type Payments, scaled} from "../payments/payments.js";
import {valueOf} from "./present-value.js";
import type {Viewpoint} from "./terms.js";
import {expensePayments, type Expenses, splitFirstYear} from "../assumptions/expenses.js";
import {balancingPremium} from "./gross-premium.js";
import type {Contract} from "../contracts/contract.js";
import {checkPremiumAnnuity, netPremium} from "./premium.js";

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
export interface CashFlows {
  readonly benefits: Payments;
  readonly expenses: Payments;
  readonly premiums: Payments;
  /** The yearly premium that is valued; under full preliminary term, the one after the first year. */
  readonly premium: number;
}

export function cashFlows(view: Viewpoint, contract: Contract, {expenses, method = "level"}: Method = {}): CashFlows {
  const benefits = scaled(contract.cover, contract.benefit);
  if (checkChoice("method", method, ["level", "full-preliminary-term"]) !== "level") {
    if (expenses === undefined && contract.premium === undefined) return preliminaryTerm(view, contract, benefits);
    const extra = expenses ? "expenses" : "a premium";
    throw new InputError("method", `Full preliminary term sets its own net premiums, so it cannot be given ${extra}.`);
  }
  if (expenses === undefined) {
    const premium = contract.premium ?? netPremium(view, contract);
    return {benefits, expenses: [], premiums: scaled([contract.premiums], premium), premium};
  }
  const premium = contract.premium ?? balancingPremium(view, contract, expenses);
  const {acquisition, maintenance, claim, commission} = expensePayments(contract, expenses);
  const costs = [...acquisition, ...maintenance, ...claim, ...scaled(commission, premium)];
  return {benefits, expenses: costs, premiums: scaled([contract.premiums], premium), premium};
}

function preliminaryTerm(view: Viewpoint, contract: Contract, benefits: Payments): CashFlows {
  const [first, later] = splitFirstYear(contract.premiums);
  if (later.length === 0 || view.life.survival(1) === 0) {
    throw new InputError("premiumTerm", "Full preliminary term needs premiums that go on after the first year.");
  }
  const [year, rest] = [
    {...view, until: 1},
    {...view, at: 1}
  ];
  const alpha = valueOf(year, benefits) / valueOf(year, first);
  const beta = valueOf(rest, benefits) / checkPremiumAnnuity(contract, valueOf(rest, later));
  return {benefits, expenses: [], premiums: [...scaled(first, alpha), ...scaled(later, beta)], premium: beta};
}

/** Benefits and expenses less premiums: the payments whose present value is the insurer's loss. */
export function netOutgo({benefits, expenses, premiums}: CashFlows): Payments {
  return [...benefits, ...expenses, ...scaled(premiums, -1)];
}
