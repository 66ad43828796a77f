// Looks at slides as the room does: by what is on the screen, and never by the marks that put it there.
import type {Page} from "playwright-core";
import {expect} from "vitest";

export const SCREENS = [
  {width: 1280, height: 720},
  {width: 1920, height: 1080}
];

export interface Sight {
  /** "3 of 20". */
  readonly place: string;
  /** Each block that shows, as its kind and its first words. */
  readonly blocks: string[];
  /** The height of the smallest running text, in pixels of the screen. */
  readonly type: number;
  readonly faults: string[];
}

export interface Tour {
  readonly forward: Sight[];
  readonly back: Sight[];
  /** The blocks that no slide showed. */
  readonly missed: string[];
}

/** The slide that is showing. */
export const sight = async (page: Page): Promise<Sight> => (await page.evaluate(look, false)).forward[0];

/** Presses Page Down to the last slide, and Page Up to the first. It runs in the page, since there are thousands. */
export const tour = (page: Page): Promise<Tour> => page.evaluate(look, true);

/** Presses Page Down until these words show, and checks each slide on the way. */
export async function pressUntil(page: Page, words: string): Promise<Sight> {
  for (let last: string | undefined; ; await page.keyboard.press("PageDown")) {
    const now = await sight(page);
    expect(now.faults, now.place).toEqual([]);
    if ((await page.locator("main").innerText()).replace(/\s+/g, " ").includes(words)) return now;
    expect(now.place, `No slide shows “${words}”`).not.toBe(last);
    last = now.place;
  }
}

async function look(touring: boolean): Promise<Tour> {
  const main = document.querySelector("main")!;
  const BLOCKS =
    "h1, h2, h3, p, li:not(figure *), tr, td, dd, pre, figure, summary, .formula, .working-step, input, select";
  const all = (selector: string, root: ParentNode = main) => [...root.querySelectorAll<HTMLElement>(selector)];
  const shows = (node: Element) => node.checkVisibility() && node.getBoundingClientRect().height > 1;
  const name = (node: HTMLElement) =>
    `${node.localName} ${(node.querySelector("figcaption") ?? node).innerText.replace(/\s+/g, " ").trim().slice(0, 50)}`;
  const seen = new Set<Element>();

  /** The paragraph just before a chart, looking through the boxes around it and past any that are empty. */
  function sentenceBefore(node: Element): Element | undefined {
    let before = node.previousElementSibling;
    while (before && (!before.textContent || before.querySelector(".task"))) before = before.previousElementSibling;
    if (!before) return node.parentElement === main ? undefined : sentenceBefore(node.parentElement!);
    return before.matches("p:not(.katex-block)") ? before : undefined;
  }

  function see(): Sight {
    const faults: string[] = [];
    const floor = document.querySelector(".slide-bar")!.getBoundingClientRect().top;
    const panel = all(".inputs").find((node) => node.checkVisibility({visibilityProperty: true}));
    const task = all("[data-awaits]").some(shows) ? all(".task").find(shows) : undefined;
    const showing = all(BLOCKS).filter(shows);
    const blocks = showing.filter((node) => !node.closest(".inputs, .task, td"));
    for (const node of [...showing, ...all("table, .katex-html > .base, .chart > svg").filter(shows)]) {
      const {top, left, bottom, right} = node.getBoundingClientRect();
      const beside = node.closest(".inputs, .task");
      const wall = (!beside && panel?.getBoundingClientRect().left) || innerWidth;
      const foot = (!beside && task?.getBoundingClientRect().top) || floor;
      if (top < 0 || left < 0 || bottom > foot + 1 || right > wall + 1) faults.push(`Not whole: ${name(node)}`);
      else seen.add(node);
    }
    for (const box of [document.documentElement, main, ...all("div, span.formula, .katex-display, pre, form")]) {
      const [down, across] = [box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth];
      if (down < 2 && across < 2) continue;
      if (box === document.documentElement || getComputedStyle(box).overflow !== "visible")
        faults.push(`Scrolls: ${name(box)}`);
    }
    if (!blocks.length) faults.push("Empty");
    else if (blocks.at(-1)!.matches("h1, h2, h3, .working-step, thead tr"))
      faults.push(`At the foot: ${name(blocks.at(-1)!)}`);
    for (const node of blocks) {
      const head = node.closest("table")?.tHead;
      if (head && !shows(head)) faults.push(`No headings: ${name(node)}`);
      const sentence = node.matches("figure") && sentenceBefore(node);
      if (sentence && !shows(sentence)) faults.push(`No sentence: ${name(node)}`);
    }
    for (const region of all("[data-awaits]").filter(shows)) {
      if (task?.dataset.job !== region.dataset.awaits) faults.push(`No progress bar: ${region.dataset.awaits}`);
    }
    const size = (node: HTMLElement) =>
      (parseFloat(getComputedStyle(node).fontSize) * node.getBoundingClientRect().width) / node.offsetWidth;
    const text = blocks.filter((node) => node.matches("p:not([class]), li:not(figure *), tbody tr"));
    return {
      place: document.querySelector(".slide-place")!.textContent!,
      blocks: blocks.map(name),
      type: Math.min(999, ...text.map(size)),
      faults
    };
  }

  /** Presses a key until it changes nothing. A frame passes each time, in which a slide could still change. */
  async function walk(key: string): Promise<Sight[]> {
    const sights = [see()];
    for (;;) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const next = see();
      if (next.place === sights.at(-1)!.place) return sights;
      sights.push(next);
    }
  }

  if (!touring) return {forward: [see()], back: [], missed: []};
  const forward = await walk("PageDown");
  for (const tab of all(".slide-tabs button", document).reverse()) {
    tab.click();
    forward.at(-1)!.faults.push(...see().faults);
  }
  const folded = "details:not([open]) > :not(summary), details:not([open]) > :not(summary) *";
  const due = all(BLOCKS).filter(
    (node) =>
      !node.matches(folded) &&
      !node.closest("[hidden], .task, .figure-narrow") &&
      (node.textContent || node.matches("input"))
  );
  const missed = due.filter((node) => !seen.has(node)).map(name);
  return {forward, missed, back: await walk("PageUp")};
}
