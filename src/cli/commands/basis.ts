import type {Command} from "commander";
import {listOf} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {basisText} from "../../report/basis/parse.js";
import {sampleBasis, sampleNames} from "../../report/basis/samples.js";
import {basisJsonSchema} from "../../report/basis/schema.js";
import type {Terminal} from "../shared/command.js";

export function define(command: Command, terminal: Terminal): void {
  command
    .description("Print a basis file to start a report from, or the JSON Schema of basis files.")
    .argument("[name]", listOf(sampleNames))
    .option("--schema", "print the JSON Schema instead")
    .addHelpText("after", "\nExample:\n  lifecon basis example-1 > basis.json")
    .action((name: string | undefined, {schema = false}: {schema?: boolean}) => {
      if (schema === (name !== undefined)) {
        throw new InputError(
          "name",
          `Give either --schema or the name of a sample: ${listOf(sampleNames)}.`,
          "missing"
        );
      }
      terminal.out(schema ? `${JSON.stringify(basisJsonSchema(), null, 2)}\n` : basisText(sampleBasis(name!)));
    });
}
