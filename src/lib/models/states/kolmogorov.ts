import {checkNumber, checkOptions, checkYears, INSTANT, optionLabel} from "../../input/check.js";
import {basisAt, galerkinStep, interpolate, POINTS, SHARES} from "../../numeric/galerkin.js";
import {march} from "./march.js";
import {checkModel, cutsOf, type JumpOptions, type MarkovModel, stateIndex, transient, withJumps} from "./model.js";

/** Once less than this is left in the states that can be left, nothing moves again. */
const SETTLED = 1e-30;

interface Piece {
  readonly a: number;
  readonly b: number;
  /** The probabilities at the Gauss points, and at b. */
  readonly values: Float64Array;
  readonly end: number[];
  readonly forces: readonly (readonly number[])[];
}

/** The solution of Kolmogorov's forward equations from one starting point, worked out as far as anything has asked. */
export class StatePath {
  private readonly pieces: Piece[] = [];
  private readonly open: boolean[];
  private step = 1;

  /** `start` holds the probability of each state at time `origin`. No step crosses a time in `cutsIn(year)`. */
  constructor(
    readonly model: MarkovModel,
    private readonly start: readonly number[],
    private readonly origin = 0,
    private readonly cutsIn: (year: number) => readonly number[] = () => []
  ) {
    this.open = transient(model);
  }

  static from(model: MarkovModel, state: number, origin = 0, cutsIn?: (year: number) => readonly number[]): StatePath {
    const start = model.states.map((_, i) => Number(i === state));
    return new StatePath(model, start, origin, cutsIn);
  }

  /** The probability of each state at t. */
  at(t: number): readonly number[] {
    if (t < this.origin + INSTANT) return this.start;
    const {a, b, values, end} = this.pieces[this.indexAt(t)];
    if (t > b - INSTANT) return end;
    const basis = basisAt((t - a) / (b - a));
    return end.map((_, i) => Math.min(1, Math.max(0, interpolate(values, i, basis))));
  }

  /** ∫ weight(t) · p(t) dt for one state, between two cuts. Given a transition out of it, times that force too. */
  integral(from: number, to: number, state: number, weight: (t: number) => number, transition?: number): number {
    let sum = 0;
    for (let k = this.indexAt(to); k >= 0 && this.pieces[k].a > from - INSTANT / 100; k--) {
      const {a, b, values, forces} = this.pieces[k];
      POINTS.forEach((s, j) => {
        const force = transition === undefined ? 1 : (forces[transition]?.[j] ?? 0);
        sum += (b - a) * SHARES[j] * weight(a + s * (b - a)) * values[state * POINTS.length + j] * force;
      });
    }
    return Math.max(0, sum);
  }

  private indexAt(t: number): number {
    const {pieces} = this;
    while (pieces.length === 0 || pieces.at(-1)!.b < t - INSTANT) this.extend();
    let [low, high] = [0, pieces.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pieces[middle].b < t - INSTANT / 100) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Solves dpj/dt = Σ pi μij − pj Σ μjk as far as the next cut. */
  private extend(): void {
    const {model, open, pieces} = this;
    const from = pieces.at(-1)?.b ?? this.origin;
    const year = Math.floor(from + INSTANT);
    const [to] = cutsOf(model, from, year + 1, this.cutsIn(year));
    let now = pieces.at(-1)?.end ?? this.start;
    const moving = now.reduce((sum, p, i) => (open[i] ? sum + p : sum), 0);
    if (moving < SETTLED) {
      const end = now.map((p, i) => (open[i] ? 0 : p));
      pieces.push({
        a: from,
        b: to,
        end,
        forces: [],
        values: Float64Array.from(end.flatMap((p) => POINTS.map(() => p)))
      });
      return;
    }
    const found: Piece[] = [];
    this.step = march(model, from, to, this.step, (a, b, forces) => {
      // Only the gain of an absorbing state is solved for, so that its total does not drown the few who are left.
      const kept = now.map((p, i) => (open[i] ? 0 : p));
      const start = now.map((p, i) => p - kept[i]);
      const {values, end, error} = galerkinStep(start, b - a, (add) =>
        model.transitions.forEach(({from, to}, m) =>
          forces[m].forEach((force, j) => {
            add(j, from, -force, from);
            add(j, to, force, from);
          })
        )
      );
      const accept = (): void => {
        for (let k = 0; k < values.length; k++) values[k] += kept[Math.floor(k / POINTS.length)];
        now = end.map((p, i) => p + kept[i]);
        found.push({a, b, values, forces, end: now.map((p) => Math.min(1, Math.max(0, p)))});
      };
      return {error: error / moving, accept};
    });
    for (const {from, force} of model.transitions) {
      if (typeof force === "object" && force.life.survival(to) === 0) found.at(-1)!.end[from] = 0;
    }
    pieces.push(...found);
  }
}

export interface StartOptions extends JumpOptions {
  /** The state that the life starts in. The default is the model's first. */
  readonly from?: string;
  /** The time at which it is in that state. The default is now. */
  readonly at?: number;
}

/**
 * The probability of being in each state at time t, by Kolmogorov's forward equations: what flows in, less what flows
 * out, dpj/dt = Σ pi · μij − pj · Σ μjk. The steps adapt so that each probability is within 1e-9, provided that
 * `jumps` lists any change in a force that lasts less than a week.
 *
 * @example stateProbabilities(markovModel({well: {ill: 0.1}, ill: {well: 0.4}}), 2).ill // 0.126424
 */
export function stateProbabilities(model: MarkovModel, t: number, options: StartOptions = {}): Record<string, number> {
  const {from, at = 0, jumps} = checkOptions("stateProbabilities", options, ["from", "at", "jumps"]);
  checkNumber("at", at, {min: 0, max: checkYears("t", t, "time t")}, optionLabel("starting time"));
  const path = StatePath.from(withJumps(checkModel(model), jumps), stateIndex(model, "from", from), at, () => [t]);
  return Object.fromEntries(path.at(t).map((p, i) => [model.states[i], p]));
}
