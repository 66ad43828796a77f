import {checkExpenses, checkShareKept, type Expenses} from "../assumptions/expenses.js";
import {contractOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import {checkAmount, checkNumber, checkOptions} from "../input/check.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {balancingPremium} from "./equivalence.js";
import {viewAtIssue} from "./policy-states.js";

/**
 * The level yearly premium G that pays for benefits, expenses and profit:
 * G · ä = benefits + fixed expenses + G · (the shares of each premium), all as expected present values.
 *
 * @example
 * const expenses = {firstYearShare: 0.19, premiumShare: 0.04};
 * grossPremium(life(standardUltimate, 35), 0.05, {benefit: 100000}, expenses) // 534.41
 */
export function grossPremium(x: Life, rate: Rate, policy: Policy, expenses: Expenses): number {
  const contract = contractOf(policy);
  return balancingPremium(viewAtIssue(x, rate, contract), contract, checkExpenses(expenses));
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
    cost /
    checkShareKept("variableShare", 1 - (share("variableShare", variableShare) + share("profitShare", profitShare)))
  );
}
