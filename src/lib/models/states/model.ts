import {checkChoice, checkList, checkNumber, checkOptions, INSTANT, fixedLabel, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {checkLife, type Life} from "../../life/status.js";

/**
 * The rate a year at which those in one state move to another: a constant, a function of the years from now, a life
 * (its force of mortality), or a multiple of a life's force.
 */
export type Force = number | ((t: number) => number) | Life | {readonly life: Life; readonly multiple: number};

export interface Transition {
  /** Positions in the model's list of states. */
  readonly from: number;
  readonly to: number;
  readonly force: Exclude<Force, Life>;
}

/** States, and the forces that move a life between them. Made by `markovModel`. */
export interface MarkovModel {
  readonly states: readonly string[];
  readonly transitions: readonly Transition[];
  readonly jumps?: readonly number[];
}

export interface JumpOptions {
  /**
   * The times, in years from now, at which a force that is given as a function jumps. A solver can only sample a
   * function, and does so about every five days, so it may miss a briefer change unless its start and end are listed.
   */
  readonly jumps?: readonly number[];
}

const MAX_STATES = 30;

/** Stands for an infinite force: a state is emptied in a time that changes no digit of any value. */
export const AT_ONCE = 1e30;

/**
 * A model in which the chance of moving from state i to state j in a short time dt is μij(t) · dt, whatever happened
 * before. Each state lists its exits. The first state is where a life starts unless told otherwise, and a state that
 * is only named as a destination is never left.
 *
 * @example
 * const x = life(grm95, 40);
 * const model = markovModel({healthy: {sick: 0.02, dead: x}, sick: {healthy: 0.5, dead: {life: x, multiple: 2}}});
 * model.states // ["healthy", "sick", "dead"]
 */
export function markovModel(
  exits: Readonly<Record<string, Readonly<Record<string, Force>>>>,
  options: JumpOptions = {}
): MarkovModel {
  const {jumps} = checkOptions("markovModel", options, ["jumps"]);
  const listed = entriesOf("states", exits).map(([name, out]) => [name, entriesOf(name, out)] as const);
  const states = [...new Set([...listed.map(([name]) => name), ...listed.flatMap(([, out]) => out.map(([to]) => to))])];
  checkNumber("states", states.length, {min: 1, max: MAX_STATES}, "number of states");
  const transitions = listed.flatMap(([from, out]) =>
    out.map(([to, force]) => {
      if (from === to)
        throw new InputError(from, `The state ${quote(from)} cannot have a transition to itself.`, "conflict");
      return Object.freeze({from: states.indexOf(from), to: states.indexOf(to), force: checkForce(force, from, to)});
    })
  );
  return withJumps(Object.freeze({states: Object.freeze(states), transitions: Object.freeze(transitions)}), jumps);
}

/** The same model, known to jump at these times too. */
export function withJumps(model: MarkovModel, jumps: JumpOptions["jumps"]): MarkovModel {
  if (jumps === undefined) return model;
  const times = checkList("jumps", jumps, {min: 0}, (k) => `time of jump ${k + 1}`);
  return Object.freeze({...model, jumps: Object.freeze([...(model.jumps ?? []), ...times])});
}

export function entriesOf<T>(field: string, value: Readonly<Record<string, T>>): [string, T][] {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
  throw new InputError(field, `Expected an object of names for ${quote(field)}, not ${quote(value)}.`, "wrong-type");
}

function checkForce(force: Force, from: string, to: string): Transition["force"] {
  const label = `force from ${quote(from)} to ${quote(to)}`;
  if (typeof force === "function") {
    return (t) => {
      const value = force(t);
      if (typeof value === "number" && value >= 0) return Math.min(value, AT_ONCE);
      return checkNumber("force", value, {min: 0}, fixedLabel(`${label} at time ${quote(t)}`));
    };
  }
  if (typeof force !== "object" || force === null)
    return Math.min(checkNumber("force", force, {min: 0}, label), AT_ONCE);
  if ("survival" in force) return {life: checkLife(force), multiple: 1};
  const {life, multiple} = checkOptions(`The ${label}`, force, ["life", "multiple"]);
  return {life: checkLife(life), multiple: checkNumber("multiple", multiple, {above: 0})};
}

export function checkModel(value: unknown): MarkovModel {
  if (Array.isArray((value as MarkovModel | null | undefined)?.transitions)) return value as MarkovModel;
  throw new InputError("model", `Expected a model, as made by markovModel(…), not ${quote(value)}.`, "wrong-type");
}

/** The position of a named state. With no name it is the first. */
export function stateIndex({states}: MarkovModel, field: string, name: unknown = states[0]): number {
  return states.indexOf(checkChoice(field, name, states));
}

/** For each state, whether it can be left. */
export function transient({states, transitions}: MarkovModel): boolean[] {
  return states.map((_, i) => transitions.some(({from}) => from === i));
}

/** The force of a transition just after time t. Past the end of a life's table, death is instant. */
export function forceAt({force}: Transition, t: number): number {
  if (typeof force === "number") return force;
  if (typeof force === "function") return force(t);
  return force.life.survival(t) > 0 ? Math.min(force.multiple * force.life.force(t), AT_ONCE) : AT_ONCE;
}

/** The ends of the stretches of (from, to] on which every force is smooth, as far as is known, cut also at the `extra` times. */
export function cutsOf(model: MarkovModel, from: number, to: number, extra: readonly number[] = []): number[] {
  const corners = [0, ...cornersOf(model)];
  const all = [...extra, ...(model.jumps ?? [])];
  for (let year = Math.floor(from); year < to; year++) all.push(...corners.map((corner) => year + corner));
  const inside = all.filter((t) => t > from + INSTANT && t < to - INSTANT).sort((a, b) => a - b);
  return [...inside.filter((t, k) => k === 0 || t - inside[k - 1] > INSTANT), to];
}

export function cornersOf({transitions}: MarkovModel): number[] {
  return [...new Set(transitions.flatMap(({force}) => (typeof force === "object" ? force.life.corners : [])))];
}
