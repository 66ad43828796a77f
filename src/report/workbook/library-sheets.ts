// The sheets that hold the library's numbers, because a formula for each would be a whole projection.
import {nameOf} from "../../lib/assumptions/shock.js";
import {productOf, PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised, formatNumber} from "../../lib/notation/format.js";
import {estimateColumns} from "../../views/book-tables.js";
import {inBasis} from "../basis/basis-error.js";
import type {Resolved} from "../basis/resolve.js";
import {totalOf, valueBook} from "../results/book-values.js";
import {type Measures, sensitivityFigures} from "../results/sensitivities.js";
import {headings} from "./formula-tables.js";
import {figure, text, type Worksheet, type WorksheetRow} from "./xlsx/sheet.js";

const MOST_POLICIES = 50_000;
const NOT_LIVE = "Not live: these values do not follow the Assumptions sheet.";
const VALUES = ["pvBenefits", "pvExpenses", "pvPremiums"] as const;

export function policySheets({file: {policies, currency}, book}: Resolved): Worksheet[] {
  if (!policies || !book) return [];
  const {rows: estimates, records, notes} = inBasis(() => valueBook(policies.records, book), "policies.records");
  const rest = estimates.slice(MOST_POLICIES);
  const listed = estimates.slice(0, MOST_POLICIES);
  const lines =
    rest.length > 0 ? [...listed, totalOf(`The other ${formatNumber(rest.length)} together`, rest)] : listed;
  const totalRow = 4;
  const line = (id: string, values: readonly (number | string)[], count: number | string, row: number) => [
    text(id),
    ...[...values, `B${row}+C${row}-D${row}`].map((value) => figure(value, "money")),
    figure(count)
  ];
  const totalIn = (letter: string): string => `SUM(${letter}${totalRow + 1}:${letter}${totalRow + lines.length})`;
  const rows: WorksheetRow[] = [
    [text(`${policies.name}, in ${currency}`, "title")],
    [text([NOT_LIVE, ...notes].join(" "))],
    headings([...estimateColumns.map(({key, label = key}) => label), "Policies", "Product"]),
    [...line("Total", [..."BCD"].map(totalIn), totalIn("F"), totalRow), {}].map((cell) => ({...cell, look: "heading"})),
    ...lines.map((one, k) => [
      ...line(
        one.id,
        VALUES.map((key) => one[key]),
        one.count,
        totalRow + 1 + k
      ),
      k < listed.length ? text(capitalised(PRODUCTS[productOf(records[k])].name), "right") : undefined
    ])
  ];
  return [{name: "Policies", widths: [30, 18, 18, 18, 18, 10, 22], frozenRows: 3, rows}];
}

export function sensitivitySheets(resolved: Resolved): Worksheet[] {
  const {sensitivities: shocks, currency} = resolved.file;
  if (shocks.length === 0) return [];
  const {durations, base, shocked} = sensitivityFigures(resolved);
  const figuresOf = ({single, level, gross, reserves, bestEstimate, book}: Measures) =>
    Object.entries({
      "Net single premium": single,
      "Net level premium": level,
      "Gross premium": gross,
      ...Object.fromEntries(durations.map((t, k) => [`Reserve at t = ${formatNumber(t)}`, reserves[k]])),
      "Best estimate": bestEstimate,
      "Best estimate of the policy file": book
    }).filter(([, value]) => value !== undefined);
  const line = (name: string, measures: Measures): WorksheetRow => [
    text(name),
    ...figuresOf(measures).map(([, value]) => figure(value!, "money"))
  ];
  const labels = figuresOf(base).map(([label]) => label);
  const about =
    "The premiums are those that would be needed. The reserves and best estimates are at the premium already set, " +
    "with any expenses, and the reserves are with everybody alive.";
  const rows = [
    [text(`Premiums and reserves after each change, in ${currency}`, "title")],
    [text(`${NOT_LIVE} ${about}`)],
    headings(["Change", ...labels]),
    line("The basis as written", base),
    ...shocks.map((shock, k) => line(nameOf(shock), shocked[k]))
  ];
  return [{name: "Sensitivities", widths: [44, ...labels.map(() => 16)], frozenRows: 3, rows}];
}
