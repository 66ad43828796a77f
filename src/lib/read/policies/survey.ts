// The first two steps of reading a policy file: survey its columns, and write down what was found as a layout.
import {listOf, quote} from "../../input/check.js";

import {fileError} from "../file/file-error.js";
import {type FileContent, openFile} from "../file/open.js";
import {setCodes} from "./column-codes.js";
import {checkCurrencies, setColumns} from "./column-settings.js";
import {AGE_FIELDS, BENEFIT_FIELDS, type FileField} from "./fields.js";
import {type FileColumn, type Findings, withField} from "./file-column.js";
import {findHeader, type Header} from "./header.js";
import {checkLayout, LAYOUT_FORMAT, type LayoutDefaults, type PolicyLayout} from "./layout.js";
import {nameColumns} from "./name-columns.js";
import {rowsIn} from "./rows.js";
import {type Scan, scan} from "./scan.js";
import {settleColumns} from "./settle-columns.js";

/** A JavaScript string cannot be much longer. */
const MAX_BYTES = 500_000_000;

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw fileError("The file is over the limit of 500 MB for a file of policies.", "too-large");
}

export interface Survey extends Findings, Scan {
  readonly header: Header;
  readonly columns: readonly FileColumn[];
  readonly layout: PolicyLayout;
}

/** Whatever a layout could settle is listed among its `problems`, and is not thrown. */
export async function surveyFile(content: FileContent, given?: PolicyLayout): Promise<Survey> {
  if (given !== undefined) checkLayout(given);
  const opened = await openFile(content, checkSize);
  if (opened.kind === "xml") throw fileError("This is XML, not a file of policies. Give them as CSV or a workbook.");
  const sheets = rowsIn(opened);
  const header = findHeader(sheets, given);
  header.rows.check?.();
  const findings: Findings = {notes: [...opened.notes], assumptions: [], problems: []};
  const columns = nameColumns(header, given, findings);
  const lacking = whatIsLacking(columns);
  const scanned = scan(header, columns);
  settleColumns(columns, findings);
  setColumns({columns, titles: scanned.titles, delimiter: header.rows.delimiter, findings});
  setCodes(columns, scanned.titles, findings);
  checkCurrencies(columns, scanned, findings);
  const fault = lacking ?? (scanned.rowCount > 0 ? whatIsLacking(columns) : undefined);
  if (fault) findings.problems.splice(0, Infinity, fault);
  const layout: PolicyLayout = {
    format: LAYOUT_FORMAT,
    version: 1,
    ...(sheets.length > 1 && {sheet: header.rows.name}),
    columns: columns.map(({heading, field, settings}) => ({heading, field, ...settings})),
    defaults: defaultsOf(columns, given?.defaults ?? {}, findings)
  };
  return {...findings, ...scanned, header, columns, layout};
}

function whatIsLacking(columns: readonly FileColumn[]): string | undefined {
  const lacks = (fields: readonly FileField[]): boolean => withField(columns, ...fields).length === 0;
  const lacking = [
    lacks(AGE_FIELDS) && "no column of ages or dates of birth",
    lacks(BENEFIT_FIELDS) && "no column of benefits"
  ];
  if (!lacking.some(Boolean)) return undefined;
  return (
    `This does not seem to be a file of policies: it has ${listOf(
      lacking.filter((words) => words !== false),
      "and"
    )}. ` +
    "The plainest header is policy_id,age,sex,sum_assured,premium. For other headings, say in a layout which is which."
  );
}

function defaultsOf(
  columns: readonly FileColumn[],
  given: LayoutDefaults,
  {assumptions, problems}: Findings
): LayoutDefaults {
  const has = (...fields: FileField[]): boolean => withField(columns, ...fields).length > 0;
  const defaults = {...given};
  const [annuity, premium] = [withField(columns, "annuity")[0], withField(columns, "premium")[0]];
  const ofAnnuitant = columns.find(({heading}) => /annuitant|pensioner/i.test(heading));
  const [often] = withField(columns, "benefitFrequency");
  if (!has("product") && !given.product) {
    if (annuity ? !has("benefit") : ofAnnuitant) {
      defaults.product = "annuity";
      assumptions.push(
        `The file names no product, but has ${quote((annuity ?? ofAnnuitant).heading)}, so each policy is taken as an annuity.`
      );
    } else if (has("term", "remainingTerm", "expiryAge", "maturityDate")) {
      defaults.product = "term";
      assumptions.push("The file names no product, so a policy with a term is taken as term insurance.");
    } else if (often && !annuity) {
      problems.push(
        `${quote(often.heading)} suggests an annuity, but the file names no product. Add a column for it, or give a default product in the layout.`
      );
    }
  }
  const saysHowOften = has("frequency", "premiumFrequency", "annualPremium") || premium?.settings.perYear;
  if (premium?.seen.filled !== undefined && !saysHowOften && !given.premiumFrequency) {
    defaults.premiumFrequency = 12;
    assumptions.push("The file does not say how often premiums are paid, so they are taken as monthly.");
  }
  const givesDuration =
    has("age", "birthDate", "duration", "policyYear", "issueDate") ||
    (has("term") && has("remainingTerm", "maturityDate"));
  if (!givesDuration && given.duration === undefined) {
    defaults.duration = 0;
    assumptions.push("The file gives no time since issue, so each policy is taken as just issued.");
  }
  return defaults;
}
