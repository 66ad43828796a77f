import {element} from "../../views/charts/element.js";
import type {TermQuote} from "./quote.js";
import type {Column} from "../../views/table.js";
import type {WorkingItem} from "../../views/working.js";

/** The columns of a quote's yearly table. */
export const pathColumns: readonly Column[] = [
  {key: "age", label: "Age"},
  {key: "lives", label: "Lives", unit: "count"},
  {key: "premiums", label: "Premiums (€)", unit: "money"},
  {key: "claims", label: "Claims (€)", unit: "money"},
  {key: "fund", label: "Fund (€)", unit: "money"},
  {key: "reserve", label: "Reserve (€)", unit: "money"}
];

/** A quote's three headline figures. */
export function quoteWorkings({workings}: TermQuote): WorkingItem[] {
  return [
    [workings.singlePremium, {name: "Single premium", currency: "€", quantity: "benefit"}],
    [workings.annuity, {name: "Annuity"}],
    [workings.levelPremium, {name: "Level premium", currency: "€", quantity: "premium"}]
  ];
}

/** The offer in plain words, and its terms as a list. */
export function renderSummary({summary, inputs}: TermQuote, {document}: {document: Document}): HTMLElement {
  const terms = summary.items.map(({label, value}) =>
    element(document, "div", {}, element(document, "dt", {}, label), element(document, "dd", {}, value))
  );
  return element(
    document,
    "div",
    {class: "quote-summary"},
    element(document, "p", {}, summary.text),
    element(document, "dl", {class: "terms"}, terms),
    inputs.table.notes.map((note) => element(document, "p", {class: "table-caption"}, note))
  );
}
