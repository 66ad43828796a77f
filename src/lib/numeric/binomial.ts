import {sum} from "./sum.js";

/** The chances of `first`, `first + 1`, … deaths. The counts left out at either end are too unlikely to matter. */
export interface DeathCounts {
  readonly first: number;
  readonly probabilities: readonly number[];
}

const UNLIKELY = 1e-16;

/**
 * The binomial distribution of deaths among independent lives who each die with probability q. It is built outwards
 * from the likeliest count by the ratio of one term to the next, so no factorial overflows.
 */
export function deathCounts(lives: number, q: number): DeathCounts {
  if (q >= 1) return {first: lives, probabilities: [1]};
  const [odds, mode] = [q / (1 - q), Math.min(lives, Math.floor((lives + 1) * q))];
  const [below, above] = [[] as number[], [1]];
  for (let k = mode, w = 1; k > 0 && w > UNLIKELY; k--) below.push((w *= k / (lives - k + 1) / odds));
  for (let k = mode, w = 1; k < lives && w > UNLIKELY; k++) above.push((w *= ((lives - k) / (k + 1)) * odds));
  const weights = below.reverse().concat(above);
  const total = sum(weights);
  return {first: mode - below.length, probabilities: weights.map((weight) => weight / total)};
}

/** The least number of deaths that is not exceeded with probability p. */
export function deathsAtPercentile({first, probabilities}: DeathCounts, p: number): number {
  let covered = 0;
  const k = probabilities.findIndex((probability) => (covered += probability) >= p);
  return first + (k < 0 ? probabilities.length - 1 : k);
}
