import {checkOptions} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Rate} from "../../interest/interest.js";
import {
  checkRun,
  type Estimate,
  MIN_SCENARIOS,
  type RunProgress,
  SIMULATION_OPTIONS,
  type SimulationOptions,
  progressOfStage
} from "./run.js";
import {type Balance, balances, type WithdrawalPlan, planOf, type WithdrawalTerms} from "./withdrawal-account.js";

export interface WithdrawalOptions extends WithdrawalTerms, SimulationOptions {}

export interface WithdrawalFee {
  /** The yearly rate, taken continuously from the account. 0.0001 is one basis point. */
  readonly fee: number;
  readonly standardError: number;
  /** What the guarantee is worth at that fee, for a premium of 1. The fees are worth the same. */
  readonly guarantee: Estimate;
}

export interface Solution extends WithdrawalFee {
  /** The last fee tried, which is within half a basis point of the answer. */
  readonly balance: Balance;
  /** How fast claims less fees fall as the fee rises. */
  readonly slope: number;
}

/** The gap between the two fees that give a slope. */
const FEE_STEP = 1e-5;
/** So near the answer, a straight line finds it to about a thousandth of a basis point. */
const NEAR = 5e-5;

/** Newton's method, falling back on halving when a step leaves the range that the fee is known to lie in. */
function search(start: number, tryFees: (fees: number[], round: number) => Balance[]): Solution | undefined {
  let [low, high, fee] = [0, 1, start];
  for (let round = 0; round < 60; round++) {
    const [balance, above] = tryFees([fee, fee + FEE_STEP], round);
    const {net, claims} = balance;
    const slope = (net.value - above.net.value) / FEE_STEP;
    const next = Math.max(0, fee + net.value / slope);
    if (slope > 0 && Math.abs(next - fee) < NEAR) {
      const value = Math.max(0, claims.value + ((next - fee) * (above.claims.value - claims.value)) / FEE_STEP);
      const guarantee = {value, standardError: claims.standardError};
      return {fee: next, standardError: net.standardError / slope, guarantee, balance, slope};
    }
    if (net.value > 0) low = fee;
    else high = fee;
    if (high - low < FEE_STEP) break;
    fee = slope > 0 && next >= low && next < high ? next : (low + high) / 2;
  }
  return undefined;
}

export function solveFee(plan: WithdrawalPlan, run: Required<SimulationOptions>): Solution {
  if (plan.certain > 1 - 1e-12) {
    throw new InputError(
      "rate",
      "No fee is fair at this rate of interest: the withdrawals alone are worth the whole premium. The rate must be above 0.",
      "no-answer"
    );
  }
  // A small run finds where to start, so that the full one is seldom needed more than twice.
  const scenarios = Math.max(MIN_SCENARIOS, Math.floor(run.scenarios / 20));
  const rough = search(0, (fees) => balances(plan, fees, 0, {...run, scenarios, onProgress: () => {}}));
  const during = (round: number): RunProgress =>
    progressOfStage(run.onProgress, 1 - 0.4 ** round, 1 - 0.4 ** (round + 1));
  const start = rough?.fee ?? 0;
  const found = search(start, (fees, round) => balances(plan, fees, start, {...run, onProgress: during(round)}));
  if (!found) {
    throw new InputError(
      "volatility",
      "No fee below 100% a year pays for the guarantee in these scenarios. Lower the volatility, raise the rate, or run more scenarios.",
      "no-answer"
    );
  }
  run.onProgress(1);
  return found;
}

/**
 * The fair fee for a withdrawal guarantee: fixed withdrawals go on until the premium has been returned, even if the
 * account runs dry. At the fair fee, the fees are worth as much as the withdrawals that the insurer must pay, on
 * risk-neutral paths. Nobody dies or lapses. The rate is risk-free and annual effective.
 *
 * Every fee is tried on the same paths, with control variates. The fee's standard error is that of claims less fees,
 * divided by their slope against the fee.
 *
 * @example
 * const {fee, standardError} = withdrawalFee(Math.expm1(0.05), {withdrawal: 0.1, volatility: 0.2});
 * Math.abs(fee - 0.00958) < 3 * standardError // true
 */
export function withdrawalFee(rate: Rate, options: WithdrawalOptions): WithdrawalFee {
  checkOptions("withdrawalFee", options, ["withdrawal", "volatility", "frequency", ...SIMULATION_OPTIONS]);
  const plan = planOf(rate, options);
  const {fee, standardError, guarantee} = solveFee(plan, checkRun(options, plan.amounts.length));
  return {fee, standardError, guarantee};
}
