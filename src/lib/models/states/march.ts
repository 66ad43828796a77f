import {quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {basisAt, interpolate, POINTS} from "../../numeric/galerkin.js";
import {AT_ONCE, forceAt, type MarkovModel} from "./model.js";

/** The error allowed within one step. That at its end is far smaller, so results are good to 1e-9. */
const TOLERANCE = 1e-11;

/** About six seconds. Over less, a life's force is replaced by its average, which is known even where it is infinite. */
const SHORT = 2e-7;

/** How closely a jump in a function's force is pinned down. */
const SHORTEST = 1e-10;

/** A function is sampled at least this often, so a change that lasts a week cannot fall between two samples. */
const SAMPLES_A_YEAR = 72;

const MAX_STEPS = 20_000;

/** A step that has been tried. `error` is relative to the size of the answer. */
export interface Trial {
  readonly error: number;
  accept(): void;
}

/** Tries the step from a to b. `forces[m][j]` is the force of transition m at Gauss point j, counting from a. */
export type TryStep = (a: number, b: number, forces: readonly (readonly number[])[]) => Trial;

/** Crosses a smooth stretch, forwards or backwards, halving each step until it is accurate. Gives the step to try next. */
export function march(model: MarkovModel, from: number, to: number, step: number, tryStep: TryStep): number {
  for (let a = from, count = 0; a !== to; count++) {
    if (count > MAX_STEPS) {
      throw new InputError(
        "force",
        `The forces change too abruptly near time ${quote(a)} to be followed accurately.`,
        "no-answer"
      );
    }
    const parts = Math.ceil(Math.abs(to - a) / step - 1e-6);
    const b = parts <= 1 ? to : a + (to - a) / parts;
    const h = Math.abs(b - a);
    const forces = forcesOn(model, a, b);
    const trial = h > SHORTEST && hidesJump(model, a, b, forces) ? undefined : tryStep(a, b, forces);
    if (!trial || (h >= SHORT && trial.error > TOLERANCE)) {
      step = h / 2;
      continue;
    }
    trial.accept();
    a = b;
    if (trial.error < TOLERANCE / 200 || step < SHORT / 2) step = Math.min(1, 2 * step);
  }
  return step;
}

function forcesOn({transitions}: MarkovModel, a: number, b: number): number[][] {
  const h = Math.abs(b - a);
  return transitions.map((transition) => {
    const {force} = transition;
    if (h >= SHORT || typeof force !== "object") return POINTS.map((s) => forceAt(transition, a + s * (b - a)));
    const hazard = -force.multiple * Math.log(force.life.survival(Math.max(a, b), Math.min(a, b)));
    return POINTS.map(() => Math.min(hazard / h, AT_ONCE));
  });
}

/** Whether a function's force, near either end of the step or at any sample within it, is off the Gauss points' curve. */
function hidesJump({transitions}: MarkovModel, a: number, b: number, forces: readonly number[][]): boolean {
  if (!transitions.some(({force}) => typeof force === "function")) return false;
  const h = Math.abs(b - a);
  const [edge, count] = [SHORTEST / 10 / h, Math.floor(h * SAMPLES_A_YEAR)];
  const samples = [edge, 1 - edge, ...Array.from({length: count}, (_, k) => (k + 1) / (count + 1))];
  return samples.some((s) => {
    const basis = basisAt(s);
    return transitions.some(({force}, m) => {
      if (typeof force !== "function") return false;
      const actual = force(a + s * (b - a));
      const miss = Math.abs(actual - interpolate(forces[m], 0, basis));
      return miss > 1e-7 * actual && miss * h * POINTS[0] > TOLERANCE;
    });
  });
}
