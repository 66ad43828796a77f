import {checkNumber, checkOptions, MAX_AMOUNT} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {formatRate, plural} from "../../notation/format.js";
import {normalQuantile} from "../../numeric/normal.js";
import {bisect} from "../../numeric/root.js";
import {cashFlows, netOutgo} from "../cash-flows.js";
import type {Expenses} from "../../assumptions/expenses.js";
import {contractOf} from "../../contracts/contract.js";
import type {Policy} from "../../contracts/policy.js";
import {viewAtIssue} from "../policy-states.js";
import {valueOf} from "../present-value.js";
import {type Distribution, distributionOf} from "./distribution.js";

export interface LossOptions {
  /** Makes it the gross loss, at the gross premium. */
  readonly expenses?: Expenses;
}

/**
 * The distribution of the loss at issue: the present value of benefits, and of any expenses, less that of premiums.
 * The premium is the policy's own `premium` if it has one, and otherwise the one that balances. With a spouse's share, the
 * outcomes go by the annuitant's death, and any continuous payments are taken about a week at a time.
 *
 * @example lossAtIssue(life(standardUltimate, 45), 0.05, {benefit: 200000}).standardDeviation // 25441.69
 */
export function lossAtIssue(x: Life, rate: Rate, policy: Policy, options: LossOptions = {}): Distribution {
  const contract = contractOf(policy);
  const view = viewAtIssue(x, rate, contract);
  const flows = cashFlows(view, contract, checkOptions("lossAtIssue", options, ["expenses"]));
  return distributionOf(view, netOutgo(flows));
}

export interface PercentileOptions extends LossOptions {
  /** The number of identical, independent policies. */
  readonly lives: number;
  /** The chance that the portfolio makes no loss, from 0.5 up to 1. The default is 0.95. */
  readonly probability?: number;
}

/**
 * The portfolio percentile premium: the yearly premium at which N policies make no loss with a given probability.
 * The total loss is taken to be normal, so the premium solves E[L] + z · sd(L) / √N = 0.
 *
 * @example
 * const x = life(standardUltimate, 45);
 * percentilePremium(x, 0.05, {benefit: 100000}, {lives: 1000}) // 888.35
 */
export function percentilePremium(x: Life, rate: Rate, policy: Policy, options: PercentileOptions): number {
  checkOptions("percentilePremium", options, ["lives", "probability", "expenses"]);
  const {lives, probability = 0.95, expenses} = options;
  checkNumber("lives", lives, {min: 1, max: MAX_AMOUNT}, "number of lives");
  const z = normalQuantile(
    checkNumber("probability", probability, {min: 0.5, below: 1}, "probability, as a fraction,")
  );
  const contract = contractOf(policy);
  const view = viewAtIssue(x, rate, contract);
  const noProfit = {expenses: expenses && {...expenses, profitShare: 0}};
  const fair = cashFlows(view, {...contract, premium: undefined}, noProfit).premium;
  if (fair <= 0 || z === 0) return fair;

  // In terms of the loading u = premium / fair − 1, the mean is a line and the variance a parabola.
  const lossAt = (u: number) => netOutgo(cashFlows(view, {...contract, premium: fair * (1 + u)}, noProfit));
  const [below, at, above] = [-1, 0, 1].map((u) => distributionOf(view, lossAt(u)).variance);
  const gain = -valueOf(view, lossAt(1));
  const variance = (u: number): number =>
    Math.max(0, at + (u * (above - below)) / 2 + u * u * ((above + below) / 2 - at));
  const enough = (u: number): boolean => gain * u >= z * Math.sqrt(variance(u) / lives);
  for (let u = 1 / 16; u < 1e12; u *= 1.1) if (enough(u)) return fair * (1 + bisect(enough, 0, u));
  throw new InputError(
    "lives",
    `With ${plural(lives, "life", "lives")}, no premium reaches a probability of ${formatRate(probability)} under the normal approximation.`,
    "no-answer"
  );
}
