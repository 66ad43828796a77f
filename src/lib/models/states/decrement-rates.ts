import {sum} from "../../numeric/sum.js";

/**
 * How exits are spread within a year: `"constant-force"` for every cause; `"udd"`, evenly in the multiple-decrement
 * table (which gives the same yearly rates as constant forces); or `"udd-single"`, evenly in each cause's own table.
 */
export type DecrementAssumption = "constant-force" | "udd" | "udd-single";

/** ∫ Π (1 − t q′k) dt over the year, for all causes but j: the average share that the others have left in place. */
function otherCausesSurvival(single: readonly number[], j: number): number {
  const polynomial = single.reduce(
    (terms, q, k) => (k === j ? terms : [...terms, 0].map((term, power) => term - q * (terms[power - 1] ?? 0))),
    [1]
  );
  return sum(polynomial.map((term, power) => term / (power + 1)));
}

/** The dependent rates q(j) of one year from its single-decrement rates q′(j). */
export function toDependent(single: readonly number[], assumption: DecrementAssumption): number[] {
  if (assumption === "udd-single") return single.map((q, j) => q * otherCausesSurvival(single, j));
  const certain = single.filter((q) => q === 1).length;
  if (certain > 0) return single.map((q) => (q === 1 ? 1 / certain : 0));
  const forces = single.map((q) => -Math.log1p(-q));
  const total = sum(forces);
  return forces.map((force) => (total === 0 ? 0 : (force / total) * -Math.expm1(-total)));
}

/** The single-decrement rates q′(j) of one year from its dependent rates q(j). */
export function toSingle(dependent: readonly number[], assumption: DecrementAssumption): number[] {
  const total = sum(dependent) > 1 - 1e-15 ? 1 : sum(dependent);
  if (assumption !== "udd-single")
    return dependent.map((q) => (q === 0 ? 0 : -Math.expm1((q / total) * Math.log1p(-total))));
  // Each round raises every rate towards the answer. If nobody stays, the largest cause alone would take everyone.
  const certain = total === 1 ? Math.max(...dependent) : NaN;
  let single = [...dependent];
  for (let round = 0, change = 1; change > 1e-16 && round < 100_000; round++) {
    const before = single;
    single = dependent.map((q, j) => (q === certain ? 1 : Math.min(1, q / otherCausesSurvival(before, j))));
    change = Math.max(...single.map((q, j) => q - before[j]));
  }
  return single;
}
