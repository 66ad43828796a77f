import {checkLife, type Life, type CoupleState} from "./status.js";

/**
 * The joint-life status xy of two independent lives, which fails at the first death: tpxy = tpx · tpy.
 * It can be used wherever a life can.
 *
 * @example annuity(jointLife(life(standardUltimate, 65), life(standardUltimate, 60)), 0.05) // 12.373812
 */
export function jointLife(x: Life, y: Life): Life {
  return couple(x, y, {
    name: (both) => both,
    survival: (px, py) => px * py,
    force: (_, __, forceX, forceY) => forceX + forceY
  });
}

/**
 * The last-survivor status of two independent lives, which fails at the second death: tpx + tpy − tpx · tpy.
 * It can be used wherever a life can.
 *
 * @example annuity(lastSurvivor(life(standardUltimate, 65), life(standardUltimate, 60)), 0.05) // 16.080052
 */
export function lastSurvivor(x: Life, y: Life): Life {
  const survival = (px: number, py: number): number => px + py - px * py;
  // A death fails the status only if the other life has gone already.
  const share = (p: number, other: number, force: number): number =>
    p === 0 || other === 1 ? 0 : p * (1 - other) * force;
  return couple(x, y, {
    name: (both) => `\\overline{${both}}`,
    survival,
    force: (px, py, forceX, forceY) => (share(px, py, forceX) + share(py, px, forceY)) / survival(px, py)
  });
}

/** How a status depends on its two lives. */
interface Rule {
  name(both: string): string;
  survival(px: number, py: number): number;
  force(px: number, py: number, forceX: number, forceY: number): number;
}

function couple(x: Life, y: Life, rule: Rule): Life {
  const alive = (t: number): number => rule.survival(x.survival(t), y.survival(t));
  const forceOf = (one: Life, t: number): number => (one.survival(t) > 0 ? one.force(t) : 0);
  return {
    age: checkLife(x).age,
    corners: [...new Set([...x.corners, ...checkLife(y).corners])],
    withinYear: [x, y].flatMap((one) => one.withinYear ?? []),
    letter: rule.name("xy"),
    symbol: (t) => rule.name(`${x.symbol(t)}{:}${y.symbol(t)}`),
    survival(t, given = 0) {
      const p = alive(t);
      return given === 0 || p === 0 ? p : p / alive(given);
    },
    each: rule.survival(1, 0) === 0 ? undefined : () => [x, y],
    force: (t) => rule.force(x.survival(t), y.survival(t), forceOf(x, t), forceOf(y, t)),
    inState(t: number, state: CoupleState): Life | undefined {
      const living = {both: [x, y], first: [x], second: [y]}[state];
      if (living.some((one) => one.survival(t) === 0)) return undefined;
      if (state === "both") return couple(aliveAt(x, t), aliveAt(y, t), rule);
      return rule.survival(1, 0) === 0 ? failedAt(x, t) : aliveAt(living[0], t);
    }
  };
}

/** The same life, known to be alive at time `at`. */
function aliveAt(x: Life, at: number): Life {
  return {
    age: x.age,
    corners: x.corners,
    withinYear: x.withinYear,
    letter: x.letter,
    symbol: (t) => x.symbol(t),
    survival: (t, given = 0) => (t <= at ? 1 : x.survival(t, Math.max(at, given))),
    force: (t) => (t < at ? 0 : x.force(t))
  };
}

/** A status that has failed by time `at`, so that nothing more is paid on it. */
export function failedAt(x: Life, at: number): Life {
  return {...aliveAt(x, at), survival: () => 0};
}
