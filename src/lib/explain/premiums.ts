import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {equation} from "../notation/equation.js";
import {texNumber, type Unit} from "../notation/format.js";
import {texTerm} from "../notation/term.js";
import {type Payments, scaled} from "../payments/payments.js";
import {type Contract, contractOf, type Policy} from "../contracts/contract.js";
import * as engine from "../valuation/premium.js";
import {viewpoint} from "../valuation/present-value.js";
import type {Viewpoint} from "../valuation/terms.js";
import {labelledRows, type Quotable, rowNote, sumWorking, termColumns} from "./sum.js";
import {assumptionFor, sentences} from "./within-year.js";
import {unitFor, type Working} from "./working.js";

/** The two factors that every premium and reserve is made of: A for a benefit of 1, and ä for a premium of 1. */
export function factorsOf(view: Viewpoint, {cover, premiums, term}: Contract): [Quotable, Quotable] {
  const n = premiums.term === term ? "n" : "h";
  const at = view.at > 0 ? "_t" : "";
  return [
    sumWorking(view, cover, {symbol: `\\mathrm{EPV}${at}(\\text{benefit})`, unit: unitFor(cover)}),
    sumWorking(view, [premiums], {n, symbol: `\\mathrm{EPV}${at}(\\text{1 a year})`, name: "Annuity for the premiums"})
  ];
}

export const benefitsOf = ({cover, benefit}: Contract): Payments => scaled(cover, benefit);

/** A factor inside another formula, with enough digits for the arithmetic shown to come out. */
export function texFactor({value}: Pick<Working, "value">): string {
  return texTerm(value, Math.abs(value) < 1 ? 9 : 7);
}

/** An amount inside a formula, with more digits than the result. */
export function texAmount(value: number, unit: Unit): string {
  return texNumber(value, unit, unit === "money" ? 4 : 8);
}

export function singlePremium(x: Life, rate: Rate, policy: Policy): Working {
  const value = engine.singlePremium(x, rate, policy);
  const [view, contract] = [viewpoint(x, rate), contractOf(policy)];
  const [cover] = factorsOf(view, contract);
  const benefits = benefitsOf(contract);
  const unit = unitFor(benefits);
  const benefit = texNumber(contract.benefit);
  return {
    name: "Single premium",
    value,
    unit,
    symbol: "\\Pi",
    formula: `\\Pi = S \\cdot ${cover.general}`,
    substituted: equation(
      "\\Pi",
      `${benefit} \\times ${cover.symbol}`,
      `${benefit} \\times ${texFactor(cover)}`,
      texNumber(value, unit)
    ),
    rowNote: sentences(rowNote(benefits), assumptionFor(view, benefits)),
    columns: termColumns(unit, benefits.length > 1),
    rows: labelledRows(view, benefits),
    parts: [cover]
  };
}

export function premium(x: Life, rate: Rate, policy: Policy): Working {
  const value = engine.premium(x, rate, policy);
  const [view, contract] = [viewpoint(x, rate), contractOf(policy)];
  const [cover, annuity] = factorsOf(view, contract);
  const benefits = benefitsOf(contract);
  const unit = unitFor(benefits);
  const benefit = texNumber(contract.benefit);
  return {
    name: "Level annual premium",
    value,
    unit,
    symbol: "P",
    formula: `P = \\frac{S \\cdot ${cover.general}}{${annuity.general}}`,
    substituted: equation(
      "P",
      `\\frac{${benefit} \\times ${cover.symbol}}{${annuity.symbol}}`,
      `\\frac{${benefit} \\times ${texFactor(cover)}}{${texFactor(annuity)}}`,
      texNumber(value, unit)
    ),
    rowNote: sentences(
      rowNote(benefits),
      "Dividing by the annuity spreads its cost over the premiums.",
      assumptionFor(view, [...benefits, contract.premiums])
    ),
    columns: termColumns(unit, benefits.length > 1, [{key: "annuity", label: "÷ annuity", unit: "factor"}]),
    rows: labelledRows(view, benefits).map((row) => ({
      ...row,
      annuity: annuity.value,
      value: row.value / annuity.value
    })),
    parts: [cover, annuity]
  };
}
