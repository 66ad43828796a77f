import {HOVER_CONTROLS} from "./outline.js";

export interface Watch {
  /** Forgets the changes made so far, which were the slides' own. */
  ignore(): void;
  stop(): void;
}

/** Calls back when anything changes that could change what fits: at most once a frame, and before that is painted. */
export function watch(container: HTMLElement, changed: () => void): Watch {
  const root = document.documentElement;
  // A resize observer is first called after the frame's animation callbacks, in which cells redraw, but before its paint.
  const beforePaint = new ResizeObserver(() => (beforePaint.disconnect(), changed()));
  const soon = (): void => beforePaint.observe(root);

  const content = new MutationObserver((records) => records.some(changesLayout) && soon());
  content.observe(container, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ["hidden", "open"]
  });
  const listening = new AbortController();
  const {signal} = listening;
  addEventListener("resize", soon, {signal});
  matchMedia("print").addEventListener("change", soon, {signal});
  // Firefox also reports the load of the style in each chart, so a redrawn chart would ask to be drawn again.
  container.addEventListener("load", ({target}) => target instanceof SVGElement || soon(), {signal, capture: true});
  document.fonts.addEventListener("loadingdone", soon, {signal});

  return {
    ignore: () => void content.takeRecords(),
    stop() {
      for (const observer of [content, beforePaint]) observer.disconnect();
      listening.abort();
    }
  };
}

/** A chart's tips and the tools under the pointer take no room. */
function changesLayout({target, addedNodes, removedNodes}: MutationRecord): boolean {
  const node = target instanceof Element ? target : target.parentElement;
  const moved = [...addedNodes, ...removedNodes];
  if (moved.length && moved.every((other) => other instanceof Element && other.matches(HOVER_CONTROLS))) return false;
  return !node?.closest("svg, figure > :not(figcaption)");
}
