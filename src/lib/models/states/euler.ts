import {checkNumber, checkOptions, checkYears, INSTANT, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {checkModel, forceAt, type MarkovModel, stateIndex} from "./model.js";

export interface EulerOptions {
  /** The length of a step in years, such as 1 / 12. */
  readonly step: number;
  /** The state that the life starts in. The default is the model's first. */
  readonly from?: string;
}

/**
 * The probabilities of the states at times 0, h, 2h, … up to t by Euler's method, which holds every flow fixed for a
 * step: pj(t + h) = pj(t) + h · (Σ pi · μij − pj · Σ μjk). Printed tables are made this way. Its error is in
 * proportion to h, so use `stateProbabilities` for the true values.
 *
 * @example eulerProbabilities(markovModel({well: {ill: 0.1}, ill: {well: 0.4}}), 2, {step: 1})[2].ill // 0.150000
 */
export function eulerProbabilities(model: MarkovModel, t: number, options: EulerOptions): Record<string, number>[] {
  const {step, from} = checkOptions("eulerProbabilities", options, ["step", "from"]);
  checkNumber("step", step, {min: 0.001, max: 1});
  const start = stateIndex(checkModel(model), "from", from);
  const path = [model.states.map((_, i) => Number(i === start))];
  for (let k = 0; k * step < checkYears("t", t, "time t") - INSTANT; k++) {
    const next = [...path[k]];
    for (const move of model.transitions) {
      const moved = Math.min(step, t - k * step) * path[k][move.from] * forceAt(move, k * step);
      next[move.from] -= moved;
      next[move.to] += moved;
    }
    if (next.some((p) => p < -INSTANT)) {
      const cause = `at time ${quote(k * step)} it moves more lives out of a state than are in it`;
      throw new InputError("step", `A step of ${quote(step)} is too long for these forces: ${cause}.`, "out-of-range");
    }
    path.push(next);
  }
  return path.map((row) => Object.fromEntries(row.map((p, i) => [model.states[i], p])));
}
