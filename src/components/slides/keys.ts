import {html} from "../elements/html.js";
import type {Slides} from "./slides.js";

const SHORTCUT_OFF = "life-contingencies/no-present-key";

/** These need the arrow keys, Home, End and the space bar for themselves. */
const CONTROLS = "input, select, textarea, [contenteditable]";
const TYPING = 'input:not([type="range"], [type="checkbox"], [type="radio"]), select, textarea, [contenteditable]';

/** A one-letter shortcut can be set off by speech input, so it can be turned off. */
export function shortcutSwitch(): HTMLInputElement {
  const box = html("input", {type: "checkbox", checked: true});
  try {
    box.checked = localStorage.getItem(SHORTCUT_OFF) === null;
    box.addEventListener("change", () =>
      box.checked ? localStorage.removeItem(SHORTCUT_OFF) : localStorage.setItem(SHORTCUT_OFF, "1")
    );
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
  return box;
}

/** P starts and stops. A clicker's Page Up and Page Down always move the slides; the arrows do unless a control has them. */
export function listenForKeys(slides: Slides, shortcut: HTMLInputElement): void {
  addEventListener("keydown", (event) => {
    const {key, shiftKey} = event;
    const target = event.target as Element;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key.toLowerCase() === "p" && shortcut.checked && !target.closest(TYPING))
      return slides.showing ? slides.stop() : slides.start();
    if (!slides.showing) return;
    const [next, back] = [() => slides.step(1), () => slides.step(-1)];
    const free = !target.closest(CONTROLS);
    const actions: Record<string, (() => void) | false> = {
      PageDown: next,
      PageUp: back,
      ArrowRight: free && next,
      ArrowDown: free && next,
      ArrowLeft: free && back,
      ArrowUp: free && back,
      " ": free && !target.closest("button, summary") && (shiftKey ? back : next),
      Home: free && (() => slides.go(0)),
      End: free && (() => slides.go(Infinity)),
      Escape: free ? slides.stop : () => (target as HTMLElement).blur()
    };
    const action = actions[key];
    if (!action) return;
    event.preventDefault();
    action();
  });

  // A slider that was dragged would keep the focus, and the next arrow key would move it instead of the slide.
  addEventListener("pointerup", ({target}) => {
    if (slides.showing && target instanceof HTMLInputElement && target.type === "range")
      setTimeout(() => target.blur());
  });
}
