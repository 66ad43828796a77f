import {InputError} from "../../lib/input/input-error.js";
import {checkBasis} from "../../report/basis/parse.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {button, fill} from "../elements/controls.js";
import {html} from "../elements/html.js";
import {runner} from "../task/runner.js";
import type {basisForm} from "./basis-form.js";
import type {Entries} from "./entry.js";
import type {Written} from "./jobs.js";
import {preview} from "./preview.js";
import {placeFaults, type Read} from "./read-draft.js";
import {saving} from "./saving.js";

/** How long typing must pause before the report is written again, in milliseconds. */
const PAUSE = 300;

/** The report of whatever is in the form. From the first keystroke until the new one is in view, none can be saved. */
export function writing(form: ReturnType<typeof basisForm>, onFrame: (window: Window) => void) {
  const frames = preview(onFrame);
  const saves = saving(frames.print);
  const status = html("div", {class: "report-status", role: "status"});
  const node = html("section", {class: "report-output", "aria-label": "Preview"}, saves.node, status, frames.node);
  let latest: {read: Read; entries: Entries; basis?: BasisFile};
  let timer: ReturnType<typeof setTimeout> | undefined;

  const work = runner(import.meta.resolve("./worker.js"), "report", (reply) => {
    const {basis} = latest;
    // The form has changed since this was asked for.
    if (!basis || "fraction" in reply) return;
    if ("error" in reply) {
      return say("failed", [html("span", {class: "field-error"}, reply.error), " ", button("Try again", write)]);
    }
    const written = reply.result as Written;
    if ("fault" in written) return refuse(placeFaults(written.fault, latest.entries, latest.read.state));
    frames.show(written.report.html, () => {
      saves.show(basis, written.report);
      form.showFigures(written.report.figures);
      say("current", "The report is up to date.");
    });
  });

  function say(state: "writing" | "current" | "failed", content: Parameters<typeof fill>[1]): void {
    if (state === "writing" && node.dataset.state === state) return;
    node.dataset.state = state;
    node.setAttribute("aria-busy", String(state === "writing"));
    fill(status, content);
  }

  function refuse(errors: ReadonlyMap<string, string>): void {
    const {read, entries} = latest;
    form.show({...read, state: {...read.state, errors}});
    const items = [...errors].map(([path, message]) =>
      html(
        "li",
        {},
        button(entries[path]?.label ?? "Show me", () => form.reveal(path)),
        " ",
        message
      )
    );
    say("failed", ["There is no report until you mend this.", html("ul", {class: "field-error"}, items)]);
  }

  function write(): void {
    say("writing", "Writing the report…");
    try {
      latest.basis = checkBasis(latest.read.basis);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return refuse(placeFaults(error, latest.entries, latest.read.state));
    }
    saves.show(latest.basis);
    work.start(latest.basis);
  }

  return {
    node,
    update(read: Read, entries: Entries, when: "now" | "after a pause"): void {
      clearTimeout(timer);
      latest = {read, entries};
      frames.dim();
      saves.show();
      form.showFigures();
      if (read.state.errors.size) return refuse(read.state.errors);
      form.show(read);
      say("writing", "Writing the report…");
      timer = setTimeout(write, when === "now" ? 0 : PAUSE);
    }
  };
}
