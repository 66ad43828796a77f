import {plainWords} from "../file/plain-words.js";
import type {CurvePoint} from "./points.js";
import type {CurvePer} from "./reading.js";
import {faultAt, type CurveSeries} from "./curve-series.js";
import {
  compoundingIn,
  INSTANTANEOUS,
  METHOD,
  quantitiesIn,
  type CurveQuantity,
  timesAYearIn,
  unitIn
} from "./curve-words.js";

/** What the words around a series say about it. Its own heading outranks a title. */
export interface Stated {
  readonly quantity?: CurveQuantity;
  readonly per?: CurvePer;
  readonly compounding?: number;
  readonly instantaneous: boolean;
  /** For forward rates: 12 if each is what a month earns, and 1 if it is a yearly rate. */
  readonly timesAYear?: number;
}

export function statedBy({headings, key, context}: CurveSeries): Stated {
  const own = [...(key?.split(", ") ?? []), ...headings.toReversed()].map(plainWords);
  const lines = [...own, ...context];
  const first = <T>(find: (words: string) => T | undefined): T | undefined =>
    lines.map(find).find((found) => found !== undefined);
  // A title such as "Spot rates derived from swaps" names two quantities, and means the spot rates.
  const titled = context
    .filter((words) => !METHOD.test(words))
    .map(quantitiesIn)
    .find((found) => found.length > 0);
  const quantity = own.flatMap(quantitiesIn)[0] ?? (titled?.includes("spot") ? "spot" : titled?.[0]);
  // In a title, "UFR 3.45%" is a figure and not the unit of the rates.
  const per = first((words) => unitIn(words.replace(/\d+ ?(%|bps?\b|basis points)/g, "")));
  return {
    quantity,
    per,
    compounding: first(compoundingIn),
    timesAYear:
      quantity === "forward"
        ? (own.map(timesAYearIn).find(Boolean) ?? context.map(timesAYearIn).find((n) => n === 1))
        : undefined,
    instantaneous: lines.some((words) => INSTANTANEOUS.test(words))
  };
}

/** Hardly any curve is above 20%, and hardly any is wholly below 0.2%. */
const HIGH_FRACTION = 0.2;

/** The greatest size among the numbers that have no unit of their own. */
export function sizeOf(points: readonly CurvePoint[]): number {
  return points.reduce((most, {value, settled}) => (settled ? most : Math.max(most, Math.abs(value))), 0);
}

/** The sizes of all the curves on a sheet, as evidence for the unit of each. */
export interface Neighbours {
  readonly small: boolean;
  readonly large: boolean;
}

export function neighboursOf(sizes: readonly number[]): Neighbours {
  const share = (test: (size: number) => boolean): number => sizes.filter(test).length / sizes.length;
  return {
    small: share((size) => size < HIGH_FRACTION) >= 0.7 && share((size) => size >= 1) === 0,
    large: share((size) => size >= 1) >= 0.5
  };
}

/** The units that the rates could honestly be in, the likeliest first. */
export function unitsOf(
  points: readonly CurvePoint[],
  stated: CurvePer | undefined,
  {small, large}: Neighbours
): CurvePer[] {
  const size = sizeOf(points);
  if (size === 0) return [stated ?? 1];
  const isSmall = size < HIGH_FRACTION && points.every(({value}) => value > -0.05);
  if (stated) return stated === 100 && isSmall && small ? [100, 1] : [stated];
  if (size >= 100) return [10_000];
  if (size >= 30) return [100, 10_000];
  if (size >= 1 || points.some(({value}) => value <= -0.05)) return [100];
  if (isSmall) return large ? [100, 1] : [1];
  return small ? [1] : large ? [100] : [100, 1];
}

/** One rate typed as 3.2 among others such as 0.031 would otherwise turn them all into percentages. */
export function refuseMixedUnits({axis, column}: CurveSeries, points: readonly CurvePoint[]): void {
  const bare = points.filter(({settled, year}) => !settled && year > 0);
  bare.forEach(({value, row}, k) => {
    const beside = [bare[k - 1], bare[k + 1]].filter((point) => point !== undefined);
    const near = beside.find(
      (point) => Math.abs(point.year - bare[k].year) <= 5 && point.value > 0.005 && point.value * 50 < value
    );
    if (value < 1 || !near) return;
    throw faultAt(
      axis.sheet,
      row,
      column,
      `the rate ${value} stands next to ${near.value}. Write them all as fractions, or all in percent.`
    );
  });
}

/** Numbers that start near 1 and only fall. */
export function looksLikeDiscountFactors(points: readonly CurvePoint[]): boolean {
  const falls = points.every(
    ({value, settled}, k) => !settled && value > 0 && (k === 0 || value < points[k - 1].value)
  );
  return points.length > 1 && falls && points[0].value <= 1 && points[0].value > 0.8;
}
