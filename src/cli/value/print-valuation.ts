import {nameOf, type Shock} from "../../lib/assumptions/shock.js";
import type {Improvement, Rating} from "../../lib/life/adjustment.js";
import {formatNumber, formatRate, plural} from "../../lib/notation/format.js";
import type {FileValuation} from "../../lib/projection/books/value-file.js";
import {batches, estimateColumns, estimatesCsv} from "../../views/book-tables.js";
import type {OutputFormat} from "../shared/flags.js";
import * as text from "../shared/text.js";
import type {FlagBasis} from "./basis-flags.js";
import type {EachSex} from "./mortality-flags.js";

export const LISTED = 20;

type Writer = (valued: FileValuation, basis: FlagBasis, shock?: Shock) => Iterable<string>;

/** Each gives its output in pieces, so that a million rows are never one string. */
export const WRITERS: Readonly<Record<OutputFormat, Writer>> = {text: asText, csv: asCsv, json: asJson};

function linesFor<T>(label: string, given: EachSex<T> | undefined, say: (one: T) => string) {
  if (!given) return [];
  const groups = given.male === given.female ? {everybody: given.male!} : given;
  return Object.entries(groups).map(([who, one]) => ({label: `${label}, ${who}`, value: say(one)}));
}

const ratingInWords = ({multiple = 1, ageShift}: Rating): string =>
  `${formatRate(multiple)} of the table` +
  (ageShift ? `, ${plural(Math.abs(ageShift), "year")} ${ageShift < 0 ? "younger" : "older"}` : "");

const improvementInWords = ({rate = 0, scale, baseYear, valuationYear}: Improvement): string =>
  (scale?.name ?? `${formatRate(rate)} a year`) + (baseYear ? `, from ${baseYear}, valued in ${valuationYear}` : "");

function asText({estimates, total}: FileValuation, basis: FlagBasis, shock?: Shock): string[] {
  const {table, rating, improvement, interest} = basis;
  const rows = estimates.slice(0, LISTED).map((row) => ({...row, id: row.id.replace(/\s+/g, " ")}));
  const more = estimates.length - rows.length;
  const about = text.list([
    {label: "Policies", value: formatNumber(total.policies)},
    ...linesFor("Mortality", table, ({name}) => name),
    ...linesFor("Rating", rating, ratingInWords),
    ...linesFor("Improvement", improvement, improvementInWords),
    {label: "Interest", value: "name" in interest ? interest.name : formatRate(interest.rate)},
    ...(shock ? [{label: "Shock", value: nameOf(shock)}] : [])
  ]);
  const rest = more > 0 ? [{id: `and ${formatNumber(more)} more`}] : [];
  const results = text.table([...rows, ...rest, {...total, id: "Total"}], estimateColumns);
  const hint = more > 0 ? ["For every policy, add --format csv."] : [];
  return [text.printable(text.page(about, results.replace(/ +$/gm, ""), ...hint))];
}

function* asCsv({estimates}: FileValuation): Generator<string> {
  for (const piece of estimatesCsv(estimates)) yield text.printable(piece);
}

function* asJson(
  {estimates, total, notes, totals, layout}: FileValuation,
  basis: FlagBasis,
  shock?: Shock
): Generator<string> {
  const {table, interest, improvement, ...rest} = basis;
  const named = (one?: Improvement) => one && {...one, scale: one.scale?.name};
  const inputs = {
    tables: {male: table.male?.name, female: table.female?.name},
    ...("name" in interest ? {curve: interest.name} : {rate: interest.rate}),
    ...rest,
    improvement: improvement && {male: named(improvement.male), female: named(improvement.female)},
    shock
  };
  yield text.json({inputs, total, notes, controlTotals: totals, layout}).replace(/\n}\n$/, ',\n  "policies": [');
  let separator = "\n    ";
  for (const batch of batches(estimates)) {
    yield separator + batch.map((row) => JSON.stringify(row)).join((separator = ",\n    "));
  }
  yield "\n  ]\n}\n";
}
