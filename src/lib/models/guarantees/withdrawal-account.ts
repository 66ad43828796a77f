import {checkChoice, checkNumber, fixedLabel, MAX_YEARS} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import {normalCdf} from "../../numeric/normal.js";
import {sumOf} from "../../numeric/sum.js";
import {Random} from "../simulation/random.js";
import {put} from "./black-scholes.js";
import {checkVolatility, discounting} from "./variable-annuity.js";
import {type Controlled, ControlledSample} from "./control-variates.js";
import type {SimulationOptions} from "./run.js";

export interface WithdrawalTerms {
  /** The share of the premium that is withdrawn in a year, until all of it has been returned. */
  readonly withdrawal: number;
  /** The yearly standard deviation of the fund's log return, as a fraction. */
  readonly volatility: number;
  /** Withdrawals in a year, each at the end of its period. The default is 4. */
  readonly frequency?: 1 | 2 | 4 | 12;
}

/** The withdrawals from a premium of 1. The last is whatever is left of it. */
export interface WithdrawalPlan {
  readonly volatility: number;
  readonly frequency: number;
  readonly amounts: readonly number[];
  readonly discounts: readonly number[];
  /** What the withdrawals are worth today. */
  readonly certain: number;
}

export function planOf(rate: Rate, {withdrawal, volatility, frequency = 4}: WithdrawalTerms): WithdrawalPlan {
  checkNumber("withdrawal", withdrawal, {min: 1 / MAX_YEARS, max: 1}, fixedLabel("yearly withdrawal (0.1 means 10%)"));
  checkVolatility(volatility);
  checkChoice("frequency", frequency, [1, 2, 4, 12]);
  const [each, discount] = [withdrawal / frequency, discounting(rate)];
  const amounts = Array.from({length: Math.ceil(1 / each - 1e-9)}, (_, k) => Math.min(each, 1 - k * each));
  const discounts = amounts.map((_, k) => discount((k + 1) / frequency));
  const certain = sumOf(amounts, (amount, k) => amount * discounts[k]);
  return {volatility, frequency, amounts, discounts, certain};
}

/** The insurer's side of the contract at one fee, in present values for a premium of 1. */
export interface Balance {
  readonly fee: number;
  /** The withdrawals that the account cannot meet. */
  readonly claims: Controlled;
  readonly fees: Controlled;
  /** Claims less fees. */
  readonly net: Controlled;
  /** The plain average of the claims in each year. */
  readonly yearly: number[];
}

const STEPS_BETWEEN_REPORTS = 200_000;
/** A regression on the put is wild unless about this many scenarios fall on each side of its strike. */
const LEAST_ON_EACH_SIDE = 20;

/**
 * Follows the account along risk-neutral paths, once for each fee. Every fee meets the same paths.
 *
 * The account runs dry when the fund does badly on average. So the controls are the geometric average of the fund's
 * level at the withdrawals, and a put on that average. It is lognormal, so both have exact means. The level is
 * taken net of the fee `near`, whichever fee is being tried, which keeps the results smooth from one fee to the next.
 */
export function balances(
  plan: WithdrawalPlan,
  fees: readonly number[],
  near: number,
  run: Required<SimulationOptions>
): Balance[] {
  const {volatility, frequency, amounts, discounts} = plan;
  const steps = amounts.length;
  const due = Float64Array.from(amounts, (amount, k) => amount * discounts[k]);
  const shock = volatility / Math.sqrt(frequency);
  // A period's return counts towards the average in proportion to the withdrawals still to come.
  const weights = Float64Array.from(amounts, (_, k) => 1 - k * amounts[0]);
  const spread = shock * Math.sqrt(sumOf(weights, (weight) => weight * weight));
  const fall = (near + (volatility * volatility) / 2) / frequency;
  const centre = amounts.reduce((sum, amount, k) => sum - amount * (Math.log(discounts[k]) + fall * (k + 1)), 0);
  const mean = Math.exp(centre + (spread * spread) / 2);
  const {value: meanPut, d2} = put(mean, 1, spread);
  const usePut = run.scenarios * normalCdf(-Math.abs(d2)) >= LEAST_ON_EACH_SIDE;
  const tallies = fees.map((fee) => {
    const [sample, yearly] = [new ControlledSample(5, 2), new Float64Array(Math.ceil(steps / frequency))];
    return {fee, kept: Math.exp(-fee / frequency), sample, yearly};
  });

  const [growth, outcome] = [new Float64Array(steps), new Float64Array(5)];
  const stride = Math.ceil(STEPS_BETWEEN_REPORTS / steps);
  for (let s = 0; s < run.scenarios; s++) {
    if (s % stride === 0) run.onProgress(s / run.scenarios);
    const random = new Random(run.seed, s + 1);
    let luck = 0;
    for (let k = 0; k < steps; k++) {
      const move = shock * random.normal();
      growth[k] = Math.exp(move - (shock * shock) / 2);
      luck += weights[k] * move;
    }
    const relative = Math.exp(luck - (spread * spread) / 2);
    outcome[0] = usePut ? Math.max(0, 1 - mean * relative) - meanPut : 0;
    outcome[1] = relative - 1;
    for (const {kept, sample, yearly} of tallies) {
      // The account is held at its discounted value. A period's fees are worth the share 1 − kept of it at the start.
      let account = 1;
      let claims = 0;
      let income = 0;
      for (let k = 0; k < steps; k++) {
        income += account * (1 - kept);
        account = account * kept * growth[k] - due[k];
        if (account >= 0) continue;
        claims -= account;
        yearly[Math.floor(k / frequency)] -= account;
        account = 0;
      }
      outcome[2] = claims;
      outcome[3] = income;
      outcome[4] = claims - income;
      sample.add(outcome);
    }
  }
  return tallies.map(({fee, sample, yearly}) => {
    const [claims, fees, net] = sample.estimates();
    return {fee, claims, fees, net, yearly: Array.from(yearly, (sum) => sum / run.scenarios)};
  });
}
