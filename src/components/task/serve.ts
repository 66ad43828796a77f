import {type Failure, failureOf} from "../../lib/input/refusal.js";

/** The pieces of work that a worker offers, by name. Requests and results must be plain data. */
export type Jobs = Readonly<Record<string, (request: never, onProgress: (fraction: number) => void) => unknown>>;

export type TaskReply = {readonly fraction: number} | {readonly result: unknown} | Failure;

/** The worker's side of `task`. Call it once, as the worker starts. */
export function serve(jobs: Jobs): void {
  const say = (reply: TaskReply) => postMessage(reply);
  addEventListener("message", async ({data: {job, request}}: MessageEvent<{job: string; request: never}>) => {
    try {
      say({result: await jobs[job](request, (fraction) => say({fraction}))});
    } catch (error) {
      say(failureOf(error));
    }
  });
}
