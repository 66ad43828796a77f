import {InputError} from "../../lib/input/input-error.js";
import {button, fill, fold, row} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {cellPreview, showTaken} from "./cells.js";
import {correctionForm} from "./correction.js";
import {foundList} from "./found-list.js";
import {comparisonChart, extentOf, named, notesOf, ratesOf} from "./item.js";
import {keepAll} from "./keeping.js";
import {FIRST_TWO_COLUMNS, type Excerpt, type FoundRates, type ReadOutcome, type Selection} from "./reader-messages.js";
import {type Naming, namingFields} from "./naming.js";
import {namingAfter, namingOf} from "./renaming.js";
import type {RatesKind} from "./shelf.js";

/** What a review needs of the file. A task replaces any that is still running. */
export interface Session {
  run(task: () => Promise<void>): void;
  read(kinds: readonly RatesKind[], selection: Selection): Promise<ReadOutcome>;
  excerpt(selection?: Selection): Promise<Excerpt | undefined>;
}

/** One table or curve of the file, and what the reader has done to it. */
interface Draft {
  readonly original?: FoundRates;
  /** Missing while the chosen cells give no reading, so that nothing out of date can be kept. */
  found?: FoundRates;
  selection?: Selection;
  /** The name and sex that go with the chosen cells, and what the reader has put in their place. */
  naming?: Naming;
  typed?: {name?: string; sex?: Naming["sex"]};
  fault?: string;
}

const KINDS = {table: "a mortality table", curve: "a yield curve"};

/** What was understood from a file, with the means to correct it and to keep it. */
export function review({found, refusals}: ReadOutcome, session: Session): HTMLElement {
  const kind = found[0]?.kind ?? refusals[0].kind;
  const drafts: Draft[] = found.length
    ? found.map((one) => ({original: one, found: one, selection: one.selection, naming: namingOf(one)}))
    : [{}];
  const [refused, kept, keptTicked] = [html("div", {role: "alert"}), status(), status()];
  const [fault, summary, evidence] = [html("p", {class: "field-error", role: "alert"}), html("div"), html("div")];
  const [cells, controls] = [html("div"), html("div")];
  const byHand = html("details", {class: "fold", open: !found.length}, html("summary", {}, "Choose the cells by hand"));
  const restore = button("Go back to the first reading", () => {
    Object.assign(drafts[current], {found: found[current], selection: found[current].selection, fault: undefined});
    rename(drafts[current], namingOf(found[current]));
    view(current);
  });
  byHand.append(controls, restore);
  let current = 0;
  let beingRead: string | undefined;

  const itemOf = ({found, naming, typed}: Draft) => (found ? [named(found.reading, {...naming!, ...typed})] : []);
  const names = found.map(({reading}) => reading.name);
  const list = found.length > 1 && foundList(kind, names, {view, keep: keepTicked});

  async function keepTicked(indices: number[]): Promise<void> {
    const unread = indices
      .filter((k) => !drafts[k].found)
      .map((k) => `“${names[k]}” was not kept: its cells give no reading.`);
    const warnings = unread.map((words) => html("p", {class: "field-error"}, words));
    fill(keptTicked, await keepAll(indices.flatMap((k) => itemOf(drafts[k]))), warnings);
  }

  /** A name that the reader typed stays. A sex that they chose gives way to cells that state another. */
  function rename(draft: Draft, naming: Naming): void {
    if (draft.typed && naming.sex && naming.sex !== draft.naming?.sex) delete draft.typed.sex;
    draft.naming = naming;
    if (list) list.rename(drafts.indexOf(draft), draft.typed?.name ?? naming.name);
  }

  function showReading(): void {
    const draft = drafts[current];
    const [item] = itemOf(draft);
    fill(fault, draft.fault);
    fill(kept);
    restore.hidden = !draft.original || draft.found === draft.original;
    if (!item) return (fill(summary), fill(evidence));
    const fields = namingFields(item, kind === "table");
    fields.node.addEventListener("input", ({target}) => {
      const {name, sex} = fields.read();
      draft.typed = {...draft.typed, ...(target instanceof HTMLSelectElement ? {sex} : {name})};
      if (list) list.rename(current, name);
    });
    const keep = button(`Keep this ${kind}`, async () => fill(kept, await keepAll(itemOf(draft))), {
      class: "button primary"
    });
    fill(
      summary,
      html("p", {class: "taken"}, html("b", {}, `${extentOf(item)}. `), draft.found!.reading.taken),
      notesOf(item)
    );
    fill(
      evidence,
      comparisonChart(item),
      fold("The rates as read", () => ratesOf(item)),
      html("div", {class: "form naming"}, fields.node, row(keep))
    );
  }

  async function showCells(): Promise<Excerpt | undefined> {
    const excerpt = await session.excerpt(drafts[current].selection);
    const preview = excerpt && cellPreview(excerpt);
    fill(cells, preview);
    if (preview) showTaken(preview);
    return excerpt;
  }

  function correct(selection: Selection | InputError): void {
    const draft = drafts[current];
    // Enter in a box both changes it and submits the form.
    const asked = JSON.stringify([current, selection]);
    if (asked === beingRead) return;
    beingRead = asked;
    draft.found = undefined;
    evidence.inert = true;
    session.run(async () => {
      try {
        if (selection instanceof InputError) return void (draft.fault = selection.message);
        Object.assign(draft, {selection, fault: "These cells have not been read. Press “Read these cells”."});
        const outcome = await session.read([kind], selection);
        Object.assign(draft, {found: outcome.found[0], fault: outcome.refusals[0]?.message});
        if (draft.found) rename(draft, namingAfter(draft.found, found));
        fill(refused);
      } finally {
        if (beingRead === asked) beingRead = undefined;
        evidence.inert = false;
        if (draft === drafts[current]) showReading();
      }
      await showCells();
    });
  }

  function view(index: number): void {
    current = index;
    showReading();
    fill(cells);
    byHand.hidden = true;
    session.run(async () => {
      const excerpt = await showCells();
      if (!excerpt) return;
      fill(controls, correctionForm(kind, drafts[index].selection ?? FIRST_TWO_COLUMNS, excerpt.sheetNames, correct));
      byHand.hidden = false;
    });
  }

  const reasons = refusals.filter(({message}, k) => k === 0 || message !== refusals[0].message);
  const style = found.length ? "item-notes" : "field-error";
  const lead = (tried: RatesKind) => (reasons.length < refusals.length ? "" : `Not read as ${KINDS[tried]}. `);
  fill(
    refused,
    reasons.map(({kind, message}) => html("p", {class: style}, html("b", {}, lead(kind)), message)),
    found.length > 0 && reasons.length > 0 && html("p", {}, html("b", {}, `Read as ${KINDS[kind]} instead.`))
  );
  view(0);
  return html(
    "div",
    {class: "review"},
    refused,
    list && [list.node, keptTicked],
    summary,
    cells,
    byHand,
    fault,
    evidence,
    kept
  );
}

function status(): HTMLElement {
  return html("div", {class: "kept-status", role: "status"});
}
