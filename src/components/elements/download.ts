import {BYTE_ORDER_MARK} from "../../views/byte-order-mark.js";
import {button} from "./controls.js";
import {html} from "./html.js";

/** What is saved under this name. A CSV file is marked as UTF-8, for Excel. */
export function asSaved(fileName: string, contents: Blob): Blob {
  return fileName.endsWith(".csv") ? new Blob([BYTE_ORDER_MARK, contents], {type: contents.type}) : contents;
}

export function saveFile(fileName: string, contents: Blob): void {
  const href = URL.createObjectURL(asSaved(fileName, contents));
  html("a", {href, download: fileName}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A button that saves a file. The contents are made only when it is pressed. */
export function downloadButton(label: string, fileName: string, contents: () => Blob): HTMLButtonElement {
  return button(label, () => saveFile(fileName, contents()));
}

/** A name for the file of one of the page's views, such as "reserves-chart-2". */
export function fileStem(view: Element, kind: string, selector: string): string {
  const page = /([\w-]+)(\.html)?$/.exec(location.pathname)?.[1] ?? "index";
  return `${page}-${kind}-${[...document.querySelectorAll(selector)].indexOf(view) + 1}`;
}
