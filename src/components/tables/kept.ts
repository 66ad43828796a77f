import {button, fill, fold, row} from "../elements/controls.js";
import {html} from "../elements/html.js";
import type {Kept} from "../store/shelf.js";
import type {Unreadable} from "../store/web-storage.js";
import {temporaryStorageNotice, unreadableNotice, whenChanged} from "../store/storage-notices.js";
import {comparisonChart, EXPORT_IT, exportButton, extentOf, isCurve, named, notesOf, ratesOf} from "./item.js";
import {shelfOf, type OwnItem} from "./item.js";
import {namingFields} from "./naming.js";
import {scaleShelf} from "./scale-shelf.js";
import {byName, curveShelf, tableShelf} from "./shelf.js";

/** The reader's own tables, curves and scales, to use, rename, export and delete. */
export async function keptList(): Promise<HTMLElement> {
  const shelves = [tableShelf, curveShelf, scaleShelf];
  await Promise.all(shelves.map((shelf) => shelf.load()));
  const list = html("ul", {class: "items"});
  const deleted = html("div", {class: "form", role: "status"});
  // An entry is made again only when its record changes, so a change elsewhere does not cost a half-typed name.
  const entries = new WeakMap<OwnItem, HTMLElement>();
  let toFocus: string | undefined;

  function remove({key, value}: Kept<OwnItem>): void {
    const latest = shelfOf(value).find(key);
    if (latest) shelfOf(value).remove(latest);
    const undo = button("Undo", () => {
      save(value, key);
      line.remove();
    });
    const line = html("p", {}, `Deleted “${value.name}”. `, undo);
    deleted.append(line);
    undo.focus();
  }

  function save(item: OwnItem, key: string): void {
    shelfOf(item).put(item);
    toFocus = key;
  }

  function refresh(): void {
    const nodes = shelves.flatMap((shelf) => [
      ...byName<OwnItem>(shelf.contents().kept).map((one) => {
        const node = entries.get(one.value) ?? entry(one, {save, remove});
        entries.set(one.value, node);
        fill(node.querySelector(".short-lived")!, temporaryStorageNotice(one.place, EXPORT_IT));
        return node;
      }),
      ...shelf.contents().unreadable.map(unreadableEntry)
    ]);
    const focused = document.activeElement as HTMLElement | null;
    fill(list, nodes.length ? nodes : html("li", {}, html("p", {}, "You have kept nothing in this browser yet.")));
    if (toFocus) list.querySelector<HTMLElement>(`[data-key="${toFocus}"] .button-row button`)?.focus();
    else if (list.contains(focused)) focused?.focus();
    toFocus = undefined;
  }

  for (const shelf of shelves) shelf.watch(refresh);
  refresh();
  return html("div", {class: "kept"}, list, deleted);
}

interface Actions {
  save(item: OwnItem, key: string): void;
  remove(kept: Kept<OwnItem>): void;
}

function entry(kept: Kept<OwnItem>, {save, remove}: Actions): HTMLElement {
  const {key, value} = kept;
  const editor = html("form", {class: "form"});
  const rename = button("Rename", () => {
    const fields = namingFields(value, !isCurve(value));
    const close = () => (fill(editor), rename.focus());
    fill(editor, fields.node, row(html("button", {class: "button"}, "Save"), button("Cancel", close)));
    editor.onsubmit = (event) => {
      event.preventDefault();
      save(named(value, fields.read()), key);
      close();
    };
    editor.querySelector("input")!.select();
  });
  const use = html("a", {href: shelfOf(value).kind.page(key)}, "Price a policy with it");
  const discard = button("Delete", () => remove(kept));
  return html(
    "li",
    {"data-key": key},
    html("h3", {}, value.name),
    html("p", {}, `${extentOf(value)}. Changed ${whenChanged(kept)}. In links it is `, html("code", {}, key), "."),
    html("p", {class: "field-error short-lived"}),
    notesOf(value),
    fold("The rates", () => [comparisonChart(value), ratesOf(value)]),
    row(rename, exportButton(value), discard, use),
    editor
  );
}

function unreadableEntry(record: Unreadable): HTMLElement {
  return html("li", {}, html("h3", {}, `A record that cannot be read: ${record.key}`), unreadableNotice(record));
}
