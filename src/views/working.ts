import {element} from "./charts/element.js";
import type {Quantity} from "./charts/spec.js";
import {formatMoney, formatNumber} from "../lib/notation/format.js";
import {sumOf} from "../lib/numeric/sum.js";
import type {Working} from "../lib/explain/working.js";
import {renderTable} from "./table.js";
import {renderTex} from "./tex.js";

export interface WorkingOptions {
  /** The sign to put before a sum of money, such as "€". */
  readonly currency?: string;
  /** Colours the value. */
  readonly quantity?: Quantity;
  /** In place of the working's own name. */
  readonly name?: string;
  /** Whether it starts open. */
  readonly open?: boolean;
}

type Options = WorkingOptions & {readonly document: Document};

/** A working, alone or with options of its own. */
export type WorkingItem = Working | readonly [Working, WorkingOptions];

/** A headline figure that opens into its working, complete and with no need of scripts. */
export function renderWorking(working: Working, options: Options): HTMLDetailsElement {
  const {document, currency} = options;
  const details = workingHeadline(working, options);
  details.append(workingBody(working, document, (part) => renderWorking(part, {document, currency})));
  return details;
}

/** Several headline figures side by side. */
export function renderWorkings(items: readonly WorkingItem[], options: Options): HTMLElement {
  return workingsRow(items, options, renderWorking);
}

export function workingsRow(
  items: readonly WorkingItem[],
  options: Options,
  render: typeof renderWorking
): HTMLElement {
  const each = items.map((item) =>
    "value" in item ? render(item, options) : render(item[0], {...options, ...item[1]})
  );
  return element(options.document, "div", {class: "workings"}, each);
}

export function headlineSymbol({symbol}: Working, document: Document): HTMLElement {
  return renderTex(`${symbol} =`, {document});
}

export function headlineValue({value, unit}: Working, currency?: string): string {
  return currency && unit === "money" ? formatMoney(value, currency) : formatNumber(value, unit);
}

/** The figure alone, with nothing inside it yet. */
export function workingHeadline(working: Working, options: Options): HTMLDetailsElement {
  const {document, currency, quantity, open, name = working.name} = options;
  const span = (kind: string, ...content: (Node | string)[]) => element(document, "span", {class: kind}, content);
  const summary = element(
    document,
    "summary",
    {},
    span("working-name", name),
    " ",
    span(
      "working-figure",
      span("working-symbol", headlineSymbol(working, document)),
      " ",
      span(quantity ? `working-value q-${quantity}` : "working-value", headlineValue(working, currency))
    ),
    " ",
    span("working-hint", "Working")
  );
  return element(document, "details", {class: "working", open}, summary);
}

export function workingBody(
  {name, formula, substituted, rowNote, columns, rows, parts}: Working,
  document: Document,
  renderPart: (part: Working, index: number) => Element
): HTMLElement {
  const step = (title: string) => element(document, "div", {class: "working-step"}, title);
  const total = {[columns[0]?.key]: "Total", value: sumOf(rows, (row) => row.value)};
  return element(
    document,
    "div",
    {class: "working-body"},
    step("The formula"),
    renderTex(formula, {document, block: true}),
    step("With the numbers in"),
    renderTex(substituted, {document, block: true}),
    rows.length > 0 && [
      step("The sum, row by row"),
      renderTable(rows, columns, {document, caption: rowNote, label: `Rows of the sum: ${name}`, total})
    ],
    parts.length > 0 && [step("Where its parts come from"), parts.map(renderPart)]
  );
}
