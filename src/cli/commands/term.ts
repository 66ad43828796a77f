import type {Command} from "commander";
import {MAX_YEARS} from "../../lib/input/check.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import {builtInTables} from "../../lib/mortality/built-in.js";
import {formatNumber, plural} from "../../lib/notation/format.js";
import {PAID, type TermInputs, type TermQuote, termQuote} from "../../course/term-insurance/quote.js";
import {toCsv} from "../../views/csv.js";
import {pathColumns} from "../../course/term-insurance/quote-tables.js";
import type {Terminal} from "../shared/command.js";
import {findTable} from "../shared/find-table.js";
import {choiceFlag, type OutputFormat, formatFlag, numberFlag, rateFlag} from "../shared/flags.js";
import * as text from "../shared/text.js";

type Flags = Omit<TermInputs, "table"> & {table: string; pick?: string; format: OutputFormat};

const PERIOD = {above: 0, max: MAX_YEARS};

const EXAMPLE = `
Example:
  lifecon term --age 45 --term 10 --premium-term 3 --rate 2.5% --table grf95

CSV holds the yearly table, to the cent. JSON holds everything, unrounded.`;

export const flagFor = {
  benefit: "--capital",
  amount: "--capital",
  mortality: "--table",
  file: "--table",
  selection: "--class",
  frequency: "--paid"
};

export function define(command: Command, terminal: Terminal): void {
  const tables = builtInTables.map(({id}) => id).join(", ");
  command
    .description("Price a term insurance, and follow a portfolio of such policies year by year.")
    .addOption(numberFlag("--age <years>", "age of the insured", 30))
    .addOption(numberFlag("--term <years>", "years of cover", 10, PERIOD))
    .addOption(numberFlag("--premium-term <years>", "years of level premiums", 3, PERIOD))
    .addOption(rateFlag("--rate <percent>", "yearly interest: 3% and 3 are the same", 0.03, terminal))
    .addOption(numberFlag("--capital <euros>", "amount paid on death", 1000))
    .addOption(numberFlag("--lives <number>", "lives in the portfolio at entry", 100_000))
    .option("--table <name or file>", `mortality: a file, or ${tables}`, "grm95")
    .option("--pick <name>", "which table, if the file holds several")
    .addOption(choiceFlag("--class <class>", "underwriting class", "standard", Object.keys(riskClasses)))
    .addOption(choiceFlag("--paid <when>", "when a claim is paid", "year", Object.keys(PAID)))
    .addOption(formatFlag())
    .addHelpText("after", EXAMPLE)
    .action(async ({table, pick, format, ...inputs}: Flags) => {
      const quote = termQuote({...inputs, table: await findTable(table, terminal, pick)});
      terminal.out(text.printable({text: asText, csv: asCsv, json: asJson}[format](quote)));
    });
}

function asText({summary, annuity, inputs, path}: TermQuote): string {
  return text.page(
    text.paragraph(summary.text),
    text.list([...summary.items, {label: "Annuity", value: formatNumber(annuity, "factor")}]),
    `The portfolio on each policy anniversary, from ${plural(inputs.lives, "life", "lives")} at entry:`,
    text.table(path, pathColumns)
  );
}

function asCsv({path}: TermQuote): string {
  return toCsv(path, pathColumns, {rounded: true});
}

function asJson({inputs, summary, singlePremium, annuity, levelPremium, path}: TermQuote): string {
  const {name, notes} = inputs.table;
  const results = {summary: summary.text, singlePremium, annuity, levelPremium, path, notes};
  return text.json({inputs: {...inputs, table: name}, ...results});
}
