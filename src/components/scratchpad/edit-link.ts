import {html} from "../elements/html.js";
import {toFragment} from "./link.js";
import {inputsCell} from "./write-source.js";

/** A link that opens cells in the scratchpad, after a first cell that gives their inputs the values they have now. */
export function editLink(scratchpad: string, cells: readonly string[], inputs: Record<string, unknown>): HTMLElement {
  const link = html("a", {href: scratchpad, title: "Open this code in the scratchpad"}, "Edit this");
  const fill = (): void => {
    if (!link.hash) link.hash = toFragment([inputsCell(inputs), ...cells].filter(Boolean));
  };
  // The link is remade at every move of a slider, so its address is written only when the reader comes to it.
  for (const type of ["pointerenter", "focus", "contextmenu", "click"]) link.addEventListener(type, fill);
  return link;
}
