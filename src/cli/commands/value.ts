import {once} from "node:events";
import type {Command} from "commander";
import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {valueFile} from "../../lib/projection/books/value-file.js";
import {note, type Terminal} from "../shared/command.js";
import {withFileName, readBytes} from "../shared/read-files.js";
import {type OutputFormat, formatFlag} from "../shared/flags.js";
import {withProgress} from "../shared/progress.js";
import {type BasisFlags, basisFlags, basisFrom, shockFrom} from "../value/basis-flags.js";
import {LISTED, WRITERS} from "../value/print-valuation.js";

interface Flags extends BasisFlags {
  readonly format: OutputFormat;
}

const EXAMPLE = `
Example:
  lifecon value book.csv --table male=grm95 --table female=grf95 --rate 3%

The plainest file is policy_id,age,sex,sum_assured,premium: whole-life cover, paid at
the end of the month of death, for a monthly premium. Text gives the totals and the
first ${LISTED} policies. CSV and JSON give every policy, unrounded.`;

export function define(command: Command, terminal: Terminal): void {
  for (const option of [...basisFlags(terminal), formatFlag()]) command.addOption(option);
  command
    .description("Give the best estimate of each policy in a file, projected month by month.")
    .argument("<policies>", "CSV, text, xlsx or xls; - for standard input")
    .addHelpText("after", EXAMPLE)
    .action(async (path: string, flags: Flags) => {
      const [basis, shock] = [await basisFrom(flags, terminal), shockFrom(flags)];
      const valued = await withFileName(path, async () => {
        const bytes = await readBytes(path);
        return withProgress(terminal, (onProgress) => valueFile(bytes, basis, {shock, onProgress})).catch(withRemedy);
      });
      for (const words of valued.notes) note(terminal, words);
      for (const piece of WRITERS[flags.format](valued, basis, shock)) {
        terminal.out(piece);
        // A slow reader at the end of a pipe would otherwise leave the whole output waiting in memory.
        if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
      }
    });
}

function withRemedy(error: unknown): never {
  if (!(error instanceof InputError) || error.field !== "missingPremium") throw error;
  throw inContext(error, {field: "file", after: " That is --missing-premium net, or --missing-premium zero."});
}
