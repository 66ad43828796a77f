// A file may give a curve with and without an adjustment, and the adjustment too, laid out just like them.
import {quote} from "../../input/check.js";
import {plainWords} from "../file/plain-words.js";
import type {Sheet} from "../file/sheet.js";
import {ADJUSTMENT, quantitiesIn} from "./curve-words.js";
import type {CurveReading} from "./reading.js";

/** Rates are often rounded to a basis point. */
const ROUNDING = 1.1e-4;
const MOST_COMPARED = 24;

const sizeOf = ({rates}: CurveReading): number => rates.reduce((sum, {spot}) => sum + Math.abs(spot), 0);

/**
 * Whether the curve is one of the others less another. Any of three curves that add up is that, so it must also be
 * `called` an adjustment, in which case it may be in another unit, or be far smaller than they are.
 */
function isDifference(curve: CurveReading, others: readonly CurveReading[], called: boolean): boolean {
  const {rates} = curve;
  const rivals = others
    .filter((other) => other !== curve && rates.every(({year}, k) => other.rates[k]?.year === year))
    .filter((other) => called || sizeOf(other) > 5 * sizeOf(curve));
  const fits = (one: CurveReading, other: CurveReading, scale: number): boolean =>
    rates.every(({spot}, k) => Math.abs(one.rates[k].spot - other.rates[k].spot - spot * scale) < ROUNDING);
  const scales = called ? [1, 0.01] : [1];
  return rivals.some((one) => rivals.some((other) => one !== other && scales.some((scale) => fits(one, other, scale))));
}

/** The curves that are not differences between others, with a sentence on each sheet or column that is. */
export function withoutAdjustments(
  curves: readonly CurveReading[],
  sheets: readonly Sheet[]
): {curves: CurveReading[]; leftOut: string[]} {
  const dropped = new Set<CurveReading>();
  const leftOut: string[] = [];
  const drop = (what: string, found: readonly CurveReading[]): void => {
    for (const curve of found) dropped.add(curve);
    leftOut.push(`${what} is the difference between two others, and not a yield curve.`);
  };
  const columnOf = ({layout}: CurveReading): number => layout!.rateColumn;
  const placed = curves.filter(({layout}) => layout);
  sheets.slice(0, MOST_COMPARED).forEach(({name}, sheet) => {
    const own = placed.filter(({layout}) => layout!.sheet === sheet);
    const elsewhere = (curve: CurveReading): CurveReading[] =>
      placed
        .filter((other) => other.layout!.sheet !== sheet && columnOf(other) === columnOf(curve))
        .slice(0, MOST_COMPARED);
    const unstated = own.filter((curve) => quantitiesIn(plainWords(curve.name)).length === 0);
    const called = ADJUSTMENT.test(plainWords(name));
    const differences = (called ? own : unstated).filter((curve) => isDifference(curve, elsewhere(curve), called));
    const [found, columns] = [differences, own].map((some) => new Set(some.map(columnOf)).size);
    if (found > columns / 2) return drop(`The sheet ${quote(name)}`, own);
    if (own.length > MOST_COMPARED) return;
    for (const curve of own) {
      const heading = curve.name
        .replace(/ \(read as .*/, "")
        .split(", ")
        .at(-1)!;
      if (dropped.has(curve) || !ADJUSTMENT.test(plainWords(heading)) || !isDifference(curve, own, true)) continue;
      drop(
        `The column ${quote(heading)}`,
        own.filter((other) => columnOf(other) === columnOf(curve))
      );
    }
  });
  return {curves: curves.filter((curve) => !dropped.has(curve)), leftOut};
}
