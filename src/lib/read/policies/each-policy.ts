// The third step of reading a policy file: its rows, by the layout, with control totals.
import {checkFlag, quote} from "../../input/check.js";
import type {InputError} from "../../input/input-error.js";
import {formatNumber, plural} from "../../notation/format.js";
import {fileError} from "../file/file-error.js";
import type {FileContent} from "../file/open.js";
import {columnPlace, textOf} from "../file/sheet.js";
import {LINES_LISTED, RowCounter} from "./control-totals.js";
import {checkDate} from "./dates.js";
import {isRemark, repeatsHeader, totalsWithAges} from "./other-rows.js";
import {PolicyReader} from "./policy-of.js";
import {columnNotes, counted, rowNotes, unknownColumns} from "./reading-notes.js";
import type {PolicyReading, PolicyRecord, ReadPolicyOptions} from "./record.js";
import {RowReader} from "./row-reader.js";
import type {Row} from "./rows.js";
import {MAX_POLICIES, tooMany} from "./scan.js";
import {type Survey, surveyFile} from "./survey.js";
import {isLabelledTotal, isOnlyTotal, TotalFinder} from "./total-rows.js";

type Visit = (policy: PolicyRecord) => void;

/** A count of faults, with the first few described. */
class Faults {
  count = 0;
  readonly first: string[] = [];

  add(description: string): void {
    if (this.count++ < LINES_LISTED) this.first.push(description);
  }

  error(sheet?: string): InputError {
    const {count, first} = this;
    const rest = count - first.length;
    const opening = `${plural(count, "row")}${sheet === undefined ? "" : ` of sheet ${quote(sheet)}`} cannot be read.`;
    const more = rest > 0 ? [`There ${rest === 1 ? "is" : "are"} ${formatNumber(rest)} more.`] : [];
    return fileError([opening, ...first.map((fault) => `In ${fault}.`), ...more].join("\n"));
  }
}

/**
 * Hands each policy in a file to `visit`, in order, without keeping them. If any row is bad, visiting stops there and
 * the promise is rejected once all the rows are checked: show no result until it has resolved.
 */
export async function eachPolicy(
  content: FileContent,
  visit: Visit,
  options: ReadPolicyOptions = {}
): Promise<PolicyReading & {count: number}> {
  options.onProgress?.(0, "Opening the file");
  if (options.date !== undefined) checkDate(options.date);
  const reading = readSurveyed(await surveyFile(content, options.layout), visit, options);
  return {count: reading.totals.taken, ...reading};
}

export function readSurveyed(
  survey: Survey,
  visit: Visit,
  {date, strict = false, onProgress}: ReadPolicyOptions
): PolicyReading {
  if (survey.problems.length > 0) throw fileError(survey.problems.join("\n"));
  const reader = new RowReader(survey.columns, date === undefined ? undefined : checkDate(date));
  const totals = readRows(survey, reader, visit, onProgress).totals();
  const left = rowNotes(totals, survey.header.rows.noun);
  if (totals.taken === 0)
    throw fileError(["The file has a header, but no policies to value below it.", ...left].join(" "));
  const assumptions = [...unknownColumns(survey), ...survey.assumptions, ...counted(reader.assumed)];
  if (checkFlag("strict", strict) && assumptions.length > 0) {
    const opening = "A strict reading assumes nothing. Settle each of these in the file or in a layout:";
    throw fileError([opening, ...assumptions].join("\n"));
  }
  onProgress?.(1, "Done");
  const notes = [...columnNotes(survey, reader), ...assumptions, ...survey.notes, ...counted(reader.noted), ...left];
  return {notes, layout: survey.layout, totals};
}

function readRows(
  survey: Survey,
  reader: RowReader,
  visit: Visit,
  onProgress: ReadPolicyOptions["onProgress"]
): RowCounter {
  const {header, ids, hasAge, layout} = survey;
  const {rows} = header;
  const {id, sex, count: weight, annuity, benefit = annuity!} = reader.at;
  const [policies, counter, bad] = [new PolicyReader(reader, layout.defaults!), new RowCounter(), new Faults()];
  const [agedTotals, finder] = [totalsWithAges(survey), new TotalFinder(survey.columns)];
  /** Rows with no age that may be totals, each with its fault if it is not. A label leaves it none. */
  const doubtful = new Map<number, string | undefined>();
  let remarks: number[] = [];
  let count = 0;
  const {hasUnlike} = ids;
  const ageColumn = reader.at.age ?? reader.at.issueAge ?? reader.at.birthDate!;

  function faultOf(row: Row, line: number): string {
    [reader.row, reader.fault] = [row, undefined];
    reader.fail(
      ageColumn,
      ageColumn.field === "birthDate" ? "is not a date. Write it as 2026-12-31" : "is not an age from 0 to 200"
    );
    return `${rows.noun} ${line}, ${reader.fault}`;
  }

  /** Whether a row with no age has been dealt with. One that has ended needs none. */
  function setAside(row: Row, line: number): boolean {
    if (row.every((cell) => cell === undefined)) return true;
    const isLabelled = isLabelledTotal(row) && (!id || ids.isLabel(row));
    if (repeatsHeader(row, header)) counter.leaveOut("header", line);
    else if (!isLabelled && isRemark(row, header, benefit.index)) remarks.push(line);
    else if (isLabelled || (id ? ids.isLabel(row) : row[ageColumn.index] === undefined)) {
      finder.consider(row, line, isLabelled);
      doubtful.set(line, isLabelled ? undefined : faultOf(row, line));
    } else return false;
    return true;
  }

  rows.each(header.index + 1, (row, line) => {
    const isAged = hasAge(row);
    if (!isAged && setAside(row, line)) return;
    if (agedTotals.has(line)) return counter.leaveOut("total", line);
    if (
      isAged &&
      hasUnlike &&
      ids.kindOf(row) === "total" &&
      isOnlyTotal(row[id?.index ?? 0]) &&
      (!sex || row[sex.index] === undefined)
    ) {
      return void doubtful.set(line, undefined);
    }
    // Words among the policies, and not below them, may be a policy that lost its figures.
    for (const at of remarks) bad.add(`${rows.noun} ${at}: there is text, but no age or benefit`);
    if (remarks.length > 0) remarks = [];
    if (++count > MAX_POLICIES) throw tooMany();
    if (survey.hasOtherRows) finder.add(row);
    [reader.row, reader.fault] = [row, strayCell(row, survey)];
    const policy = policies.read(line, count);
    if (!isAged && typeof policy !== "string") bad.add(faultOf(row, line));
    else if (reader.fault) bad.add(`${rows.noun} ${line}, ${reader.fault}`);
    else if (typeof policy === "string")
      counter.leaveOut(policy, line, reader.peek(benefit) * (weight ? reader.peek(weight) : 1));
    else if (bad.count === 0) {
      counter.add(policy, policies.isPaidUp);
      visit(policy);
    }
    if (count % 10_000 === 0) onProgress?.(Math.min(1, count / survey.rowCount), "Reading the policies");
  });

  const [addUp, bare] = [finder.totals(), finder.bare()];
  for (const [line, fault] of doubtful) {
    if (fault !== undefined && !addUp.has(line)) bad.add(fault);
    else counter.leaveOut("total", line);
    if (fault === undefined && !addUp.has(line) && !bare.has(line)) {
      reader.count(
        reader.assumed,
        "A row is labelled as a total, but is not the sum of the policies. See that none is missing."
      );
    }
  }
  for (const line of remarks) counter.leaveOut("remark", line);
  if (bad.count > 0) throw bad.error(rows.name);
  return counter;
}

/** In a text file, an unquoted 100,000 pushes every later cell along by one. */
function strayCell(row: Row, {header: {rows, cells}}: Survey): string | undefined {
  if (!rows.delimiter || row.length <= cells.length) return undefined;
  const last = row.findLastIndex((cell) => cell !== undefined);
  if (last < cells.length) return undefined;
  const stray = `${columnPlace({rows: []}, last)}: ${quote(textOf(row[last]))}`;
  return `${stray} lies past the last heading. Put quotes round any value that holds the separator`;
}
