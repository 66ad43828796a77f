import type {Working} from "../../lib/explain/working.js";
import {toCsv} from "../../views/csv.js";
import {
  headlineSymbol,
  headlineValue,
  workingBody,
  workingHeadline,
  workingsRow,
  type WorkingItem,
  type WorkingOptions
} from "../../views/working.js";
import {html, update} from "./html.js";
import {keepScroll, whenPlaced, type Memory} from "./memory.js";
import {csvButton} from "./table.js";

/** What each headline stands for now. */
const figures = new WeakMap<Element, Working>();

/** A headline figure that opens into its working, and stays open as the inputs move. */
export function working(figure: Working, options: WorkingOptions = {}): HTMLDetailsElement {
  const details = workingHeadline(figure, {...options, document});
  figures.set(details, figure);
  whenPlaced(details, (memory) => fillWhenOpen(details, options, memory, "working"));
  return details;
}

/** Several side by side. One that is opened takes the full width. */
export function workings(items: readonly WorkingItem[], options: WorkingOptions = {}): HTMLElement {
  return workingsRow(items, {...options, document}, working);
}

/**
 * A row like `workings` that stays in the page: display it once, and call `show` as the inputs move. Where a page has
 * many figures, changing their digits is much quicker than laying them all out again.
 */
export function lastingWorkings(options: WorkingOptions = {}): HTMLElement & {show(items: readonly Working[]): void} {
  const row = html("div", {class: "workings"});
  function show(items: readonly Working[]): void {
    while (row.children.length > items.length) row.lastElementChild!.remove();
    for (const [k, figure] of items.entries()) {
      const details = row.children[k];
      const before = figures.get(details);
      if (!before) row.append(working(figure, options));
      else if (before.name !== figure.name || isFilled(details)) details.replaceWith(working(figure, options));
      else {
        figures.set(details, figure);
        update(details.querySelector(".working-value")!, {textContent: headlineValue(figure, options.currency)});
        if (before.symbol === figure.symbol) continue;
        details.querySelector(".working-symbol")!.replaceChildren(headlineSymbol(figure, document));
      }
    }
  }
  return Object.assign(row, {show});
}

const isFilled = (details: Element): boolean => details.querySelector(".working-body") !== null;

/** A sum can have over a thousand rows, so none is built until the reader asks. */
function fillWhenOpen(details: HTMLDetailsElement, {currency}: WorkingOptions, memory: Memory, key: string): void {
  const fill = () => {
    if (!details.open || isFilled(details)) return;
    const figure = figures.get(details)!;
    const body = workingBody(figure, document, (part, index) => {
      const inner = workingHeadline(part, {document, currency});
      figures.set(inner, part);
      fillWhenOpen(inner, {currency}, memory, `${key}.${index}`);
      return inner;
    });
    const box = body.querySelector(":scope > .table > .table-box");
    if (box) keepScroll(box, memory, key);
    box?.parentElement!.append(csvButton(box.parentElement!, () => toCsv(figure.rows, figure.columns)));
    details.append(body);
  };
  details.open = Boolean(memory.get(key) ?? details.open);
  fill();
  details.addEventListener("toggle", () => {
    memory.set(key, details.open);
    fill();
  });
}
