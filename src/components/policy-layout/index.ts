// Shows how a policy file is read, and lets the reader change it. A page loads this only once it is given a file.
import {PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised, formatNumber, plural} from "../../lib/notation/format.js";
import type {ColumnLayout, LayoutDefaults, PolicyLayout} from "../../lib/read/policies/layout.js";
import type {FileOutline} from "../../lib/read/policies/outline.js";
import type {ControlTotals, ReadPolicyOptions} from "../../lib/read/policies/record.js";
import type {Column} from "../../views/table.js";
import {button, fill, labelled, row} from "../elements/controls.js";
import {downloadButton} from "../elements/download.js";
import {html} from "../elements/html.js";
import {table} from "../elements/table.js";
import {columnCard, frequencyChoices, picker, productChoices} from "./column-card.js";
import {layoutShelf} from "./layout-shelf.js";

export type ReadingChoices = Pick<ReadPolicyOptions, "date" | "layout">;

export interface LayoutPanel {
  readonly node: HTMLElement;
  /** Shows a reading: with its totals if it succeeded, and opened if it was refused. */
  show(outline: FileOutline, totals?: ControlTotals): void;
  /** Whether a layout is kept for these headings and has not been tried. If so it is taken, and the file read again. */
  takesKept(outline: FileOutline): boolean;
}

const TOTALS: readonly Column[] = [
  {key: "what", label: "Product and status", unit: "text"},
  {key: "rows", label: "Rows", unit: "plain"},
  {key: "policies", label: "Policies", unit: "plain"},
  {key: "benefits", label: "Benefits", unit: "money"},
  {key: "premiums", label: "Premiums a year", unit: "money"}
];

const headingsOf = ({columns}: PolicyLayout): string =>
  JSON.stringify(columns.map(({heading}) => heading.toLowerCase()).sort());

/** A panel for one file. `read` is asked to read it again whenever the reader changes something. */
export async function layoutPanel(fileName: string, read: (choices: ReadingChoices) => void): Promise<LayoutPanel> {
  await layoutShelf.load();
  let corrections: PolicyLayout | undefined;
  let mayTakeKept = true;
  const date = html("input", {type: "date", min: "1900-01-01", max: "2199-12-31"});
  const again = (): void => read({layout: corrections, date: (date.validity.valid && date.value) || undefined});
  date.addEventListener("change", () => date.validity.valid && again());
  const [body, sums, remark] = [html("div"), html("div"), html("p", {role: "status", class: "field-hint"})];
  const columns = html(
    "details",
    {class: "fold"},
    html("summary", {}, "Columns, codes and valuation date"),
    html("div", {}, html("div", {class: "layout-controls"}, labelled("Valuation date of the file", date)), body, remark)
  );
  const keptFor = (layout: PolicyLayout) =>
    layoutShelf.contents().kept.find(({value}) => headingsOf(value) === headingsOf(layout));

  function change(layout: PolicyLayout | undefined): void {
    corrections = layout;
    fill(remark);
    again();
  }

  /** Only what the reader has changed is sent, so that whatever is still assumed is still said. */
  function correct({layout}: FileOutline, index: number, changed: Partial<ColumnLayout>): void {
    const unmatched = [...(corrections?.columns ?? [])];
    const columns = layout.columns.map(({heading}, k): ColumnLayout => {
      const at = unmatched.findIndex((one) => one.heading.toLowerCase() === heading.toLowerCase());
      const before = at < 0 ? {heading, field: null} : unmatched.splice(at, 1)[0];
      if (k !== index) return before;
      const kept: ColumnLayout = before.field === changed.field ? before : {heading, field: null};
      return {...kept, ...changed, ...(changed.codes && {codes: {...kept.codes, ...changed.codes}})};
    });
    change({...corrections, version: 1, columns});
  }

  function defaultFields({layout: {defaults = {}, columns}}: FileOutline): HTMLElement {
    const set = (changed: LayoutDefaults): void =>
      change({version: 1, columns: [], ...corrections, defaults: {...corrections?.defaults, ...changed}});
    return html(
      "div",
      {class: "layout-controls"},
      !columns.some(({field}) => field === "product") &&
        picker(
          "With no column for it, the product is",
          "product",
          productChoices(),
          defaults.product ?? "whole",
          (product) => set({product})
        ),
      defaults.premiumFrequency &&
        picker(
          "With no column for it, premiums are",
          "frequency",
          frequencyChoices(),
          defaults.premiumFrequency,
          (times) => set({premiumFrequency: times as 12})
        )
    );
  }

  function actions({layout}: FileOutline): HTMLElement {
    const keep = (): void => {
      const earlier = keptFor(layout);
      layoutShelf.put(layout, {name: earlier?.name ?? `Layout of ${fileName}`});
      if (earlier && JSON.stringify(earlier.value) !== JSON.stringify(layout)) layoutShelf.remove(earlier);
      fill(remark, "The layout is kept in “My work”, and will be used for any file with these headings.");
    };
    const json = () => new Blob([`${JSON.stringify(layout, null, 2)}\n`], {type: "application/json"});
    return row(
      button("Keep this layout", keep),
      downloadButton("Download the layout", "layout.json", json),
      corrections && button("Start again from the file", () => change(undefined))
    );
  }

  return {
    node: html("div", {class: "policy-layout", "aria-live": "off"}, columns, sums),
    takesKept({layout}) {
      const kept = mayTakeKept && keptFor(layout);
      mayTakeKept = false;
      if (!kept) return false;
      change(kept.value);
      fill(remark, `It was read by “${kept.name}”, which you kept.`);
      return true;
    },
    show(outline, totals) {
      const cards = outline.columns.map((_, k) => columnCard(outline, k, (changed) => correct(outline, k, changed)));
      redraw(body, defaultFields(outline), ...cards, actions(outline));
      fill(sums, totals && totalsTable(totals));
      if (!totals || corrections) columns.open = true;
    }
  };
}

/** Keeps the focus, and whatever was unfolded. */
function redraw(node: HTMLElement, ...content: HTMLElement[]): void {
  const keyed = () => [...node.querySelectorAll<HTMLElement>("[data-key]")];
  const focused = keyed().find((one) => one === document.activeElement)?.dataset.key;
  const unfolded = new Set(keyed().flatMap((one) => (one.hasAttribute("open") ? one.dataset.key : [])));
  fill(node, ...content);
  for (const one of keyed()) {
    if (unfolded.has(one.dataset.key)) one.setAttribute("open", "");
    if (one.dataset.key === focused) one.focus({preventScroll: true});
  }
}

function totalsTable({rows, taken, leftOut, groups}: ControlTotals): HTMLElement {
  const lines = [
    ...groups.map((group) => ({...group, what: `${capitalised(PRODUCTS[group.product].name)}, ${group.status}`})),
    ...leftOut.map(({reason, rows, benefits}) => ({what: `Left out: ${reason}`, rows, benefits: benefits || undefined}))
  ];
  const caption = `Control totals: ${plural(rows, "row")} read, ${formatNumber(taken)} taken, ${formatNumber(rows - taken)} left out.`;
  return table(lines, TOTALS, {caption, download: false});
}
