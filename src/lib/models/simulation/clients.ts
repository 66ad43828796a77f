import {checkNumber, checkOptions, MAX_AMOUNT, MAX_YEARS, optionLabel} from "../../input/check.js";
import {checkLives} from "./size-limits.js";
import {Random} from "./random.js";

/** Someone who buys whole-life cover for a single premium. */
export interface Client {
  readonly age: number;
  /** Paid at the end of the year of death. */
  readonly benefit: number;
}

export interface RandomClientOptions {
  /** How many. The default is 10,000. */
  readonly lives?: number;
  /** A whole number from 0 to 2^32 − 1. The default is 1. */
  readonly seed?: number;
  /** The ages run from 20 to 70 by default. */
  readonly minAge?: number;
  readonly maxAge?: number;
  /** The benefits run from 10,000 to 500,000 by default. */
  readonly minBenefit?: number;
  readonly maxBenefit?: number;
}

export function checkClientOptions(options: RandomClientOptions): Required<RandomClientOptions> {
  checkOptions("randomClients", options, ["lives", "seed", "minAge", "maxAge", "minBenefit", "maxBenefit"]);
  const {lives = 10_000, seed = 1, minAge = 20, maxAge = 70, minBenefit = 10_000, maxBenefit = 500_000} = options;
  checkLives(lives);
  checkNumber("minAge", minAge, {min: 0, max: MAX_YEARS, whole: true}, optionLabel("youngest age"));
  checkNumber("maxAge", maxAge, {min: minAge, max: MAX_YEARS, whole: true}, optionLabel("oldest age"));
  checkNumber("minBenefit", minBenefit, {min: 1, max: MAX_AMOUNT, whole: true}, optionLabel("least benefit"));
  const benefits = {min: minBenefit, max: MAX_AMOUNT, whole: true};
  checkNumber("maxBenefit", maxBenefit, benefits, optionLabel("greatest benefit"));
  return {lives, seed, minAge, maxAge, minBenefit, maxBenefit};
}

/**
 * Clients whose ages and benefits are whole numbers, drawn evenly and independently between their limits. The same
 * seed gives the same clients, and asking for more leaves the earlier ones as they were.
 *
 * @example randomClients({lives: 500, seed: 7, minAge: 30, maxAge: 50}).length // 500
 */
export function randomClients(options: RandomClientOptions = {}): Client[] {
  const {lives, seed, minAge, maxAge, minBenefit, maxBenefit} = checkClientOptions(options);
  // Scenarios are numbered from 1, which leaves stream 0 for the clients.
  const random = new Random(seed, 0);
  return Array.from({length: lives}, () => ({
    age: random.whole(minAge, maxAge),
    benefit: random.whole(minBenefit, maxBenefit)
  }));
}
