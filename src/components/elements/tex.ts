import {renderTex} from "../../views/tex.js";

/** A formula with live numbers, in the line. */
export function tex(source: string): HTMLElement {
  return renderTex(source, {document});
}

/** A formula with live numbers, on a line of its own. */
export function texBlock(source: string): HTMLElement {
  return renderTex(source, {document, block: true});
}
