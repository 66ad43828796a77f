import {InputError} from "../../lib/input/input-error.js";
import {checkFileSize} from "../../lib/read/file/limits.js";
import {button, fill, labelled, menu, row} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {intake} from "./intake.js";
import type {Given, ScaleUnit} from "./reader-messages.js";
import {reader, Superseded} from "./reader.js";
import {review, type Session} from "./review.js";
import {scaleReview} from "./scale-review.js";
import type {RatesKind} from "./shelf.js";

const HOLDS = Object.entries({
  "": "Tell from the file",
  table: "Mortality tables",
  curve: "Yield curves",
  scale: "Improvement scales"
});

/** Takes a file or pasted cells, reads it in a worker, and shows what was understood. */
export function loader(): HTMLElement {
  const holds = menu(HOLDS, "");
  const [bar, doing] = [html("progress", {"aria-label": "Reading"}), html("span")];
  const [message, result] = [html("p", {class: "field-error", role: "alert"}), html("div")];
  const worker = reader((fraction, words) => {
    bar.value = fraction;
    doing.textContent = words;
  });
  const cancel = button("Cancel", () => {
    worker.cancel();
    fill(message, "Reading was cancelled. ", button("Read it again", start));
  });
  const busy = html("div", {class: "form busy", hidden: true}, row(bar, cancel, doing));
  let given: Given | undefined;
  let [files, tasks] = [0, 0];

  async function run(task: () => Promise<void>): Promise<void> {
    const mine = ++tasks;
    worker.cancel();
    fill(message);
    bar.removeAttribute("value");
    doing.textContent = "Reading…";
    busy.hidden = false;
    try {
      await task();
    } catch (error) {
      if (!(error instanceof Superseded) && mine === tasks) fill(message, (error as Error).message);
    } finally {
      if (mine === tasks) busy.hidden = true;
    }
  }

  function start(): void {
    const file = given;
    if (!file) return;
    const session: Session = {
      run,
      read: (kinds, selection) => worker.ask("read", file, {kinds, selection}),
      excerpt: (selection) => worker.ask("excerpt", file, {selection})
    };
    fill(result, html("h3", {}, file.name));
    void run(async () => {
      const {content} = file;
      if (content instanceof Blob) checkFileSize(content.size);
      else if (!content.trim())
        throw new InputError("file", "There is nothing to read yet. Paste some cells first.", "missing");
      const kinds = holds.value ? [holds.value as RatesKind] : (["table", "curve"] as const);
      const outcome = holds.value === "scale" ? undefined : await worker.ask("read", file, {kinds});
      result.append(outcome && !outcome.isScale ? review(outcome, session) : await scalesIn(file));
    });
  }

  async function scalesIn(file: Given): Promise<HTMLElement> {
    const read = (per?: ScaleUnit) => worker.ask("scales", file, {per});
    return scaleReview(await read(), (per, show) => void run(async () => show(await read(per))));
  }

  holds.addEventListener("change", start);
  const ways = intake((content, name) => {
    given = {id: ++files, content, name};
    start();
  });
  const kind = html("div", {class: "form-group"}, labelled("What it holds", holds));
  return html("div", {class: "loader"}, html("div", {class: "form"}, ways, kind), busy, message, result);
}
