// The sections of a container, and the path to anything in them.
import type {Path} from "./view.js";

/** A child of the container that holds inputs. It stands beside every slide. */
export const PANEL = ".inputs";

/** Tools that come and go under the pointer, and so must not be counted. */
export const HOVER_CONTROLS = ".formula-actions";

export const childrenOf = (node: Element): Element[] =>
  [...node.children].filter((child) => !child.matches(HOVER_CONTROLS));

/** The container's blocks in groups, one for each heading or thing to try. Addresses count these, so the rule is fixed. */
export function sectionsOf(container: Element): Element[][] {
  const sections: Element[][] = [[]];
  for (const node of childrenOf(container)) {
    if (node.matches(PANEL)) continue;
    const starts = node.matches("h2, h3, .try") && !sections.at(-1)!.every((earlier) => earlier.matches("h2, h3"));
    if (starts) sections.push([]);
    sections.at(-1)!.push(node);
  }
  return sections;
}

export function pathOf(node: Element, sections: readonly Element[][]): Path | undefined {
  const section = sections.findIndex((blocks) => blocks.some((block) => block.contains(node)));
  if (section < 0) return undefined;
  const steps: number[] = [];
  for (; !sections[section].includes(node); node = node.parentElement!) {
    steps.unshift(childrenOf(node.parentElement!).indexOf(node));
  }
  return [section, sections[section].indexOf(node), ...steps];
}

/** The blocks, and whatever is inside them, that match a selector. */
export const matching = <Found extends Element = HTMLElement>(blocks: readonly Element[], selector: string): Found[] =>
  blocks.flatMap((block) => [
    ...(block.matches(selector) ? [block] : []),
    ...block.querySelectorAll(selector)
  ]) as Found[];

/** A section goes by its heading, or by the one before it. */
export function titlesOf(sections: readonly Element[][]): string[] {
  let title = "Start";
  return sections.map((blocks) => {
    const heading = blocks.findLast((block) => block.matches("h1, h2, h3"))?.cloneNode(true) as Element | undefined;
    for (const spoken of heading?.querySelectorAll(".katex-mathml") ?? []) spoken.remove();
    title = heading?.textContent?.trim() || title;
    return blocks[0]?.matches(".try") ? `${title}: try this` : title;
  });
}
