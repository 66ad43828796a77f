// What a reading has to say for itself: the columns that were taken or not, and the rows that were left out.
import {listOf, quote} from "../../input/check.js";
import {formatNumber, plural} from "../../notation/format.js";
import {kindOf, roleOf} from "./fields.js";
import {type FileColumn, withField} from "./file-column.js";
import type {ControlTotals, Omission} from "./record.js";
import type {RowReader} from "./row-reader.js";
import type {Survey} from "./survey.js";

export const OMISSIONS: Readonly<Record<Omission, string>> = {
  total: "a total",
  header: "a repeat of the header",
  remark: "a note",
  ended: "no longer in force",
  "past its end date": "having ended before the valuation date",
  "not started": "starting after the valuation date",
  "marked in the layout": "the layout asks"
};

const SCALES: Readonly<Record<number, string>> = {1000: "thousands", 1_000_000: "millions", 0.01: "hundredths"};

function unitOf({settings: {unit, scale = 1, perBenefit, order}}: FileColumn): string {
  const words = [
    (unit === "months" || unit === "percent") && `in ${unit === "percent" ? "per cent" : unit}`,
    scale !== 1 && `in ${SCALES[scale] ?? `units of ${formatNumber(scale)}`}`,
    perBenefit && `per ${formatNumber(perBenefit)} of benefit`,
    order
  ].filter(Boolean);
  return words.length > 0 ? ` (${words.join(", ")})` : "";
}

const headings = (columns: readonly FileColumn[]): string =>
  listOf(
    columns.map(({heading}) => quote(heading)),
    "and"
  );

export function columnNotes({columns}: Survey, {checked, date}: RowReader): string[] {
  const taken = columns.filter(({field}) => field !== "unused");
  const unused = columns.filter(({field, heading}) => field === "unused" && heading);
  const [premium] = withField(columns, "premium");
  const undated = date ? [] : taken.filter((column) => kindOf(column.field) === "date" && !checked.has(column));
  return [
    `Columns taken: ${taken.map((column) => `${quote(column.heading)} as ${roleOf(column.field!)}${unitOf(column)}`).join("; ")}.`,
    unused.length > 0 && `Columns ignored: ${headings(unused)}.`,
    checked.size > 0 && `Checked against the other columns, and found to agree: ${headings([...checked])}.`,
    undated.length > 0 &&
      `With no valuation date, ${headings(undated)} could not be fully checked against the other columns.`,
    ...withField(columns, "singlePremium").map(
      ({heading}) => `${quote(heading)} is a single premium, and so is not taken as a regular one.`
    ),
    typeof premium?.settings.perYear === "number" &&
      withField(columns, "frequency", "premiumFrequency").length > 0 &&
      `${quote(premium.heading)} was turned into instalments at each policy's frequency.`
  ].filter((note) => typeof note === "string");
}

/** That a column which is not recognised changes nothing is an assumption. */
export function unknownColumns({columns}: Survey): string[] {
  const unknown = columns.filter(({field, given, reason}) => field === "unused" && !given && !reason);
  const shown = unknown.map(
    ({heading, samples}) =>
      `${heading ? quote(heading) : "a column with no heading"} (${samples.map(quote).join(", ")})`
  );
  return shown.length > 0 ? [`Not recognised, and so not used: ${shown.join("; ")}.`] : [];
}

export function rowNotes({leftOut, groups}: ControlTotals, noun: string): string[] {
  const paidUp = groups.reduce((sum, {status, rows}) => sum + (status === "paid up" ? rows : 0), 0);
  const notes = leftOut.map(({reason, rows, lines}) => {
    const places = lines.map((line) => `${noun} ${line}`);
    const list = listOf(rows > lines.length ? [...places, `${formatNumber(rows - lines.length)} more`] : places, "and");
    const isPolicy = reason !== "total" && reason !== "header" && reason !== "remark";
    return `Left out as ${OMISSIONS[reason]}: ${isPolicy ? `${plural(rows, "policy", "policies")}, in ` : ""}${list}.`;
  });
  return paidUp > 0
    ? [...notes, `Paid up, and so valued with no more premiums: ${plural(paidUp, "policy", "policies")}.`]
    : notes;
}

export const counted = (list: ReadonlyMap<string, number>): string[] =>
  [...list].map(([words, rows]) => (rows > 0 ? `${words} This affects ${plural(rows, "row")}.` : words));
