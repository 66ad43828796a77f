import {once} from "node:events";
import type {Command} from "commander";
import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {valueFile} from "../../lib/projection/books/value-file.js";
import {surveyFile} from "../../lib/read/policies/survey.js";
import {note, type Terminal} from "../shared/command.js";
import {withFileName, readBytes} from "../shared/read-files.js";
import {type OutputFormat, formatFlag} from "../shared/flags.js";
import {withProgress} from "../shared/progress.js";
import {type BasisFlags, basisFlags, basisFrom, shockFrom} from "../value/basis-flags.js";
import {controlNote, layoutAt, printLayout, type ReadingFlags, readingFlags} from "../value/reading-flags.js";
import {LISTED, WRITERS} from "../value/print-valuation.js";

interface Flags extends BasisFlags, ReadingFlags {
  readonly format: OutputFormat;
}

const EXAMPLE = `
Example:
  lifecon value book.csv --table male=grm95 --table female=grf95 --rate 3%

The plainest file is policy_id,age,sex,sum_assured,premium: whole-life cover, paid at
the end of the month of death, for a monthly premium. Text gives the totals and the
first ${LISTED} policies. CSV and JSON give every policy, unrounded.`;

export function define(command: Command, terminal: Terminal): void {
  for (const option of [...readingFlags(), ...basisFlags(terminal), formatFlag()]) command.addOption(option);
  command
    .description("Give the best estimate of each policy in a file, projected month by month.")
    .argument("<policies>", "CSV, text, xlsx or xls; - for standard input")
    .addHelpText("after", EXAMPLE)
    .action(async (path: string, flags: Flags) => {
      const {date, strict} = flags;
      const layout = flags.layout === undefined ? undefined : await layoutAt(flags.layout);
      const survey = async () => surveyFile(await readBytes(path), layout);
      if (flags.printLayout) return printLayout(await withFileName(path, survey), terminal);
      const [basis, shock] = [await basisFrom(flags, terminal), shockFrom(flags)];
      const valued = await withFileName(path, () =>
        withProgress(terminal, async (onProgress) => {
          onProgress?.(0, "Opening the file");
          const surveyed = await survey();
          try {
            return valueFile(surveyed, basis, {date, strict, shock, onProgress});
          } catch (error) {
            throw withRemedy(error);
          }
        })
      );
      note(terminal, controlNote(valued.totals));
      for (const words of valued.notes) note(terminal, words);
      for (const piece of WRITERS[flags.format](valued, basis, shock)) {
        terminal.out(piece);
        // A slow reader at the end of a pipe would otherwise leave the whole output waiting in memory.
        if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
      }
    });
}

const REMEDIES: Readonly<Record<string, string>> = {
  missingPremium: " That is --missing-premium net, or --missing-premium zero.",
  file: "\nTo see how the file is read, add --print-layout. Correct what that prints, and give it back with --layout FILE."
};

function withRemedy(error: unknown): unknown {
  if (!(error instanceof InputError) || !Object.hasOwn(REMEDIES, error.field)) return error;
  return inContext(error, {field: "file", after: REMEDIES[error.field]});
}
