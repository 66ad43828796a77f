import {checkList, checkNumber, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";

/**
 * The least that a reserve may be: 0, another amount, or the surrender value at each anniversary from t = 0.
 * Between anniversaries a list is read along a straight line.
 */
export type Floor = number | readonly number[];

/** The floor as a function of time. With no floor it is −Infinity. */
export function floorOf(floor: Floor | undefined): (t: number) => number {
  if (floor === undefined) return () => -Infinity;
  if (typeof floor !== "object") {
    checkNumber("floor", floor);
    return () => floor;
  }
  const values = checkList("floor", floor, {}, (t) => `floor at time ${t}`);
  return (t) => {
    const [before, after] = [Math.floor(t), Math.ceil(t)];
    if (after < values.length) return values[before] + (t - before) * (values[after] - values[before]);
    throw new InputError(
      "floor",
      `The floor lists ${values.length} values from time 0, so it has none for time ${quote(t)}.`
    );
  };
}
