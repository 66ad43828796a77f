import {button} from "../elements/controls.js";
import {readQuery, writeQuery} from "../form/address.js";
import {draftStatus} from "../store/draft-status.js";
import {editing} from "../store/editing.js";
import {NEWS, NOT_HERE} from "../store/storage-notices.js";
import type {ReportDraft} from "./report-draft.js";
import {reportShelf} from "./stored-draft.js";

export interface Drafts {
  /** The buttons to undo and redo. */
  readonly buttons: readonly HTMLElement[];
  /** What the reader should know about where the draft is kept. */
  readonly status: HTMLElement;
  /** Why this is not the draft that the address named, if it is not. */
  readonly opening?: string;
  current(): ReportDraft;
  edit(draft: ReportDraft): void;
  /** Puts another draft in the form, as a record of its own. True if there is one to go back to. */
  replace(draft: ReportDraft): boolean;
}

/**
 * The draft in the form: the one that the address names, or else the latest. `switched` is called when another comes
 * into the form, and, with the draft as it was `before`, when there is news of this one.
 */
export function keptDrafts(
  first: () => ReportDraft,
  switched: (message?: string, before?: ReportDraft) => void
): Drafts {
  let shown: ReportDraft;
  const draft = editing(reportShelf, (news) => {
    const before = shown;
    show();
    if (news) switched(NEWS[news], before);
  });
  const status = draftStatus(reportShelf, draft, "Save the basis to keep it.");
  const undo = button("Undo", () => step(earlier, later, "The earlier draft is back."));
  const redo = button("Redo", () => step(later, earlier, "The later draft is back."));
  /** The keys of the drafts that Undo and Redo lead to, the nearest last. */
  const earlier = reportShelf
    .contents()
    .kept.map(({key}) => key)
    .reverse();
  const later: string[] = [];

  const nearest = (keys: readonly string[]) => keys.findLast((key) => key !== draft.key() && reportShelf.find(key));

  function show(): void {
    shown = draft.value();
    for (const [node, key] of [
      [undo, nearest(earlier)],
      [redo, nearest(later)]
    ] as const) {
      node.hidden = !key;
      if (key) node.title = `Bring back “${reportShelf.find(key)!.name}”`;
    }
    // A reload then finds this tab's draft, whatever other tabs have open.
    if ((readQuery().get("draft") ?? undefined) !== draft.key()) writeQuery(new Map([["draft", draft.key()]]));
    status.show();
  }

  /** Opens a kept draft, and lists the one that it replaces among those `left`. */
  function open(key: string, left: string[]): void {
    const old = draft.key();
    for (const keys of [earlier, later]) if (keys.includes(key)) keys.splice(keys.indexOf(key), 1);
    if (old && old !== key) left.push(old);
    draft.open(reportShelf.find(key)!);
    show();
  }

  function step(from: string[], to: string[], message: string): void {
    const key = nearest(from);
    if (!key) return show();
    open(key, to);
    switched(message);
    const [pressed, other] = from === earlier ? [undo, redo] : [redo, undo];
    if (pressed.hidden) other.focus();
  }

  const wanted = readQuery().get("draft");
  const isMissing = wanted !== null && !reportShelf.find(wanted);
  const start = isMissing ? undefined : (wanted ?? earlier.at(-1));
  if (start) open(start, earlier);
  else draft.start(first());
  show();

  return {
    buttons: [undo, redo],
    status: status.node,
    opening: isMissing ? `${NOT_HERE} Here is a sample instead.` : undefined,
    current: draft.value,
    edit(edited) {
      if (edited === draft.value()) return;
      draft.edit(edited);
      show();
    },
    replace(next) {
      // Following one link twice gives one draft, until it is changed.
      const text = reportShelf.kind.encode(next);
      const twin = reportShelf.contents().kept.find(({row}) => row.text === text);
      earlier.push(...later.splice(0).reverse());
      const before = draft.kept()?.key;
      open(twin?.key ?? reportShelf.put(next), earlier);
      switched();
      return before !== undefined && before !== draft.key();
    }
  };
}
