import {katex} from "@mdit/plugin-katex";
import {macros} from "../../src/lib/notation/macros.js";
import {rewrite} from "./rewrite.js";

export type Markdown = Parameters<typeof katex>[0];

/**
 * Sets `\(…\)` and `\[…\]` while the page is built. A formula that KaTeX cannot set stops the build.
 * `\htmlClass{q-premium}{P}` gives a symbol its quantity's colour; no other command is trusted.
 */
export function withMaths(md: Markdown): Markdown {
  md.use(katex, {
    delimiters: "brackets",
    macros: {...macros},
    throwOnError: true,
    trust: ({command}: {command: string}) => command === "\\htmlClass",
    logger: (code: string) => (code === "htmlExtension" || code === "newLineInDisplayMode" ? "ignore" : "error"),
    transformer: (html: string, displayed: boolean) => (displayed ? scrollable(refuseErrors(html)) : refuseErrors(html))
  });

  md.core.ruler.push("keep_punctuation", keepPunctuation);

  // Markdown leaves a block of HTML alone, but a lede or a caption needs its symbols too.
  md.renderer.rules.html_block = (tokens, index) =>
    tokens[index].content.replace(/\\\(.+?\\\)/g, (formula) => md.renderInline(formula));
  return md;
}

/** A browser will break a line between a formula and the comma after it, unless the two are held together. */
function keepPunctuation(state: Parameters<Parameters<Markdown["core"]["ruler"]["push"]>[1]>[0]): void {
  const markup = (content: string) => Object.assign(new state.Token("html_inline", "", 0), {content});
  for (const block of state.tokens) {
    block.children &&= block.children.flatMap((token, k, tokens) => {
      const next = tokens[k + 1];
      const short = token.type === "math_inline" && token.content.replace(/\\\w+|[{}]/g, "").length < 25;
      const marks = short && next?.type === "text" && /^[.,;:?)]+/.exec(next.content)?.[0];
      if (!marks) return [token];
      next.content = next.content.slice(marks.length);
      return [markup('<span class="unbroken">'), token, markup(`${marks}</span>`)];
    });
  }
}

/** A wide formula scrolls in its box, which a keyboard must be able to reach. */
function scrollable(html: string): string {
  return rewrite(html, 'class="katex-display"', 'class="katex-display" tabindex="0"');
}

function refuseErrors(html: string): string {
  if (html.includes("katex-error")) throw new Error(`A formula cannot be set: ${html.replace(/<[^>]*>/g, "")}`);
  return html;
}
