// Reads a policy file for the report, and again whenever its layout or valuation date is changed.
import {fill, fold} from "../elements/controls.js";
import {html} from "../elements/html.js";
import type {ReadingChoices} from "../policy-layout/index.js";
import {ask} from "./jobs.js";

/** Counts the readings, so that one which has been overtaken shows nothing. */
let readings = 0;

/** `use` puts the policies in the basis, and may throw. `isAgain` is whether it has had this file's before. */
export async function readPolicyFile(
  file: File,
  remark: HTMLElement,
  use: (records: unknown[], isAgain: boolean) => void
): Promise<void> {
  const status = html("div");
  const busy = (): void => fill(status, html("span", {"aria-busy": "true"}, `Reading ${file.name}…`));
  const refuse = (error: unknown): void =>
    fill(status, html("span", {class: "field-error"}, `${file.name} was not used. ${(error as Error).message}`));
  const opening = ++readings;
  let isAgain = false;
  busy();
  fill(remark, status);
  const panel = await import("../policy-layout/index.js").then(({layoutPanel}) => layoutPanel(file.name, read), refuse);
  if (opening === readings) await read({});

  async function read(choices: ReadingChoices): Promise<void> {
    if (!panel) return;
    const reading = ++readings;
    const focused = document.activeElement as HTMLElement | null;
    busy();
    let shown: Parameters<typeof panel.show> | undefined;
    try {
      const {outline, ...result} = await ask("policies", {file, ...choices});
      if (reading !== readings || panel.takesKept(outline)) return;
      shown = [outline];
      if ("error" in result) throw new Error(result.error);
      use(result.records, isAgain);
      [isAgain, shown] = [true, [outline, result.totals]];
      const notes = result.notes.map((note) => html("li", {}, note));
      fill(
        status,
        fold("How the file was read", () => html("ul", {}, notes))
      );
    } catch (error) {
      if (reading !== readings) return;
      refuse(error);
    }
    // The form empties its remark whenever it is rebuilt.
    if (!remark.contains(panel.node)) {
      fill(remark, status, shown && panel.node);
      if (panel.node.contains(focused)) focused!.focus({preventScroll: true});
    }
    if (shown) panel.show(...shown);
  }
}
