import {quote} from "../../input/check.js";
import {capitalised} from "../../notation/format.js";
import {distinctNames} from "../file/distinct-names.js";
import {fileError} from "../file/file-error.js";
import {checkTableCount} from "../file/limits.js";
import type {Sheet} from "../file/sheet.js";
import type {TableReading} from "../file/table-reading.js";
import {type Block, blocksOf} from "./blocks.js";
import {correctionFor, withoutMisprint} from "./corrections.js";
import {fromExport} from "./from-export.js";
import {fromXtbml} from "./from-xtbml.js";
import {isStepped, isStub, joined} from "./join.js";
import {mortalitiesOf, tablesNumbered} from "./mortalities.js";
import {paired} from "./pairs.js";
import {type Published} from "./published.js";
import {type Scaled, scalingsOf} from "./scaling.js";
import {isFiledAsMortality} from "./wording.js";

/** Every yearly mortality table in an XTbML file. */
export function xtbmlTables(text: string): TableReading[] {
  return tablesOf(fromXtbml(text));
}

/** Every yearly mortality table in the Society of Actuaries' spreadsheet export, or undefined if this is not one. */
export function societyExportTables(sheets: readonly Sheet[]): TableReading[] | undefined {
  const files = sheets.flatMap(fromExport);
  return files.length > 0 ? tablesOf(files) : undefined;
}

/** The tables that were read, and a sentence on each that is no yearly mortality table. */
interface Found {
  readonly tables: TableReading[];
  readonly refusals: string[];
}

/** Every table carries the notes on those left out, so only the first few are spelt out. */
const REFUSALS_SHOWN = 3;

function tablesOf(files: readonly Published[]): TableReading[] {
  checkTableCount(files.reduce((count, {parts}) => count + (parts.length || 1), 0));
  const found: Found = {tables: [], refusals: []};
  for (const file of files) {
    const refused = whyNotMortality(file);
    if (refused)
      found.refusals.push(`${file.name ? quote(file.name) : "This"} is not a yearly mortality table: ${refused}.`);
    else for (const scaled of scalingsOf(file)) collect(scaled, found);
  }
  const refusals = [...new Set(found.refusals)];
  const more = refusals.length > REFUSALS_SHOWN ? [`Nor are ${refusals.length - REFUSALS_SHOWN} more.`] : [];
  const leftOut = [...refusals.slice(0, REFUSALS_SHOWN), ...more].join(" ");
  if (found.tables.length === 0) throw fileError(leftOut);
  return namedApart(found.tables).map((table) =>
    Object.freeze(leftOut ? {...table, notes: [...table.notes, `Part of the file was left out. ${leftOut}`]} : table)
  );
}

function whyNotMortality(file: Published): string | undefined {
  const {identity, content, parts} = file;
  if (!isFiledAsMortality(file)) return `its content type is ${quote(content.text || content.code)}`;
  const {holds} = correctionFor(identity);
  if (holds) return `the Society's table ${identity} is filed as mortality, but holds ${holds}`;
  return parts.length === 0 ? "it has no values" : undefined;
}

function collect({file, reading, notes}: Scaled, {tables, refusals}: Found): void {
  const refuse = (numbers: readonly number[], why: string): void => {
    const name = file.name ? quote(file.name) : "the file";
    const what = numbers.length === file.parts.length ? name : `what is in ${tablesNumbered(numbers)} of ${name}`;
    refusals.push(`${capitalised(what)} is not a yearly mortality table: ${why}.`);
  };
  const blocks: Block[] = [];
  for (const part of file.parts) {
    const found = blocksOf(part);
    if ("refused" in found) refuse([part.number], found.refused);
    else blocks.push(...found.map((block) => withoutMisprint(file.identity, block)));
    checkTableCount(tables.length + blocks.length);
  }
  const whole = joined(blocks);
  const abridged = /abridged/i.test(file.name) || whole.some(({ages, durations}) => !durations && isStepped(ages));
  const stubs = new Set(abridged ? whole.filter(isStub) : []);
  for (const {numbers} of stubs) refuse(numbers, "it has only the first few ages of a table that goes in steps");
  const pairs = paired(whole.filter((block) => !stubs.has(block)));
  const several =
    refusals.length > 0 || new Set(pairs.map(({select, ultimate}) => (select ?? ultimate)!.numbers[0])).size > 1;
  for (const pair of pairs) {
    const found = mortalitiesOf(file, pair, several);
    if ("refused" in found)
      refuse(
        [pair.select, pair.ultimate].flatMap((block) => block?.numbers ?? []),
        found.refused
      );
    else {
      for (const table of found) {
        tables.push({
          ...table,
          name: reading ? `${table.name}, ${reading}` : table.name,
          notes: [...notes, ...table.notes]
        });
      }
    }
  }
  checkTableCount(tables.length);
}

/** Tables that share a name are told apart by their ages, or else by their order. */
function namedApart(tables: readonly TableReading[]): TableReading[] {
  const names = tables.map(({name}) => name);
  const byAges = distinctNames(names, (k) => `, ages ${tables[k].firstAge} to ${tables[k].lastAge}`);
  return distinctNames(byAges, (k) => ` (${k + 1})`).map((name, k) => ({...tables[k], name}));
}
