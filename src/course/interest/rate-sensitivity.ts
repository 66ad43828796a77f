import {flatRate} from "../../lib/interest/interest.js";
import type {Life} from "../../lib/life/status.js";
import {equation} from "../../lib/notation/equation.js";
import {texNumber} from "../../lib/notation/format.js";
import {sumOf} from "../../lib/numeric/sum.js";
import type {Payments} from "../../lib/payments/payments.js";
import {annuityPayments} from "../../lib/valuation/annuity.js";
import {insurancePayments} from "../../lib/valuation/insurance.js";
import {termsOf, valueOf, viewpoint} from "../../lib/valuation/present-value.js";
import {texFactor} from "../../lib/explain/premiums.js";
import type {Working} from "../../lib/explain/working.js";
import {hasAnswer, section} from "../shared/answer.js";

/** One point of interest. */
const POINT = 0.01;

/** What a rise of one point does to a product. A duration is the mean time of the payments, weighted by value. */
export interface Sensitivity {
  readonly key: string;
  readonly name: string;
  readonly price: number;
  readonly duration: number;
  /** The change in the single premium that the duration predicts, as a share of it. */
  readonly estimate: number;
  readonly single: number;
  /** The last two are missing for a product that is bought with one payment. */
  readonly premiumDuration?: number;
  readonly level?: number;
  readonly working: Working;
}

interface Product {
  readonly key: string;
  readonly name: string;
  readonly pays: Payments;
  readonly premiums?: Payments;
}

/** The five products, less any that nobody lives to collect, or that needs ages which the table lacks. */
function productsOf(x: Life, rate: number, term: number): Product[] {
  const premiums = annuityPayments({term});
  return [
    {key: "term", name: "Term", pays: insurancePayments({term}), premiums},
    {key: "endowment", name: "Endowment", pays: insurancePayments({term, endowment: true}), premiums},
    {key: "whole", name: "Whole life", pays: insurancePayments({}), premiums: annuityPayments({})},
    {key: "immediate", name: "Immediate annuity", pays: annuityPayments({timing: "immediate"})},
    {key: "deferred", name: "Deferred annuity", pays: annuityPayments({defer: term}), premiums}
  ].filter(({pays}) => {
    const price = section(() => priceOf(x, rate, pays));
    return hasAnswer(price) && price > 0;
  });
}

const priceOf = (x: Life, rate: number, pays: Payments): number => valueOf(viewpoint(x, flatRate(rate)), pays);

/** Each payment's share of the price. */
function sharesOf(x: Life, rate: number, pays: Payments): {time: number; share: number}[] {
  const price = priceOf(x, rate, pays);
  return termsOf(viewpoint(x, rate), pays).map(({time, value}) => ({time, share: value / price}));
}

function durationOf(x: Life, rate: number, pays: Payments): number {
  return sumOf(sharesOf(x, rate, pays), ({time, share}) => time * share);
}

export function sensitivities(x: Life, rate: number, term: number): Sensitivity[] {
  const growth = (pays: Payments): number => priceOf(x, rate + POINT, pays) / priceOf(x, rate, pays);
  return productsOf(x, rate, term).map((product) => {
    const {key, name, pays, premiums} = product;
    const duration = durationOf(x, rate, pays);
    const working = changeWorking(x, rate, product);
    return {
      key,
      name,
      price: priceOf(x, rate, pays),
      duration,
      estimate: (-duration * POINT) / (1 + rate),
      single: working.value,
      ...(premiums && {premiumDuration: durationOf(x, rate, premiums), level: growth(pays) / growth(premiums) - 1}),
      working
    };
  });
}

/** The change in each single premium, for rates up to three points either side of this one. */
export function priceCurves(x: Life, rate: number, term: number): Record<string, number>[] {
  const products = productsOf(x, rate, term).map((product) => ({...product, now: priceOf(x, rate, product.pays)}));
  return Array.from({length: 25}, (_, k) => rate + ((k - 12) * POINT) / 4)
    .filter((other) => other > -1)
    .map((other) => ({
      rate: other,
      ...Object.fromEntries(products.map(({key, pays, now}) => [key, priceOf(x, other, pays) / now - 1]))
    }));
}

function changeWorking(x: Life, rate: number, {key, name, pays}: Product): Working {
  const [before, after] = [rate, rate + POINT].map((i) => priceOf(x, i, pays));
  const value = after / before - 1;
  const ratio = `\\frac{${texFactor({value: after})}}{${texFactor({value: before})}} - 1`;
  return {
    id: `${key}-change`,
    name,
    value,
    unit: "percent",
    symbol: "\\Delta",
    formula: `\\Delta = \\frac{\\mathrm{EPV}(i + ${POINT})}{\\mathrm{EPV}(i)} - 1`,
    substituted: equation("\\Delta", ratio, texNumber(value, "percent")),
    rowNote: "Each row is a payment: its share of the price, times the change in its own discount factor.",
    columns: [
      {key: "time", label: "Years ahead", unit: "plain"},
      {key: "share", label: "Share of the price", unit: "percent"},
      {key: "change", label: "Change in its value", unit: "percent"},
      {key: "value", label: "Change in the price", unit: "percent"}
    ],
    rows: sharesOf(x, rate, pays).map(({time, share}) => {
      const change = ((1 + rate) / (1 + rate + POINT)) ** time - 1;
      return {time, share, change, value: share * change};
    }),
    parts: []
  };
}
