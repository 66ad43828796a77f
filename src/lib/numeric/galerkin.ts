// One step of the linear equations y′ = A(t) y + g(t) by the discontinuous Galerkin method: y is taken to be the
// polynomial of degree 7 that best fits the equations at the eight Gauss points. The end of the step is right to order
// 15, the method is stable however fast the forces, and it never looks at the ends, where a force may be infinite.
import {NODES, WEIGHTS} from "./gauss.js";

/** The Gauss points of [0, 1] in order, and their weights. */
export const POINTS = [...NODES.map((x) => (1 - x) / 2).reverse(), ...NODES.map((x) => (1 + x) / 2)];
export const SHARES = [...[...WEIGHTS].reverse(), ...WEIGHTS].map((weight) => weight / 2);

const S = POINTS.length;
const SPREAD = POINTS.map((c, j) =>
  POINTS.reduce((product, other, k) => (k === j ? product : product * (c - other)), 1)
);

/** The weights that give a polynomial's value at s from its values at the points. */
export function basisAt(s: number): number[] {
  return SPREAD.map((spread, j) => {
    let product = 1 / spread;
    for (let k = 0; k < S; k++) if (k !== j) product *= s - POINTS[k];
    return product;
  });
}

/** The value of component i, given the weights from `basisAt`. */
export function interpolate(values: ArrayLike<number>, i: number, basis: readonly number[]): number {
  let sum = 0;
  for (let j = 0; j < S; j++) sum += basis[j] * values[i * S + j];
  return sum;
}

const [START, END] = [basisAt(0), basisAt(1)];
const LIFT = START.map((weight, j) => weight / SHARES[j]);

/** Differentiation at the points, plus the pull towards the starting value. */
const SLOPE = POINTS.map((c, j) =>
  POINTS.map((other, k) => {
    const own = POINTS.reduce((sum, point, m) => (m === j ? sum : sum + 1 / (c - point)), 0);
    return (k === j ? own : SPREAD[j] / SPREAD[k] / (c - other)) + LIFT[j] * START[k];
  })
);

/** Adds `coefficient` × y[k] to the derivative of y[i] at point j. With no k, adds a constant. */
export type AddTerm = (j: number, i: number, coefficient: number, k?: number) => void;

export interface GalerkinStep {
  /** Component i at point j is at i × 8 + j. */
  readonly values: Float64Array;
  readonly end: number[];
  /** How far the polynomial misses the starting values, which is about its greatest error within the step. */
  readonly error: number;
}

/** With `balance`, each equation is first divided by its own size, which suits equations that differ vastly in size. */
export function galerkinStep(
  start: readonly number[],
  h: number,
  terms: (add: AddTerm) => void,
  balance = false
): GalerkinStep {
  const size = start.length * S;
  const width = size + 1;
  const rows = Array.from({length: size}, (_, r) => {
    const row = new Array<number>(width).fill(0);
    const j = r % S;
    for (let k = 0; k < S; k++) row[r - j + k] = SLOPE[j][k];
    row[size] = LIFT[j] * start[(r - j) / S];
    return row;
  });
  terms((j, i, coefficient, k) => {
    if (k === undefined) rows[i * S + j][size] += h * coefficient;
    else rows[i * S + j][k * S + j] -= h * coefficient;
  });
  if (balance) {
    rows.forEach((row, r) => {
      const scale = 1 + Math.abs(row[r]);
      for (let c = 0; c < width; c++) row[c] /= scale;
    });
  }
  const values = solve(rows);
  const error = Math.max(...start.map((y, i) => Math.abs(interpolate(values, i, START) - y)));
  return {values, end: start.map((_, i) => interpolate(values, i, END)), error};
}

/** Gaussian elimination with partial pivoting. The last column is the right-hand side. */
function solve(rows: number[][]): Float64Array {
  const size = rows.length;
  for (let c = 0; c < size; c++) {
    let best = c;
    for (let r = c + 1; r < size; r++) if (Math.abs(rows[r][c]) > Math.abs(rows[best][c])) best = r;
    const pivot = rows[best];
    rows[best] = rows[c];
    rows[c] = pivot;
    for (let r = c + 1; r < size; r++) {
      const row = rows[r];
      if (row[c] === 0) continue;
      const factor = row[c] / pivot[c];
      for (let k = c + 1; k <= size; k++) row[k] -= factor * pivot[k];
    }
  }
  const values = new Float64Array(size);
  for (let r = size - 1; r >= 0; r--) {
    const row = rows[r];
    let sum = row[size];
    for (let k = r + 1; k < size; k++) sum -= row[k] * values[k];
    values[r] = sum / row[r];
  }
  return values;
}
