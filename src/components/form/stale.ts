import {html} from "../elements/html.js";

/** What stands in a page for a value that has yet to be computed. A comment after it marks where the value goes. */
const PENDING = "observablehq-loading";
const BLOCK = ".observablehq--block";

const faults = new Map<Element, string>();
let notice: HTMLElement | undefined;

/**
 * A value in a sentence is bare text, which a stylesheet cannot hide. Before a form first delivers its values, all that
 * depend on them are still pending, so each can be found and given an element to land in.
 */
export function markLiveValues(): void {
  for (const pending of document.querySelectorAll(PENDING)) {
    const place = pending.nextSibling;
    if (pending.parentElement?.matches(`${BLOCK}, .live`) || place?.nodeType !== Node.COMMENT_NODE) continue;
    const live = html("span", {class: "live"});
    pending.before(live);
    live.append(pending, place);
  }
}

/** While any form has a fault, the stylesheet hides every result, and a notice says why. */
export function setFault(form: Element, fault: string | undefined): void {
  if (fault === undefined) faults.delete(form);
  else faults.set(form, fault);
  for (const other of faults.keys()) if (other !== form && !other.isConnected) faults.delete(other);

  document.documentElement.classList.toggle("inputs-invalid", faults.size > 0);
  notice ??= document.body.appendChild(html("div", {class: "stale-notice", role: "status"}));
  const words = faults.size ? `The results are hidden until you mend ${[...faults.values()].join(" and ")}.` : "";
  if (notice.textContent !== words) notice.textContent = words;
  if (faults.size) for (const pending of document.querySelectorAll(PENDING)) pending.remove();
}
