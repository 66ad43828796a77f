import {checkExpenses, type Expenses} from "../../lib/assumptions/expenses.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {premium} from "../../lib/valuation/premium.js";
import type {Resolved} from "../basis/resolve.js";

/** The premiums that the basis sets, as totals for a year. */
export interface Pricing {
  /** Undefined when every expense is 0. */
  readonly costs?: Required<Expenses>;
  readonly level: number;
  /** The level premium, if there are no expenses. */
  readonly gross: number;
  /** The policy at the premium charged, or else at the gross premium. */
  readonly sold: Policy & {readonly premium: number};
  readonly hasLapses: boolean;
  /** Whether lapses or a premium charged give it a best estimate that is worth reporting. */
  readonly isProjected: boolean;
}

export function costsOf(expenses: Expenses = {}): Required<Expenses> | undefined {
  return Object.values({...expenses, inflation: 0}).some(Boolean) ? checkExpenses(expenses) : undefined;
}

export function pricingOf({file, status, interest, policy, contract}: Resolved): Pricing {
  const costs = costsOf(file.expenses);
  const level = premium(status, interest, policy);
  const gross = costs ? grossPremium(status, interest, policy, costs) : level;
  const hasLapses = [file.lapses].flat().some(Boolean);
  const charged = file.product.premium;
  const isProjected = (hasLapses && contract.lapsesUntil > 0) || charged !== undefined;
  return {costs, level, gross, sold: {...policy, premium: charged ?? gross}, hasLapses, isProjected};
}
