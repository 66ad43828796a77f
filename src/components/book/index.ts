import {formatMoney, formatNumber, plural} from "../../lib/notation/format.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import {estimateColumns} from "../../views/book-tables.js";
import {button, fill, labelled, row} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {table} from "../elements/table.js";
import {fileInput, takeDrops} from "../elements/take-files.js";
import {working} from "../elements/working.js";
import type {FileOutline} from "../../lib/read/policies/outline.js";
import type {LayoutPanel, ReadingChoices} from "../policy-layout/index.js";
import type {PlainBasis, BookReply, BookRequest, Valued} from "./book-messages.js";

const NOT_LOADED = "The file reader did not load. Check your connection, and try again.";

export interface BookView {
  readonly node: HTMLElement;
  /** Values the file, now or when there is one, on this basis. A valuation that is under way is dropped. */
  setBasis(basis: PlainBasis): void;
}

/** A place to drop a file of policies, and its valuation. The reader and the engine load with the first file. */
export function policyBook(sample: string): BookView {
  let file: File | undefined;
  let basis: PlainBasis | undefined;
  let worker: Worker | undefined;
  let panel: LayoutPanel | undefined;
  let choices: ReadingChoices = {};
  const reading = html("div");
  const [status, results] = [html("div", {role: "status", class: "book-status"}), html("div")];

  function stop(...message: Parameters<typeof fill>[1][]): void {
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
    fill(status, ...message);
  }

  function start(): void {
    if (!file || !basis || !panel) return;
    let outline: FileOutline | undefined;
    const {name} = file;
    const bar = html("progress", {"aria-label": "Policies valued"});
    const cancel = button("Cancel", () =>
      stop(html("p", {}, `${name} was not valued.`), row(button("Value it", start)))
    );
    const refuse = (why: string) => stop(html("p", {class: "field-error"}, `${name}: ${why}`));
    stop(html("p", {}, `Valuing ${name}…`), row(bar, cancel));
    fill(results);
    worker = new Worker(import.meta.resolve("./worker.js"), {type: "module"});
    worker.onerror = () => refuse(NOT_LOADED);
    worker.onmessage = ({data}: MessageEvent<BookReply>) => {
      if ("outline" in data) return void panel!.takesKept((outline = data.outline));
      if (outline && !("fraction" in data)) panel!.show(outline, "valued" in data ? data.valued.totals : undefined);
      if ("error" in data) return refuse(data.error);
      if ("fraction" in data) return void (data.fraction > 0 && (bar.value = data.fraction));
      const {policies, bestEstimate} = data.valued.total;
      stop(
        html(
          "p",
          {},
          `${name} holds ${plural(policies, "policy", "policies")}, with a best estimate of ${formatMoney(bestEstimate)}.`
        )
      );
      fill(results, resultsOf(data.valued));
    };
    worker.postMessage({file, basis, choices} satisfies BookRequest);
  }

  async function open(given: File): Promise<void> {
    [file, panel, choices] = [given, undefined, {}];
    stop(html("p", {}, `Valuing ${given.name}…`));
    fill(reading);
    fill(results);
    const made = await import("../policy-layout/index.js").then(
      ({layoutPanel}) =>
        layoutPanel(given.name, (changed) => {
          choices = changed;
          start();
        }),
      () => undefined
    );
    if (file !== given) return;
    if (!made) return stop(html("p", {class: "field-error"}, `${given.name}: ${NOT_LOADED}`));
    panel = made;
    fill(reading, panel.node);
    start();
  }

  const zone = dropZone(sample, (given) => void open(given));
  return {
    node: html("div", {class: "book"}, zone, status, reading, results),
    setBasis(next) {
      if (JSON.stringify(next) === JSON.stringify(basis)) return;
      basis = next;
      start();
    }
  };
}

function dropZone(sample: string, give: (file: File) => void): HTMLElement {
  const chooser = fileInput(([file]) => give(file));
  const trial = button("Try the sample above", () => give(new File([sample], "sample.csv")));
  const zone = html(
    "div",
    {class: "drop-zone"},
    labelled("Drop a policy file here, or choose one", chooser),
    row(trial)
  );
  takeDrops(window, zone, ([file]) => {
    give(file);
    zone.scrollIntoView({block: "start"});
  });
  return zone;
}

function resultsOf({estimates, total, notes, csv}: Valued): HTMLElement[] {
  const sum = partsWorking({
    id: "best-estimate",
    name: "Best estimate of the file",
    symbol: "\\mathrm{BE}",
    formula: "\\mathrm{PV}_B + \\mathrm{PV}_E - \\mathrm{PV}_P",
    rowNote: "Each row is a present value, added up over every policy in the file.",
    amounts: {Benefits: total.pvBenefits, Expenses: total.pvExpenses, Premiums: -total.pvPremiums}
  });
  const caption =
    total.rows > estimates.length
      ? `The first ${estimates.length} rows, and the total of all ${formatNumber(total.rows)}. The download has every row.`
      : "Each row of the file.";
  const view = table(estimates, estimateColumns, {
    caption,
    total: {...total, id: "Total"},
    download: "best-estimates.csv",
    whole: () => csv
  });
  const list = html(
    "ul",
    {class: "item-notes", "aria-label": "How the file was read and valued"},
    notes.map((note) => html("li", {}, note))
  );
  return [working(sum, {quantity: "reserve", currency: "€"}), list, view];
}
