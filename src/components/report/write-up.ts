// The link from a calculator to the report page. It loads none of that page's code.
import {listOf} from "../../lib/input/check.js";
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

type Query = Record<string, string | number | undefined>;

const PRODUCTS: Readonly<Record<string, string>> = {
  term: "Term insurance",
  whole: "Whole-life insurance",
  endowment: "Endowment insurance"
};

const percent = (fraction: number): number => Number((fraction * 100).toPrecision(15));
const amount = (value: number): string => writeNumber(value, {large: true});
const unless = (value: number, usual: number): number | undefined => (value === usual ? undefined : value);

const tableKey = (table?: Mortality) =>
  mortalityChoices()
    .list()
    .find(({value}) => value === table)?.key;
const curveKey = (curve?: SpotCurve) => curve && (curve === sampleCurve ? "sample" : ownCurveKey(curve));

/** What the two calculators have in common. */
function common({age, table, class: riskClass, premiumTerm, rate, curve}: Values): Query {
  return {
    "life.age": age,
    "life.class": riskClass,
    "mortality.table": tableKey(table),
    "product.premiumTerm": premiumTerm,
    "interest.rate": curve ? undefined : percent(rate),
    "interest.curve": curveKey(curve)
  };
}

function link(query: Query, caveat = ""): HTMLElement {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const href = pageAddress(`report.html?${new URLSearchParams(given)}`);
  const words = " as a report that a reviewer can check, with these inputs filled in.";
  return html("p", {class: "write-up"}, html("a", {href}, "Write this up"), words, caveat);
}

/** From the values of the term insurance calculator. */
export function writeUpTerm(values: Values): HTMLElement {
  return link({
    title: PRODUCTS.term,
    "product.benefit": amount(values.capital),
    "product.term": values.term,
    "product.frequency": PAID[values.paid as Paid].frequency,
    lives: amount(values.lives),
    ...common(values)
  });
}

/** From the values of the general calculator. A policy that a basis cannot describe gets the reason, and no link. */
export function writeUpProduct(values: Values): HTMLElement {
  const {product, gross, status = "single"} = values;
  const second = /^(joint|last)/.exec(status)?.[0];
  const beyond = [
    product === "annuity" ? "an annuity" : !PRODUCTS[product] && "a pure endowment",
    values.defer > 0 && "a deferred start",
    values.growth !== "level" && "an amount that changes over time",
    !second && !/^(single|one|none)/.test(status) && "this arrangement of two lives"
  ].filter((what) => what !== false);
  if (beyond.length) {
    const covered =
      "The report generator covers term, whole-life and endowment insurance of a level amount, starting now.";
    return html("p", {class: "write-up"}, `${covered} It cannot write up ${listOf(beyond)}.`);
  }

  const dropped = [
    values.method !== "level" && "the full preliminary term method",
    values.floor && "the floor at zero"
  ];
  const left = dropped.filter((what) => what !== false);
  const query = {
    title: PRODUCTS[product],
    "product.type": product,
    "product.benefit": amount(values.benefit),
    "product.term": product === "whole" ? undefined : values.term,
    "product.frequency": values.frequency,
    "product.premiumFrequency": values.premiumFrequency,
    ...common(values),
    "life.selectedAt": values.selectedAt,
    "mortality.fractional": values.fractional,
    "mortality.rating.multiple": unless(values.multiple, 1),
    "mortality.rating.add": unless(values.add, 0),
    "mortality.rating.ageShift": unless(values.ageShift, 0),
    "mortality.improvement": unless(percent(values.improvement), 0),
    ...(second && {
      "secondLife.status": second,
      "secondLife.age": values.secondAge,
      "secondLife.table": tableKey(values.secondTable)
    }),
    ...(gross && {
      "expenses.acquisition": amount(values.acquisition),
      "expenses.maintenance": amount(values.maintenance),
      "expenses.claim": amount(values.claim),
      "expenses.premiumShare": percent(values.premiumShare),
      "expenses.firstYearShare": percent(values.firstYearShare),
      "expenses.profitShare": percent(values.profitShare)
    })
  };
  return link(query, left.length ? ` Its reserves will differ from these: a report does not use ${listOf(left)}.` : "");
}
