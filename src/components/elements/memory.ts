/** What the reader did to a view (opened it, scrolled it), kept for the view that replaces it. */
export type Memory = Map<string, number | boolean>;

const TAG = "view-memory";
const memories = new WeakMap<Element, Memory[]>();

type Marker = HTMLElement & {restore?: (memory: Memory) => void};

/**
 * A page redraws by replacing a view with a new one. This calls `restore` as the view enters the page, before anything
 * is laid out, with the memory of the view that last stood in the same place.
 */
export function whenPlaced(view: Element, restore: (memory: Memory) => void): void {
  if (!customElements.get(TAG)) {
    customElements.define(
      TAG,
      class extends HTMLElement {
        connectedCallback(this: Marker) {
          this.restore?.(memoryAt(this));
          this.restore = undefined;
        }
      }
    );
  }
  view.append(Object.assign(document.createElement(TAG), {hidden: true, restore}));
}

/** A place is a block of the page, and a count of the views before this one in that block. */
function memoryAt(marker: Element): Memory {
  const block = marker.closest("main > *") ?? document.body;
  const places = memories.get(block) ?? [];
  memories.set(block, places);
  return (places[[...block.querySelectorAll(TAG)].indexOf(marker)] ??= new Map());
}

/** Keeps a box scrolled to where the reader left the one before it. */
export function keepScroll(box: Element, memory: Memory, key: string): void {
  for (const side of ["scrollTop", "scrollLeft"] as const) {
    const offset = Number(memory.get(key + side) ?? 0);
    if (offset) queueMicrotask(() => (box[side] = offset));
    box.addEventListener("scroll", () => memory.set(key + side, box[side]), {passive: true});
  }
}
