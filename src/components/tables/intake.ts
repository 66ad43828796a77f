import {button, fill, labelled, row} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {fileInput, takeDrops} from "../elements/take-files.js";

const PASTED = "Pasted cells";
const DRAFT = "life-contingencies:pasted";

/** The three ways to give a file: choose it, drop it anywhere on the page, or paste it. */
export function intake(give: (content: Blob | string, name: string) => void): HTMLElement {
  const chooser = fileInput(take);
  const box = html("textarea", {
    rows: 4,
    spellcheck: "false",
    wrap: "off",
    placeholder: "age\tqx\n40\t0.0015\n41\t0.0017"
  });
  const remark = html("p", {class: "field-hint", role: "status"});
  const readBox = () => give(box.value, PASTED);
  const zone = html(
    "div",
    {class: "drop-zone"},
    labelled("Drop a file here, or choose one", chooser),
    labelled("Or paste cells from a spreadsheet", box),
    row(button("Read the pasted cells", readBox)),
    remark
  );

  function take(files: FileList): void {
    fill(remark, files.length > 1 && `Files are read one at a time. This is the first of the ${files.length}.`);
    give(files[0], files[0].name);
  }

  box.addEventListener("paste", () => setTimeout(() => box.value.trim() && readBox()));
  addEventListener("paste", ({clipboardData: data}) => {
    // A spreadsheet puts a picture of the cells beside their text.
    if (data?.files.length && !data.types.includes("text/plain")) take(data.files);
  });
  takeDrops(window, zone, (files) => {
    take(files);
    zone.scrollIntoView({block: "start"});
  });
  keepAcrossReloads(box);
  return zone;
}

function keepAcrossReloads(box: HTMLTextAreaElement): void {
  try {
    box.value = sessionStorage.getItem(DRAFT) ?? "";
  } catch {
    return;
  }
  box.addEventListener("input", () => {
    try {
      sessionStorage.removeItem(DRAFT);
      sessionStorage.setItem(DRAFT, box.value);
    } catch {
      // Too long to store. It is still in the box.
    }
  });
}
