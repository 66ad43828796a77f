import {formatNumber, formatRate} from "../../lib/notation/format.js";
import type {ScaleReading} from "../../lib/read/read-scales.js";
import {button, fill, fold, labelled, menu, row} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {foundList} from "./found-list.js";
import {comparisonChart, extentOf, named, notesOf, ratesOf} from "./item.js";
import {keepAll} from "./keeping.js";
import type {ScaleOutcome, ScaleUnit} from "./reader-messages.js";
import {type Naming, namingFields} from "./naming.js";

const UNITS = [
  ["", "Tell from the file"],
  [100, "Per cent"],
  [1, "Fractions"],
  [1000, "Per mille"]
] as const;

/** Reads the file again in a unit, and shows the outcome unless a later reading has taken its place. */
type Reread = (per: ScaleUnit | undefined, show: (outcome: ScaleOutcome) => void) => void;

/** What was understood of a file of improvement scales. Nothing can be kept while the unit is in doubt. */
export function scaleReview(first: ScaleOutcome, reread: Reread): HTMLElement {
  const unit = menu(UNITS, "");
  const body = html("div");
  const typed = new Map<number, Naming>();

  function choose(per: string): void {
    unit.value = per;
    unit.focus();
    fill(body);
    reread(per ? (Number(per) as ScaleUnit) : undefined, show);
  }

  function show(outcome: ScaleOutcome): void {
    if ("scales" in outcome) fill(body, readings(outcome.scales, typed));
    else if ("doubted" in outcome) fill(body, question(outcome.doubted, choose));
    else fill(body, html("p", {class: "field-error", role: "alert"}, outcome.refusal));
  }

  unit.addEventListener("change", () => choose(unit.value));
  show(first);
  const asked = html("div", {class: "form-group"}, labelled("The scale’s numbers are", unit));
  return html("div", {class: "review"}, html("div", {class: "form"}, asked), body);
}

function question(number: number, choose: (per: string) => void): HTMLElement {
  const answer = (name: string, per: number) =>
    button(`${name}: ${formatRate(number / per)} a year`, () => choose(String(per)));
  const words = `This is an improvement scale, but its unit is in doubt. What does its ${formatNumber(number)} mean?`;
  return html(
    "div",
    {class: "form"},
    html("p", {role: "alert"}, words),
    row(answer("Per cent", 100), answer("A fraction", 1))
  );
}

/** `typed` holds the names that the reader has given, by position, which outlast a change of unit. */
function readings(scales: readonly ScaleReading[], typed: Map<number, Naming>): HTMLElement {
  const status = () => html("div", {class: "kept-status", role: "status"});
  const [shown, kept, keptTicked] = [html("div"), status(), status()];
  const itemAt = (index: number) => named(scales[index], typed.get(index));
  const keep = async (indices: number[], said = keptTicked) => fill(said, await keepAll(indices.map(itemAt)));
  const names = scales.map(({name}, k) => typed.get(k)?.name ?? name);
  const list = scales.length > 1 && foundList("scale", names, {view, keep});

  function view(index: number): void {
    const item = itemAt(index);
    const fields = namingFields(item, true);
    fields.node.addEventListener("input", () => {
      typed.set(index, fields.read());
      if (list) list.rename(index, fields.read().name);
    });
    const keepIt = button("Keep this scale", () => keep([index], kept), {class: "button primary"});
    fill(kept);
    fill(
      shown,
      html("p", {class: "taken"}, html("b", {}, `${extentOf(item)}. `), scales[index].taken),
      notesOf(item),
      comparisonChart(item),
      fold("The rates as read", () => ratesOf(item)),
      html("div", {class: "form naming"}, fields.node, row(keepIt))
    );
  }

  view(0);
  return html("div", {}, list && [list.node, keptTicked], shown, kept);
}
