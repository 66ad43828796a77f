// The ways in which a reader hands a page a file.
import {button} from "./controls.js";
import {html} from "./html.js";

/** Hears of one file or more, never none. */
type Take = (files: FileList) => void;

export function fileInput(take: Take): HTMLInputElement {
  const input = html("input", {type: "file"});
  input.addEventListener("change", () => {
    if (input.files?.length) take(input.files);
    // Otherwise choosing the same file again, once it has been mended, would do nothing.
    input.value = "";
  });
  return input;
}

/** A button that asks for a file. */
export function fileChooser(label: string, give: (file: File) => void): HTMLElement {
  const input = fileInput((files) => give(files[0]));
  input.hidden = true;
  const opener = button(label, () => input.click());
  return html("span", {}, opener, input);
}

/** Takes files dropped anywhere in the window, since one dropped beside the zone would make the browser leave the page. */
export function takeDrops(window: Window, zone: Element, take: (files: FileList, target: Element) => void): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.toggle("dragging", type === "dragover");
      const {files} = event.dataTransfer;
      if (type === "drop" && files.length > 0) take(files, event.target as Element);
    });
  }
}
