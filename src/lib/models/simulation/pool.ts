import {Random} from "./random.js";
import {deathCounts, deathsAtPercentile} from "../../numeric/binomial.js";
import type {Outcome} from "../../valuation/risk/distribution.js";

/** Numbers between 0 and 1 that depend only on the seed. */
export function uniforms(seed: number): () => number {
  const random = new Random(seed);
  return () => random.uniform();
}

/** One random run of a pool: draws each period's deaths from those still alive, and averages the present values. */
export function simulateAverage(outcomes: readonly Outcome[], lives: number, random: () => number): number {
  let [alive, chanceAlive, total] = [lives, 1, 0];
  for (const [k, {probability, value}] of outcomes.entries()) {
    const q = k === outcomes.length - 1 || probability >= chanceAlive ? 1 : probability / chanceAlive;
    const count = deathsAtPercentile(deathCounts(alive, q), random());
    total += count * value;
    alive -= count;
    chanceAlive -= probability;
  }
  return total / lives;
}
