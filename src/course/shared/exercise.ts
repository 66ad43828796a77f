import {Random} from "../../lib/models/simulation/random.js";
import type {Working} from "../../lib/explain/working.js";

/** One question with its numbers drawn. In its text, `\(…\)` holds a formula. */
export interface Exercise {
  readonly question: string;
  /** How many decimals to give. */
  readonly decimals: number;
  readonly answer: number;
  /** Whether the answer is a number of hundredths: 4.5 for 4.5%. */
  readonly inPerCent?: boolean;
  /** How far out an answer may be. The default is two in the last decimal, or 0.01% if that is more. */
  readonly tolerance?: number;
  /** What the usual slips lead to, and what to say about each. */
  readonly mistakes: readonly {readonly value: number; readonly why: string}[];
  /** The worked solution, a paragraph at a time. A paragraph that is one `\[…\]` is set on a line of its own. */
  readonly solution: readonly string[];
  /** The engine's own working of the answer. */
  readonly working?: Working;
}

/** Draws a number from `least` to `most` in steps of `step`, so that it is short enough to print in full. */
export type Draw = (least: number, most: number, step?: number) => number;

/** The exercises of one chapter. */
export type ExerciseSet = readonly ((draw: Draw) => Exercise)[];

export function toleranceOf({tolerance, decimals, answer}: Exercise): number {
  return tolerance ?? Math.max(2 * 10 ** -decimals, 1e-4 * Math.abs(answer));
}

/** Whether the answer and each slip are far enough apart to be told from one another. */
export function isClear(exercise: Exercise): boolean {
  const values = [exercise.answer, ...exercise.mistakes.map(({value}) => value)].sort((a, b) => a - b);
  return values.every((value, k) => k === 0 || value - values[k - 1] > 2 * toleranceOf(exercise));
}

const MOST_DRAWS = 50;

/** The exercises for a seed. Each has a stream of its own, and draws again if its slips could pass for each other. */
export function drawExercises(set: ExerciseSet, seed: number): Exercise[] {
  return set.map((make, stream) => {
    const random = new Random(seed, stream);
    const draw: Draw = (least, most, step = 1) =>
      Number((least + step * random.whole(0, Math.round((most - least) / step))).toPrecision(12));
    let exercise = make(draw);
    for (let draws = 1; draws < MOST_DRAWS && !isClear(exercise); draws++) exercise = make(draw);
    return exercise;
  });
}

export interface Mark {
  readonly right: boolean;
  readonly words: string;
}

/** Marks an answer. `readings` are the numbers that its text could mean: "1,234" has two. */
export function mark(exercise: Exercise, readings: readonly number[]): Mark {
  const tolerance = toleranceOf(exercise);
  const near = (value: number, within = tolerance): boolean =>
    readings.some((typed) => Math.abs(typed - value) <= within);
  if (near(exercise.answer)) return {right: true, words: "Right."};
  const slip = exercise.mistakes.find(({value}) => near(value));
  if (slip) return {right: false, words: `Not quite. ${slip.why}`};
  if (near(-exercise.answer)) return {right: false, words: "The size is right, but check the sign."};
  if (near(exercise.answer, 10 * tolerance))
    return {right: false, words: "Close. Keep more digits on the way, and round only at the end."};
  return {
    right: false,
    words: "That is not it, and it is not one of the usual slips. Try again, or open the solution."
  };
}
