import {html} from "../elements/html.js";
import {runner} from "./runner.js";
import type {TaskReply} from "./serve.js";

export interface TaskOptions {
  /** The address of a module that calls `serve`, from `import.meta.resolve`. */
  readonly worker: string;
  /** Which of its jobs to run. Whatever in the page has `data-awaits` set to this has its results hidden meanwhile. */
  readonly job: string;
  /** What is being done: "Running the scenarios". */
  readonly doing: string;
}

export interface Task<Request, Result> extends HTMLElement {
  value?: Result;
  /** Takes the place of any run under way, unless every field of the request is as it was. */
  run(request: Request): void;
  /** Stops, and forgets the request. */
  clear(): void;
}

type State = "idle" | "running" | "done" | "cancelled" | "failed";

/**
 * Work done in a worker, with a progress bar and a button to cancel it or run it again. Like a form, the element has
 * a `value` and sends an `input` event, so `view(…)` gives its result to the page's cells.
 */
export function task<Request extends object, Result>({worker, job, doing}: TaskOptions): Task<Request, Result> {
  const bar = html("progress", {max: 1, "aria-label": doing});
  const status = html("span", {class: "task-status", role: "status"});
  const button = html("button", {type: "button", class: "button"});
  const message = html("p", {class: "field-error", role: "alert"});
  const frame = html("div", {class: "task", "data-job": job}, bar, status, button, message);
  const node: Task<Request, Result> = Object.assign(frame, {run, clear});
  const work = runner(worker, job, hear);
  let request: Request | undefined;
  let state: State;
  let changes = 0;

  function show(next: State, error = ""): void {
    const change = ++changes;
    node.dataset.state = state = next;
    const words = {idle: "", running: `${doing}…`, done: "Finished.", cancelled: "Cancelled.", failed: "Stopped."};
    status.textContent = words[state];
    button.textContent = state === "running" ? "Cancel" : "Run again";
    message.textContent = error;
    if (state === "running") bar.removeAttribute("value");
    else bar.value = state === "done" ? 1 : 0;
    // A result takes a few frames to reach the cells, and until then they still show the last one.
    if (state === "done") afterFrames(3, () => change === changes && mark());
    else mark();
  }

  function mark(): void {
    for (const region of document.querySelectorAll(`[data-awaits="${job}"]`)) {
      region.classList.toggle("awaiting", state !== "done");
      region.setAttribute("aria-busy", String(state === "running"));
      if (state !== "cancelled" && state !== "failed") continue;
      for (const spinner of region.querySelectorAll("observablehq-loading")) spinner.remove();
    }
    bar.setAttribute("aria-busy", String(state === "running"));
  }

  function hear(reply: TaskReply): void {
    if ("fraction" in reply) bar.value = reply.fraction;
    else if ("error" in reply) show("failed", reply.error);
    else {
      node.value = reply.result as Result;
      show("done");
      node.dispatchEvent(new Event("input"));
    }
  }

  function run(next: Request): void {
    if (request && sameFields(request, next)) return;
    request = next;
    start();
  }

  function start(): void {
    node.value = undefined;
    show("running");
    work.start(request);
  }

  function clear(): void {
    work.stop();
    request = node.value = undefined;
    show("idle");
  }

  button.addEventListener("click", () => {
    if (state !== "running") return start();
    work.stop();
    show("cancelled");
  });
  show("idle");
  return node;
}

function sameFields(a: object, b: object): boolean {
  const [before, after] = [new Map(Object.entries(a)), Object.entries(b)];
  return before.size === after.length && after.every(([key, value]) => Object.is(before.get(key), value));
}

function afterFrames(count: number, then: () => void): void {
  requestAnimationFrame(() => (count > 1 ? afterFrames(count - 1, then) : then()));
}
