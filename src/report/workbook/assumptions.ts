// The first sheet: the main results, what is fixed, and the inputs beside their values as written.
import {inputSections, type LiveInput} from "./inputs.js";
import {POINTS} from "./integrals.js";
import type {WorkbookModel} from "./model.js";
import {policyFacts} from "./policy-facts.js";
import {headings} from "./formula-tables.js";
import {canLapse} from "./timeline.js";
import {figure, text, type Worksheet, type WorksheetRow} from "./xlsx/sheet.js";

const section = (heading: string, ...columns: string[]): WorksheetRow[] => [
  [],
  headings([heading, ...[0, 1, 2, 3].map((k) => columns[k] ?? "")])
];

/** Each of `changedElsewhere` is a formula that is above 0 once an input on another sheet has been changed. */
export function assumptionsSheet(model: WorkbookModel, changedElsewhere: readonly string[]): Worksheet {
  const {file, timeline} = model;
  const results = [
    ["Net single premium", "Single_premium"],
    ["Net level premium, for a year", "Level_premium"],
    ...(file.expenses ? [["Gross premium, for a year", "Gross_premium"]] : []),
    ...(canLapse(model) ? [["Best estimate at issue, with lapses", "Best_estimate"]] : [])
  ];
  const rows: WorksheetRow[] = [
    [text(file.title, "title")],
    [text([file.author, file.date, `Amounts in ${file.currency}`].filter(Boolean).join(" · "))],
    [text("Change any yellow cell, and the premiums and reserves follow. The Notes sheet says what is not live.")],
    ...section("Results"),
    ...results.map(([label, name]) => [text(label), figure(name, "money")]),
    [text("Checks that fail"), figure("Checks_failed")]
  ];
  const count = rows.push([]) - 1;
  rows.push(...section("The policy (fixed)"), ...policyFacts(model).map((fact) => fact.map((words) => text(words))));
  const firstInput = rows.length + 1;
  for (const [heading, inputs] of inputSections(model)) {
    rows.push(...section(heading, "Value", "Name in formulas", "As written"));
    for (const input of inputs) rows.push(inputRow(input, rows.length + 1));
  }
  const changed = [`SUM(E${firstInput}:E${rows.length})`, ...changedElsewhere.map((gap) => `IF(${gap}>0,1,0)`)];
  rows[count] = [text("Inputs changed"), figure(changed.join("+"), "plain", "Inputs_changed")];
  rows.push(...curveRows(model), ...(timeline.continuous ? quadratureRows() : []));
  return {name: "Assumptions", widths: [52, 18, 26, 18, 11], rows};
}

const inputRow = ({label, name, value, format, follows}: LiveInput, row: number): WorksheetRow => [
  text(label),
  {...figure(follows ?? value, format, name), look: "input"},
  text(`  ${name}`),
  {...figure(value, format), look: "aside"},
  figure(`IF(B${row}=D${row},0,1)`, "changed")
];

function curveRows({interest}: WorkbookModel): WorksheetRow[] {
  if (!("rates" in interest)) return [];
  const growth = (k: number): string => `(1+Spot_${k})^Maturity_${k}`;
  const forward = (k: number): string =>
    k === 1 ? "Spot_1" : `(${growth(k)}/${growth(k - 1)})^(1/(Maturity_${k}-Maturity_${k - 1}))-1`;
  return [
    ...section(interest.name, "Maturity (fixed)", "Forward rate to it"),
    ...interest.rates.map(({year}, k) => [
      text(`Spot_${k + 1}`),
      figure(year, "plain", `Maturity_${k + 1}`),
      figure(forward(k + 1), "percent", `Forward_${k + 1}`)
    ])
  ];
}

function quadratureRows(): WorksheetRow[] {
  return [
    ...section("Gauss–Legendre rule (fixed)", "Place in the step", "Weight"),
    ...POINTS.map(({place, weight}, k) => [
      text(`Point ${k + 1}`),
      figure(place, "probability", `Point_${k + 1}`),
      figure(weight, "probability", `Weight_${k + 1}`)
    ])
  ];
}
