import {abridged, equation, operand} from "../notation/equation.js";
import {texMoney, texNumber} from "../notation/format.js";
import {sum, sumOf} from "../numeric/sum.js";
import type {ProfitTest} from "../projection/profit/profit-test.js";
import type {ProfitRow} from "../projection/profit/accounts.js";
import type {SensitivityRow} from "../projection/sensitivity/sensitivities.js";
import {partsWorking} from "./named-parts.js";
import type {Working} from "./working.js";

/** One year's accounts, for a policy in force at its start. */
export function yearProfit(row: ProfitRow): Working {
  const income = {"Reserve brought in": row.reserve, Premiums: row.premiums, Interest: row.interest};
  const outgo = {
    Expenses: -row.expenses,
    "Death claims": -row.deathClaims,
    "Paid on survival": -row.survivalBenefits,
    Surrenders: -row.surrenders,
    "Reserve carried on": -row.reserveCarried
  };
  const total = (amounts: object): number => sum(Object.values(amounts));
  return partsWorking({
    id: "profit",
    name: row.t === 0 ? "Profit at issue" : `Profit in year ${row.t}`,
    symbol: `\\mathrm{Pr}_{${row.t}}`,
    formula: "\\text{money in} - \\text{money out}",
    step: `${texMoney(total(income))} - ${operand(texMoney(-total(outgo)))}`,
    rowNote: "Each row is an expected amount, for a policy in force at the start of the year.",
    amounts: Object.fromEntries(Object.entries({...income, ...outgo}).filter(([, amount]) => amount !== 0))
  });
}

/** The value of a signature at a flat rate. */
export function signatureValue(signature: readonly number[], rate: number, name = "Net present value"): Working {
  const rows = signature.map((amount, time) => {
    const discount = (1 + rate) ** -time;
    return {time, amount, discount, value: amount * discount};
  });
  const value = sumOf(rows, (row) => row.value);
  const growth = texNumber(1 + rate);
  const terms = rows.map(({time, amount}) => texMoney(amount) + (time ? ` \\times ${growth}^{-${time}}` : ""));
  return {
    id: "net-present-value",
    name,
    value,
    unit: "money",
    symbol: "\\mathrm{NPV}",
    formula: "\\mathrm{NPV} = \\sum_{t} \\Pi_t \\, (1 + r)^{-t}",
    substituted: equation("\\mathrm{NPV}", abridged(terms, "+", 2, "0"), texMoney(value)),
    rowNote: "Each row is one year's profit for a policy sold, discounted to the day of the sale.",
    columns: [
      {key: "time", label: "Time", unit: "plain"},
      {key: "amount", label: "Profit", unit: "amount"},
      {key: "discount", label: "× discount", unit: "factor"},
      {key: "value", label: "Present value", unit: "amount"}
    ],
    rows,
    parts: []
  };
}

/** There is none if there are no premiums. */
export function profitMargin({rows, margin, netPresentValue, premiumsValue}: ProfitTest): Working | undefined {
  if (margin === undefined) return undefined;
  const fraction = `\\frac{${texMoney(netPresentValue)}}{${texMoney(premiumsValue)}}`;
  return {
    id: "profit-margin",
    name: "Profit margin",
    value: margin,
    unit: "percent",
    symbol: "m",
    formula: "m = \\frac{\\mathrm{NPV}}{\\mathrm{EPV}(\\text{premiums})}",
    substituted: equation("m", fraction, texNumber(margin, "percent")),
    rowNote: "Each row is one year's discounted profit, as a share of all the premiums discounted at the hurdle.",
    columns: [
      {key: "time", label: "Time", unit: "plain"},
      {key: "presentValue", label: "Present value", unit: "amount"},
      {key: "value", label: "Share of premiums", unit: "percent"}
    ],
    rows: rows.map(({t, presentValue}) => ({time: t, presentValue, value: presentValue / premiumsValue})),
    parts: []
  };
}

export function strain({signature: [atIssue, firstYear], strain}: ProfitTest): Working {
  const spent = {"Loss at issue": -atIssue, ...(firstYear < 0 && {"Loss in year 1": -firstYear})};
  return partsWorking({
    id: "new-business-strain",
    name: "New business strain",
    symbol: "K",
    formula: "\\max(0,\\; -\\Pi_0,\\; -\\Pi_0 - \\Pi_1)",
    rowNote: "The rows are what the owners put in before the policy gives anything back.",
    amounts: strain > 0 ? spent : {"Nothing is put in": 0}
  });
}

/** A shock's effect, as the figure after it less the figure before. */
export function shockEffect({name, base, value}: SensitivityRow, symbol: string, parts: Working[] = []): Working {
  return partsWorking({
    id: "shock-effect",
    name,
    symbol: `\\Delta ${symbol}`,
    formula: `${symbol}_{\\text{shocked}} - ${symbol}_{\\text{base}}`,
    rowNote: "The whole calculation is done twice, and nothing but the shock differs.",
    amounts: {"After the shock": value, "Less before it": -base},
    parts
  });
}
