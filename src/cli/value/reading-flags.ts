// The flags that say how the policy file is to be read.
import {Option} from "commander";
import {PRODUCTS} from "../../lib/contracts/products.js";
import {InputError} from "../../lib/input/input-error.js";
import {formatNumber, plural} from "../../lib/notation/format.js";
import {decode} from "../../lib/read/file/decode.js";
import {checkFileSize} from "../../lib/read/file/limits.js";
import {checkDate} from "../../lib/read/policies/dates.js";
import {checkLayout, type PolicyLayout} from "../../lib/read/policies/layout.js";
import {unknownColumns} from "../../lib/read/policies/reading-notes.js";
import type {ControlTotals} from "../../lib/read/policies/record.js";
import type {Survey} from "../../lib/read/policies/survey.js";
import {note, type Terminal} from "../shared/command.js";
import {readBytes, withFileName} from "../shared/read-files.js";
import {printable} from "../shared/text.js";

export interface ReadingFlags {
  readonly date?: string;
  readonly layout?: string;
  readonly printLayout?: boolean;
  readonly strict?: boolean;
}

export const readingFlags = (): Option[] => [
  new Option("--date <yyyy-mm-dd>", "the valuation date, for a file that has dates").argParser((date) => {
    checkDate(date);
    return date;
  }),
  new Option("--print-layout", "print how the file is read, as JSON, and value nothing"),
  new Option("--layout <file>", "read the file by a layout that was printed and corrected"),
  new Option("--strict", "refuse whatever would need an assumption")
];

export function layoutAt(path: string): Promise<PolicyLayout> {
  return withFileName(path, async () => {
    const {text} = decode(await readBytes(path, checkFileSize));
    try {
      return checkLayout(JSON.parse(text));
    } catch (error) {
      throw error instanceof SyntaxError
        ? new InputError("layout", `It is not JSON: ${error.message}.`, "unreadable")
        : error;
    }
  });
}

/** It prints the layout of a file that cannot yet be read too, with `null` for whatever is left to settle. */
export function printLayout(survey: Survey, terminal: Terminal): void {
  for (const words of [...survey.problems, ...unknownColumns(survey), ...survey.assumptions]) note(terminal, words);
  terminal.out(printable(`${JSON.stringify(survey.layout, null, 2)}\n`));
}

export function controlNote({rows, taken, groups}: ControlTotals): string {
  const lines = groups.map(
    ({product, status, policies, benefits, premiums}) =>
      `\n  ${PRODUCTS[product].name}, ${status}: ${plural(policies, "policy", "policies")}, ` +
      `benefits ${formatNumber(benefits, "money")}, premiums ${formatNumber(premiums, "money")} a year`
  );
  return `Control totals: ${plural(rows, "row")} read, ${formatNumber(taken)} valued, ${formatNumber(rows - taken)} left out.${lines.join("")}`;
}
