import {InputError} from "../../lib/input/input-error.js";

/** A part of a chapter that some inputs leave without an answer: its results, or the reason that there are none. */
export type Answer<T> = T | InputError;

/** Works out a side section, so that a refusal costs the chapter only that section. */
export function section<T>(work: () => T): Answer<T> {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export const hasAnswer = <T>(result: Answer<T>): result is T => !(result instanceof InputError);

/** Something worked out from a section's results. If there are none, it has none for the same reason. */
export const mapAnswer = <T, U>(result: Answer<T>, work: (answer: T) => U): Answer<U> =>
  hasAnswer(result) ? section(() => work(result)) : result;

/** Those that have an answer. */
export const answered = <T>(results: readonly Answer<T>[]): T[] => results.filter(hasAnswer);
