import {checkChoice, checkNumber, checkOptions} from "../../input/check.js";
import type {Rate} from "../../interest/interest.js";
import type {Mortality} from "../../mortality/mortality.js";
import {sumOf} from "../../numeric/sum.js";
import {type SimulatedBook, drawClaims, type FundOptions, openBook} from "./cohorts.js";
import type {Client} from "./clients.js";
import {fundPath, interestOn} from "./fund.js";
import {MAX_SEED} from "./random.js";

export interface PortfolioOptions extends FundOptions {
  /** `"random"` (the default) draws each death. `"expected"` has them follow the table exactly, in fractions of a life. */
  readonly deaths?: "random" | "expected";
  /** Which of the scenarios of `simulateScenarios` this is, from 1. The default is the first. */
  readonly scenario?: number;
}

export interface SimulatedClient extends Client {
  /** The net single premium, benefit × A(x). */
  readonly premium: number;
  /** The whole years lived after buying. With expected deaths, no one client has a date of death. */
  readonly yearsSurvived?: number;
  /** The age as the year of death began. For a whole age at purchase, that is the age last birthday at death. */
  readonly ageAtDeath?: number;
}

export interface FundYear {
  /** From 1. */
  readonly year: number;
  readonly start: number;
  readonly interest: number;
  readonly deaths: number;
  readonly claims: number;
  /** start + interest − claims */
  readonly end: number;
}

export interface SimulatedPortfolio {
  readonly clients: SimulatedClient[];
  /** Up to the year of the last death. */
  readonly fund: FundYear[];
}

/**
 * One history of a portfolio of single-premium whole-life policies, priced at `rate`. The fund starts at the sum of
 * the premiums. Each year it earns interest, if it is positive, and pays that year's claims at the year's end.
 *
 * @example
 * const {fund} = simulatePortfolio(grm95, 0.05, randomClients(), {deaths: "expected"});
 * fund.at(-1).end // 0
 */
export function simulatePortfolio(
  mortality: Mortality,
  rate: Rate,
  clients: readonly Client[],
  options: PortfolioOptions = {}
): SimulatedPortfolio {
  checkOptions("simulatePortfolio", options, ["investmentRate", "loading", "seed", "deaths", "scenario"]);
  const {deaths = "random", scenario = 1} = options;
  checkChoice("deaths", deaths, ["random", "expected"]);
  checkNumber("scenario", scenario, {min: 1, max: MAX_SEED, whole: true});
  return runBook(openBook(mortality, rate, clients, options), deaths === "random" ? scenario : undefined);
}

/** Follows a book through one scenario or, without one, through its expected deaths. */
export function runBook(book: SimulatedBook, scenario?: number): SimulatedPortfolio {
  const [claims, deaths] = [new Float64Array(book.years), new Float64Array(book.years)];
  const clients = new Array<SimulatedClient>(sumOf(book.cohorts, ({members}) => members.length));
  if (scenario) drawClaims(book, scenario, claims);

  for (const {age, members, benefits, totalBenefit, A, deaths: chances, lived} of book.cohorts) {
    for (const [j, place] of members.entries()) {
      const [benefit, premium] = [benefits[j], benefits[j] * A];
      if (scenario) {
        const k = lived[j];
        clients[place] = {age, benefit, premium, yearsSurvived: k, ageAtDeath: age + k};
        deaths[k]++;
      } else clients[place] = {age, benefit, premium};
    }
    if (scenario) continue;
    for (const [k, p] of chances.entries()) {
      deaths[k] += p * members.length;
      claims[k] += p * totalBenefit;
    }
  }

  const path = fundPath(book, claims);
  const fund = Array.from({length: deaths.findLastIndex((count) => count > 0) + 1}, (_, t) => ({
    year: t + 1,
    start: path[t],
    interest: interestOn(book, path[t], t),
    deaths: deaths[t],
    claims: claims[t],
    end: path[t + 1]
  }));
  return {clients, fund};
}
