import type {Markdown} from "./maths.js";
import {rewrite} from "./rewrite.js";

const RESULT_THEN_CODE = /^(<div class="observablehq observablehq--block">.*?<\/div>\n)(<pre.*)$/s;

/** Whether a fence with this first line both runs and shows its code. Framework shortens the line as it renders. */
export function isVisibleCell(info: string): boolean {
  return /^[jt]s\b.*\becho\b/.test(info.trim()) && !/\b(echo|run)="?false/.test(info);
}

/** Framework puts a visible cell's result above its code. A reader expects the question first, in one box with its answer. */
export function withResultsBelow(md: Markdown): Markdown {
  const fence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const visible = isVisibleCell(tokens[index].info);
    const markup = fence(tokens, index, ...rest);
    return visible ? rewrite(markup, RESULT_THEN_CODE, '<div class="cell">$2$1</div>\n') : markup;
  };
  return md;
}
