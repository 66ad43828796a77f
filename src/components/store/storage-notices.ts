// What the pages say about kept work.
import {button, row} from "../elements/controls.js";
import {downloadButton} from "../elements/download.js";
import {html} from "../elements/html.js";
import type {News} from "./editing.js";
import type {Kept} from "./shelf.js";
import type {StoragePlace, Unreadable} from "./web-storage.js";

const LASTS: Record<Exclude<StoragePlace, "browser">, string> = {
  reserve: "is held in a small reserve, which may fill up",
  tab: "lasts only until you close this tab",
  page: "lasts only while you stay on this page, and will be lost when you leave or reload it"
};

/** What to tell the reader about something that the database would not take. */
export function temporaryStorageNotice(place: StoragePlace, advice: string): string {
  return place === "browser" ? "" : `The browser’s storage is full or blocked, so this ${LASTS[place]}. ${advice}`;
}

export const NEWS: Record<NonNullable<News>, string> = {
  changed: "The draft was changed in another tab, and this is the latest.",
  copied:
    "Another tab changed this draft at the same moment. Both versions are in My work, and this one is marked “second version”.",
  deleted: "This draft was deleted in another tab. It is still here, and is kept again if you change it."
};

export const BLOCKED =
  "The browser’s storage is blocked just now, so anything that was kept there earlier is out of reach.";

export const NOT_HERE = "The draft that the address names is not in this browser.";

export function whenChanged({row}: Kept<unknown>): string {
  return new Date(row.changed).toLocaleString("en-GB", {dateStyle: "medium", timeStyle: "short"});
}

/** A button that asks, in its own place, before it acts. */
export function confirmButton(label: string, question: () => string, act: () => void): HTMLElement {
  const node = html("span", {class: "asking"});
  const first = button(label, () => {
    const no = button("No, keep it", () => (node.replaceChildren(first), first.focus()));
    const yes = button(`Yes, ${label.split(" ")[0].toLowerCase()} it`, act);
    node.replaceChildren(html("span", {role: "alert"}, question()), yes, no);
    no.focus();
  });
  node.append(first);
  return node;
}

/** Why a record is not used, and what can still be done with it. */
export function unreadableNotice({text, reason, discard}: Unreadable, lead = ""): HTMLElement[] {
  return [
    html("p", {class: "field-error"}, `${lead}${reason} It has been left exactly as it is.`),
    row(
      downloadButton("Save the record as a file", "record.json", () => new Blob([text], {type: "application/json"})),
      confirmButton("Discard it", () => "Discard this record for good?", discard)
    )
  ];
}
