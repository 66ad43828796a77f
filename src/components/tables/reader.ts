import type {Progress} from "../../lib/read/file/open.js";
import type {Given, Questions, ReaderReply} from "./reader-messages.js";
import {errorOf} from "../../lib/input/refusal.js";

/** What a question is rejected with when it is cancelled, or a newer one takes its place. */
export class Superseded extends Error {}

export interface Reader {
  ask<Q extends keyof Questions>(question: Q, given: Given, ask: Questions[Q]["ask"]): Promise<Questions[Q]["answer"]>;
  cancel(): void;
}

/** The page's side of the worker, which starts at the first question and answers one at a time. */
export function reader(onProgress: Progress): Reader {
  let worker: Worker | undefined;
  let abandon: ((reason: Error) => void) | undefined;

  // A worker in the middle of a file hears no messages, so the only way to stop it is to end it.
  function stop(reason: Error): void {
    if (!abandon) return;
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    abandon(reason);
    worker = abandon = undefined;
  }

  return {
    cancel: () => stop(new Superseded()),
    ask(question, given, ask) {
      stop(new Superseded());
      return new Promise((resolve, reject) => {
        worker ??= new Worker(import.meta.resolve("./worker.js"), {type: "module"});
        abandon = reject;
        worker.onerror = () => stop(new Error("The file reader did not load. Check your connection, and try again."));
        worker.onmessage = ({data}: MessageEvent<ReaderReply>) => {
          if ("doing" in data) return onProgress(data.fraction, data.doing);
          if ("error" in data) return stop(errorOf(data));
          abandon = undefined;
          resolve(data.answer as never);
        };
        worker.postMessage({question, given, ...ask});
      });
    }
  };
}
