import katex from "katex";
import {element} from "./charts/element.js";
import {macros} from "../lib/notation/macros.js";

/** Sets a formula, in the line or (with `block`) on a line of its own, where a wide one scrolls. */
export function renderTex(
  source: string,
  {document, block = false}: {document: Document; block?: boolean}
): HTMLElement {
  const node = element(document, "span", block ? {class: "formula", tabindex: 0} : {});
  node.innerHTML = block ? typeset(source, true) : remembered(source);
  return node;
}

/** A page's symbols mostly stay the same while an input moves, so the last few are kept. */
const recent = new Map<string, string>();
const MOST_KEPT = 200;

function remembered(source: string): string {
  if (recent.size >= MOST_KEPT) recent.clear();
  if (!recent.has(source)) recent.set(source, typeset(source, false));
  return recent.get(source)!;
}

function typeset(source: string, displayMode: boolean): string {
  return katex.renderToString(source, {
    displayMode,
    // KaTeX writes a formula's own definitions into this object.
    macros: {...macros},
    trust: ({command}) => command === "\\htmlClass",
    strict: "ignore"
  });
}
