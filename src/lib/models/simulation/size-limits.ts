import {checkNumber} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {formatNumber, plural} from "../../notation/format.js";

export const MAX_LIVES = 1_000_000;
const MAX_DRAWS = 1e9;
/** One number is kept for each scenario. */
const MAX_SCENARIOS = 10_000_000;

export function checkLives(lives: unknown): number {
  return checkNumber("lives", lives, {min: 1, max: MAX_LIVES, whole: true}, "number of clients");
}

/** Refuses a simulation that is too large, before any of it is done. */
export function checkSize(lives: number, scenarios: number): void {
  checkNumber("scenarios", scenarios, {min: 1, whole: true}, "number of scenarios");
  if (lives * scenarios > MAX_DRAWS) {
    const most = Math.min(MAX_SCENARIOS, Math.floor(MAX_DRAWS / lives));
    throw new InputError(
      "scenarios",
      `A simulation is limited to ${formatNumber(MAX_DRAWS)} lives × scenarios. With ${plural(lives, "life", "lives")} ` +
        `you can have ${plural(most, "scenario")}, not ${formatNumber(scenarios)}.`,
      "too-large"
    );
  }
  checkNumber("scenarios", scenarios, {min: 1, max: MAX_SCENARIOS, whole: true}, "number of scenarios");
}
