import type {Progress} from "../../lib/read/file/open.js";
import type {Terminal} from "./command.js";

const CLEAR_LINE = "\r\u001b[K";

/** Runs `work` with a line of progress, which is wiped at the end. A log or a pipe gets none of it. */
export async function withProgress<T>(
  terminal: Terminal,
  work: (onProgress?: Progress) => Promise<T>,
  isTerminal: boolean = process.stderr.isTTY
): Promise<T> {
  if (!isTerminal) return work();
  try {
    return await work((fraction, doing) => terminal.err(`${CLEAR_LINE}${doing}: ${Math.floor(100 * fraction)}%`));
  } finally {
    terminal.err(CLEAR_LINE);
  }
}
