import {capitalised} from "../../lib/notation/format.js";
import {button, fill, labelled, row, textBox} from "../elements/controls.js";
import {html, update} from "../elements/html.js";
import {keepingSafe, saveWork} from "./keeping-safe.js";
import type {Kept, Shelf} from "../store/shelf.js";
import {shelves} from "./shelves.js";
import {
  confirmButton,
  BLOCKED,
  temporaryStorageNotice,
  unreadableNotice,
  whenChanged
} from "../store/storage-notices.js";

/** The page "My work": everything that the reader has kept, kind by kind. */
export async function myWork(): Promise<HTMLElement> {
  await Promise.all(shelves.map((shelf) => shelf.load()));
  const blocked = html("p", {class: "field-error", role: "alert"});
  const warn = () => update(blocked, {textContent: shelves.some((shelf) => shelf.isBlocked()) ? BLOCKED : ""});
  for (const shelf of shelves) shelf.watch(warn);
  warn();
  return html("div", {class: "my-work kept"}, blocked, await keepingSafe(), shelves.map(section));
}

function section(shelf: Shelf<unknown>): HTMLElement {
  const {id, noun} = shelf.kind;
  const list = html("ul", {class: "items"});
  const deleted = html("div", {class: "form", role: "status"});
  // An entry is made once, so a change in another tab costs neither the focus nor a half-typed name.
  let entries = new Map<string, ReturnType<typeof entry>>();

  function remove(kept: Kept<unknown>): void {
    shelf.remove(kept);
    refresh();
    const undo = button("Undo", () => {
      const key = shelf.put(kept.value, {key: kept.key, name: kept.row.name, changed: kept.row.changed});
      line.remove();
      refresh();
      entries.get(key)?.node.querySelector("a")!.focus();
    });
    const line = html("p", {}, `Deleted “${kept.name}”. `, undo);
    deleted.append(line);
    undo.focus();
  }

  function refresh(): void {
    const {kept, unreadable} = shelf.contents();
    entries = new Map(kept.map(({key}) => [key, entries.get(key) ?? entry(shelf, remove)]));
    const nodes = [
      ...kept.map((one) => entries.get(one.key)!.show(one)),
      ...unreadable.map((one) => html("li", {}, html("h3", {}, `A ${noun} that cannot be read`), unreadableNotice(one)))
    ];
    if (nodes.length && nodes.length === list.children.length && nodes.every((node, k) => node === list.children[k]))
      return;
    const focused = document.activeElement as HTMLElement | null;
    fill(
      list,
      nodes.length ? nodes : html("li", {}, html("p", {class: "field-hint"}, `You have no ${noun}s in this browser.`))
    );
    if (list.contains(focused)) focused!.focus();
  }

  shelf.watch(refresh);
  refresh();
  return html("section", {"data-kind": id}, html("h2", {}, `${capitalised(noun)}s`), list, deleted);
}

function entry(shelf: Shelf<unknown>, remove: (kept: Kept<unknown>) => void) {
  const {kind} = shelf;
  const [link, about, warning] = [html("a"), html("p", {class: "work-about"}), html("p", {class: "field-error"})];
  const editor = html("form", {class: "form"});
  let kept: Kept<unknown>;

  const rename = button("Rename", () => {
    const box = textBox(kept.name, kind.nameOf(kept.value));
    const close = () => (fill(editor), rename.focus());
    fill(
      editor,
      labelled("Name", box),
      row(html("button", {class: "button"}, "Save the name"), button("Cancel", close))
    );
    editor.onsubmit = (event) => {
      event.preventDefault();
      if (box.value.trim() !== kept.name) shelf.rename(kept, box.value.trim());
      close();
    };
    box.select();
  });
  const save = button("Save to a file", () => {
    const stem = kept.name.replace(/[^\p{L}\p{N}]+/gu, " ").trim();
    saveWork([...stem].slice(0, 80).join("") || kind.id, [{shelf, contents: {kept: [kept], unreadable: []}}]);
  });
  const open = html("a", {class: "button"}, "Open");
  const discard = confirmButton(
    "Delete",
    () => `Delete “${kept.name}”?`,
    () => remove(kept)
  );
  const node = html("li", {}, html("h3", {}, link), about, warning, row(open, rename, save, discard), editor);
  return {
    node,
    show(latest: Kept<unknown>): HTMLElement {
      kept = latest;
      node.dataset.key = kept.key;
      update(link, {textContent: kept.name, href: (open.href = kind.page(kept.key))});
      update(about, {textContent: `${kind.about(kept.value)}. Changed ${whenChanged(kept)}.`});
      update(warning, {textContent: temporaryStorageNotice(kept.place, "Save it to a file to be safe.")});
      return node;
    }
  };
}
