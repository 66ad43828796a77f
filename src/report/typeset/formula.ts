// Sets a report's formulas. A report runs no script, so it is told here how much smaller to print one that is too wide.
import katex, {type KatexOptions} from "katex";
import {parseHTML} from "linkedom";
import {macros} from "../../lib/notation/macros.js";
import {sumOf} from "../../lib/numeric/sum.js";

/** The width of an A4 page in a formula's ems, less an equation's number or a list's indent. */
const ROOM = 39;

/** The size of each of KaTeX's classes `size1` to `size11`. */
const SIZES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];

/** Widths in ems, erring on the wide side. Any other character counts as a little over 1. */
const CHARACTERS: readonly (readonly [RegExp, number])[] = [
  [/\u200b/, 0],
  [/[\s.,:;|'il]/, 0.3],
  [/[()[\]jrt]/, 0.42],
  [/[\dcegosvyz/]/, 0.5],
  [/[mw%]/, 0.88],
  [/[a-zα-ω]/, 0.6],
  [/[A-LN-VX-Z+−×=<>]/, 0.8],
  [/[∑∏⋯…]/, 1.45]
];

const SPACES = /(?:^|;)(?:margin-left|margin-right|padding-left|width|min-width|border-right-width):(-?[\d.]+)em/g;

/** KaTeX's classes that bring a width of their own. */
const PADDED = /\b(nulldelimiter|angl|boxpad|delimsizing|x-arrow-pad)\b/;

const total = (widths: readonly number[]): number => sumOf(widths, (width) => width);
const characterWidth = (character: string): number => CHARACTERS.find(([kind]) => kind.test(character))?.[1] ?? 1.08;

function widthOf(node: Node): number {
  if (node.nodeType === node.TEXT_NODE) return total([...node.textContent!].map(characterWidth));
  const part = node as Element;
  const classes = part.getAttribute("class") ?? "";
  const inside = [...part.childNodes].map(widthOf);
  const content = part.classList.contains("vlist") ? Math.max(0, ...inside) : total(inside);
  const spaces = [...(part.getAttribute("style") ?? "").matchAll(SPACES)].map(([, length]) => Number(length));
  const [, from, to] = /reset-size(\d+) size(\d+)/.exec(classes) ?? [];
  const scale = from ? SIZES[Number(to) - 1] / SIZES[Number(from) - 1] : 1;
  return scale * (content + total(spaces) + (PADDED.test(classes) ? 0.3 : 0));
}

/** A formula as HTML. A line can break between its `base` parts, so only the widest of them has to fit. */
export function setFormula(source: string, options: KatexOptions): string {
  const set = katex.renderToString(source, {macros: {...macros}, strict: "ignore", ...options});
  const drawn = set.slice(set.indexOf('<span class="katex-html"'));
  const widest = Math.max(0, ...[...parseHTML(drawn).document.querySelectorAll(".base")].map(widthOf));
  if (widest <= ROOM) return set;
  return set.replace('<span class="katex-html"', `$& style="--fit:${(ROOM / widest).toPrecision(3)}"`);
}
