import type {Rate} from "../interest/interest.js";
import {type Life, NEGLIGIBLE} from "../life/status.js";
import {equation} from "../notation/equation.js";
import {texMoney} from "../notation/format.js";
import {sumOf} from "../numeric/sum.js";
import type {Policy} from "../contracts/policy.js";
import {totalOf} from "../projection/cash-flow-table.js";
import type {InForce, Month} from "../projection/months.js";
import {monthsValue, projected, type ProjectionOptions} from "../projection/project.js";
import {legsOn, type Side, unitLegs} from "../valuation/legs.js";
import type {Viewpoint} from "../valuation/terms.js";
import {partsWorking} from "./named-parts.js";
import {assumptionOf, sentences, withNote} from "./within-year.js";
import type {Working} from "./working.js";

/** The best estimate that `project` gives in month 0. Its parts are the present values of each kind of cash flow. */
export function bestEstimate(x: Life, rate: Rate, policy: Policy, options: ProjectionOptions = {}): Working {
  const {view, sold, months} = projected(x, rate, policy, options);
  const terms = generalTerms(sold, months);
  const [benefits, expenses, premiums] = SIDES.map(([side, letter]) =>
    byYear(view, months, side, `\\mathrm{PV}_${letter}`, terms[side])
  );
  const hasCosts = expenses.value !== 0;
  const outgo = hasCosts ? [benefits, expenses] : [benefits];
  return partsWorking({
    id: "best-estimate",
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

const SIDES = [
  ["benefits", "B"],
  ["expenses", "E"],
  ["premiums", "P"]
] as const;

/** What follows each Σ, with a term for each kind of payment that the policy has. */
function generalTerms(sold: InForce, months: readonly Month[]): Record<Side, string> {
  const {deathClaims, refunds, maturities, instalments, spouseInstalments} = unitLegs(sold);
  const claims = [...deathClaims, ...refunds].filter((payment) => payment.kind === "death");
  const paid = claims.every(({frequency}) => frequency === 12) ? "v_{t+1}" : "v_{\\text{claim}}";
  const level = claims.every(({growth, escalation, schedule}) => growth === "level" && !escalation && !schedule);
  const each = [
    claims.length > 0 && `${level ? "S" : "S_t"}\\,\\ell_t\\,q_t\\,${paid}`,
    instalments.length + spouseInstalments.length > 0 && "\\text{annuity}_t\\,\\ell_t\\,v_t",
    months.some(({surrenders}) => surrenders > 0) && "\\text{surrenders}_t\\,v_{t+1}"
  ].filter(Boolean);
  const atEnd = (amount: string): string => (maturities.length > 0 ? `${amount}\\,\\ell_n\\,v_n` : "");
  const added = (sum: string, last: string): string => [sum && `\\sum_t ${sum}`, last].filter(Boolean).join(" + ");
  const costs = deathClaims.length > 0 ? `(e_t\\,v_t + c\\,q_t\\,${paid})` : "e_t\\,v_t";
  return {
    benefits: added(each.length > 1 ? `(${each.join(" + ")})` : each.join(""), atEnd("S")) || "0",
    expenses: added(`\\ell_t\\,${costs}`, atEnd("c")),
    premiums: "\\sum_t P_t\\,\\ell_t\\,v_t"
  };
}

function byYear(view: Viewpoint, months: readonly Month[], side: Side, symbol: string, general: string): Working {
  const legs = legsOn(side);
  const shown = months
    .map((month, k) => ({...month, k}))
    .filter((month) => month.inForce * month.persistency > NEGLIGIBLE);
  const years = Array.from({length: Math.ceil(shown.length / 12)}, (_, k) => shown.slice(12 * k, 12 * k + 12));
  const rows = years
    .map((year) => ({
      months: year.length > 1 ? `${year[0].k} to ${year.at(-1)!.k}` : String(year[0].k),
      inForce: year[0].inForce * year[0].persistency,
      amount: sumOf(year, (m) => m.persistency * totalOf(m.paid, legs) + (side === "benefits" ? m.surrenders : 0)),
      value: sumOf(year, (month) => monthsValue(view, month, side) * view.interest.discount(month.from))
    }))
    .filter((row) => row.amount !== 0);
  const total = sumOf(rows, (row) => row.value);
  const values = rows.map((row) => texMoney(row.value));
  const step = (values.length > 3 ? [...values.slice(0, 2), "\\cdots", values.at(-1)] : values).join(" + ") || "0";
  return {
    id: side,
    name: `Present value of the ${side}`,
    value: total,
    unit: "money",
    symbol,
    formula: `${symbol} = ${general}`,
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
