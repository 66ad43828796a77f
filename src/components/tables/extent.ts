// What a table or a curve covers, in a few words.
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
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
