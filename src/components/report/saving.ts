import {basisText} from "../../report/basis/parse.js";
import type {BasisFile} from "../../report/basis/schema.js";
import type {Report} from "../../report/document.js";
import {partsOf} from "../../report/parts.js";
import {button, fill, row} from "../elements/controls.js";
import {downloadButton} from "../elements/download.js";
import {html} from "../elements/html.js";
import {ask} from "./jobs.js";

const TYPES: Readonly<Record<string, string>> = {
  json: "application/json",
  html: "text/html",
  csv: "text/csv",
  svg: "image/svg+xml",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip"
};

function save(name: string, content: string | Uint8Array): void {
  const blob = new Blob([content as BlobPart], {type: TYPES[name.split(".").at(-1)!]});
  downloadButton(name, name, () => blob).click();
}

function stemOf({title}: BasisFile): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["report"];
  return [...words.join("-")].slice(0, 60).join("");
}

/** The buttons that save and print. Each works only while what it would give is up to date. */
export function saving(print: () => void): {node: HTMLElement; show(basis?: BasisFile, report?: Report): void} {
  let basis: BasisFile | undefined;
  let report: Report | undefined;
  const remark = html("p", {class: "field-hint", role: "status"});

  async function make(what: string, ending: string, job: (basis: BasisFile) => Promise<Uint8Array>): Promise<void> {
    const name = `${stemOf(basis!)}.${ending}`;
    fill(remark, `Writing the ${what}…`);
    try {
      save(name, await job(basis!));
      fill(remark);
    } catch (error) {
      fill(remark, html("span", {class: "field-error"}, `The ${what} was not saved. ${(error as Error).message}`));
    }
  }

  const basisButton = button("Save the basis", () => save(`${stemOf(basis!)}.json`, basisText(basis!)));
  const buttons = [
    button("Save the report", () => save(`${stemOf(basis!)}.html`, report!.html), {class: "button primary"}),
    button("Print", print),
    button("Save the workbook", () => make("workbook", "xlsx", (basis) => ask("workbook", basis))),
    button("Save all as a zip", () => make("zip", "zip", (basis) => ask("archive", {basis, stem: stemOf(basis)})))
  ];
  const parts = row();
  const fold = html("details", {class: "fold"}, html("summary", {}, "Each table and chart"), parts);
  return {
    node: html("div", {}, row(buttons[0], basisButton, buttons.slice(1)), fold, remark),
    show(...current) {
      [basis, report] = current;
      if (report) {
        const files = Object.entries(partsOf(report));
        fill(
          parts,
          files.map(([name, text]) => button(name, () => save(name, text)))
        );
      }
      basisButton.disabled = !basis;
      for (const one of [...buttons, ...parts.querySelectorAll("button")]) one.disabled = !report;
    }
  };
}
