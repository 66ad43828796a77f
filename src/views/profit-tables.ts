import {chart} from "./charts/chart.js";
import type {Chart} from "./charts/spec.js";
import type {ProfitRow} from "../lib/projection/profit/accounts.js";
import type {Column} from "./table.js";
import {currencySign} from "../lib/notation/style.js";

const money = (key: keyof ProfitRow, label: string, symbol?: string): Column => ({key, label, symbol, unit: "money"});
const year: Column = {key: "t", label: "Year", symbol: "t", unit: "plain"};

/** From the reserve brought in to the profit vector. A kind of payment that never occurs is left out. */
export function accountColumns(rows: readonly ProfitRow[]): Column[] {
  const used = (key: keyof ProfitRow, label: string): Column[] =>
    rows.some((row) => row[key]) ? [money(key, label, "-")] : [];
  return [
    year,
    money("reserve", "Reserve in", "+"),
    money("premiums", "Premium", "+"),
    money("expenses", "Costs", "-"),
    money("interest", "Interest", "+"),
    money("deathClaims", "Deaths", "-"),
    ...used("survivalBenefits", "Maturity"),
    ...used("surrenders", "Surrenders"),
    money("reserveCarried", "Reserve out", "-"),
    money("profit", "Profit", "=")
  ];
}

/** From the profit vector to the net present value. */
export const signatureColumns: readonly Column[] = [
  year,
  money("profit", "Profit", "\\mathrm{Pr}_t"),
  {key: "inForce", label: "In force", symbol: "\\times", unit: "probability"},
  money("signature", "Signature", "= \\Pi_t"),
  {key: "discount", label: "Discount", symbol: "\\times", unit: "factor"},
  money("presentValue", "Value now", "="),
  money("cumulative", "So far", "\\Sigma")
];

export const sensitivityColumns: readonly Column[] = [
  {key: "name", label: "Shock", unit: "text"},
  {key: "change", label: "Change", unit: "money"},
  {key: "relative", label: "In per cent", unit: "percent"},
  {key: "base", label: "Before", unit: "money"},
  {key: "value", label: "After", unit: "money"}
];

/** The signature as bars, under its discounted running total. */
export function signatureChart(rows: readonly ProfitRow[], currency = currencySign()): Chart {
  return chart(rows, {
    x: {key: "t", label: "Years since the sale"},
    y: {label: `Profit for each policy sold (${currency})`, unit: "money"},
    series: [
      {key: "signature", label: "Profit signature", quantity: "fund", mark: "bar"},
      {key: "cumulative", label: "Discounted total so far", quantity: "ink"}
    ]
  });
}
