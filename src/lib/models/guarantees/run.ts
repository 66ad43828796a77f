import {checkNumber, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {formatNumber, plural} from "../../notation/format.js";
import {checkSize} from "../simulation/size-limits.js";
import {checkSeed} from "../simulation/random.js";

export type RunProgress = (fraction: number) => void;

export interface SimulationOptions {
  /** Paths of the fund, from 100 to 10^7. The default is 10,000. Steps × scenarios may not pass 10^9. */
  readonly scenarios?: number;
  /** A whole number from 0 to 2^32 − 1. The default is 1. */
  readonly seed?: number;
  /** Called now and then with the fraction done, and last of all with 1. */
  readonly onProgress?: RunProgress;
}

/** A simulated figure. It is within two standard errors of the truth about 19 times in 20. */
export interface Estimate {
  readonly value: number;
  readonly standardError: number;
}

export const SIMULATION_OPTIONS = ["scenarios", "seed", "onProgress"] as const;

const MAX_STEPS = 1e9;

/** With fewer, a standard error is itself too uncertain to quote. */
export const MIN_SCENARIOS = 100;

/** Refuses a run that is too large, before any of it is done. `steps` is the work in one scenario. */
export function checkRun(options: SimulationOptions, steps: number): Required<SimulationOptions> {
  const {scenarios = 10_000, seed = 1, onProgress = () => {}} = options;
  checkNumber("scenarios", scenarios, {min: MIN_SCENARIOS, whole: true}, "number of scenarios");
  checkSize(1, scenarios);
  if (steps * scenarios > MAX_STEPS) {
    throw new InputError(
      "scenarios",
      `A simulation is limited to ${formatNumber(MAX_STEPS)} steps × scenarios. With ${plural(steps, "step")} in each ` +
        `you can have ${plural(Math.floor(MAX_STEPS / steps), "scenario")}, not ${formatNumber(scenarios)}.`,
      "too-large"
    );
  }
  if (typeof onProgress !== "function") {
    throw new InputError(
      "onProgress",
      `The option onProgress must be a function, not ${quote(onProgress)}.`,
      "wrong-type"
    );
  }
  return {scenarios, seed: checkSeed(seed), onProgress};
}

/** Reports one stage of a longer run, which takes it from the fraction `from` to the fraction `to`. */
export function progressOfStage(onProgress: RunProgress | undefined, from: number, to: number): RunProgress {
  return (fraction) => onProgress?.(from + (to - from) * fraction);
}
