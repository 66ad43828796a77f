import {setImmediate} from "node:timers/promises";

const ENDINGS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Lets a waiting signal act. Node looks for one once in each turn of its loop, and this turn may have done so. */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Runs `work` and then `cleanUp`, even if a signal comes first. The process still ends by that signal, as a shell expects. */
export async function withCleanUp(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  const stopListening = (): void => ENDINGS.forEach((signal) => process.off(signal, end));
  function end(signal: NodeJS.Signals): void {
    cleanUp();
    stopListening();
    process.kill(process.pid, signal);
  }
  for (const signal of ENDINGS) process.on(signal, end);
  try {
    await work();
  } finally {
    cleanUp();
    await heedSignals();
    stopListening();
  }
}
