// What a table, a curve or a scale covers, in a few words.
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {formatNumber, plural} from "../../lib/notation/format.js";

export function curveExtent({rates}: SpotCurve): string {
  const [first, last] = [rates[0].year, rates.at(-1)!.year];
  return `${plural(rates.length, "spot rate")}, for years ${formatNumber(first)} to ${formatNumber(last)}`;
}

export function mortalityExtent(item: Mortality): string {
  const ages = item.kind === "law" ? "A law, exact at every age" : `Ages ${item.firstAge} to ${item.lastAge}`;
  return [ages, item.sex, item.select && `select for ${plural(item.select.years, "year")}`].filter(Boolean).join(", ");
}

export function scaleExtent({firstAge, lastAge, firstYear, lastYear, sex}: ImprovementScale): string {
  const years = firstYear === undefined ? "the same in every year" : `years ${firstYear} to ${lastYear}`;
  return [`Improvement at ages ${firstAge} to ${lastAge}`, years, sex].filter(Boolean).join(", ");
}
