import type {Sex} from "../../lib/mortality/mortality.js";
import {labelled, menu, textBox} from "../elements/controls.js";
import {html} from "../elements/html.js";

export interface Naming {
  readonly name: string;
  readonly sex?: Sex;
}

/** The boxes for a name and, for a table or a scale, a sex. A blank name stands for the one it had. */
export function namingFields(naming: Naming, hasSex: boolean): {node: HTMLElement; read(): Naming} {
  const name = textBox(naming.name, naming.name);
  const sex = menu(Object.entries({"": "Either, or not stated", male: "Male", female: "Female"}), naming.sex ?? "");
  return {
    node: html("div", {class: "form-group"}, labelled("Name", name), hasSex && labelled("Sex", sex)),
    read: () => ({name: name.value.trim() || naming.name, ...(hasSex && {sex: (sex.value as Sex) || undefined})})
  };
}
