// The parts of the chapter that grow with the portfolio, which the page has a worker do.
import type {Mortality} from "../../lib/mortality/mortality.js";
import {type SimulatedBook, openBook} from "../../lib/models/simulation/cohorts.js";
import type {ClientFile} from "../../lib/models/simulation/client-file.js";
import {type Client, type RandomClientOptions, randomClients} from "../../lib/models/simulation/clients.js";
import {type FundYear, runBook} from "../../lib/models/simulation/portfolio.js";
import {ruinsAllowed, type Scenarios, simulateScenarios} from "../../lib/models/simulation/scenarios.js";
import {type Bin, binned, sampleMoments} from "../../lib/models/simulation/sample-statistics.js";
import {chanceOfRuin, closingFund, errorOfRuin, loadingNeeded, openingFund} from "../../lib/explain/simulation.js";
import type {Working} from "../../lib/explain/working.js";

export interface SimulationBasis extends Required<RandomClientOptions> {
  readonly table: Mortality;
  readonly rate: number;
  readonly investmentRate: number;
  readonly loading: number;
  /** In place of random clients. */
  readonly file?: ClientFile | null;
}

export interface PortfolioRequest extends SimulationBasis {
  readonly expected: boolean;
}

export interface ScenarioRequest extends SimulationBasis {
  readonly scenarios: number;
  readonly ruinLevel: number;
}

export interface OnePortfolio {
  readonly lives: number;
  readonly expected: boolean;
  readonly clients: Record<"ages" | "benefits" | "premiums", Float64Array> & {yearsSurvived?: Float64Array};
  /** The amounts are placed in thousands, which keeps their axes short, but a `width` is in units. */
  readonly bins: Record<"age" | "ageAtDeath" | "yearsSurvived", Bin[]> &
    Record<"benefit" | "premium", {bins: Bin[]; width: number}>;
  readonly fund: FundYear[];
  /** The fund at each time, from 0. */
  readonly path: {t: number; fund: number}[];
  /** The first year that ends with the fund below 0. */
  readonly ruinYear?: number;
  readonly workings: Record<"opening" | "closing", Working>;
}

export interface ManyScenarios extends Pick<Scenarios, "premiums" | "ruin" | "fan" | "fanScenarios"> {
  readonly scenarios: number;
  readonly ruinLevel: number;
  readonly allowed: number;
  /** The loading needed, rounded up to four decimals of a percent so that typing it is enough. */
  readonly loadingToType: number;
  /** If no scenario is ruined, a chance above this would have shown itself 19 times in 20. */
  readonly unseenRuin: number;
  readonly costs: Bin[];
  readonly moments: {figure: string; simulated?: number; exact: number; standardError?: number}[];
  readonly workings: Record<"ruin" | "error" | "loading", Working>;
}

function clientsOf({file, lives, seed, minAge, maxAge, minBenefit, maxBenefit}: SimulationBasis): Client[] {
  if (file) return Array.from(file.ages, (age, k) => ({age, benefit: file.benefits[k]}));
  return randomClients({lives, seed, minAge, maxAge, minBenefit, maxBenefit});
}

export function onePortfolio(request: PortfolioRequest): OnePortfolio {
  const {table, rate, investmentRate, loading, seed, expected} = request;
  const book = openBook(table, rate, clientsOf(request), {investmentRate, loading, seed});
  const {clients, fund} = runBook(book, expected ? undefined : 1);
  const column = (key: keyof (typeof clients)[number]) => new Float64Array(clients.map((client) => client[key]!));
  const [ages, benefits, premiums] = [column("age"), column("benefit"), column("premium")];
  return {
    lives: clients.length,
    expected,
    clients: {ages, benefits, premiums, yearsSurvived: expected ? undefined : column("yearsSurvived")},
    bins: {
      age: tally(book.cohorts.map(({age, members}) => [age, members.length])),
      benefit: inThousands(binned(benefits)),
      premium: inThousands(binned(premiums)),
      ageAtDeath: tally(expected ? expectedDeaths(book) : clients.map(({ageAtDeath}) => [ageAtDeath!, 1])),
      yearsSurvived: fund.map(({year, deaths}) => ({middle: year - 1, count: deaths}))
    },
    fund,
    path: [{t: 0, fund: book.premiums}, ...fund.map(({year, end}) => ({t: year, fund: end}))],
    ruinYear: fund.find(({end}) => end < 0)?.year,
    workings: {opening: openingFund(book, loading), closing: closingFund(fund)}
  };
}

function inThousands({bins, width}: ReturnType<typeof binned>): ReturnType<typeof binned> {
  return {bins: bins.map(({middle, count}) => ({middle: middle / 1000, count})), width};
}

function expectedDeaths({cohorts}: SimulatedBook): number[][] {
  return cohorts.flatMap(({age, members, deaths}) => deaths.map((p, k) => [age + k, p * members.length]));
}

/** A bin for each value, from pairs of a value and a count. */
function tally(pairs: readonly number[][]): Bin[] {
  const counts = new Map<number, number>();
  for (const [value, count] of pairs) counts.set(value, (counts.get(value) ?? 0) + count);
  return [...counts].map(([middle, count]) => ({middle, count})).sort((a, b) => a.middle - b.middle);
}

export function manyScenarios(request: ScenarioRequest, onProgress?: (fraction: number) => void): ManyScenarios {
  const {table, rate, investmentRate, loading, seed, scenarios, ruinLevel} = request;
  const options = {investmentRate, loading, seed, scenarios, ruinLevel, onProgress};
  const run = simulateScenarios(table, rate, clientsOf(request), options);
  const {premiums, ruin, fan, fanScenarios, exact} = run;
  const allowed = ruinsAllowed(ruinLevel, scenarios);
  const {mean, variance} = sampleMoments(run.presentValues);
  const spread = Math.sqrt(exact.variance);
  return {
    ...{premiums, ruin, fan, fanScenarios, scenarios, ruinLevel, allowed},
    loadingToType: Math.ceil(run.requiredLoading * 1e6 - 1e-7) / 1e6,
    unseenRuin: 1 - 0.05 ** (1 / scenarios),
    costs: binned(run.presentValues).bins,
    moments: [
      {figure: "Mean", simulated: mean, exact: exact.mean, standardError: spread / Math.sqrt(scenarios)},
      {
        figure: "Standard deviation",
        exact: spread,
        ...(scenarios > 1 && {simulated: Math.sqrt(variance), standardError: spread / Math.sqrt(2 * (scenarios - 1))})
      }
    ],
    workings: {ruin: chanceOfRuin(run), error: errorOfRuin(run), loading: loadingNeeded(run, allowed)}
  };
}
