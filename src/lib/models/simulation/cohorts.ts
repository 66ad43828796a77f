import {checkAmount, checkNumber, fixedLabel, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {withContext} from "../../input/refusal.js";
import {type Rate, interestOf} from "../../interest/interest.js";
import {life} from "../../life/life.js";
import {horizon} from "../../life/status.js";
import {checkMortality, type Mortality} from "../../mortality/mortality.js";
import {sum, sumOf} from "../../numeric/sum.js";
import {insurance} from "../../valuation/insurance.js";
import {type AliasTable, aliasTable} from "./alias.js";
import type {Client} from "./clients.js";
import {checkLives} from "./size-limits.js";
import {checkSeed, Random} from "./random.js";

export interface FundOptions {
  /** What the fund earns. The default is the pricing rate. */
  readonly investmentRate?: Rate;
  /** The share by which every premium exceeds the net premium. The default is 0. */
  readonly loading?: number;
  /** A whole number from 0 to 2^32 − 1. The default is 1. */
  readonly seed?: number;
}

/** The clients of one age, who share a distribution of the year of death. */
export interface Cohort {
  readonly age: number;
  /** Their places in the list of clients. */
  readonly members: readonly number[];
  readonly benefits: Float64Array;
  readonly totalBenefit: number;
  /** The net single premium for a benefit of 1. */
  readonly A: number;
  /** The chance of living exactly k whole years more, for k = 0, 1, 2, … */
  readonly deaths: readonly number[];
  readonly draws: AliasTable;
  /** The whole years that each member lives, in the scenario last drawn. */
  readonly lived: Int32Array;
}

/** A portfolio, priced and ready to be run. */
export interface SimulatedBook {
  readonly cohorts: readonly Cohort[];
  readonly seed: number;
  readonly netPremiums: number;
  /** The premiums with their loading, which is the fund at the start. */
  readonly premiums: number;
  /** Nobody outlives this many years. */
  readonly years: number;
  /** The discount factor at the investment rate, for t = 0 … years. */
  readonly discount: Float64Array;
}

export function checkClients(clients: readonly Client[]): number {
  if (Array.isArray(clients)) return checkLives(clients.length);
  throw new InputError("clients", `The clients must be a list of {age, benefit}, not ${quote(clients)}.`, "wrong-type");
}

export function openBook(
  mortality: Mortality,
  rate: Rate,
  clients: readonly Client[],
  options: FundOptions
): SimulatedBook {
  const {investmentRate = rate, loading = 0, seed = 1} = options;
  checkMortality(mortality);
  checkClients(clients);
  checkSeed(seed);
  checkNumber("loading", loading, {above: -1, max: 100});
  const pricing = interestOf(rate);
  const earning = withContext({field: "investmentRate", before: "The investment rate: "}, () =>
    interestOf(investmentRate)
  );

  const cohorts = [...byAge(clients)].map(([age, members]): Cohort => {
    const {x, years} = withContext({field: "clients", before: `Client ${members[0] + 1}, aged ${quote(age)}: `}, () => {
      const x = life(mortality, age);
      return {x, years: horizon(x)};
    });
    const deaths = Array.from({length: years}, (_, k) => x.survival(k) - x.survival(k + 1));
    const benefits = new Float64Array(members.map((place) => clients[place].benefit));
    const totalBenefit = sum(benefits);
    const lived = new Int32Array(members.length);
    return {age, members, benefits, totalBenefit, A: insurance(x, pricing), deaths, draws: aliasTable(deaths), lived};
  });

  const years = cohorts.reduce((most, {deaths}) => Math.max(most, deaths.length), 0);
  const discount = Float64Array.from({length: years + 1}, (_, t) => earning.discount(t));
  if (!discount.every((v) => v > 1e-100 && v < 1e100)) {
    throw new InputError(
      "investmentRate",
      `The investment rate is too extreme to follow for ${years} years.`,
      "out-of-range"
    );
  }
  const netPremiums = sumOf(cohorts, ({A, totalBenefit}) => A * totalBenefit);
  if (netPremiums === 0)
    throw new InputError("clients", "Every benefit is 0, so there is no fund to follow.", "no-answer");
  return {cohorts, seed, netPremiums, premiums: netPremiums * (1 + loading), years, discount};
}

function byAge(clients: readonly Client[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (let place = 0; place < clients.length; place++) {
    const {age, benefit} = clients[place] ?? {};
    checkAmount("clients", benefit, fixedLabel(`benefit of client ${place + 1}`));
    if (groups.has(age)) groups.get(age)!.push(place);
    else groups.set(age, [place]);
  }
  return groups;
}

/**
 * Draws every client's year of death in one scenario, and leaves in `claims[k]` the benefits that fall due at time
 * k + 1.
 */
export function drawClaims({cohorts, seed}: SimulatedBook, scenario: number, claims: Float64Array): void {
  const random = new Random(seed, scenario);
  claims.fill(0);
  for (const {lived, benefits, draws} of cohorts) {
    random.fill(lived, draws);
    addClaims(claims, lived, benefits);
  }
}

/** Reading four lives before writing any spares the processor a wait for each. */
function addClaims(claims: Float64Array, lived: Int32Array, benefits: Float64Array): void {
  let j = 0;
  for (; j < lived.length - 3; j += 4) {
    const first = lived[j];
    const second = lived[j + 1];
    const third = lived[j + 2];
    const fourth = lived[j + 3];
    claims[first] += benefits[j];
    claims[second] += benefits[j + 1];
    claims[third] += benefits[j + 2];
    claims[fourth] += benefits[j + 3];
  }
  for (; j < lived.length; j++) claims[lived[j]] += benefits[j];
}

/** The exact mean and variance of the present value of all the claims. Lives are independent, so variances add. */
export function exactMoments({cohorts, discount}: SimulatedBook): {mean: number; variance: number} {
  let [mean, variance] = [0, 0];
  for (const {deaths, benefits, totalBenefit} of cohorts) {
    const first = sumOf(deaths, (p, k) => p * discount[k + 1]);
    const spread = sumOf(deaths, (p, k) => p * (discount[k + 1] - first) ** 2);
    mean += first * totalBenefit;
    variance += spread * sumOf(benefits, (benefit) => benefit * benefit);
  }
  return {mean, variance};
}
