import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {equation} from "../notation/equation.js";
import {texMoney, texNumber} from "../notation/format.js";
import {type Payments, scaled} from "../payments/payments.js";
import {expensePayments, type Expenses} from "../assumptions/expenses.js";
import * as engine from "../valuation/gross-premium.js";
import {contractOf, refundsOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import {viewAtIssue} from "../valuation/policy-states.js";
import {valueOf} from "../valuation/present-value.js";
import {benefitsOf, factorsOf, lessRefunds, premiumKind, texAmount, texFactor} from "./premiums.js";
import {sumWorking} from "./sum-working.js";
import {assumptionFor, sentences} from "./within-year.js";
import {unitFor, type Working} from "./working.js";

export function grossPremium(x: Life, rate: Rate, policy: Policy, expenses: Expenses): Working {
  const value = engine.grossPremium(x, rate, policy, expenses);
  const contract = contractOf(policy);
  const view = viewAtIssue(x, rate, contract);
  const {acquisition, maintenance, claim, commission, profit} = expensePayments(contract, expenses);
  const [cover, annuity, refund] = factorsOf(view, contract);
  const [general, , number] = lessRefunds(annuity, refund);
  const [benefits, fixed, shares] = [
    benefitsOf(contract),
    [...acquisition, ...maintenance, ...claim],
    [...commission, ...profit]
  ];
  const unit = unitFor(benefits);
  const costs = sumWorking(view, fixed, {id: "fixed-expenses", name: "Fixed expenses", unit, symbol: "E"});
  const taken = sumWorking(view, shares, {id: "premium-shares", name: "Shares of a premium of 1 a year", symbol: "s"});
  const uses: Record<string, Payments> = {
    Benefits: benefits,
    Refunds: scaled(refundsOf(contract, [contract.premiums]), value),
    Acquisition: acquisition,
    Maintenance: maintenance,
    "Claim expenses": claim,
    "Share of premiums": scaled(commission, value),
    Profit: scaled(profit, value)
  };
  return {
    id: "gross-premium",
    name: `Gross ${premiumKind(contract).replace("level ", "")} premium`,
    value,
    unit,
    symbol: "G",
    formula: `G = \\frac{S \\cdot ${cover.general} + E}{${general} - s}`,
    substituted: equation(
      "G",
      `\\frac{${texNumber(contract.benefit)} \\times ${texFactor(cover)} + ${texAmount(costs.value, unit)}}{${number} - ${texFactor(taken)}}`,
      texNumber(value, unit)
    ),
    rowNote: sentences(
      "E is the value of the fixed expenses, and s that of the shares taken from a premium of 1 a year.",
      "Each row is one thing that the premium pays for, spread over the premiums by the annuity.",
      assumptionFor(view, [...benefits, contract.premiums])
    ),
    columns: [
      {key: "payment", label: "Pays for", unit: "text"},
      {key: "presentValue", label: "Present value", unit},
      {key: "annuity", label: "÷ annuity", unit: "factor"},
      {key: "value", label: "A year", unit: unit === "money" ? "amount" : unit}
    ],
    rows: Object.entries(uses)
      .filter(([, payments]) => payments.length > 0)
      .map(([payment, payments]) => {
        const presentValue = valueOf(view, payments);
        return {payment, presentValue, annuity: annuity.value, value: presentValue / annuity.value};
      }),
    parts: [cover, annuity, ...(refund ? [refund] : []), ...[costs, taken].filter(({rows}) => rows.length > 0)]
  };
}

export function loadedPremium(netPremium: number, loading: engine.Loading = {}): Working {
  const value = engine.loadedPremium(netPremium, loading);
  const {fixed = 0, claim = 0, variableShare = 0, profitShare = 0} = loading;
  const uses = {
    "Net premium": netPremium,
    "Fixed expenses": fixed,
    "Claim expenses": claim,
    "Variable expenses": variableShare * value,
    Profit: profitShare * value
  };
  const costs = [netPremium, fixed, claim].map((amount) => texAmount(amount, "money")).join(" + ");
  return {
    id: "loaded-premium",
    name: "Premium by the simple loading",
    value,
    unit: "money",
    symbol: "G",
    formula: "G = \\frac{P + \\text{fixed} + \\text{claim}}{1 - \\text{variable share} - \\text{profit share}}",
    substituted: equation(
      "G",
      `\\frac{${costs}}{1 - ${texNumber(variableShare)} - ${texNumber(profitShare)}}`,
      texMoney(value)
    ),
    rowNote: "Each row is one thing that a year's premium pays for.",
    columns: [
      {key: "payment", label: "Pays for", unit: "text"},
      {key: "value", label: "A year", unit: "amount"}
    ],
    rows: Object.entries(uses).map(([payment, value]) => ({payment, value})),
    parts: []
  };
}
