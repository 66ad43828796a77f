import {InputError} from "../../lib/input/input-error.js";
import {checkBasis} from "../../report/basis/parse.js";
import {sampleBasis, sampleNames} from "../../report/basis/samples.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {fill, menu, row} from "../elements/controls.js";
import {readQuery, writeQuery} from "../form/address.js";
import type {Texts} from "../form/evaluate.js";
import {html} from "../elements/html.js";
import {WORK_FORMAT} from "../store/work-file.js";
import {fileChooser, takeDrops} from "../elements/take-files.js";
import {basisForm} from "./basis-form.js";
import {withMissingCopies, SHELVES} from "./carried.js";
import {blankBasis, type ReportDraft, draftOf, SOURCES, withoutShock} from "./report-draft.js";
import {keptDrafts} from "./drafts.js";
import {entriesFor} from "./entries.js";
import type {Entries} from "./entry.js";
import {ask} from "./jobs.js";
import {withValue} from "./paths.js";
import {readPolicyFile} from "./policy-file.js";
import {readDraft} from "./read-draft.js";
import {showSourceNotices} from "./source-notices.js";
import {hasSameFields, reportShelf} from "./stored-draft.js";
import {writing} from "./writing.js";

const UNDO = "The draft that was here is still in My work, and Undo brings it back.";

const failure = (words: string) => html("span", {class: "field-error"}, words);

/** The report page: a form for a basis, beside the report that it gives. */
export async function reportGenerator(): Promise<HTMLElement> {
  await Promise.all([reportShelf, ...Object.values(SHELVES)].map((shelf) => shelf.load()));
  const remark = html("p", {class: "report-remark", role: "status"});
  const drafts = keptDrafts(
    () => draftOf(sampleBasis("example-1")),
    (message, before) => {
      if (message !== undefined) fill(remark, message);
      if (before !== current()) refresh(before);
    }
  );
  const {current} = drafts;
  const sources = html("div", {class: "report-sources", role: "status"});
  let entries: Entries;
  let shown: Texts;

  const form = basisForm({
    change(name, text) {
      // A picker also says when its table has come or gone, which is no change to the draft.
      if (text === shown[name] && SOURCES.includes(name)) return;
      drafts.edit(withMissingCopies({...current(), typed: {...current().typed, [name]: text}}));
      update("after a pause");
    },
    addShock: () => reshape(withBasis("sensitivities", [...current().basis.sensitivities, {}])),
    removeShock: (index) => reshape(withoutShock(current(), index)),
    loadPolicies,
    removePolicies: () => replace(withBasis("policies", undefined), "The policies have been taken out.")
  });
  const output = writing(form, (window) => takeDrops(window, node, dropped));

  function withBasis(path: string, value: unknown): ReportDraft {
    return {...current(), basis: withValue(current().basis, path, value)};
  }

  function update(when: "now" | "after a pause"): void {
    const read = readDraft(current(), entries);
    shown = read.texts;
    output.update(read, entries, when);
    showSourceNotices(sources, read, current, reshape);
  }

  function rebuild(): void {
    drafts.edit(withMissingCopies(current()));
    entries = entriesFor(current);
    form.build(entries, current().basis);
    update("now");
  }

  /** If only what was typed differs, the fields stay, and so does the reader's place among them. */
  function refresh(before?: ReportDraft): void {
    if (before && hasSameFields(before, current())) update("after a pause");
    else rebuild();
  }

  function sourcesChanged(): void {
    const before = current();
    drafts.edit(withMissingCopies(before));
    refresh(before);
  }

  function reshape(draft: ReportDraft): void {
    drafts.edit(draft);
    rebuild();
  }

  function replace(draft: ReportDraft, ...words: string[]): void {
    const isEarlierKept = drafts.replace(withMissingCopies(draft));
    fill(remark, [...words, ...(isEarlierKept ? [UNDO] : [])].join(" "));
  }

  async function open(file: File): Promise<void> {
    fill(remark, html("span", {"aria-busy": "true"}, `Opening ${file.name}…`));
    try {
      if ((await file.slice(0, 100).text()).includes(WORK_FORMAT)) throw new Error("Restore it on the page My work.");
      const {basis, notes} = await ask("open", file);
      replace(draftOf(basis), `Opened ${file.name}.`, ...notes);
    } catch (error) {
      fill(remark, failure(`${file.name} was not opened, and your draft is as it was.\n${(error as Error).message}`));
    }
    remark.scrollIntoView({block: "nearest"});
  }

  function loadPolicies(file: File): Promise<void> {
    return readPolicyFile(file, form.policyRemark, (records, isAgain) => {
      const {basis, typed, carried} = current();
      const checked: BasisFile = checkBasis({...basis, policies: {...basis.policies, name: file.name, records}});
      const draft = {basis: checked, typed: {...typed, "policies.name": file.name}, carried};
      // Policies that are replaced may be nowhere else, so they stay in a draft of their own.
      if (basis.policies && !isAgain) return replace(draft, `Read ${file.name}.`);
      reshape(draft);
      fill(remark, `Read ${file.name}.`);
    });
  }

  function dropped([file]: FileList, target: Element): void {
    if (!target.closest?.("[data-part=policies]")) return void open(file);
    form.reveal("policies");
    void loadPolicies(file);
  }

  /** A link names a sample, or fields by their paths. It is used once, so that a reload does not undo later work. */
  function followLink(): void {
    const query = readQuery();
    query.delete("draft");
    const sample = query.get("sample");
    let start: ReportDraft;
    try {
      start = draftOf(sample === null ? blankBasis() : sampleBasis(sample));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return fill(remark, failure(error.message));
    }
    const known = entriesFor(() => start);
    const typed = Object.fromEntries([...query].filter(([name]) => Object.hasOwn(known, name)));
    if (sample === null && !Object.keys(typed).length) return;
    const unused = [...query.keys()].filter((name) => name !== "sample" && !Object.hasOwn(known, name));
    const ignored = unused.length ? [`A basis has no ${unused.join(" or ")}, so that was left out.`] : [];
    replace({...start, typed}, "The form has been filled in from your link.", ...ignored);
    writeQuery(new Map([...query.keys()].map((name) => [name, undefined])));
  }

  const titles = sampleNames.map((name) => [name, sampleBasis(name).title] as const);
  const samples = menu([["", "Start again from…"], ...titles, ["blank", "A blank report"]], "");
  samples.setAttribute("aria-label", "Start again from a sample");
  samples.addEventListener("change", () => {
    const basis = samples.value === "blank" ? blankBasis() : sampleBasis(samples.value);
    samples.value = "";
    replace(draftOf(basis), `Started from “${basis.title}”.`);
  });

  const node = html(
    "div",
    {class: "form report-generator"},
    row(fileChooser("Open a basis or a report", open), html("div", {class: "field"}, samples), drafts.buttons),
    remark,
    drafts.status,
    sources,
    html("div", {class: "report-columns"}, form.node, output.node)
  );
  takeDrops(window, node, dropped);
  rebuild();
  fill(remark, drafts.opening);
  followLink();
  for (const shelf of Object.values(SHELVES)) shelf.watch(sourcesChanged);
  return node;
}
