// Step 6: decide what a column of rates is out of.
import {hasUnit} from "../file/numbers.js";
import type {Measure, Per} from "../file/table-reading.js";
import type {Series} from "./series.js";
import {multipleOfUsualRate, median, type Sample, within} from "./shape.js";
import {perOf} from "./table-words.js";

export const UNIT_NAMES: Readonly<Record<Per, string>> = {
  1: "as fractions",
  100: "in percent",
  1000: "per mille",
  10_000: "per 10,000",
  100_000: "per 100,000"
};

/** The units that a file may use without saying so. */
const UNSTATED: readonly Per[] = [1000, 100, 100_000];

export interface RateUnit {
  readonly per: Per;
  /** Why, if the file did not state it. */
  readonly note?: string;
}

/** The units, other than fractions, in which these values would be believable death rates. */
export function inferredUnits(samples: readonly Sample[]): Per[] {
  const values = samples.map(([, value]) => value);
  const weight = multipleOfUsualRate(samples);
  // A value or two above 1 among fractions is a mistake to report, not a change of unit.
  if (values.filter((value) => value > 1).length < 5 || weight <= 10) return [];
  const ending = UNSTATED.find((per) => per === values.at(-1) && within(10, weight / per));
  if (ending) return [ending];
  const fitting = UNSTATED.filter((per) => within(5, weight / per));
  const holding = fitting.filter((per) => values.every((value) => value <= per));
  return holding.length > 0 ? holding : fitting.slice(0, 1);
}

/** One unit, or two where the file can honestly be read either way. */
export function unitsOf(series: Series, measure: Measure, samples: readonly Sample[]): RateUnit[] {
  if (measure === "lx" || series.points.some(({cell}) => hasUnit(cell))) return [{per: 1}];
  const values = samples.map(([, value]) => value);
  if (measure === "px")
    return [{per: ([1, 100, 1000, 10_000] as const).find((per) => median(values) <= 2 * per) ?? 100_000}];

  const weight = multipleOfUsualRate(samples);
  const statedIn = (texts: readonly string[]): Per | undefined => texts.map(perOf).findLast(Boolean);
  const inHeader = statedIn([...series.keys.map(({text}) => text), ...series.labels]);
  const stated = inHeader ?? statedIn([series.sheet.name ?? "", ...series.titles, ...series.footnotes]);
  const couldBeFractions = values.every((value) => value <= 1) && within(5, weight);
  if (stated) {
    const doubtful = !within(stated === 100 ? 10 : 30, weight / stated);
    const conflict = `The file says the rates are ${UNIT_NAMES[stated]}, but their size is that of fractions.`;
    if (doubtful && couldBeFractions) {
      // A title's "per 100,000" is often about the survivors, so only the column's own header is worth a second reading.
      return inHeader
        ? [
            {per: stated, note: conflict},
            {per: 1, note: conflict}
          ]
        : [{per: 1, note: conflict}];
    }
    if (inHeader || !doubtful || inferredUnits(samples).length === 0) return [{per: stated}];
  }
  const guessed = (per: Per): RateUnit => ({
    per,
    note: `The file gives no unit. The rates were taken ${UNIT_NAMES[per]}, from their size.`
  });
  const inferred = inferredUnits(samples);
  if (inferred.length > 0) return inferred.map(guessed);
  // Rates per mille at young ages, or in percent at middle ages, are all below 1 and pass for fractions.
  const detailed = values.length >= 10 && median(values.map((value) => String(value).length)) >= 5;
  const hidden =
    detailed && weight > 30 && values.every((value) => value < 1)
      ? UNSTATED.filter((per) => within(4, weight / per))
      : [];
  return hidden.length > 0 ? [...hidden, 1 as const].map(guessed) : [{per: 1}];
}
