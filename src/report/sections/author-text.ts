// The author's Markdown. It can set formulas and quote figures, and can do nothing else.
import {katex as formulas} from "@mdit/plugin-katex";
import katex from "katex";
import MarkdownIt from "markdown-it";
import type StateInline from "markdown-it/lib/rules_inline/state_inline.mjs";
import type Token from "markdown-it/lib/token.mjs";
import {quote} from "../../lib/input/check.js";
import {errorAt} from "../../lib/input/refusal.js";
import {sumOf} from "../../lib/numeric/sum.js";
import type {Figure} from "./quoted-figures.js";
import {setFormula} from "../typeset/formula.js";
import {escaped, Html} from "../typeset/html.js";

interface Setting {
  readonly field: string;
  readonly figures: readonly Figure[];
}

const LONGEST_FORMULA = 5000;
/** The bold letters that fit across a page in a table, and how many a cell's padding takes. */
const [LETTERS_ACROSS, CELL_PADDING] = [80, 2];
const DEFINITION = /\\([gex]?def|let|futurelet|(re)?newcommand|providecommand)(?![A-Za-z])/;

/** In a formula, one letter in double braces is ordinary TeX. */
const NAME_IN_FORMULA = /\{\{\s*([A-Za-z][\w.]+)\s*\}\}/g;

/**
 * Pandoc's rule: the dollars hug the formula, and no digit follows the second. A quoted figure counts as a digit, and
 * the sign in "US$" or "5$" opens nothing but a command or a script.
 */
const DOLLARS = new RegExp(
  [
    String.raw`(?<!\$)(?:(?<!\d|\b[A-Z]{1,3})\$|\$(?=[\\^_]))`,
    String.raw`(?![\s$]|\{\{[^}]*\}\}[^$]*\$\{\{)((?:\\.|[^$\\])+?)`,
    String.raw`(?<![\s(])\$(?![\d$]|\{\{)`
  ].join(""),
  "y"
);

/** Each finds a token, and holds its content in the first group. */
const INLINE = [
  ["math_block", /\\\[([^]{1,5000}?)\\\]/y],
  ["math_block", /\$\$([^$]+)\$\$/y],
  ["math_inline", DOLLARS],
  ["figure", /\{\{([^{}]*)\}\}/y]
] as const;

function inline(state: StateInline, silent: boolean): boolean {
  for (const [type, pattern] of INLINE) {
    pattern.lastIndex = state.pos;
    const found = pattern.exec(state.src);
    if (!found || pattern.lastIndex > state.posMax) continue;
    if (!silent) state.push(type, "", 0).content = found[1];
    state.pos = pattern.lastIndex;
    return true;
  }
  return false;
}

function figureNamed(name: string, {field, figures}: Setting): Figure {
  const found = figures.find((figure) => figure.name === name);
  if (found) return found;
  // A run such as reserve.0, reserve.1, … is given by its ends.
  const runs = new Map<string, string[]>();
  for (const {name} of figures) {
    const stem = name.replace(/\.\d+$/, ".N");
    runs.set(stem, [...(runs.get(stem) ?? []), name]);
  }
  const known = [...runs.values()].map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : run[0]));
  throw errorAt(
    field,
    `There is no figure named ${quote(name)}. The known names are ${known.join(", ")}.`,
    "not-a-choice"
  );
}

function formula(source: string, displayMode: boolean, setting: Setting): string {
  const filled = source.replace(NAME_IN_FORMULA, (_, name) => `{${figureNamed(name, setting).tex}}`);
  try {
    if (source.length > LONGEST_FORMULA) throw new Error(`it is longer than ${LONGEST_FORMULA} characters`);
    if (DEFINITION.test(source)) throw new Error("a formula cannot define commands");
    const trust = ({command}: {command: string}): never => {
      throw new Error(`${command} is not allowed in a report`);
    };
    const set = setFormula(filled, {displayMode, maxSize: 20, trust});
    return displayMode ? `<span class="formula" tabindex="0">${set}</span>` : set;
  } catch (error) {
    const cause = error instanceof katex.ParseError ? error.rawMessage : (error as Error).message;
    throw errorAt(setting.field, `The formula ${quote(source.trim())} cannot be set: ${cause}.`, "unreadable");
  }
}

/** The share of its size at which a table fits the page, with no word or number broken. */
function tableFit(tokens: readonly Token[]): number {
  const widths: number[] = [];
  let column = 0;
  for (const {type, content} of tokens) {
    if (type === "table_close") break;
    if (type === "tr_open") column = 0;
    if (type !== "inline") continue;
    const words = content.replace(/\\[a-z]+|[{}]|\]\([^)]*\)/gi, "").split(/\s+/);
    widths[column] = words.reduce((most, word) => Math.max(most, word.length + CELL_PADDING), widths[column] ?? 0);
    column++;
  }
  return Math.min(1, LETTERS_ACROSS / sumOf(widths, (width) => width));
}

function reader(): MarkdownIt {
  const markdown = new MarkdownIt({html: false}).use(formulas, {delimiters: "all"}).disable("math_inline_dollar");
  markdown.inline.ruler.before("escape", "formulas_and_figures", inline);
  markdown.validateLink = (address) => /^(https?:\/\/|mailto:|#)/i.test(address);
  const {rules} = markdown.renderer;
  rules.math_inline = (tokens, k, _, setting) => formula(tokens[k].content, false, setting);
  rules.math_block = (tokens, k, _, setting) => formula(tokens[k].content, true, setting);
  rules.figure = (tokens, k, _, setting) => escaped(figureNamed(tokens[k].content.trim(), setting).text);
  rules.table_open = (tokens, k) => `<table style="--table-fit:${tableFit(tokens.slice(k)).toPrecision(2)}">\n`;
  rules.image = (tokens, k) => escaped(tokens[k].content);
  rules.heading_open = () => '<h3 class="own">';
  rules.heading_close = () => "</h3>\n";
  return markdown;
}

/** Sets the text found at `field` of the basis. An image leaves only its description, and headings are unnumbered. */
export function authorText(text: string | undefined, field: string, figures: readonly Figure[]): Html | undefined {
  return text?.trim() ? new Html(`<div class="author">${reader().render(text, {field, figures})}</div>`) : undefined;
}
