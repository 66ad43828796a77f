import type {Markdown} from "./maths.js";

/** The functions with which a page writes an amount of money. */
const WRITERS = ["formatMoney", "euros", "dollars"];

/** What Framework knows of the expressions that it has parsed so far. */
interface Page {
  readonly code: readonly {readonly node: {readonly body: {readonly callee?: {readonly name?: string}}}}[];
}

/**
 * A browser will break a line between the two signs of "−€4.23". A word joiner would prevent that, but would be copied
 * along with the number, so an amount in the prose gets an element that holds it together.
 */
export function withUnbrokenAmounts(md: Markdown): Markdown {
  const placeholder = md.renderer.rules.placeholder!;
  md.renderer.rules.placeholder = (tokens, index, options, page: Page, renderer) => {
    const parsed = page.code.length;
    const markup = placeholder(tokens, index, options, page, renderer);
    if (markup.includes("observablehq--error")) return markup;
    if (page.code.length === parsed) throw new Error(`Framework kept no record of \${${tokens[index].content}}.`);
    const isAmount = WRITERS.includes(page.code[parsed].node.body.callee?.name ?? "");
    return isAmount ? `<span class="unbroken">${markup}</span>` : markup;
  };
  return md;
}
