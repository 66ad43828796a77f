import {checkAmount, checkNumber, checkOptions} from "../input/check.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {scaled} from "../payments/payments.js";
import {valueOf, viewpoint} from "./present-value.js";
import type {Viewpoint} from "./terms.js";
import {checkKept, expensePayments, type Expenses} from "../assumptions/expenses.js";
import {type Contract, contractOf, type Policy} from "../contracts/contract.js";
import {checkPremiumAnnuity} from "./premium.js";

/**
 * The level yearly premium G that pays for benefits, expenses and profit:
 * G · ä = benefits + fixed expenses + G · (the shares of each premium), all as expected present values.
 *
 * @example
 * const expenses = {firstYearShare: 0.19, premiumShare: 0.04};
 * grossPremium(life(standardUltimate, 35), 0.05, {benefit: 100000}, expenses) // 534.41
 */
export function grossPremium(x: Life, rate: Rate, policy: Policy, expenses: Expenses): number {
  return balancingPremium(viewpoint(x, rate), contractOf(policy), expenses);
}

export function balancingPremium(view: Viewpoint, contract: Contract, expenses: Expenses): number {
  const {acquisition, maintenance, claim} = expensePayments(contract, expenses);
  const outgo = valueOf(view, [...scaled(contract.cover, contract.benefit), ...acquisition, ...maintenance, ...claim]);
  return outgo / keptAnnuity(view, contract, expenses);
}

/** The value of a premium of 1 a year, after commission and profit have been taken out of it. */
function keptAnnuity(view: Viewpoint, contract: Contract, expenses: Expenses): number {
  const {commission, profit} = expensePayments(contract, expenses);
  const annuity = checkPremiumAnnuity(contract, valueOf(view, [contract.premiums]));
  const kept = annuity - valueOf(view, [...commission, ...profit]);
  return checkKept("premiumShare", kept > 1e-12 * annuity ? kept : 0);
}

/** Yearly amounts and shares for `loadedPremium`. Each defaults to 0. */
export interface Loading {
  readonly fixed?: number;
  /** The expected cost of handling claims, as an amount a year. */
  readonly claim?: number;
  readonly variableShare?: number;
  readonly profitShare?: number;
}

/**
 * The simple loading formula, (net premium + fixed + claim expenses) / (1 − variable share − profit share).
 * It is the gross premium when every expense is level and is paid along with the premiums.
 *
 * @example loadedPremium(400, {fixed: 40, claim: 10, variableShare: 0.05, profitShare: 0.05}) // 500
 */
export function loadedPremium(netPremium: number, loading: Loading = {}): number {
  checkOptions("loadedPremium", loading, ["fixed", "claim", "variableShare", "profitShare"]);
  const {fixed = 0, claim = 0, variableShare = 0, profitShare = 0} = loading;
  const cost =
    checkAmount("netPremium", netPremium, "net premium") +
    checkAmount("fixed", fixed, "fixed expense") +
    checkAmount("claim", claim, "claim expense");
  const share = (field: string, value: number): number =>
    checkNumber(field, value, {min: 0, below: 1}, `${field}, a fraction of the premium,`);
  return (
    cost / checkKept("variableShare", 1 - (share("variableShare", variableShare) + share("profitShare", profitShare)))
  );
}
