import {once} from "node:events";
import {type Command, Option} from "commander";
import {checkNumber, quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import type {FlatRate} from "../../lib/interest/interest.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {type Fractional, FRACTIONALS} from "../../lib/life/fractional.js";
import type {Mortality, Sex} from "../../lib/mortality/mortality.js";
import {formatNumber, formatRate} from "../../lib/notation/format.js";
import {checkExpenses, type Expenses} from "../../lib/assumptions/expenses.js";
import {MISSING_PREMIUMS, type ValuationBasis} from "../../lib/projection/books/best-estimates.js";
import {type FileValuation, valueFile} from "../../lib/projection/books/value-file.js";
import {batches, estimateColumns, estimatesCsv} from "../../views/book-tables.js";
import {note, type Terminal} from "../shared/command.js";
import {naming, readBytes} from "../shared/files.js";
import {findCurve} from "../shared/find-curve.js";
import {findTable} from "../shared/find-table.js";
import {choiceFlag, type Format, formatFlag, numberFlag, rateFlag} from "../shared/flags.js";
import {withProgress} from "../shared/progress.js";
import * as text from "../shared/text.js";

interface Flags extends Expenses {
  readonly table: readonly string[];
  readonly curve?: string;
  readonly rate?: FlatRate;
  readonly fractional: Fractional;
  readonly lapse?: readonly number[];
  readonly missingPremium: ValuationBasis["missingPremium"];
  readonly format: Format;
}

interface Basis extends ValuationBasis {
  readonly table: Partial<Record<Sex, Mortality>>;
  readonly interest: FlatRate | SpotCurve;
}

const LISTED = 20;

const EXAMPLE = `
Example:
  lifecon value book.csv --table male=grm95 --table female=grf95 --rate 3%

The plainest file is policy_id,age,sex,sum_assured,premium: whole-life cover, paid at
the end of the month of death, for a monthly premium. Text gives the totals and the
first ${LISTED} policies. CSV and JSON give every policy, unrounded.`;

export function define(command: Command, terminal: Terminal): void {
  const percentFlag = (flags: string, description: string): Option =>
    rateFlag(flags, description, 0, terminal).default(undefined);
  /** Its value is a fraction, or a list of them. */
  const shareFlag = (flags: string, description: string, max: number, list = false): Option => {
    const option = percentFlag(flags, description);
    const parse = option.parseArg!;
    const share = (typed: string): number => {
      const {rate} = parse<FlatRate | undefined>(typed, undefined)!;
      checkNumber(option.attributeName(), 100 * rate, {min: 0, max}, "percentage");
      return rate;
    };
    return option.argParser((typed) => (list ? splitRates(typed).map(share) : share(typed)));
  };
  command
    .description("Give the best estimate of each policy in a file, projected month by month.")
    .argument("<policies>", "CSV, text, xlsx or xls; - for standard input")
    .requiredOption(
      "--table <[sex=]name or file>",
      "mortality for everybody; or repeat it with male= and female=",
      (given: string, earlier: string[] = []) => [...earlier, given]
    )
    .addOption(new Option("--curve <file>", "spot rates; FILE#NAME picks one of several curves").conflicts("rate"))
    .addOption(percentFlag("--rate <percent>", "a flat yearly rate, in place of a curve"))
    .addOption(choiceFlag("--fractional <assumption>", "how deaths fall within a year of age", "udd", FRACTIONALS))
    .addOption(shareFlag("--lapse <percents>", "yearly lapses: 5%, or 10%,6%,3% by policy year", 100, true))
    .addOption(numberFlag("--acquisition <amount>", "expense at issue", 0))
    .addOption(numberFlag("--maintenance <amount>", "expense at the start of each policy year", 0))
    .addOption(numberFlag("--claim <amount>", "expense with each claim", 0))
    .addOption(shareFlag("--premium-share <percent>", "expense as a share of each premium", 100))
    .addOption(shareFlag("--first-year-share <percent>", "the share in the first policy year, if it differs", 200))
    .addOption(choiceFlag("--missing-premium <rule>", "for a policy with no premium", "refuse", MISSING_PREMIUMS))
    .addOption(formatFlag())
    .addHelpText("after", EXAMPLE)
    .action(async (path: string, flags: Flags) => {
      const basis = await basisOf(flags, terminal);
      const valued = await naming(path, async () => {
        const bytes = await readBytes(path);
        return withProgress(terminal, (onProgress) => valueFile(bytes, basis, onProgress)).catch(withRemedy);
      });
      for (const words of valued.notes) note(terminal, words);
      for (const piece of {text: asText, csv: asCsv, json: asJson}[flags.format](valued, basis)) {
        terminal.out(piece);
        // A slow reader at the end of a pipe would otherwise leave the whole output waiting in memory.
        if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
      }
    });
}

function withRemedy(error: unknown): never {
  if (!(error instanceof InputError) || error.field !== "missingPremium") throw error;
  throw new InputError("file", `${error.message} That is --missing-premium net, or --missing-premium zero.`);
}

/** "2,5" could be one rate with a decimal comma, so each rate in a list needs its sign. */
function splitRates(typed: string): string[] {
  const rates = typed.split(",");
  if (rates.length === 1 || rates.every((rate) => rate.includes("%"))) return rates;
  throw new InputError("lapse", `${quote(typed)} is unclear. Write one rate as 2.5%, and a list as 10%,6%,3%.`);
}

async function basisOf(flags: Flags, terminal: Terminal): Promise<Basis> {
  const {curve, rate, fractional, lapse, missingPremium} = flags;
  const {acquisition, maintenance, claim, premiumShare, firstYearShare} = flags;
  const interest = curve === undefined ? rate : await findCurve(curve, terminal);
  if (!interest) throw new InputError("interest", "Give the interest, with --curve FILE or --rate PERCENT.");
  const expenses = {acquisition, maintenance, claim, premiumShare, firstYearShare};
  checkExpenses(expenses);
  return {table: await tablesOf(flags.table, terminal), interest, fractional, lapse, expenses, missingPremium};
}

async function tablesOf(given: readonly string[], terminal: Terminal): Promise<Basis["table"]> {
  const tables: Basis["table"] = {};
  for (const item of given) {
    const [, label, name] = /^(?:(male|female)=)?(.*)$/is.exec(item)!;
    const sex = label?.toLowerCase() as Sex | undefined;
    const sexes = sex ? [sex] : (["male", "female"] as const);
    if (sexes.some((each) => tables[each])) {
      throw new InputError("table", "Give one table for everybody, or one with male= and one with female=.");
    }
    const table = await findTable(name, terminal, undefined, sex);
    if (sex && table.sex && table.sex !== sex)
      note(terminal, `${table.name} is a ${table.sex} table, but is used for ${sex} lives.`);
    for (const each of sexes) tables[each] = table;
  }
  return tables;
}

function asText({estimates, total}: FileValuation, {table, interest}: Basis): string[] {
  const rows = estimates.slice(0, LISTED).map((row) => ({...row, id: row.id.replace(/\s+/g, " ")}));
  const more = estimates.length - rows.length;
  const tables = table.male === table.female ? {everybody: table.male!} : table;
  const about = text.list([
    {label: "Policies", value: formatNumber(total.policies)},
    ...Object.entries(tables).map(([who, {name}]) => ({label: `Mortality, ${who}`, value: name})),
    {label: "Interest", value: "name" in interest ? interest.name : formatRate(interest.rate)}
  ]);
  const rest = more > 0 ? [{id: `and ${formatNumber(more)} more`}] : [];
  const results = text.table([...rows, ...rest, {...total, id: "Total"}], estimateColumns);
  const hint = more > 0 ? ["For every policy, add --format csv."] : [];
  return [text.printable(text.page(about, results.replace(/ +$/gm, ""), ...hint))];
}

function* asCsv({estimates}: FileValuation): Generator<string> {
  for (const piece of estimatesCsv(estimates)) yield text.printable(piece);
}

function* asJson({estimates, total, notes}: FileValuation, {table, interest, ...rest}: Basis): Generator<string> {
  const tables = {male: table.male?.name, female: table.female?.name};
  const inputs = {tables, ...("name" in interest ? {curve: interest.name} : {rate: interest.rate}), ...rest};
  yield text.json({inputs, total, notes}).replace(/\n}\n$/, ',\n  "policies": [');
  let separator = "\n    ";
  for (const batch of batches(estimates)) {
    yield separator + batch.map((row) => JSON.stringify(row)).join((separator = ",\n    "));
  }
  yield "\n  ]\n}\n";
}
