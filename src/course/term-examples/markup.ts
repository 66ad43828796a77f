import {equation} from "../../lib/notation/equation.js";

/** An element as a block of a Markdown page. It goes on one line, since a blank line would end the block. */
export function block(node: Element): string {
  return `<div>${node.outerHTML.replace(/\s*\n\s*/g, " ")}</div>`;
}

/** A formula within a line of a Markdown page. */
export function inline(tex: string): string {
  return `\\(${tex}\\)`;
}

/** A formula on lines of its own. Each further line continues the same equation. */
export function display(left: string, ...rights: string[]): string {
  return `\\[\n${equation(left, ...rights)}\n\\]`;
}
