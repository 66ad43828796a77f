import {checkNumber, checkOptions, fixedLabel} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import type {Life} from "../../life/status.js";
import {normalCdf} from "../../numeric/normal.js";
import {
  type GuaranteeContract,
  CONTRACT_OPTIONS,
  guaranteeContractOf,
  type VariableAnnuity
} from "./variable-annuity.js";
import {walk} from "./fund-paths.js";
import {checkRun, SIMULATION_OPTIONS, type SimulationOptions} from "./run.js";
import {valuesOf} from "./closed-form.js";

export interface HedgeOptions extends VariableAnnuity, SimulationOptions {
  /** What the fund is really expected to earn before fees, annual effective. The default is the risk-free rate. */
  readonly expectedReturn?: number;
  /** How many times a year the hedge is reset, from 1 to 365. The default is 12. */
  readonly rebalancing?: number;
}

export interface HedgedLosses {
  /** The Black–Scholes value of both guarantees, which the insurer has in hand at the start. */
  readonly price: number;
  /** Each scenario's claims, discounted at the risk-free rate, less the price. */
  readonly unhedged: Float64Array;
  /** The same, less the discounted gains of the hedge. */
  readonly hedged: Float64Array;
}

/** Refuses what cannot be run. Each put counts as a step at every date before it expires. */
export function checkHedge(
  {expiries: {length}}: GuaranteeContract,
  options: Omit<HedgeOptions, keyof VariableAnnuity>
) {
  const {expectedReturn, rebalancing = 12} = options;
  if (expectedReturn !== undefined) {
    checkNumber("expectedReturn", expectedReturn, {min: -0.5, below: 1}, fixedLabel("expected return (0.08 means 8%)"));
  }
  checkNumber("rebalancing", rebalancing, {min: 1, max: 365, whole: true}, "number of rebalancings a year");
  return {...checkRun(options, (rebalancing * length * (length + 1)) / 2), expectedReturn, rebalancing};
}

/**
 * The insurer's loss on the guarantees of `guaranteeValues`, for each policy sold, with and without a delta hedge. At
 * each rebalancing it is short of F(t)·e^(−m(T − t))·Φ(−d₁) of the fund for a put that expires at T, weighted by the
 * chance of a claim at T. Deaths are as expected, trading is free, and the volatility is the one that was priced.
 *
 * @example
 * const options = {premium: 100_000, term: 10, volatility: 0.25, expectedReturn: 0.08, scenarios: 500};
 * const {unhedged, hedged} = hedgeGuarantees(life(standardUltimate, 60), 0.05, options);
 * Math.max(...hedged) < Math.max(...unhedged) / 4 // true
 */
export function hedgeGuarantees(x: Life, rate: Rate, options: HedgeOptions): HedgedLosses {
  checkOptions("hedgeGuarantees", options, [
    ...CONTRACT_OPTIONS,
    "expectedReturn",
    "rebalancing",
    ...SIMULATION_OPTIONS
  ]);
  const contract = guaranteeContractOf(x, rate, options);
  const {expectedReturn, rebalancing, ...run} = checkHedge(contract, options);
  const {expiries, volatility, discount} = contract;
  const price = valuesOf(contract).total;
  const unhedged = new Float64Array(run.scenarios).fill(-price);
  // Levels are discounted, so cash earns nothing and a gain is just the units held times the change in the level.
  const levels = new Float64Array(run.scenarios).fill(1);
  const [units, gains] = [0, 1].map(() => new Float64Array(run.scenarios));
  const mean = (t: number) => (expectedReturn === undefined ? 1 : (1 + expectedReturn) ** t * discount(t));

  rebalance(contract, 0, new Float64Array(run.scenarios), units);
  walk({years: expiries.length, frequency: rebalancing, volatility, mean}, run, (step, logs) => {
    for (let s = 0; s < logs.length; s++) {
      const level = Math.exp(logs[s]);
      gains[s] += units[s] * (level - levels[s]);
      levels[s] = level;
    }
    if (step % rebalancing === 0) {
      const {asset, strike, dying, maturing} = expiries[step / rebalancing - 1];
      levels.forEach((level, s) => (unhedged[s] += (dying + maturing) * Math.max(0, strike - asset * level)));
    }
    rebalance(contract, step / rebalancing, logs, units);
  });
  return {price, unhedged, hedged: unhedged.map((loss, s) => loss - gains[s])};
}

/** Sets each scenario's holding to the delta of the puts that have yet to expire. */
function rebalance(
  {expiries, volatility}: GuaranteeContract,
  t: number,
  logs: Float64Array,
  units: Float64Array
): void {
  const table = (cdfTable ??= tabulateCdf());
  units.fill(0);
  for (const {time, asset, strike, dying, maturing} of expiries.slice(Math.floor(t))) {
    const spread = volatility * Math.sqrt(time - t);
    const shift = Math.log(asset / strike) + (spread * spread) / 2;
    const whole = (dying + maturing) * asset;
    for (let s = 0; s < logs.length; s++) {
      const place = (TABLE_LIMIT - (logs[s] + shift) / spread) * PER_UNIT;
      if (place >= 2 * TABLE_LIMIT * PER_UNIT) units[s] -= whole;
      else if (place > 0) {
        const k = place | 0;
        units[s] -= whole * (table[k] + (place - k) * (table[k + 1] - table[k]));
      }
    }
  }
}

// A hedge needs Φ many millions of times, so it reads it from a table, which is right to 2 parts in 10^7.
const TABLE_LIMIT = 8;
const PER_UNIT = 512;
let cdfTable: Float64Array | undefined;

function tabulateCdf(): Float64Array {
  return Float64Array.from({length: 2 * TABLE_LIMIT * PER_UNIT + 1}, (_, k) => normalCdf(k / PER_UNIT - TABLE_LIMIT));
}
