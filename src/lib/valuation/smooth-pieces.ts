import {INSTANT} from "../input/check.js";
import type {Interest} from "../interest/interest.js";
import {type Life, NEGLIGIBLE} from "../life/status.js";

/** Where survival falls to less than this share within a piece, `gauss` would lose digits, so the piece is halved. */
export const LEAST_SURVIVAL_IN_PIECE = 0.6;

/**
 * Cuts [from, to] into pieces on which survival is smooth and gentle and the force of interest is constant: at
 * anniversaries, birthdays and the knots of a curve, and again wherever deaths come fast.
 */
export function smoothPieces(
  x: Pick<Life, "corners" | "survival">,
  interest: Interest,
  from: number,
  to: number
): [number, number][] {
  const cuts = [...interest.knots];
  for (let year = Math.floor(from); year < to; year++) cuts.push(year, ...x.corners.map((corner) => year + corner));
  const inside = cuts.filter((t) => t > from + INSTANT && t < to - INSTANT).sort((a, b) => a - b);
  const pieces: [number, number][] = [];
  const add = (a: number, b: number): void => {
    const alive = x.survival(a, from);
    if (b - a < 4 * INSTANT || alive <= NEGLIGIBLE || x.survival(b, from) >= LEAST_SURVIVAL_IN_PIECE * alive) {
      if (b > a) pieces.push([a, b]);
      return;
    }
    add(a, (a + b) / 2);
    add((a + b) / 2, b);
  };
  [from, ...inside].forEach((a, j) => add(a, inside[j] ?? to));
  return pieces;
}

/** The force of interest on a piece that has no knot inside it. */
export function forceOn(interest: Interest, a: number, b: number): number {
  return interest.rate === undefined ? -Math.log(interest.discount(b, a)) / (b - a) : Math.log1p(interest.rate);
}
