import {listOf, quote} from "../../input/check.js";
import type {InputError} from "../../input/input-error.js";
import {fileError} from "../file/file-error.js";
import {type FileContent, openFile} from "../file/open.js";
import type {ReadPolicyOptions} from "./record.js";
import {amountOf} from "./amounts.js";
import {columnNotes, findHeader} from "./columns.js";
import {isRemark, isTotal, repeatsHeader} from "./other-rows.js";
import {policyReader} from "./policy-of.js";
import type {PolicyRecord} from "./record.js";
import {rowsIn} from "./rows.js";
import {MAX_POLICIES, survey, tooMany} from "./survey.js";

/** A JavaScript string cannot be much longer. */
const MAX_BYTES = 500_000_000;
const LISTED = 5;

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw fileError("The file is over the limit of 500 MB for a file of policies.");
}

/** A count of rows, with the first few described. */
class Tally {
  count = 0;
  readonly first: string[] = [];

  add(description: string): void {
    if (this.count++ < LISTED) this.first.push(description);
  }

  get rest(): string {
    return (this.count - this.first.length).toLocaleString("en-GB");
  }
}

/**
 * Hands each policy in a file to `visit`, in order, without keeping them. If any row is bad, visiting stops there and
 * the promise is rejected once all the rows are checked: show no result until it has resolved.
 */
export async function eachPolicy(
  content: FileContent,
  visit: (policy: PolicyRecord) => void,
  {onProgress}: ReadPolicyOptions = {}
): Promise<{count: number; notes: string[]}> {
  onProgress?.(0, "Opening the file");
  const opened = await openFile(content, checkSize);
  if (opened.kind === "xml") throw fileError("This is XML, not a file of policies. Give them as CSV or a workbook.");
  const header = findHeader(rowsIn(opened));
  const {rows, columns} = header;
  const surveyed = survey(header);
  const read = policyReader(header, surveyed);
  const [bad, totals, headers] = [new Tally(), new Tally(), new Tally()];
  let remarks = new Tally();
  let [count, benefits] = [0, 0];
  rows.each(header.index + 1, (row, line) => {
    if (row.every((cell) => cell === undefined)) return;
    const policy = read(row, line, count + 1);
    const isBad = typeof policy === "string";
    const benefit = isBad
      ? amountOf(row[columns.benefit.index], surveyed.decimals[columns.benefit.index])
      : policy.benefit;
    if (isTotal(row, header, benefit, benefits)) return totals.add(`${rows.noun} ${line}`);
    if (isBad && repeatsHeader(row, header)) return headers.add(`${rows.noun} ${line}`);
    if (isBad && isRemark(row, header)) return remarks.add(`${rows.noun} ${line}`);
    if (remarks.count > 0) {
      // Words among the policies, and not below them, may be a policy that lost its figures.
      remarks.first.forEach((where) => bad.add(`${where}: there is text, but no age or benefit`));
      bad.count += remarks.count - remarks.first.length;
      remarks = new Tally();
    }
    if (++count > MAX_POLICIES) throw tooMany();
    benefits += benefit ?? 0;
    if (isBad) bad.add(`${rows.noun} ${line}, ${policy}`);
    else if (bad.count === 0) visit(policy);
    if (count % 10_000 === 0) onProgress?.(Math.min(1, count / surveyed.rowCount), "Reading the policies");
  });
  if (bad.count > 0) throw badRows(bad, rows.name);
  if (count === 0) throw fileError("The file has a header, but no policies below it.");
  onProgress?.(1, "Done");
  const others = [leftOut("a total", totals), leftOut("a repeat of the header", headers), leftOut("a note", remarks)];
  return {count, notes: [...opened.notes, ...columnNotes(header), ...surveyed.notes, ...others.flat()]};
}

function leftOut(what: string, {count, first, rest}: Tally): string[] {
  return count === 0
    ? []
    : [`Left out as ${what}: ${listOf(count > LISTED ? [...first, `${rest} more`] : first, "and")}.`];
}

function badRows({count, first, rest}: Tally, sheet?: string): InputError {
  const where = sheet === undefined ? "" : ` of sheet ${quote(sheet)}`;
  const opening = `${count.toLocaleString("en-GB")} ${count === 1 ? "row" : "rows"}${where} cannot be read.`;
  const more = count > LISTED ? [`There ${rest === "1" ? "is" : "are"} ${rest} more.`] : [];
  return fileError([opening, ...first.map((fault) => `In ${fault}.`), ...more].join("\n"));
}
