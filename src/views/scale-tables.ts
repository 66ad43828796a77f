import type {ImprovementScale} from "../lib/mortality/improvement-scale.js";
import {toCsv} from "./csv.js";
import type {RateSheet} from "./rate-tables.js";

/** The heading states the unit, so that no scale reads back in two ways. */
const AGE = "age (improvement as fractions)";

/** A scale as it is printed: ages down, and calendar years across. */
export function scaleSheet({firstAge, firstYear, rates}: ImprovementScale): RateSheet {
  const keys = rates[0].map((_, k) => (firstYear === undefined ? "rate" : String(firstYear + k)));
  const rate = (key: string) =>
    ({key, label: key === "rate" ? "Yearly improvement" : key, unit: "percent", decimals: 2}) as const;
  return {
    rows: rates.map((row, r) => ({[AGE]: firstAge + r, ...Object.fromEntries(row.map((rate, k) => [keys[k], rate]))})),
    columns: [{key: AGE, label: "Age", symbol: "x"}, ...keys.map(rate)]
  };
}

/**
 * A CSV that `readScales` reads back to the same rates. Its columns are `age (improvement as fractions)`, and then
 * `rate` or one for each calendar year.
 */
export function scaleCsv(scale: ImprovementScale): string {
  const {rows, columns} = scaleSheet(scale);
  return toCsv(rows, columns);
}
