// The inputs beside the slides. Where they are too many for the screen, they have pages of their own.
import {marks} from "./marks.js";
import {measure, type Measured, type Stage} from "./measure.js";
import {PANEL} from "./outline.js";
import type {Slide} from "./paginate.js";
import {fit, show} from "./show.js";

export interface Panel {
  /** Shows a page, unless another holds the field that is in use, or a new error. Each page's title lists its fields. */
  show(page: number, stage: Stage, follow: boolean): {page: number; titles: string[]};
  clear(): void;
}

const LABEL = "label, .field > span";

export function panelOf(container: HTMLElement): Panel {
  const shown = marks();
  let fault: Element | undefined;

  return {
    clear: shown.clear,
    show(wanted, stage, follow) {
      const focus = document.activeElement;
      const forms = [...container.children].filter((node) => node.matches(PANEL));
      shown.clear();
      for (const form of forms) shown.set(form, "data-on-slide");
      const pages = forms.flatMap((form) => {
        const pieces = measure([...form.children], [], stage);
        return fill(pieces, stage.room).map((slide) => ({pieces, slide, own: pieces.slice(slide.from, slide.to)}));
      });
      shown.clear();
      if (!pages.length) return {page: wanted, titles: []};

      const holding = (node?: Element | null) =>
        pages.findIndex(({own}) => own.some(({nodes}) => nodes.some((other) => other.contains(node ?? null))));
      const error = forms.map((form) => form.querySelector(".field-error:not(:empty)")).find(Boolean) ?? undefined;
      const needed = follow ? [holding(focus), error === fault ? -1 : holding(error)] : [];
      fault = error;
      const page = needed.find((k) => k >= 0) ?? Math.min(wanted, pages.length - 1);
      show(pages[page].pieces, pages[page].slide, shown);
      fit(pages[page].own, stage, shown);
      const labels = (own: readonly Measured[]) =>
        own.flatMap(({nodes}) => nodes[0].querySelector(LABEL)?.textContent ?? []);
      return {page, titles: pages.map(({own}) => labels(own).join(", "))};
    }
  };
}

/** Fills each page in turn, so that a message which appears under one field moves none of those before it. */
function fill(pieces: readonly Measured[], room: number): Slide[] {
  const pages: Slide[] = [];
  for (let from = 0, to = 1; from < pieces.length; from = to++) {
    const top = pieces[from].top - (pieces[from].above ?? 0);
    while (to < pieces.length && pieces[to].bottom + (pieces[to].below ?? 0) - top <= room) to++;
    // A button such as Reset does not have a page to itself.
    if (to === pieces.length - 1 && pieces[to].nodes[0].matches("button")) to++;
    pages.push({from, to});
  }
  return pages;
}
