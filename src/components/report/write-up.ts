// The link from a calculator to the report page. It loads none of that page's code.
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {PAID, type Paid} from "../../course/term-insurance/quote.js";
import type {Values} from "../form/field.js";
import {writeNumber} from "../form/parse-number.js";
import {html} from "../elements/html.js";
import {mortalityChoices} from "../tables/mortality-choices.js";
import {pageAddress} from "../elements/page-address.js";
import {curveKey as ownCurveKey} from "../tables/shelf.js";

export type Query = Record<string, string | number | undefined>;

export const amount = (value: number): string => writeNumber(value, {large: true});

/** A fraction as it is typed, or nothing if there is none. */
export const percent = (fraction?: number): number | undefined => fraction && Number((fraction * 100).toPrecision(15));

export const tableKey = (table?: Mortality) =>
  mortalityChoices()
    .list()
    .find(({value}) => value === table)?.key;
const curveKey = (curve?: SpotCurve) => curve && (curve === sampleCurve ? "sample" : ownCurveKey(curve));

/** What the two calculators have in common. */
export function common({age, table, class: riskClass, premiumTerm, rate, curve}: Values): Query {
  return {
    "life.age": age,
    "life.class": riskClass,
    "mortality.table": tableKey(table),
    "product.premiumTerm": premiumTerm,
    "interest.rate": curve ? undefined : percent(rate),
    "interest.curve": curveKey(curve)
  };
}

export function link(query: Query, caveat = ""): HTMLElement {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const href = pageAddress(`report.html?${new URLSearchParams(given)}`);
  const words = " as a report that a reviewer can check, with these inputs filled in.";
  return html("p", {class: "write-up"}, html("a", {href}, "Write this up"), words, caveat);
}

/** From the values of the term insurance calculator. */
export function writeUpTerm(values: Values): HTMLElement {
  return link({
    title: "Term insurance",
    "product.benefit": amount(values.capital),
    "product.term": values.term,
    "product.frequency": PAID[values.paid as Paid].frequency,
    lives: amount(values.lives),
    ...common(values)
  });
}
