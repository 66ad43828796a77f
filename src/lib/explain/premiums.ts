import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {equation} from "../notation/equation.js";
import {capitalised, texNumber, type Unit} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {isToSpouse, type Payments, scaled} from "../payments/payments.js";
import {type Contract, contractOf, refundsOf, type Shape} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import * as engine from "../valuation/premium.js";
import {viewAtIssue} from "../valuation/policy-states.js";
import type {Viewpoint} from "../valuation/terms.js";
import {labelledRows, type Quotable, rowNote, sumWorking, termColumns} from "./sum-working.js";
import {assumptionFor, sentences} from "./within-year.js";
import {unitFor, type Working} from "./working.js";

/**
 * The factors that every premium and reserve is made of: A for a benefit of 1, ä for a premium of 1, and R for the
 * refunds of that premium, if there are any.
 */
export function factorsOf(view: Viewpoint, contract: Contract): [Quotable, Quotable, Quotable?] {
  const {cover, premiums, term} = contract;
  const n = premiums.term === term ? "n" : "h";
  const at = view.at > 0 ? "_t" : "";
  const refunds = refundsOf(contract, [premiums]);
  const refund =
    refunds.length > 0 &&
    sumWorking(view, refunds, {id: "refunds", name: "Refunds of a premium of 1", symbol: `R${at}`});
  return [
    coverWorking(view, cover, `\\mathrm{EPV}${at}(\\text{benefit})`),
    sumWorking(view, [premiums], {
      n,
      symbol: `\\mathrm{EPV}${at}(\\text{1 a year})`,
      id: "premium-annuity",
      name: "Annuity for the premiums"
    }),
    refund && refund.rows.length > 0 ? {...refund, rowNote: sentences(refund.rowNote, REFUND_NOTE)} : undefined
  ];
}

const REFUND_NOTE = "Each amount is the premiums paid before the death, with any interest up to the day of the refund.";

/** The value of a benefit of 1. An annuity with a spouse's share is the annuitant's own plus a reversionary annuity. */
export function coverWorking(view: Viewpoint, cover: Payments, symbol = "\\mathrm{EPV}(\\text{benefit})"): Quotable {
  const whole = sumWorking(view, cover, {id: "cover", symbol, unit: unitFor(cover)});
  const spouse = cover.find(isToSpouse);
  if (!spouse || !view.couple?.each || view.diedAfter !== undefined || view.among !== undefined) return whole;
  const part = (payments: Payments, whose: string): Quotable =>
    sumWorking(view, payments, {
      symbol: `\\mathrm{EPV}(\\text{${whose}})`,
      id: `${whose}-annuity`,
      name: `Annuity of 1 to the ${whose}`
    });
  const own = part(
    cover.filter((payment) => payment !== spouse),
    "annuitant"
  );
  const share = part([{...spouse, amount: 1}], "spouse");
  const r = texNumber(spouse.amount);
  const added = `${texFactor(own)} + ${r} \\times ${texFactor(share)}`;
  return {
    ...whole,
    name: "Annuity with a spouse’s share",
    symbol: `(${own.symbol} + ${r}\\,${share.symbol})`,
    general: `(${own.general} + r\\,${share.general})`,
    formula: `${symbol} = ${own.general} + r\\,${share.general}`,
    substituted: equation(symbol, `${own.symbol} + ${r}\\,${share.symbol}`, added, texNumber(whole.value, whole.unit)),
    parts: [own, share]
  };
}

/** A premium's factor less that of its refunds, as it is written in general, by symbol, and in numbers. */
export function lessRefunds(annuity: Quotable, refund?: Quotable): [general: string, symbol: string, number: string] {
  const less = (write: (factor: Quotable) => string): string => write(annuity) + (refund ? ` - ${write(refund)}` : "");
  return [less(({general}) => general), less(({symbol}) => symbol), less(texFactor)];
}

/** What the premium of a contract is, in words: "level annual", "single", … */
export function premiumKind({premiums: {growth, escalation}, boughtOutright}: Shape): string {
  if (boughtOutright) return "single";
  return escalation ? "first year’s" : growth === "level" ? "level annual" : "base annual";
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
  const contract = engine.paidAtOnce(contractOf(policy));
  const view = viewAtIssue(x, rate, contract);
  const [cover, , refund] = factorsOf(view, contract);
  const benefits = [...benefitsOf(contract), ...scaled(refundsOf(contract, [contract.premiums]), value)];
  const unit = unitFor(benefits);
  const benefit = texNumber(contract.benefit);
  const kept = (top: string, write: (factor: Quotable) => string): string =>
    refund ? `\\frac{${top}}{1 - ${write(refund)}}` : top;
  return {
    id: "single-premium",
    name: "Single premium",
    value,
    unit,
    symbol: "\\Pi",
    formula: `\\Pi = ${kept(`S \\cdot ${cover.general}`, ({general}) => general)}`,
    substituted: equation(
      "\\Pi",
      kept(`${benefit} \\times ${cover.symbol}`, ({symbol}) => symbol),
      kept(`${benefit} \\times ${texFactor(cover)}`, texFactor),
      texNumber(value, unit)
    ),
    rowNote: sentences(rowNote(benefits), assumptionFor(view, benefits)),
    columns: termColumns(unit, benefits.length > 1),
    rows: labelledRows(view, benefits),
    parts: refund ? [cover, refund] : [cover]
  };
}

export function premium(x: Life, rate: Rate, policy: Policy): Working {
  const value = engine.premium(x, rate, policy);
  const contract = contractOf(policy);
  const view = viewAtIssue(x, rate, contract);
  const [cover, annuity, refund] = factorsOf(view, contract);
  const benefits = [...benefitsOf(contract), ...scaled(refundsOf(contract, [contract.premiums]), value)];
  const unit = unitFor(benefits);
  const benefit = texNumber(contract.benefit);
  const [general, symbol, number] = lessRefunds(annuity, refund);
  return {
    id: "net-premium",
    name: capitalised(`${premiumKind(contract)} premium`),
    value,
    unit,
    symbol: "P",
    formula: `P = \\frac{S \\cdot ${cover.general}}{${general}}`,
    substituted: equation(
      "P",
      `\\frac{${benefit} \\times ${cover.symbol}}{${symbol}}`,
      `\\frac{${benefit} \\times ${texFactor(cover)}}{${number}}`,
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
    parts: refund ? [cover, annuity, refund] : [cover, annuity]
  };
}
