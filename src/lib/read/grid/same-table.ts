// Whether two columns give the same death rates, as far as their rounding can show.
import {quote} from "../../input/check.js";
import {columnPlace} from "../file/sheet.js";
import {type MeasuredSeries, samplesOf} from "./measures.js";
import type {Sample} from "./shape.js";
import {unitsOf} from "./units.js";

/** The death rate that a column gives for an age, and how far rounding could have moved it. */
interface Rounded {
  readonly q: number;
  readonly error: number;
}

export interface Implied {
  readonly measured: MeasuredSeries;
  readonly per: number;
  readonly rates: ReadonlyMap<number, Rounded>;
}

/** One in the last place of a value, whether the column is rounded to so many decimals or to so many figures. */
function lastPlaceIn(samples: readonly Sample[]): (value: number) => number {
  let [figures, decimals] = [1, -Infinity];
  for (const [, value] of samples) {
    if (value === 0) continue;
    const [digits, exponent] = Number(value.toPrecision(12)).toExponential().split("e");
    const count = digits.replace(/\D/g, "").length;
    [figures, decimals] = [Math.max(figures, count), Math.max(decimals, count - 1 - Number(exponent))];
  }
  return (value) => 10 ** Math.max(Math.min(1, -decimals), Math.floor(Math.log10(Math.abs(value))) + 1 - figures);
}

export function impliedBy(measured: MeasuredSeries): Implied {
  const {series, measure} = measured;
  const samples = samplesOf(series);
  const [lastPlace, [{per}]] = [lastPlaceIn(samples), unitsOf(series, measure, samples)];
  const rates = new Map<number, Rounded>();
  samples.forEach(([age, value], k) => {
    const [nextAge, next] = samples[k + 1] ?? [];
    if (measure !== "lx")
      rates.set(age, {q: measure === "px" ? 1 - value / per : value / per, error: lastPlace(value) / per});
    else if (nextAge === age + 1 && value > 0)
      rates.set(age, {q: 1 - next / value, error: (1.5 * lastPlace(value)) / value});
  });
  return {measured, per, rates};
}

/** Room for a publisher's arithmetic in single precision. */
const SLACK = 2e-7;

/** How many ages the two columns share, and those at which they differ by more than their rounding. */
export function compared(one: Implied, other: Implied): {shared: number; differing: number[]} {
  const shared = [...one.rates].filter(([age]) => other.rates.has(age));
  const differing = shared.filter(([age, {q, error}]) => {
    const rival = other.rates.get(age)!;
    return Math.abs(q - rival.q) > error + rival.error + SLACK;
  });
  return {shared: shared.length, differing: differing.map(([age]) => age)};
}

/** A warning that the column which was taken is contradicted by one which was not, at these ages. */
export function disagreement(taken: Implied, other: Implied, ages: readonly number[]): string {
  const [first, second] = [taken, other].map(({measured: {series, measure}, rates}) => ({
    column: `${measure} in ${columnPlace(series.sheet, series.points[0].column)}`,
    q: quote(Number(rates.get(ages[0])!.q.toPrecision(5)))
  }));
  const where = ages.length > 1 ? `${ages.length} ages, the first being ${ages[0]}` : `age ${ages[0]}`;
  return (
    `The ${first.column} and the ${second.column} disagree by more than their rounding at ${where}. ` +
    `They give death rates of ${first.q} and ${second.q} there. The ${taken.measured.measure} was taken: check it against the source.`
  );
}
