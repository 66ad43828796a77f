import {checkOptions} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {sampleMoments} from "../simulation/sample-statistics.js";
import {CONTRACT_OPTIONS, guaranteeContractOf, type VariableAnnuity} from "./variable-annuity.js";
import {walk} from "./fund-paths.js";
import {checkRun, type Estimate, SIMULATION_OPTIONS, type SimulationOptions} from "./run.js";

export interface SimulatedGuarantees {
  readonly death: Estimate;
  readonly maturity: Estimate;
  readonly total: Estimate;
  /** At each year's end: the chance that the policy pays then, and the average discounted shortfall of the account. */
  readonly years: {readonly time: number; readonly probability: number; readonly shortfall: number}[];
}

/**
 * The guarantees of `guaranteeValues` by simulation: the average of v(t)·max(G − F(t), 0) over risk-neutral paths of
 * the account F. Each date is weighted by the chance of a claim then, so only the fund is random.
 *
 * @example
 * const contract = {premium: 100_000, term: 10, volatility: 0.25, fee: 0.01};
 * const {maturity} = simulateGuarantees(life(standardUltimate, 60), Math.expm1(0.05), {...contract, seed: 1});
 * Math.abs(maturity.value - 10395.82) < 3 * maturity.standardError // true
 */
export function simulateGuarantees(
  x: Life,
  rate: Rate,
  options: VariableAnnuity & SimulationOptions
): SimulatedGuarantees {
  checkOptions("simulateGuarantees", options, [...CONTRACT_OPTIONS, ...SIMULATION_OPTIONS]);
  const {expiries, volatility} = guaranteeContractOf(x, rate, options);
  const run = checkRun(options, expiries.length);
  const [death, maturity] = [0, 1].map(() => new Float64Array(run.scenarios));
  const years: SimulatedGuarantees["years"] = [];
  // Risk-neutral means that the fund, once discounted, is expected to stay where it is.
  walk({years: expiries.length, frequency: 1, volatility, mean: () => 1}, run, (time, logs) => {
    const {asset, strike, dying, maturing} = expiries[time - 1];
    let sum = 0;
    for (let s = 0; s < logs.length; s++) {
      const shortfall = Math.max(0, strike - asset * Math.exp(logs[s]));
      death[s] += dying * shortfall;
      maturity[s] += maturing * shortfall;
      sum += shortfall;
    }
    years.push({time, probability: dying + maturing, shortfall: sum / logs.length});
  });
  const total = death.map((value, s) => value + maturity[s]);
  return {death: estimate(death), maturity: estimate(maturity), total: estimate(total), years};
}

function estimate(values: Float64Array): Estimate {
  const {mean, standardError} = sampleMoments(values);
  return {value: mean, standardError};
}
