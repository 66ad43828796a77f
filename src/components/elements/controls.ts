// Plain controls, for whatever is not a field of a page's form.
import type {ElementContent} from "../../views/charts/element.js";
import {html} from "./html.js";

let count = 0;

export function button(label: string, press: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const node = html("button", {type: "button", class: "button", ...attributes}, label);
  node.addEventListener("click", press);
  return node;
}

export function labelled(label: string, control: HTMLElement): HTMLElement {
  control.id ||= `control-${++count}`;
  return html("div", {class: "field"}, html("label", {for: control.id}, label), control);
}

export function textBox(value: string, placeholder?: string): HTMLInputElement {
  return html("input", {type: "text", value, placeholder, autocomplete: "off", spellcheck: "false"});
}

export function menu(choices: readonly (readonly [string | number, string])[], chosen: unknown): HTMLSelectElement {
  const options = choices.map(([value, label]) => html("option", {value, selected: value === chosen}, label));
  return html("select", {}, options);
}

export function tickBox(ticked: boolean, change: (ticked: boolean) => void, label?: string): HTMLInputElement {
  const box = html("input", {type: "checkbox", checked: ticked, "aria-label": label});
  box.addEventListener("change", () => change(box.checked));
  return box;
}

export const row = (...content: ElementContent[]) => html("div", {class: "button-row"}, content);

/** Replaces what an element holds. */
export function fill(node: Element, ...content: ElementContent[]): void {
  node.replaceChildren(...html("div", {}, content).childNodes);
}

/** A panel whose contents are made when it is first opened. */
export function fold(summary: ElementContent, contents: () => ElementContent): HTMLDetailsElement {
  const node = html("details", {class: "fold"}, html("summary", {}, summary));
  node.addEventListener("toggle", () => node.append(html("div", {}, contents())), {once: true});
  return node;
}
