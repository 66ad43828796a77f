// The sheets that hold the library's numbers, because a formula for each would be a whole projection.
import {formatNumber} from "../../lib/notation/format.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {premium, singlePremium} from "../../lib/valuation/premium.js";
import {bestEstimates} from "../../lib/projection/books/best-estimates.js";
import {nameOf, type Shock} from "../../lib/assumptions/shock.js";
import {statusOf} from "../../lib/assumptions/basis.js";
import {shocked} from "../../lib/assumptions/shocked.js";
import {inBasis} from "../basis/basis-error.js";
import {type Resolved} from "../basis/resolve.js";
import {estimateColumns} from "../../views/book-tables.js";
import {figure, type Row, type Sheet, text} from "./xlsx/sheet.js";

const MOST_POLICIES = 50_000;
const NOT_LIVE = "Not live: these values do not follow the Assumptions sheet.";
const VALUES = ["pvBenefits", "pvExpenses", "pvPremiums"] as const;

const headings = ([first, ...others]: readonly string[]): Row => [
  text(first, "heading"),
  ...others.map((heading) => text(heading, "columnHeading"))
];

export function policySheets({file: {policies, currency}, book}: Resolved): Sheet[] {
  if (!policies || !book) return [];
  const estimates = inBasis(() => bestEstimates(policies.records, book), "policies.records");
  const lines = estimates.slice(0, MOST_POLICIES).map((one) => ({id: one.id, values: VALUES.map((key) => one[key])}));
  const rest = estimates.slice(MOST_POLICIES);
  if (rest.length > 0) {
    const values = VALUES.map((key) => sumOf(rest, (one) => one[key]));
    lines.push({id: `The other ${formatNumber(rest.length)} together`, values});
  }
  const totalRow = 4;
  const total = {id: "Total", values: [..."BCD"].map((c) => `SUM(${c}${totalRow + 1}:${c}${totalRow + lines.length})`)};
  const body = [total, ...lines].map(({id, values}, k): Row => {
    const row = totalRow + k;
    const cells = [...values, `B${row}+C${row}-D${row}`].map((value) => figure(value, "money"));
    return [text(id), ...cells].map((cell) => (k === 0 ? {...cell, look: "heading"} : cell));
  });
  const head = [[text(`${policies.name}, in ${currency}`, "title")], [text(NOT_LIVE)]];
  const rows = [...head, headings(estimateColumns.map(({key, label = key}) => label)), ...body];
  return [{name: "Policies", widths: [30, 22, 22, 22, 22], frozenRows: 3, rows}];
}

export function sensitivitySheets({file: basis, basis: assumed, insured, policy}: Resolved): Sheet[] {
  if (basis.sensitivities.length === 0) return [];
  const line = (shock: Shock): Row => {
    const after = shocked(assumed, shock);
    const [status, {interest: rate, expenses = {}}] = [statusOf(after, insured), after];
    const premiums = [singlePremium(status, rate, policy), premium(status, rate, policy)];
    if (basis.expenses) premiums.push(grossPremium(status, rate, policy, expenses));
    return [text(nameOf(shock)), ...premiums.map((value) => figure(value, "money"))];
  };
  const rows = [
    [text(`Premiums needed after each change, in ${basis.currency}`, "title")],
    [text(NOT_LIVE)],
    headings(["Change", "Net single premium", "Net level premium", ...(basis.expenses ? ["Gross premium"] : [])]),
    line({name: "The basis as written"}),
    ...basis.sensitivities.map((shock, k) => inBasis(() => line(shock), `sensitivities[${k}]`))
  ];
  return [{name: "Sensitivities", widths: [50, 22, 22, 22], frozenRows: 3, rows}];
}
