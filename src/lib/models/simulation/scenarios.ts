import {checkNumber, checkOptions, optionLabel, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import type {Rate} from "../../interest/interest.js";
import type {Mortality} from "../../mortality/mortality.js";
import {sumOf} from "../../numeric/sum.js";
import {type SimulatedBook, checkClients, drawClaims, exactMoments, type FundOptions, openBook} from "./cohorts.js";
import type {Client} from "./clients.js";
import {fundPath, surplusOf, valueOfClaims} from "./fund.js";
import {checkSize} from "./size-limits.js";
import {type FanRow, fanRow} from "./sample-statistics.js";

export interface ScenarioOptions extends FundOptions {
  /** How many. The default is 1,000. Lives × scenarios may not pass 10^9, nor the scenarios 10^7. */
  readonly scenarios?: number;
  /** The chance of ruin that `requiredLoading` allows. The default is 0.05. */
  readonly ruinLevel?: number;
  /** Called now and then with the fraction done, and last of all with 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface Scenarios {
  /** The sum of the net premiums. */
  readonly netPremiums: number;
  /** With their loading: the fund at the start. */
  readonly premiums: number;
  /** The value of each scenario's claims at the start, at the investment rate. */
  readonly presentValues: Float64Array;
  /** The true mean and variance, which `presentValues` are a sample from. */
  readonly exact: {readonly mean: number; readonly variance: number};
  /** The scenarios in which the fund falls below 0, their share p, and its standard error √(p(1 − p) / n). */
  readonly ruin: {readonly count: number; readonly probability: number; readonly standardError: number};
  /** The least loading on the net premiums that ruins no more than `ruinLevel` of these scenarios. It can be negative. */
  readonly requiredLoading: number;
  /** Percentiles of the fund, from the start to the last claim. */
  readonly fan: FanRow[];
  /** How many scenarios the fan is drawn from: all of them, or the first 10,000 or so of a longer run. */
  readonly fanScenarios: number;
}

/** A percentile needs every path to be kept, so these two bound the memory of the fan. */
const FAN_PATHS = 10_000;
const FAN_VALUES = 4_000_000;
const STEPS_BETWEEN_REPORTS = 4_000_000;

/**
 * Many histories of the portfolio of `simulatePortfolio`, with the same clients and new deaths in each. A scenario
 * depends only on the seed and its number.
 *
 * Ruin is a fund below 0 at the end of any year. That happens exactly when the present value of the claims exceeds
 * the premiums, so the loading that avoids it is a percentile of the present values, and needs no search.
 *
 * @example
 * const {ruin} = simulateScenarios(grm95, 0.03, randomClients({lives: 1000}), {investmentRate: 0.05, scenarios: 200});
 * ruin.count // 0
 */
export function simulateScenarios(
  mortality: Mortality,
  rate: Rate,
  clients: readonly Client[],
  options: ScenarioOptions = {}
): Scenarios {
  const known = ["investmentRate", "loading", "seed", "scenarios", "ruinLevel", "onProgress"] as const;
  const {scenarios = 1000, ruinLevel = 0.05, onProgress = () => {}} = checkOptions("simulateScenarios", options, known);
  checkSize(checkClients(clients), scenarios);
  checkNumber("ruinLevel", ruinLevel, {min: 0, below: 1}, optionLabel("chance of ruin to allow"));
  if (typeof onProgress !== "function") {
    throw new InputError(
      "onProgress",
      `The option onProgress must be a function, not ${quote(onProgress)}.`,
      "wrong-type"
    );
  }
  const book = openBook(mortality, rate, clients, options);
  const {netPremiums, premiums, years} = book;
  const fanScenarios = Math.min(scenarios, FAN_PATHS, Math.floor(FAN_VALUES / years));
  const funds = Array.from({length: years + 1}, () => new Float64Array(fanScenarios));
  const [claims, presentValues] = [new Float64Array(years), new Float64Array(scenarios)];
  const stride = Math.ceil(STEPS_BETWEEN_REPORTS / (clients.length + years));
  let lastClaim = 0;

  for (let s = 0; s < scenarios; s++) {
    if (s % stride === 0) onProgress(s / scenarios);
    drawClaims(book, s + 1, claims);
    presentValues[s] = valueOfClaims(book, claims);
    if (s >= fanScenarios) continue;
    const path = fundPath(book, claims);
    for (let t = 0; t <= years; t++) funds[t][s] = path[t];
    lastClaim = Math.max(lastClaim, claims.findLastIndex((amount) => amount > 0) + 1);
  }

  const fan = funds.slice(0, lastClaim + 1).map((values, t) => fanRow(t, values));
  const covered = presentValues.slice().sort()[scenarios - 1 - ruinsAllowed(ruinLevel, scenarios)];
  const [ruin, requiredLoading] = [ruinOf(book, presentValues), covered / netPremiums - 1];
  onProgress(1);
  return {netPremiums, premiums, presentValues, exact: exactMoments(book), ruin, requiredLoading, fan, fanScenarios};
}

/** The most scenarios that may be ruined. The nudge is for products such as 0.29 × 100, which fall just short. */
export function ruinsAllowed(level: number, scenarios: number): number {
  return Math.min(scenarios - 1, Math.floor(level * scenarios * (1 + 1e-12)));
}

function ruinOf(book: SimulatedBook, presentValues: Float64Array): Scenarios["ruin"] {
  const count = sumOf(presentValues, (value) => Number(surplusOf(book, value) < 0));
  const probability = count / presentValues.length;
  return {count, probability, standardError: Math.sqrt((probability * (1 - probability)) / presentValues.length)};
}
