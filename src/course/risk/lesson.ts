import {life} from "../../lib/life/life.js";
import {deathProbability} from "../../lib/life/survival.js";
import {normalCdf, normalQuantile} from "../../lib/numeric/normal.js";
import {contractOf, maturityOf} from "../../lib/contracts/contract.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {deathCounts, deathsAtPercentile} from "../../lib/numeric/binomial.js";
import {type Distribution, distribution} from "../../lib/valuation/risk/distribution.js";
import {lossAtIssue, percentilePremium} from "../../lib/valuation/risk/loss.js";
import {simulateAverage, uniforms} from "../../lib/models/simulation/pool.js";
import * as pooling from "../../lib/explain/pooling.js";
import {benefitsOf, premium, singlePremium} from "../../lib/explain/premiums.js";
import * as explain from "../../lib/explain/risk.js";
import {insurance} from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";
import {type ChosenPolicy, chosenPolicy} from "../shared/chosen-policy.js";
import {answered, section, type Answer} from "../shared/answer.js";

export interface RiskInputs extends ChosenPolicy {
  readonly lives: number;
  /** The chance of no loss that the insurer aims for. */
  readonly probability: number;
  /** The fraction by which every death rate may be too high or too low. */
  readonly tableError: number;
  readonly seed: number;
}

export interface PoolSize {
  readonly name: string;
  readonly lives: number;
  readonly spread: number;
  readonly spreadInDoubt: number;
  readonly net: number;
  /** The percentile premium, unless no premium is enough. */
  readonly premium?: number;
  /** The exact chance of a loss on one year's cover, priced by the normal approximation. */
  readonly exactChance: number;
}

/** One year's cover, for which the exact answer is known. */
export interface OneYear {
  readonly expected: number;
  /** The deaths that the percentile premium pays for. */
  readonly paidFor: number;
  readonly chance: Working;
  readonly counts: {deaths: number; covered?: number; uncovered?: number; normal: number}[];
}

export interface RiskLesson {
  readonly policy: Policy;
  readonly workings: Record<
    "mean" | "variance" | "spread" | "percentile" | "premium" | "chance" | "pooled" | "inDoubt",
    Working
  > & {safe: Answer<Working>};
  /** The rate of interest at twice the force. */
  readonly doubledRate: number;
  /** The distribution function of the present value of the benefit, at each of its steps. */
  readonly cdf: {value: number; cdf: number}[];
  /** The loss at issue for each year of death, and for a life who outlives the policy. */
  readonly losses: {year: number; probability: number; loss?: number; profit?: number}[];
  readonly survivor?: {year: number; probability: number; value: number};
  readonly lossSpread: number;
  /** The loss per policy of simulated insurers, with the reader's number of lives and with `SMALL_POOL`. */
  readonly insurers: {insurer: number; chosen: number; small: number}[];
  readonly sizes: PoolSize[];
  /** Where the reader's number of lives falls among `sizes`, counted from 0. */
  readonly position: number;
  readonly z: number;
  readonly aimedChance: number;
  readonly oneYear: OneYear;
  /** The spread per policy that no pool removes, and the number of lives from which it is the larger risk. */
  readonly tableRisk: {floor: number; lives?: number};
}

export const SMALL_POOL = 100;
const INSURERS = 40;
const SIZES = ["1", "10", "100", "1k", "10k", "100k", "1m"];
const MOST_BARS = 120;

export function riskLesson(inputs: RiskInputs): RiskLesson {
  const {table, age, rate, capital, lives, probability, tableError, seed} = inputs;
  const [x, policy] = [life(table, age), chosenPolicy(inputs)];
  const net = premium(x, rate, policy);
  const benefit = distribution(x, rate, benefitsOf(contractOf(policy)));
  const loss = lossAtIssue(x, rate, policy);
  const cover = {term: policy.term, endowment: maturityOf(contractOf(policy)) > 0};
  const [light, heavy] = [1 - tableError, 1 + tableError].map((multiple) =>
    lossAtIssue(life(table, age, {rating: {multiple}}), rate, {...policy, premium: net.value})
  );
  const {own, shared} = pooling.varianceParts(light, heavy);
  const [q, z, rounding] = [deathProbability(x, 1), normalQuantile(probability), 1e-12 * capital];
  const last = loss.outcomes.at(-1)!;
  return {
    policy,
    workings: {
      mean: {...singlePremium(x, rate, policy), id: "mean-single-premium", name: "Mean: the single premium"},
      variance: pooling.varianceByMoments(insurance(x, rate, cover), insurance(x, rate, {...cover, moment: 2})),
      spread: explain.standardDeviation(benefit, "Z"),
      percentile: explain.percentile(benefit, probability, "Z"),
      premium: net,
      chance: explain.chanceOfLoss(loss, rounding),
      pooled: pooling.pooledSpread(loss, lives),
      safe: section(() => explain.percentilePremium(x, rate, policy, {lives, probability})),
      inDoubt: pooling.spreadWithTableRisk(light, heavy, lives)
    },
    doubledRate: (1 + rate) ** 2 - 1,
    cdf: stepsOf(benefit),
    losses: loss.outcomes.flatMap(({to, probability, value}) =>
      to === undefined ? [] : [{year: to, probability, [value > rounding ? "loss" : "profit"]: value}]
    ),
    survivor:
      last.to === undefined ? {year: last.from + 1, probability: last.probability, value: last.value} : undefined,
    lossSpread: loss.standardDeviation,
    insurers: insurersOf(loss, lives, seed),
    sizes: SIZES.map((name, power) => {
      const lives = 10 ** power;
      const [premium] = answered([section(() => percentilePremium(x, rate, policy, {lives, probability}))]);
      return {
        name,
        lives,
        spread: loss.standardDeviation / Math.sqrt(lives),
        spreadInDoubt: Math.sqrt(own / lives + shared),
        net: net.value,
        premium,
        exactChance: oneYearOf(lives, q, z).chance.value
      };
    }),
    position: Math.log10(lives),
    z,
    aimedChance: 1 - probability,
    oneYear: oneYearOf(lives, q, z),
    tableRisk: {
      floor: Math.sqrt(shared),
      lives: Math.sqrt(shared) > rounding ? Math.max(1, Math.ceil(own / shared)) : undefined
    }
  };
}

function stepsOf(of: Distribution): RiskLesson["cdf"] {
  const values = [...new Set(of.outcomes.map(({value}) => value))].sort((a, b) => a - b);
  return [{value: values[0], cdf: 0}, ...values.map((value) => ({value, cdf: of.cdf(value)}))];
}

function insurersOf({outcomes}: Distribution, lives: number, seed: number): RiskLesson["insurers"] {
  const random = uniforms(seed);
  return Array.from({length: INSURERS}, (_, k) => ({
    insurer: k + 1,
    small: simulateAverage(outcomes, SMALL_POOL, random),
    chosen: simulateAverage(outcomes, lives, random)
  }));
}

function oneYearOf(lives: number, q: number, z: number): OneYear {
  const exact = deathCounts(lives, q);
  const [expected, spread] = [lives * q, Math.sqrt(lives * q * (1 - q))];
  const paidFor = expected + z * spread;
  const [low, high] = [1e-5, 1 - 1e-5].map((p) => deathsAtPercentile(exact, p));
  const [from, stride] = [Math.min(low, Math.floor(expected - 3 * spread)), Math.ceil((high - low + 1) / MOST_BARS)];
  const normalUpTo = (deaths: number): number =>
    spread > 0 ? normalCdf((deaths - expected) / spread) : Number(deaths >= expected);
  const counts = Array.from({length: Math.floor((high - from) / stride) + 2}, (_, k) => {
    const deaths = from + k * stride;
    return {
      deaths,
      [deaths > paidFor ? "uncovered" : "covered"]: exact.probabilities[deaths - exact.first] ?? 0,
      normal: normalUpTo(deaths + 0.5) - normalUpTo(deaths - 0.5)
    };
  });
  return {expected, paidFor, chance: pooling.chanceOfMoreDeaths(exact, paidFor), counts};
}
