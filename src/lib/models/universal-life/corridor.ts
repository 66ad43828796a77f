import {checkNumber, checkYears, fixedLabel, INSTANT, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";

/** At this age the death benefit must be at least `factor` times the account. */
export interface CorridorPoint {
  readonly age: number;
  readonly factor: number;
}

/** One factor for all ages, or points joined by straight lines and level beyond the ends. A factor of 1 is no corridor. */
export type Corridor = number | readonly CorridorPoint[];

/** The cash value corridor of the US Internal Revenue Code, section 7702(d)(2). */
export const US_CORRIDOR: readonly CorridorPoint[] = [
  {age: 40, factor: 2.5},
  {age: 45, factor: 2.15},
  {age: 50, factor: 1.85},
  {age: 55, factor: 1.5},
  {age: 60, factor: 1.3},
  {age: 65, factor: 1.2},
  {age: 70, factor: 1.15},
  {age: 75, factor: 1.05},
  {age: 90, factor: 1.05},
  {age: 95, factor: 1}
];

const checkFactor = (factor: unknown): number =>
  checkNumber("corridor", factor, {min: 1, max: 50}, fixedLabel("corridor factor (2.5 for 250%)"));

/** The factor for a policy year, by the age last birthday at its start. */
export function corridorOf(corridor: Corridor = US_CORRIDOR): (age: number) => number {
  const given = typeof corridor === "number" ? [{age: 0, factor: corridor}] : corridor;
  if (!Array.isArray(given) || given.length === 0) {
    throw new InputError(
      "corridor",
      `The corridor must be a factor, or a list of at least one {age, factor}, not ${quote(corridor)}.`,
      "wrong-type"
    );
  }
  const points = (given as readonly (CorridorPoint | undefined)[])
    .map((point) => ({age: checkYears("corridor", point?.age, "corridor's age"), factor: checkFactor(point?.factor)}))
    .sort((a, b) => a.age - b.age);
  const twice = points.find(({age}, k) => age === points[k + 1]?.age);
  if (twice)
    throw new InputError(
      "corridor",
      `The corridor gives age ${twice.age} twice. Each age needs one factor.`,
      "conflict"
    );
  return (exactAge) => {
    const age = Math.floor(exactAge + INSTANT);
    const next = points.findIndex((point) => point.age > age);
    if (next <= 0) return points.at(next)!.factor;
    const [from, to] = [points[next - 1], points[next]];
    return from.factor + ((to.factor - from.factor) * (age - from.age)) / (to.age - from.age);
  };
}
