import {createRequire} from "node:module";
import {Command, CommanderError} from "commander";
import {InputError} from "../lib/input/input-error.js";
import type {CommandModule, Terminal} from "./shared/command.js";
import {printable} from "./shared/text.js";

/** To add a command, write its file and add a line. Only the one that is asked for is loaded. */
const COMMANDS: Readonly<Record<string, {summary: string; load(): Promise<CommandModule>}>> = {
  term: {summary: "price a term insurance, and follow a portfolio of them", load: () => import("./commands/term.js")},
  value: {summary: "give the best estimate of each policy in a file", load: () => import("./commands/value.js")},
  basis: {summary: "print a basis file to start a report from", load: () => import("./commands/basis.js")},
  report: {summary: "write a report or a workbook from a basis file", load: () => import("./commands/report.js")},
  table: {summary: "print a mortality table as it is read from a file", load: () => import("./commands/table.js")}
};

const BAD_INPUT = 2;

const {version} = createRequire(import.meta.url)("life-contingencies/package.json");

/** Runs a command line, and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command("lifecon")
    .description("Life insurance mathematics on the command line.")
    .version(version)
    .configureOutput({writeOut: terminal.out, writeErr: terminal.err})
    .configureHelp({showGlobalOptions: true})
    .exitOverride()
    .addHelpText("after", "\nExample:\n  lifecon term --age 45 --rate 2.5% --table grf95");

  const asked = args.find((word) => Object.hasOwn(COMMANDS, word));
  let flagOf: (field: string) => string | undefined = () => undefined;
  for (const [name, {summary, load}] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    if (name !== asked) continue;
    const {define, flagFor} = await load();
    define(command, terminal);
    flagOf = (field) => command.options.find((option) => option.attributeName() === field)?.long ?? flagFor?.[field];
  }

  try {
    await program.parseAsync(args, {from: "user"});
    return 0;
  } catch (error) {
    // Commander has already printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof InputError)) throw error;
    terminal.err(`${["error", flagOf(error.field), printable(error.message)].filter(Boolean).join(": ")}\n`);
    return BAD_INPUT;
  }
}
