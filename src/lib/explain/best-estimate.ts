import {interestOf, type Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {equation} from "../notation/equation.js";
import {texMoney} from "../notation/format.js";
import {sumOf} from "../numeric/sum.js";
import type {Policy} from "../contracts/contract.js";
import {project, type ProjectionOptions, type ProjectionRow} from "../projection/project.js";
import {partsWorking} from "./named-parts.js";
import {assumptionOf, sentences, withNote} from "./within-year.js";
import type {Working} from "./working.js";

interface Flow {
  readonly name: string;
  readonly symbol: string;
  /** The general term of the sum, in TeX. */
  readonly term: string;
  readonly amount: (row: ProjectionRow) => number;
  /** The amount's value today. */
  readonly value: (row: ProjectionRow) => number;
}

/** The best estimate that `project` gives in month 0. Its parts are the present values of each kind of cash flow. */
export function bestEstimate(x: Life, rate: Rate, policy: Policy, options: ProjectionOptions = {}): Working {
  const rows = project(x, rate, policy, options);
  const [interest, every] = [interestOf(rate), 12 / Number(policy.frequency ?? 1)];
  const elapsed = Math.round(12 * (options.duration ?? 0));
  const atClaim = ({month, deathRate}: ProjectionRow): number =>
    interest.discount((deathRate === undefined ? month : month + every - ((elapsed + month) % every)) / 12);
  const paid = every === 1 ? "v_{t+1}" : "v_{\\text{claim}}";
  const maturity = policy.product === "endowment" ? " + S\\,\\ell_n\\,v_n" : "";
  const benefits = byYear(rows, {
    name: "Present value of the benefits",
    symbol: "\\mathrm{PV}_B",
    term: `S\\,\\ell_t\\,q_t\\,${paid}${maturity}`,
    amount: (row) => row.benefits,
    value: (row) => row.benefits * atClaim(row)
  });
  const expenses = byYear(rows, {
    name: "Present value of the expenses",
    symbol: "\\mathrm{PV}_E",
    term: `\\ell_t\\,(e_t\\,v_t + c\\,q_t\\,${paid})${maturity.replace("S", "c")}`,
    amount: (row) => row.expenses + row.claimExpenses,
    value: (row) => row.expenses * row.discount + row.claimExpenses * atClaim(row)
  });
  const premiums = byYear(rows, {
    name: "Present value of the premiums",
    symbol: "\\mathrm{PV}_P",
    term: "P_t\\,\\ell_t\\,v_t",
    amount: (row) => row.premiums,
    value: (row) => row.premiums * row.discount
  });
  const hasCosts = expenses.value !== 0;
  const outgo = hasCosts ? [benefits, expenses] : [benefits];
  return partsWorking({
    name: "Best estimate",
    symbol: "\\mathrm{BE}",
    formula: `${outgo.map(({symbol}) => symbol).join(" + ")} - ${premiums.symbol}`,
    rowNote: sentences(
      "What the insurer expects to pay, less what it expects to receive, all valued today.",
      assumptionOf(x)
    ),
    amounts: {Benefits: benefits.value, ...(hasCosts && {Expenses: expenses.value}), Premiums: -premiums.value},
    parts: [...outgo, premiums].map((part) => withNote(part, assumptionOf(x)))
  });
}

function byYear(months: readonly ProjectionRow[], {name, symbol, term, amount, value}: Flow): Working {
  const years = Array.from({length: Math.ceil(months.length / 12)}, (_, k) => months.slice(12 * k, 12 * k + 12));
  const rows = years
    .map((year) => ({
      months: year.length > 1 ? `${year[0].month} to ${year.at(-1)!.month}` : String(year[0].month),
      inForce: year[0].inForce,
      amount: sumOf(year, amount),
      value: sumOf(year, value)
    }))
    .filter((row) => row.amount !== 0);
  const total = sumOf(rows, (row) => row.value);
  const shown = rows.map((row) => texMoney(row.value));
  const step = (shown.length > 3 ? [...shown.slice(0, 2), "\\cdots", shown.at(-1)] : shown).join(" + ") || "0";
  return {
    name,
    value: total,
    unit: "money",
    symbol,
    formula: `${symbol} = \\sum_t ${term}`,
    substituted: equation(symbol, step, texMoney(total)),
    rowNote: "Each row adds up a year of the projection, in which every month has been discounted on its own.",
    columns: [
      {key: "months", label: "Months", unit: "text"},
      {key: "inForce", label: "In force at first", unit: "probability"},
      {key: "amount", label: "Expected", unit: "amount"},
      {key: "value", label: "Present value", unit: "amount"}
    ],
    rows,
    parts: []
  };
}
