import {checkList, quote} from "../input/check.js";
import {InputError, type Range} from "../input/input-error.js";

/** Reads a list that has a value for each anniversary from time 0. Between them it is read along a straight line. */
export function byAnniversary(field: string, list: unknown, noun: string, range: Range = {}): (t: number) => number {
  const values = checkList(field, list, range, (t) => `${noun} at time ${t}`);
  return (t) => {
    const [before, after] = [Math.floor(t), Math.ceil(t)];
    if (after < values.length) return values[before] + (t - before) * (values[after] - values[before]);
    throw new InputError(
      field,
      `The list of ${noun}s has ${values.length} from time 0, so none for time ${quote(t)}.`,
      "missing"
    );
  };
}
