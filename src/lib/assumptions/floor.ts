import {checkNumber} from "../input/check.js";
import {byAnniversary} from "./by-anniversary.js";

/**
 * The least that a reserve may be: 0, another amount, or the surrender value at each anniversary from t = 0.
 * Between anniversaries a list is read along a straight line.
 */
export type Floor = number | readonly number[];

const NO_FLOOR = (): number => -Infinity;

/** The floor as a function of time. With no floor it is −Infinity. */
export function floorOf(floor: Floor | undefined): (t: number) => number {
  if (floor === undefined) return NO_FLOOR;
  if (typeof floor === "object") return byAnniversary("floor", floor, "floor");
  checkNumber("floor", floor);
  return () => floor;
}
