import {Random} from "../simulation/random.js";
import type {SimulationOptions} from "./run.js";

export interface Walk {
  readonly years: number;
  /** Dates in each year. */
  readonly frequency: number;
  readonly volatility: number;
  /** What 1 is expected to have grown to by time t. */
  readonly mean: (t: number) => number;
}

const DRAWS_BETWEEN_REPORTS = 200_000;

/**
 * Moves all the scenarios on together, and shows `visit` the logarithm of each one's level at every date after the
 * start: ln mean(t) − σ²t/2 + σW(t), where W is a Brownian motion. The array is reused.
 *
 * Each year's end is drawn first, and the dates within it are filled in by a Brownian bridge. So a scenario passes
 * through the same year ends at any frequency, and is the same however many others are run.
 */
export function walk(
  {years, frequency, volatility, mean}: Walk,
  {scenarios, seed, onProgress}: Required<SimulationOptions>,
  visit: (step: number, logs: Float64Array) => void
): void {
  const [now, yearEnd, logs] = [0, 1, 2].map(() => new Float64Array(scenarios));
  const stride = Math.ceil(DRAWS_BETWEEN_REPORTS / scenarios);
  let step = 0;
  for (let year = 1; year <= years; year++) {
    const ends = new Random(seed, year);
    for (let s = 0; s < scenarios; s++) yearEnd[s] += ends.normal();
    for (let left = frequency; left > 0; left--) {
      if (step % stride === 0) onProgress(step / (years * frequency));
      const t = ++step / frequency;
      if (left === 1) now.set(yearEnd);
      else {
        // The years have the positive streams, which leaves the negative ones for the dates between.
        const between = new Random(seed, -step);
        const spread = Math.sqrt((left - 1) / left / frequency);
        for (let s = 0; s < scenarios; s++) now[s] += (yearEnd[s] - now[s]) / left + spread * between.normal();
      }
      const drift = Math.log(mean(t)) - (volatility * volatility * t) / 2;
      for (let s = 0; s < scenarios; s++) logs[s] = drift + volatility * now[s];
      visit(step, logs);
    }
  }
  onProgress(1);
}
