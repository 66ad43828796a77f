// Real scales run at about 1% a year, so fractions and per cent lie a hundred times apart and seldom meet.
import type {Per} from "../file/table-reading.js";
import {median} from "../grid/shape.js";
import {fold} from "../grid/table-words.js";
import type {WrittenRate} from "./draft.js";

type Numbers = readonly Pick<WrittenRate, "value" | "hasUnit">[];

/** Limits on the typical size of a scale's numbers. Between the first two they could be in either unit. */
const [MOST_AS_FRACTION, LEAST_AS_PERCENT, MOST_AS_PERCENT, MOST_IN_ANY_UNIT] = [0.05, 0.2, 6, 100];

const bareSizes = (rates: Numbers): number[] =>
  rates.filter(({value, hasUnit}) => !hasUnit && value !== 0).map(({value}) => Math.abs(value));

/** Says why, if these numbers are not yearly falls in mortality. */
export function whyNotImprovement(rates: Numbers, headings: readonly string[], stated?: Per): string | undefined {
  if (rates.length === 0) return "has no values";
  if (median(bareSizes(rates)) > MOST_IN_ANY_UNIT) return "has numbers that are too large to be rates of improvement";
  const fractions = rates.map(({value, hasUnit}) => (hasUnit ? value : value / (stated ?? 1)));
  const multiplies = headings.some((text) => /factor|faktor|facteur|cumulative|multipl/.test(fold(text)));
  return multiplies && median(fractions) > 0.3 && fractions.every((value) => value > 0 && value < 1.5)
    ? "seems to hold factors to multiply q by. A scale has the yearly fall in q, such as 0.01 for 1%"
    : undefined;
}

/** The units that the numbers may be in, the likelier first. There are none if no unit makes sense of them. */
export function possibleUnits(rates: Numbers, stated?: Per): Per[] {
  const sizes = bareSizes(rates);
  if (sizes.length === 0) return [stated ?? 1];
  const typical = median(sizes);
  // A heading often says "%" over cells that have lost their per cent format.
  if (stated) return stated === 100 && sizes.every((size) => size <= MOST_AS_FRACTION) ? [100, 1] : [stated];
  // Numbers such as 0.985 are as likely to be factors on q.
  const nearOne = sizes.every((size) => size > 0.9 && size < 1.1) && sizes.some((size) => size !== 1);
  if (typical > MOST_AS_PERCENT || nearOne) return [];
  if (typical <= MOST_AS_FRACTION) return [1];
  return typical >= LEAST_AS_PERCENT || sizes.some((size) => size >= 1) ? [100] : [100, 1];
}
