import type {Command} from "commander";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {selectRows, ultimateRows} from "../../lib/life/rate-rows.js";
import {toCsv} from "../../views/csv.js";
import type {Column} from "../../views/table.js";
import {note, type Terminal} from "../shared/command.js";
import {withFileName} from "../shared/read-files.js";
import {explainTable, splitPick, type NamedTable, tablesAt} from "../shared/find-table.js";
import {type OutputFormat, formatFlag} from "../shared/flags.js";
import {pickOne} from "../shared/pick.js";
import * as text from "../shared/text.js";

const EXAMPLE = `
Example:
  lifecon table life-tables.xlsx --pick women

One table is printed as age,qx, with every digit. A select table has further columns: q[x],
q[x-1]+1, … are the rates at age x for lives selected 0, 1, … years before.`;

const LIST: readonly Column[] = [
  {key: "number"},
  {key: "name", unit: "text"},
  {key: "sex", unit: "text"},
  {key: "firstAge", label: "from"},
  {key: "lastAge", label: "to"}
];

export function define(command: Command, terminal: Terminal): void {
  command
    .description("Print a mortality table as it is read, or list the tables of a file that holds several.")
    .argument("<file>", "CSV, text, xlsx, xls or XTbML; - for standard input; or a built-in table's name")
    .option("--pick <name>", "which table, by its name, a part of it, or its number in the list")
    .addOption(formatFlag())
    .addHelpText("after", EXAMPLE)
    .action(async (given: string, flags: {pick?: string; format: OutputFormat}) => {
      const [file, pick = flags.pick] = await splitPick(given);
      const tables = await tablesAt(file);
      if (tables.length > 1 && pick === undefined) {
        note(terminal, `The file holds ${tables.length} tables or readings. Print one with --pick NAME.`);
        return terminal.out(listed(tables, flags.format));
      }
      const table = await withFileName(file, async () => pickOne(tables, pick, "--pick NAME"));
      explainTable(table, terminal);
      const rows = rowsOf(table);
      const {name, source, sex, taken, notes} = table;
      const select = Array.from({length: table.select?.years ?? 0}, (_, k) => selectKey(k));
      const columns = ["age", "qx", ...select].map((key) => ({key}));
      terminal.out(flags.format === "json" ? text.json({name, source, sex, taken, notes, rows}) : toCsv(rows, columns));
    });
}

function listed(tables: readonly NamedTable[], format: OutputFormat): string {
  const rows = tables.map((table, k) => {
    const ages = table.kind === "table" && {firstAge: table.firstAge, lastAge: table.lastAge};
    return {number: k + 1, name: text.printable(table.name), sex: table.sex, ...ages};
  });
  if (format === "json") return text.json({tables: rows});
  return format === "csv" ? toCsv(rows, LIST) : `${text.table(rows, LIST)}\n`;
}

const selectKey = (k: number): string => (k === 0 ? "q[x]" : `q[x-${k}]+${k}`);

/** A row for each attained age. */
function rowsOf(mortality: Mortality): Record<string, number>[] {
  const byAge = new Map<number, Record<string, number>>(ultimateRows(mortality).map((row) => [row.age, row]));
  const selected = selectRows(mortality);
  for (let k = 0; k < (mortality.select?.years ?? 0); k++) {
    for (const {selectedAt, select} of selected) {
      const q = select[k];
      if (selectedAt === undefined || typeof q !== "number") continue;
      const age = selectedAt + k;
      byAge.set(age, {age, ...byAge.get(age), [selectKey(k)]: q});
    }
  }
  return [...byAge.values()].sort((a, b) => a.age - b.age);
}
