import {checkList, MAX_YEARS} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {interestOf, type Rate} from "../../interest/interest.js";
import {bisect} from "../../numeric/root.js";
import {sumOf} from "../../numeric/sum.js";
import {checkFinite} from "../../valuation/present-value.js";

/** The last time in a signature, and so the most years in a profit test. */
export const LONGEST_SIGNATURE = 2 * MAX_YEARS;

/** A sum this small beside the sizes of its terms is rounding error. */
export const ROUNDING = 1e-12;

function checkSignature(signature: readonly number[]): number[] {
  const amounts = checkList("signature", signature, {}, (t) => `amount at time ${t}`);
  if (amounts.length > 0 && amounts.length <= LONGEST_SIGNATURE + 1) return amounts;
  const allowed = `from 1 to ${LONGEST_SIGNATURE + 1} amounts`;
  throw new InputError(
    "signature",
    `A signature must list ${allowed}, from time 0, not ${amounts.length}.`,
    "wrong-type"
  );
}

/**
 * The value now of amounts at times 0, 1, 2, …, such as a profit signature: NPV = Σ Πt · v^t.
 *
 * @example netPresentValue([-15, 8.42, 8.39, 8.58], 0.1) // 6.034711
 */
export function netPresentValue(signature: readonly number[], rate: Rate): number {
  const interest = interestOf(rate);
  return checkFinite(sumOf(checkSignature(signature), (amount, t) => amount * interest.discount(t)));
}

/**
 * Every rate j above −100% at which Σ Πt · (1 + j)^−t = 0, from the lowest to the highest. There may be none, and
 * there can be as many as the signature has changes of sign. For a signature of nothing but zeros the list is empty.
 *
 * @example
 * internalRates([-15, 8.42, 8.39, 8.58])[0] // 0.3163508
 * internalRates([-100, 230, -132]).map((j) => j.toFixed(2)) // ["0.10", "0.20"]
 * internalRates([5, 5]) // []
 */
export function internalRates(signature: readonly number[]): number[] {
  const all = checkSignature(signature);
  const amounts = all.slice(Math.max(0, all.findIndex(Boolean)), all.findLastIndex(Boolean) + 1);
  if (amounts.length < 2) return [];
  // Cauchy's bound: beyond it the first amount, or the last, outweighs all the others together.
  const largest = Math.log(Math.max(...amounts.map(Math.abs)));
  const bound = (amount: number): number => 1 + largest - Math.log(Math.abs(amount));
  const rates = zeros(amounts, -bound(amounts.at(-1)!), bound(amounts[0])).map(Math.expm1);
  return rates.filter((rate) => rate > -1 && rate < Infinity);
}

/**
 * The forces of interest δ at which f(δ) = Σ c · e^(−δt) is zero. Take a time m at which c changes sign. The slope of
 * e^(δm) · f is a sum of the same kind with one change fewer, and between two of its zeros f has at most one. So no
 * zero is missed, however close it is to the next.
 */
function zeros(given: readonly number[], low: number, high: number): number[] {
  const first = Math.sign(given.find(Boolean) ?? 0);
  const change = given.findIndex((amount) => amount * first < 0);
  if (change < 0) return [];
  const largest = Math.max(...given.map(Math.abs));
  const amounts = given.map((amount) => amount / largest);
  const sizes = amounts.map(Math.abs);
  const slope = amounts.map((amount, t) => amount * (change - 0.5 - t));
  const ends = [low, ...zeros(slope, low, high), high];
  const signs = ends.map((force) => {
    const value = scaledValue(amounts, force);
    return Math.abs(value) <= 8 * Number.EPSILON * scaledValue(sizes, force) ? 0 : Math.sign(value);
  });
  return ends.slice(1).flatMap((end, k) => {
    if (signs[k + 1] === 0) return end < high ? [end] : [];
    if (signs[k] * signs[k + 1] >= 0) return [];
    return [bisect((force) => scaledValue(amounts, force) * signs[k + 1] >= 0, ends[k], end)];
  });
}

/** The value at the first time, or for a negative force at the last, so that no power can overflow. */
function scaledValue(amounts: readonly number[], force: number): number {
  const [factor, last] = [Math.exp(-Math.abs(force)), amounts.length - 1];
  let sum = 0;
  for (let k = 0; k <= last; k++) sum = sum * factor + amounts[force < 0 ? k : last - k];
  return sum;
}
