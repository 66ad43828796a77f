// A policy's age and its times from issue, from whichever columns give them. Those that repeat one are checked.
import {INSTANT, MAX_YEARS, quote} from "../../input/check.js";
import {isMissing} from "../file/numbers.js";
import {textOf} from "../file/sheet.js";
import {yearOf, yearsBetween} from "./dates.js";
import type {FileColumn} from "./file-column.js";
import type {PlanTerms} from "./layout.js";
import {readProductName} from "./product-names.js";
import type {RecordDraft} from "./record.js";
import type {RowReader} from "./row-reader.js";

/** Systems write a date such as 9999-12-31, or an age of 999, for cover that has no end. */
const NEVER = 2200;

const forLife = new Map<string, boolean>();

function isForLife(reader: RowReader, {index}: FileColumn): boolean {
  const cell = reader.row[index];
  if (typeof cell !== "string" || cell.charCodeAt(0) <= 57) return typeof cell !== "number" && isMissing(cell);
  if (forLife.size > 1000) forLife.clear();
  if (!forLife.has(cell)) forLife.set(cell, isMissing(cell) || readProductName(cell).terms.product === "whole");
  return forLife.get(cell)!;
}

const given = (reader: RowReader, column?: FileColumn): number | undefined =>
  column && !isForLife(reader, column) ? reader.years(column) : undefined;

function ageGiven(reader: RowReader, column?: FileColumn): number | undefined {
  return reader.isSet(column) && !(reader.time(column) > MAX_YEARS) ? given(reader, column) : undefined;
}

function isEndless(reader: RowReader, column: FileColumn): boolean {
  const day = reader.day(column);
  return day
    ? yearOf(day) >= NEVER
    : !reader.isSet(column) || isForLife(reader, column) || /^[09\W]+$/.test(textOf(reader.row[column.index]));
}

/** The years from the valuation date to the date in a cell, which is needed. */
const until = (reader: RowReader, column: FileColumn): number => -(reader.since(column) ?? reader.demand(column));

const PER_YEAR = "A policy year counts from 1, so policy year 16 is a duration of 15.";

/** Whether a row's cover starts after the valuation date. */
export function startsLater(reader: RowReader): boolean {
  const {duration, issueDate} = reader.at;
  if (duration) return reader.time(duration) < 0;
  return reader.date !== undefined && reader.day(issueDate)! > reader.date;
}

/** Sets the age and the duration. The duration is left out where nothing gives it. */
export function readAges(reader: RowReader, policy: RecordDraft, hasEnd: boolean): void {
  const {age, issueAge, birthDate, duration, issueDate, policyYear, term, remainingTerm, maturityDate, expiryAge} =
    reader.at;
  const [byBirth, byIssue] = [reader.since(birthDate), reader.since(issueDate)];
  const stated = age && reader.years(age);
  let since = duration ? reader.years(duration) : byIssue;
  if (duration) reader.agree(issueDate, byIssue, since!, "the time since issue");
  if (since === undefined && age && issueAge) {
    since = stated! - reader.years(issueAge);
    if (since < 0) reader.fail(issueAge, "is above the age now");
  }
  const whole = since === undefined && hasEnd && reader.isSet(term) ? given(reader, term) : undefined;
  const end = whole === undefined ? undefined : whole + (policy.defer ?? 0);
  if (end !== undefined && remainingTerm && !isForLife(reader, remainingTerm)) {
    since = end - reader.years(remainingTerm);
    if (since < 0) reader.fail(remainingTerm, "is longer than the term");
  }
  if (policyYear && since === undefined) {
    since = reader.years(policyYear) - 1;
    if (since < 0)
      reader.fail(
        policyYear,
        "is no policy year, since they count from 1. If it is the time since issue, say so in the layout"
      );
    reader.noted.set(PER_YEAR, 0);
  } else if (policyYear) reader.agree(policyYear, reader.time(policyYear) - 1, since!, "the time since issue");
  // With no valuation date, an issue date can be left until it is seen to matter.
  if (since === undefined && issueDate && (reader.date || !age)) since = reader.demand(issueDate);
  if (since === undefined && end !== undefined && maturityDate && !isEndless(reader, maturityDate)) {
    since = end - until(reader, maturityDate);
    if (since < 0) reader.fail(maturityDate, "is further off than the term is long");
  }

  const isByIssueAge = issueAge && (!birthDate || (since !== undefined && (duration || byBirth === undefined)));
  policy.age =
    stated ?? (isByIssueAge ? reader.years(issueAge) + (since ?? 0) : (byBirth ?? reader.demand(birthDate!)));
  if (age || isByIssueAge) reader.agree(birthDate, byBirth, policy.age, "the age");
  if (issueAge && !isByIssueAge && !age) {
    if (since === undefined) since = Math.max(0, policy.age - reader.years(issueAge));
    reader.agree(issueAge, reader.time(issueAge) + since, policy.age, "the age now");
  } else if (age && issueAge && (duration || byIssue !== undefined)) {
    const gap = Math.abs(reader.time(issueAge) + since! - policy.age);
    if (gap > 1.55)
      reader.count(
        reader.assumed,
        `${quote(issueAge.heading)} and the time since issue do not add up to ${quote(age.heading)}, which was used.`
      );
    else reader.checked.add(issueAge);
  }
  const lastAge = since === undefined && end !== undefined && !isByIssueAge ? ageGiven(reader, expiryAge) : undefined;
  if (lastAge !== undefined && end! - (lastAge - policy.age) >= 1) since = end! - (lastAge - policy.age);

  if (since !== undefined) policy.duration = since;
  const source = duration ?? issueDate ?? policyYear ?? age ?? issueAge ?? birthDate!;
  if (policy.age < 0) reader.fail(birthDate!, "is after the valuation date");
  if (since! > policy.age) reader.fail(source, "is longer than the life has lived");
  if (policy.age > MAX_YEARS) reader.fail(birthDate ?? source, `takes the age past ${MAX_YEARS}`);
}

/** The time from issue to a date, by the date of issue if there is one, so that it is rounded only once. */
function fromIssue(reader: RowReader, column: FileColumn, since: number): number | undefined {
  const [start, day] = [reader.day(reader.at.issueDate), reader.day(column)];
  if (start && day && (!reader.date || !reader.at.duration)) return yearsBetween(start, day);
  return day && reader.date ? since + yearsBetween(reader.date, day) : undefined;
}

/** The time from issue to an age. */
const toAge = ({age, duration = 0}: RecordDraft, last?: number): number | undefined =>
  last === undefined ? undefined : Math.round(12 * (duration + last - age)) / 12;

/** The years from issue to the end of the cover, if it has one. */
export function endOfCover(
  reader: RowReader,
  policy: RecordDraft,
  plan: PlanTerms,
  isOptional: boolean
): number | undefined {
  const {term, remainingTerm, maturityDate, expiryAge} = reader.at;
  const {duration = 0, defer = 0} = policy;
  const stated = isOptional && !reader.isSet(term) ? undefined : given(reader, term);
  const left = isOptional && !reader.isSet(remainingTerm) ? undefined : given(reader, remainingTerm);
  const isDated = maturityDate && !isEndless(reader, maturityDate);
  const byDate = isDated ? fromIssue(reader, maturityDate, duration) : undefined;
  const byAge = expiryAge && toAge(policy, ageGiven(reader, expiryAge));
  const end = stated !== undefined ? defer + stated : left !== undefined ? duration + left : (byDate ?? byAge);
  if (end === undefined) {
    if (isDated) return reader.demand(maturityDate);
    return plan.term === undefined ? toAge(policy, plan.expiryAge) : defer + plan.term;
  }
  if (stated !== undefined && left !== undefined) reader.agree(remainingTerm, duration + left, end, "the term");
  if ((stated ?? left) !== undefined) reader.agree(maturityDate, byDate, end, "the term");
  if ((stated ?? left ?? byDate) !== undefined) reader.agree(expiryAge, byAge, end, "the term");
  if (plan.term !== undefined && Math.abs(defer + plan.term - end) > 1 && (stated ?? policy.duration) !== undefined) {
    reader.count(reader.assumed, "The term in the product's name is not the row's own, which was used.");
  }
  return end;
}

export function readPremiumTerm(reader: RowReader, policy: RecordDraft, plan: PlanTerms, end = Infinity): void {
  const {premiumTerm, remainingPremiumTerm, premiumEndAge, premiumEndDate} = reader.at;
  const {duration = 0} = policy;
  let years = given(reader, premiumTerm);
  if (years! > end + INSTANT) reader.fail(premiumTerm!, "is longer than the term");
  if (years !== undefined && plan.premiumTerm && years !== plan.premiumTerm) {
    reader.count(reader.assumed, "The premium term in the product's name is not the row's own, which was used.");
  }
  if (years === undefined) {
    const left = given(reader, remainingPremiumTerm);
    if (left !== undefined) years = duration + left;
    else if (premiumEndDate && !isEndless(reader, premiumEndDate))
      years = fromIssue(reader, premiumEndDate, duration) ?? reader.demand(premiumEndDate);
    else
      years = toAge(policy, ageGiven(reader, premiumEndAge)) ?? plan.premiumTerm ?? toAge(policy, plan.premiumEndAge);
    if (years !== undefined) years = Math.max(0, Math.min(end, years));
  }
  if (years !== undefined) policy.premiumTerm = years;
}

/** An annuity's deferral, from the age or date at which it starts. One that has started counts its times from then. */
export function readVesting(reader: RowReader, policy: RecordDraft): void {
  const {vestingDate, vestingAge} = reader.at;
  const defer = reader.isSet(vestingDate)
    ? (fromIssue(reader, vestingDate, policy.duration ?? 0) ?? reader.demand(vestingDate))
    : toAge(policy, ageGiven(reader, vestingAge));
  if (defer! > 0) policy.defer = defer;
  else if (defer! < 0 && policy.duration === undefined) policy.duration = -defer!;
}
