import {checkNumber, checkOptions, MAX_YEARS} from "../../input/check.js";
import {checkLife, type Life, type CoupleState} from "../../life/status.js";
import {failedAt, jointLife, lastSurvivor} from "../../life/two-lives.js";
import {sumOf} from "../../numeric/sum.js";
import {StatePath} from "./kolmogorov.js";
import {cornersOf, forceAt, type MarkovModel, markovModel} from "./model.js";

/** How two lives depend on each other. Both effects come on top of each life's own mortality. */
export interface Dependence {
  /** The force, a year, of accidents that kill both at once. It acts only while both are alive. The default is 0. */
  readonly shock?: number;
  /** What the survivor's force of mortality is multiplied by, for good, after the first death. The default is 1. */
  readonly bereavement?: number;
}

export interface Couple {
  /** Its states are `"both"`, `"first"` and `"second"`, for who is alive, and `"neither"`. */
  readonly model: MarkovModel;
  readonly jointLife: Life;
  readonly lastSurvivor: Life;
  /** Each life taken alone, with the mortality that the shock and bereavement leave it. */
  readonly first: Life;
  readonly second: Life;
}

const STATES: readonly CoupleState[] = ["both", "first", "second"];

export function coupleModel(x: Life, y: Life, dependence: Dependence): MarkovModel {
  const {shock = 0, bereavement: multiple = 1} = checkOptions("couple", dependence, ["shock", "bereavement"]);
  checkNumber("shock", shock, {min: 0, max: 10}, "force of the common shock");
  checkNumber("bereavement", multiple, {min: 0.5, max: 100}, "bereavement multiple");
  return markovModel({
    both: {first: checkLife(y), second: checkLife(x), neither: shock},
    first: {neither: {life: x, multiple}},
    second: {neither: {life: y, multiple}}
  });
}

/**
 * Two lives that may die together, or soon after one another, as a Markov model of who is alive. Its statuses can be
 * used wherever a life can. With no shock and no bereavement they are `jointLife` and `lastSurvivor`.
 *
 * @example
 * const pair = couple(life(standardUltimate, 65), life(standardUltimate, 60), {bereavement: 1.5});
 * annuity(pair.lastSurvivor, 0.05) // 15.602493
 */
export function couple(x: Life, y: Life, dependence: Dependence = {}): Couple {
  const model = coupleModel(x, y, dependence);
  const {shock = 0, bereavement = 1} = dependence;
  const corners = cornersOf(model);
  const lives = {both: [x, y], first: [x], second: [y]};

  // Every status, and every part of a reserve, shares the solution from a given time.
  const paths = new Map<number, StatePath>();
  function bothAliveAt(at: number): StatePath {
    if (paths.size > MAX_YEARS) paths.clear();
    if (!paths.has(at)) paths.set(at, StatePath.from(model, 0, at));
    return paths.get(at)!;
  }

  /** The probability of staying in a state needs no equations. */
  const staying = (state: CoupleState, t: number, at: number): number =>
    state === "both"
      ? x.survival(t, at) * y.survival(t, at) * Math.exp(-shock * (t - at))
      : lives[state][0].survival(t, at) ** bereavement;

  /** The status that lasts while the couple is in one of the `living` states, given the state at time `at`. */
  function status(names: Life, living: readonly CoupleState[], state: CoupleState = "both", at = 0): Life {
    const inside = model.states.map((name) => living.includes(name as CoupleState));
    const start = STATES.indexOf(state);
    const path = state === "both" && living.length > 1 ? bothAliveAt(at) : undefined;
    const shares = (t: number): readonly number[] =>
      path?.at(t) ?? inside.map((_, i) => (i === start ? staying(state, t, at) : 0));
    const total = (p: readonly number[]): number => p.reduce((sum, share, i) => (inside[i] ? sum + share : sum), 0);
    const alive = (t: number): number => (t <= at ? 1 : Math.min(1, total(shares(t))));
    const self: Life = {
      age: names.age,
      corners,
      letter: names.letter,
      symbol: (t) => names.symbol(t),
      survival(t, given = 0) {
        const p = alive(t);
        return given <= at || p === 0 ? p : Math.min(1, p / alive(given));
      },
      force(t) {
        if (t < at) return 0;
        const p = shares(t);
        const exits = model.transitions.filter(({from, to}) => inside[from] && !inside[to] && p[from] > 0);
        const force = sumOf(exits, (move) => p[move.from] * forceAt(move, t)) / total(p);
        return force < 1e15 ? force : Infinity;
      }
    };
    if (!names.inState) return self;
    return {
      ...self,
      each: living.length < STATES.length ? undefined : () => [alone(0, state, at), alone(1, state, at)],
      inState(t, now) {
        if (lives[now].some((one) => one.survival(t) === 0)) return undefined;
        return living.includes(now) ? status(names, living, now, t) : failedAt(self, t);
      }
    };
  }

  function alone(which: 0 | 1, state?: CoupleState, at?: number): Life {
    return status([x, y][which], ["both", STATES[which + 1]], state, at);
  }

  return {
    model,
    jointLife: status(jointLife(x, y), ["both"]),
    lastSurvivor: status(lastSurvivor(x, y), STATES),
    first: alone(0),
    second: alone(1)
  };
}
