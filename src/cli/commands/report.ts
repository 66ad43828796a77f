import {extname, join} from "node:path";
import type {Command} from "commander";
import {quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {type Report, writeReport} from "../../report/document.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {readWritten} from "../../report/files.js";
import {partsOf} from "../../report/parts.js";
import {withFilesRead} from "../report/basis-files.js";
import {note, type Terminal} from "../shared/command.js";
import {withFileName, readBytes} from "../shared/read-files.js";
import {makeFolder, type OutputFile, writeFiles} from "../shared/write-files.js";

interface Flags {
  readonly output?: readonly string[];
  readonly folder?: string;
}

const EXAMPLE = `
Example:
  lifecon basis example-1 > basis.json
  lifecon report basis.json --output report.html --output report.xlsx`;

export function define(command: Command, terminal: Terminal): void {
  command
    .description("Write the report of a basis, as a document or a workbook.")
    .argument("<basis>", "a basis file or a saved report; - for standard input")
    .option(
      "-o, --output <file>",
      "the document (.html) or the workbook (.xlsx); repeat it for both",
      (given: string, earlier: string[] = []) => [...earlier, checkEnding(given)]
    )
    .option("--folder <folder>", "where to put each table as CSV and each chart as SVG")
    .addHelpText("after", EXAMPLE)
    .action(async (input: string, flags: Flags) => {
      if (!flags.output && !flags.folder) {
        throw new InputError("output", "Say where the report should go, such as --output report.html.", "missing");
      }
      const {basis, paths} = await withFileName(input, async () => {
        const {written, notes} = readWritten(await readBytes(input));
        for (const words of notes) note(terminal, words);
        return withFilesRead(written, input, terminal);
      });
      const outputs = await withFileName(input, () => outputsOf(basis, flags));
      if (flags.folder) makeFolder(flags.folder, "folder");
      await writeFiles(outputs, input, ...paths);
    });
}

function checkEnding(path: string): string {
  if (/^\.(html?|xlsx)$/i.test(extname(path))) return path;
  throw new InputError("output", `The name must end in .html or .xlsx, and ${quote(path)} does not.`, "not-a-choice");
}

async function outputsOf(basis: BasisFile, {output = [], folder}: Flags): Promise<OutputFile[]> {
  let written: Report | undefined;
  const report = () => (written ??= writeReport(basis));
  const workbook = async () => (await import("../../report/workbook/index.js")).writeWorkbook(basis);

  const outputs: OutputFile[] = [];
  for (const path of output) {
    outputs.push({path, field: "output", content: /\.xlsx$/i.test(path) ? await workbook() : report().html});
  }
  if (!folder) return outputs;
  const parts = Object.entries(partsOf(report()));
  return [...outputs, ...parts.map(([name, content]) => ({path: join(folder, name), field: "folder", content}))];
}
