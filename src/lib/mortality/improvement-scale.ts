import {checkList, checkNumber, checkOptions, MAX_YEARS, mustBe, numberFault, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {describe, DESCRIPTION_OPTIONS} from "./description.js";
import type {Description} from "./mortality.js";

/**
 * How fast death rates fall, by age or by age and calendar year. The rate for year Y takes q from year Y − 1 to year Y,
 * at the same age. Beyond the scale's ages the nearest one applies, and its last year goes on for ever.
 *
 * It is frozen plain data, so it can be stored, or sent to a worker.
 */
export interface ImprovementScale extends Description {
  readonly kind: "scale";
  readonly firstAge: number;
  readonly lastAge: number;
  /** A scale by age alone has no years. */
  readonly firstYear?: number;
  readonly lastYear?: number;
  /** `rates[age − firstAge][year − firstYear]`, as fractions. In a scale by age alone, each row has one rate. */
  readonly rates: readonly (readonly number[])[];
}

export interface ImprovementScaleOptions extends Partial<Description> {
  /** The age of the first rate or row. The default is 0. */
  readonly firstAge?: number;
  /** The calendar year of the first rate in each row. Leave it out for a scale by age alone. */
  readonly firstYear?: number;
  /** For each age in turn, a yearly fall in q such as 0.01, or a row of them by year. A negative rate is a rise. */
  readonly rates: readonly number[] | readonly (readonly number[])[];
}

export const CALENDAR_YEARS = {min: 1800, max: 2400, whole: true};
export const IMPROVEMENT_RATES = {above: -1, below: 1};
const AGES = {min: 0, max: MAX_YEARS, whole: true};

/**
 * An improvement scale from its rates, for the `improvement` option of `life`. `readScales` gives one from a file.
 *
 * @example
 * const scale = improvementScale({firstAge: 65, firstYear: 2025, rates: [[0.02, 0.01], [0.015, 0.01]]});
 * const x = life(grm95, 65, {improvement: {scale, baseYear: 2024, valuationYear: 2026}});
 * deathProbability(x, 1) / deathProbability(life(grm95, 65), 1) // 0.9702
 */
export function improvementScale(options: ImprovementScaleOptions): ImprovementScale {
  checkOptions("improvementScale", options, ["firstAge", "firstYear", "rates", ...DESCRIPTION_OPTIONS]);
  const {firstAge = 0, firstYear} = options;
  checkNumber("firstAge", firstAge, AGES);
  if (firstYear !== undefined) checkYear("firstYear", firstYear);
  const rates = rowsOf(options.rates, firstAge, firstYear);
  return Object.freeze({
    kind: "scale",
    ...describe(options, "Improvement scale"),
    firstAge,
    lastAge: checkNumber("rates", firstAge + rates.length - 1, AGES, "last age of the scale"),
    ...(firstYear !== undefined && {
      firstYear,
      lastYear: checkYear("rates", firstYear + rates[0].length - 1, "last year of the scale")
    }),
    rates
  });
}

function rowsOf(rates: unknown, firstAge: number, firstYear?: number): ImprovementScale["rates"] {
  if (!Array.isArray(rates) || rates.length === 0) {
    throw new InputError(
      "rates",
      "The rates of a scale must be a list, with a rate or a row of rates for each age.",
      "wrong-type"
    );
  }
  const rows = Array.from(rates, (row, r) => {
    const label = (k: number) =>
      `improvement at age ${firstAge + r}${firstYear === undefined ? "" : ` in ${firstYear + k}`}, as a fraction,`;
    const checked = checkList("rates", typeof row === "object" ? row : [row], IMPROVEMENT_RATES, label);
    // A rate that was rounded to −0.0000 is 0.
    return Object.freeze(checked.map((rate) => rate || 0));
  });
  const uneven = rows.findIndex((row) => row.length === 0 || row.length !== rows[0].length);
  if (uneven >= 0) {
    const found = `age ${firstAge + uneven} has ${rows[uneven].length}`;
    throw new InputError(
      "rates",
      `Every age of a scale needs the same number of rates, at least one, but ${found}.`,
      "conflict"
    );
  }
  if (firstYear === undefined && rows[0].length > 1) {
    throw new InputError(
      "firstYear",
      "A scale with several rates at each age needs the firstYear that they start in.",
      "missing"
    );
  }
  return Object.freeze(rows);
}

export function checkYear(field: string, value: unknown, label = field): number {
  const {min, max} = CALENDAR_YEARS;
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  const found = value === undefined ? "but it is missing" : `not ${quote(value)}`;
  throw mustBe(field, label, `a whole calendar year from ${min} to ${max}, ${found}`, numberFault(value), {
    range: {min, max, whole: true}
  });
}

export function checkScale(value: unknown): ImprovementScale {
  if ((value as ImprovementScale | null | undefined)?.kind === "scale") return value as ImprovementScale;
  throw new InputError(
    "scale",
    `The scale must be one improvement scale, from improvementScale or readScales, not ${quote(value)}.`,
    "wrong-type"
  );
}
