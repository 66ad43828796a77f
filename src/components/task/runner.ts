import type {TaskReply} from "./serve.js";

/** How long unwanted work may take to finish, in milliseconds. Starting a new worker would cost about as much. */
const FINISH_TIMEOUT = 200;

export interface Runner {
  /** Nothing more is heard of any earlier request. */
  start(request: unknown): void;
  stop(): void;
}

/** Keeps a worker busy with the latest request, and passes on only the replies to that one. */
export function runner(url: string, job: string, hear: (reply: TaskReply) => void): Runner {
  let worker: Worker | undefined;
  let busy = false;
  let waiting: {request: unknown; timer: ReturnType<typeof setTimeout>} | undefined;

  // A worker in the middle of a sum hears no messages, so the only way to stop it is to end it.
  function stop(): void {
    clearTimeout(waiting?.timer);
    waiting = undefined;
    if (!busy || !worker) return;
    worker.onmessage = worker.onerror = null;
    worker.terminate();
    [worker, busy] = [undefined, false];
  }

  function send(request: unknown): void {
    stop();
    worker ??= new Worker(url, {type: "module"});
    worker.onerror = () => {
      stop();
      hear({error: "The calculation did not load. Check your connection, and run it again."});
    };
    worker.onmessage = ({data}: MessageEvent<TaskReply>) => {
      busy = "fraction" in data;
      if (!waiting) hear(data);
      else if (!busy) send(waiting.request);
    };
    worker.postMessage({job, request});
    busy = true;
  }

  return {
    stop,
    start(request) {
      if (!busy) return send(request);
      clearTimeout(waiting?.timer);
      waiting = {request, timer: setTimeout(() => send(request), FINISH_TIMEOUT)};
    }
  };
}
