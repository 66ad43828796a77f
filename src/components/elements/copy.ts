import {portableLatex} from "../../lib/notation/latex.js";
import {html} from "./html.js";

/** A button that copies some text, and says for a moment that it has. */
export function copyButton(label: string, text: () => string, look = "quiet-button"): HTMLButtonElement {
  const button = html("button", {type: "button", class: look, "aria-live": "polite"}, label);
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      // A page served over plain HTTP has no clipboard.
      return void prompt("Copy this:", text());
    }
    button.style.minWidth = `${button.offsetWidth}px`;
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = label), 1500);
  });
  return button;
}

/** One button follows the pointer or the focus from formula to formula, so that a redraw has none to make. */
export function offerLatex(main: Element): void {
  let formula: Element | undefined;
  const source = (): string => portableLatex(formula?.querySelector("annotation")?.textContent ?? "");
  const holder = html("span", {class: "formula-actions"}, copyButton("Copy LaTeX", source));
  const follow = ({target}: Event): void => {
    const over = (target as Element).closest?.(".formula") ?? (target as Element).closest?.(".katex-display");
    if (over && !(over === formula && holder.isConnected)) (formula = over).after(holder);
  };
  main.addEventListener("pointerover", follow);
  main.addEventListener("focusin", follow);
}
