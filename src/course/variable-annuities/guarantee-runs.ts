// The simulations of the chapter, which the page has workers do. Rates here are annual effective.
import type {VariableAnnuity} from "../../lib/models/guarantees/variable-annuity.js";
import {hedgeGuarantees} from "../../lib/models/guarantees/hedge.js";
import {walk} from "../../lib/models/guarantees/fund-paths.js";
import {checkRun, type RunProgress, progressOfStage} from "../../lib/models/guarantees/run.js";
import {simulateGuarantees} from "../../lib/models/guarantees/simulate.js";
import {guaranteeValues} from "../../lib/models/guarantees/closed-form.js";
import {balances, planOf} from "../../lib/models/guarantees/withdrawal-account.js";
import {solveFee} from "../../lib/models/guarantees/withdrawal-fee.js";
import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {sum, sumOf} from "../../lib/numeric/sum.js";
import {binned, fanRow, sampleMoments} from "../../lib/models/simulation/sample-statistics.js";
import {simulatedWorking, withdrawalWorkings} from "../../lib/explain/guarantees.js";

interface Market {
  readonly rate: number;
  readonly seed: number;
}

export interface PathsRequest extends Required<VariableAnnuity>, Market {
  readonly expectedReturn: number;
}

export interface ValuesRequest extends Required<VariableAnnuity>, Market {
  readonly table: Mortality;
  readonly age: number;
  readonly scenarios: number;
}

export interface HedgeRequest extends ValuesRequest, PathsRequest {
  readonly rebalancing: number;
}

export interface WithdrawalRequest extends Market {
  readonly premium: number;
  readonly withdrawal: number;
  readonly volatility: number;
  readonly scenarios: number;
}

const FAN_PATHS = 2000;

/** The account under both sets of probabilities. The random numbers are the same, so only the drift differs. */
export function accountFans(request: PathsRequest, onProgress?: RunProgress) {
  const {premium, guarantee, term, volatility, fee, seed} = request;
  const frequency = Math.min(12, Math.ceil(100 / term));
  const follow = (growth: number, from: number) => {
    const rows = [{...fanRow(0, Float64Array.of(premium)), first: premium}];
    let short = 0;
    const mean = (t: number) => (1 + growth) ** t * Math.exp(-fee * t);
    const run = {scenarios: FAN_PATHS, seed, onProgress: progressOfStage(onProgress, from, from + 0.5)};
    walk({years: term, frequency, volatility, mean}, run, (step, logs) => {
      const accounts = logs.map((log) => premium * Math.exp(log));
      short = accounts.filter((account) => account < guarantee).length / FAN_PATHS;
      rows.push({first: accounts[0], ...fanRow(step / frequency, accounts)});
    });
    return {rows, short};
  };
  return {paths: FAN_PATHS, guarantee, real: follow(request.expectedReturn, 0), neutral: follow(request.rate, 0.5)};
}

export function simulatedValues(
  {table, age, rate, scenarios, seed, ...terms}: ValuesRequest,
  onProgress?: RunProgress
) {
  const x = life(table, age);
  const exact = guaranteeValues(x, rate, terms);
  const run = simulateGuarantees(x, rate, {...terms, scenarios, seed, onProgress});
  const names = [
    ["death", "Death"],
    ["maturity", "Maturity"],
    ["total", "Both"]
  ] as const;
  const rows = names.map(([key, name]) => ({name, exact: exact[key], ...run[key]}));
  return {scenarios, rows, working: simulatedWorking(run)};
}

const OFTEN: Readonly<Record<number, string>> = {1: "Yearly", 4: "Quarterly", 12: "Monthly", 52: "Weekly"};

/** The frequencies to compare, in order, with the reader's among them. */
export function frequenciesWith(rebalancing: number): number[] {
  return [...new Set([...Object.keys(OFTEN).map(Number), rebalancing])].sort((a, b) => a - b);
}

function lossSummary(losses: Float64Array) {
  const {mean, variance, standardError} = sampleMoments(losses);
  const worst = losses.toSorted().subarray(-Math.ceil(losses.length / 20));
  return {mean, standardError, spread: Math.sqrt(variance), tail: sampleMoments(worst).mean};
}

/** Joins neighbouring bins until they are wide enough to be seen on another histogram's axis. */
function mergedBins({bins, width}: ReturnType<typeof binned>, least: number): ReturnType<typeof binned> {
  const each = Math.ceil(least / width);
  const joined = Array.from({length: Math.ceil(bins.length / each)}, (_, k) => ({
    middle: bins[k * each].middle + ((each - 1) * width) / 2,
    count: sumOf(bins.slice(k * each, (k + 1) * each), ({count}) => count)
  }));
  return {bins: joined, width: each * width};
}

export function hedgedLosses({table, age, rate, ...options}: HedgeRequest, onProgress?: RunProgress) {
  const x = life(table, age);
  const frequencies = frequenciesWith(options.rebalancing);
  const work = sum(frequencies);
  let done = 0;
  const runs = frequencies.map((rebalancing) => {
    const during = progressOfStage(onProgress, done / work, (done += rebalancing) / work);
    const {unhedged, hedged} = hedgeGuarantees(x, rate, {...options, rebalancing, onProgress: during});
    const chosen = rebalancing === options.rebalancing;
    const row = {name: OFTEN[rebalancing] ?? `${rebalancing} a year`, chosen, ...lossSummary(hedged)};
    return {row, losses: chosen ? {unhedged, hedged} : undefined};
  });
  const {row, losses} = runs.find(({losses}) => losses)!;
  const bare = {name: "No hedge", chosen: false, ...lossSummary(losses!.unhedged)};
  const unhedged = binned(losses!.unhedged);
  const hedged = mergedBins(binned(losses!.hedged), unhedged.width / 4);
  const edges = [unhedged, hedged].flatMap(({bins, width}) => [bins[0].middle - width, bins.at(-1)!.middle + width]);
  return {
    scenarios: options.scenarios,
    rebalancing: options.rebalancing,
    rows: [bare, ...runs.map(({row}) => row)],
    without: {...bare, ...unhedged},
    with: {...row, ...hedged},
    /** One axis for both histograms. */
    domain: [Math.min(...edges), Math.max(...edges)] as const
  };
}

export function fairWithdrawalFee(
  {rate, premium, scenarios, seed, ...terms}: WithdrawalRequest,
  onProgress?: RunProgress
) {
  const plan = planOf(rate, terms);
  const run = checkRun({scenarios, seed}, plan.amounts.length);
  const solution = solveFee(plan, {...run, onProgress: progressOfStage(onProgress, 0, 0.6)});
  const reach = Math.max(2 * solution.fee, 0.001);
  const fees = Array.from({length: 9}, (_, k) => (reach * k) / 8);
  const curve = balances(plan, fees, solution.fee, {...run, onProgress: progressOfStage(onProgress, 0.6, 1)}).map(
    ({fee, claims, fees}) => {
      return {points: fee * 10_000, claims: premium * claims.value, fees: premium * fees.value};
    }
  );
  return {
    scenarios,
    curve,
    fee: solution.fee,
    cost: premium * solution.guarantee.value,
    /** No scenario ran dry, so the standard error says nothing. */
    unseen: solution.balance.claims.plain.value === 0,
    workings: withdrawalWorkings(solution, premium)
  };
}
