import type {Command} from "commander";
import {printable} from "./text.js";

/** Where a command writes: results to `out`, and everything else to `err`. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
}

/** What each file in `commands` exports. */
export interface CommandModule {
  /** Gives the command its flags, its help and its action. */
  define(command: Command, terminal: Terminal): void;
  /** The flag to blame for an `InputError` whose field is not the name of one. */
  readonly flagFor?: Readonly<Record<string, string>>;
}

export function note(terminal: Terminal, text: string): void {
  terminal.err(`note: ${printable(text)}\n`);
}
