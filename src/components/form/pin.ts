import {html} from "../elements/html.js";
import {readQuery, writeQuery} from "./address.js";
import type {Fields, Texts} from "./evaluate.js";

/** The pinned inputs go in the address too, as a query of their own under this name. */
const PIN = "pin";

export interface Pin {
  readonly node: HTMLElement;
  /** The text of each field when the pin was set, or undefined if nothing is pinned. */
  texts(): Texts | undefined;
  /** `usable` is whether the present inputs can be pinned. `fault` is why the pinned ones give no result. */
  show(usable: boolean, fault?: string): void;
}

/** The buttons that keep one set of inputs for comparison. */
export function pin(fields: Fields, present: () => Texts, changed: () => void): Pin {
  const [keep, release] = ["Pin", "Unpin"].map((label) => html("button", {type: "button", class: "button"}, label));
  const note = html("p", {class: "field-hint", role: "status"});
  const set = (query?: string): void => {
    writeQuery(new Map([[PIN, query]]));
    changed();
  };
  keep.addEventListener("click", () => {
    const different = Object.entries(present()).filter(([name, text]) => text !== fields[name].initial);
    set(new URLSearchParams(different).toString());
  });
  release.addEventListener("click", () => (set(), keep.focus()));

  return {
    node: html("div", {class: "form-pin"}, keep, release, note),
    texts() {
      const pinned = readQuery().get(PIN);
      const query = new URLSearchParams(pinned ?? "");
      const texts = Object.entries(fields).map(([name, {initial}]) => [name, query.get(name) ?? initial]);
      return pinned === null ? undefined : Object.fromEntries(texts);
    },
    show(usable, fault) {
      const pinned = readQuery().has(PIN);
      keep.disabled = !usable;
      release.disabled = !pinned;
      const words = fault
        ? `The pinned inputs cannot be used. ${fault}`
        : pinned
          ? "Grey marks show what is pinned."
          : "Keep this result to compare.";
      if (note.textContent !== words) note.textContent = words;
    }
  };
}
