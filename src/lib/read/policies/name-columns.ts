// The first look at a file's columns, by their headings alone.
import {quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {numberOf} from "../file/numbers.js";
import {MONTHS, plainWords} from "../file/plain-words.js";
import {textOf} from "../file/sheet.js";
import {type FileField, kindOf, roleOf} from "./fields.js";
import {type FileColumn, type Findings, withField} from "./file-column.js";
import {type Header, headingKey, MOST_COLUMNS} from "./header.js";
import {type HeadingMeaning, meaningOf} from "./headings.js";
import type {PolicyLayout} from "./layout.js";
import {bearingOf, isHarmless} from "./other-headings.js";
import {isInMonths, perYearIn} from "./stated-units.js";

const SAMPLES = 3;
const GIVEN = 100;

/** A file may have several columns of these, and each counts. */
const REPEATABLE: readonly (FileField | null)[] = [
  "status",
  "exitDate",
  "product",
  "currency",
  "singlePremium",
  "unused"
];

export const inMonths = ({given, heading}: FileColumn): boolean =>
  given?.unit ? given.unit === "months" : isInMonths(heading);

export function nameColumns(header: Header, layout: PolicyLayout | undefined, {problems}: Findings): FileColumn[] {
  const {rows, index: top, cells} = header;
  if (cells.length > MOST_COLUMNS)
    throw fileError(`The file has more than the limit of ${MOST_COLUMNS} columns.`, "too-large");
  const unmatched = [...(layout?.columns ?? [])];
  const named = Array.from(cells, meaningOf);
  const hasTerm = named.some((one) => one?.field === "term");
  const hasBuild = cells.some((cell) => /height|bmi/i.test(textOf(cell)));
  const columns = Array.from(cells, (cell, index): FileColumn => {
    const heading = textOf(cell);
    const at = unmatched.findIndex((one) => headingKey(one.heading) === headingKey(heading));
    const listed = at < 0 ? undefined : unmatched.splice(at, 1)[0];
    const given = listed?.field ? listed : undefined;
    const values = new Set(rows.top.slice(top + 1).map((row) => textOf(row[index])));
    const samples = [...values].filter(Boolean).slice(0, SAMPLES);
    const column = {index, heading, given, samples, settings: {}, obstacles: new Map(), seen: {shown: {}, largest: 0}};
    if (given) return {...column, field: given.field, rank: GIVEN};
    const isBodyWeight = hasBuild && /^weight$/i.test(heading);
    // A bare "months" finishes the time in the column before it.
    const meaning = plainWords(heading).replace(MONTHS, "") === "" && heading ? ifTime(named[index - 1]) : named[index];
    if (!meaning || isBodyWeight) {
      const harmless = isBodyWeight || isHarmless(heading);
      return {
        ...column,
        field: "unused",
        rank: 0,
        ...(harmless ? {reason: "It cannot change the value."} : {bearing: bearingOf(heading)})
      };
    }
    const field = meaning.field !== "span" ? meaning.field : hasTerm ? "duration" : "term";
    const taken = byContent(field, heading, samples);
    if (!taken) return {...column, field: "unused", rank: 0, bearing: field === "status" ? "a count" : "a date"};
    return {...column, field: taken, rank: meaning.field === "span" || taken !== field ? 0 : meaning.rank};
  });
  for (const {heading, field} of unmatched) {
    if (!field || field === "unused") continue;
    problems.push(
      `The layout takes ${quote(heading)} as ${roleOf(field)}, but the file has no such column. Correct the heading, or take it out of the layout.`
    );
  }
  pairPremiums(columns);
  findRivals(columns);
  return columns;
}

const ifTime = (meaning?: HeadingMeaning): HeadingMeaning | undefined =>
  meaning && (meaning.field === "span" || kindOf(meaning.field) === "time") ? meaning : undefined;

/** Some headings leave it to the cells: "in force" may be a yes or a count, and "maturity" a date or an age. */
function byContent(field: FileField, heading: string, samples: readonly string[]): FileField | undefined {
  const numbers = samples.map((sample) => numberOf(sample) ?? NaN);
  const allNumbers = samples.length > 0 && numbers.every((number) => number >= 0);
  if (field === "status" && /^in ?force$/.test(plainWords(heading)) && numbers.some((number) => number > 1))
    return undefined;
  if (field === "benefit" && samples.length > 0 && !samples.some((sample) => /\d/.test(sample)))
    return /^(cover(age)?|benefit)$/i.test(heading) ? "product" : field;
  return kindOf(field) === "date" && allNumbers && numbers.every((number) => number > 0 && number < 3000)
    ? undefined
    : field;
}

/** An instalment beside a year's premiums gives the frequency, so both are used. */
function pairPremiums(columns: readonly FileColumn[]): void {
  const premiums = withField(columns, "premium").sort((a, b) => b.rank - a.rank);
  const annual = premiums.find(({heading, given}) => !given && perYearIn(heading) === 1);
  const modal = premiums.find(({heading}) => perYearIn(heading) !== 1);
  if (!annual || !modal || withField(columns, "annualPremium").length > 0) return;
  if (annual.rank === modal.rank || (annual.rank > 1 && /modal|instal/i.test(modal.heading)))
    annual.field = "annualPremium";
}

function findRivals(columns: readonly FileColumn[]): void {
  // Of a monthly and a yearly premium, or a time in months and in years, the finer is taken.
  const fineness = (column: FileColumn): number =>
    column.field === "premium"
      ? (perYearIn(column.heading) ?? 13)
      : Number(kindOf(column.field) === "time" && inMonths(column));
  const family = ({field}: FileColumn) => (field === "frequency" ? "premiumFrequency" : field);
  const ranked = [...columns].sort((a, b) => b.rank - a.rank || fineness(b) - fineness(a));
  const paysAnnuities = withField(columns, "annuity").length > 0;
  for (const column of ranked) {
    if (REPEATABLE.includes(column.field)) continue;
    const best = ranked.find((other) =>
      paysAnnuities ? other.field === column.field : family(other) === family(column)
    )!;
    if (best !== column) column.rival = best;
  }
  for (const column of columns) {
    if (column.bearing !== "a second amount") continue;
    const [premium, benefit] = [withField(columns, "premium")[0], withField(columns, "benefit", "annuity")[0]];
    column.rival = /prem|prima|prime|beitrag/i.test(column.heading) ? premium : benefit;
  }
}
