// With every cell seen: which columns are used, which can safely be left, and which must be settled by the user.
import {quote} from "../../input/check.js";
import {capitalised} from "../../notation/format.js";
import {plainWords} from "../file/plain-words.js";
import {textOf} from "../file/sheet.js";
import {timeOf} from "./amounts.js";
import {fieldByValues, mayBeOfContract} from "./by-values.js";
import {isBlank, isManner, isNothing} from "./codes.js";
import {readingsOf} from "./dates.js";
import {type FileField, kindOf, roleOf} from "./fields.js";
import {type FileColumn, type Findings, withField} from "./file-column.js";
import {describeColumn} from "./header.js";
import {inMonths} from "./name-columns.js";
import {readProductName} from "./product-names.js";

/** An empty cell in one of these is a fault or has a meaning, so even an empty column is used. */
const ALWAYS_USED: readonly (FileField | null)[] = [
  "id",
  "sex",
  "age",
  "issueAge",
  "benefit",
  "premium",
  "count",
  "duration",
  "term",
  "remainingTerm",
  "premiumTerm",
  "status",
  "frequency",
  "premiumFrequency",
  "reversion",
  "escalation"
];

const OF_THE_PERSON =
  /^(married|single|divorced|widowed|(non ?)?smoker|ns|(sub ?)?standard|preferred|(self |un)?employed|retired)$/;
const UNIT = /^(\p{L}{1,2}|m(on)?ths?|days?|weeks?|thousands?|millions?|lakhs?|cents|per .*)$/iu;

export const codesOf = ({seen}: FileColumn): string[] => [...new Set([...(seen.counts?.keys() ?? [])].map(textOf))];

const filledCodes = (column: FileColumn): string[] => codesOf(column).filter((code) => !isBlank(code));

function leave(column: FileColumn, reason: string): void {
  Object.assign(column, {field: "unused", reason});
}

export function settleColumns(columns: readonly FileColumn[], findings: Findings): void {
  const harmless = columns.filter(({reason, heading}) => reason && mayBeOfContract(heading));
  for (const column of columns) {
    const {given, field, rival, seen} = column;
    if (field === "unused") continue;
    if (rival) settleRival(column, rival, findings);
    else if (!given && seen.filled === undefined && !ALWAYS_USED.includes(field)) leave(column, "It holds nothing.");
    else if (!given && isAboutSomethingElse(column)) leave(column, "It cannot change the value.");
  }
  settleProducts(withField(columns, "product"));
  const others = [...harmless, ...columns.filter(({field, given, reason}) => field === "unused" && !given && !reason)];
  for (const column of columns) {
    if (others.includes(column)) settleOther(column, columns, findings);
    column.rival = undefined;
  }
}

function isAboutSomethingElse(column: FileColumn): boolean {
  const codes = filledCodes(column);
  if (column.field === "guarantee")
    return /^(y|yes|true)$/i.test(textOf(column.seen.filled)) && /^guaranteed$/i.test(column.heading);
  if (column.field === "status") return codes.every((code) => OF_THE_PERSON.test(plainWords(code)));
  return column.field === "frequency" && codes.length > 0 && codes.every(isManner);
}

function unsettle(column: FileColumn, why: string, {problems}: Findings): void {
  Object.assign(column, {field: null, reason: why});
  const sample = quote(textOf(column.seen.filled));
  problems.push(
    `${capitalised(describeColumn(column))}, with values such as ${sample}, bears on the value. ${why} ` +
      'In the layout, give it a field, or mark it "unused" to value the file without it.'
  );
}

function settleRival(column: FileColumn, rival: FileColumn, findings: Findings): void {
  const {field, seen, heading, given} = column;
  const [own, other] = [quote(heading), quote(rival.heading)];
  const repeats = (): void => {
    leave(column, `It repeats ${other}.`);
    findings.notes.push(`${own} only repeats ${other}, and was checked against it.`);
  };
  if (kindOf(field) === "time" && inMonths(column) !== inMonths(rival)) {
    if (given || (seen.differs && seen.largest < 12)) return void (column.rival = undefined);
    if (!seen.isFar) return repeats();
  }
  if (given) {
    return void findings.problems.push(
      `The layout takes both ${other} and ${own} as ${roleOf(field!)}. Mark one "unused".`
    );
  }
  if (seen.filled === undefined) return leave(column, "It holds nothing.");
  if (!seen.differs) return repeats();
  const isTie = column.rank === rival.rank && field !== "id";
  const isAmount = field === "benefit" || field === "annuity" || field === "count";
  const clashes = isAmount
    ? /\d/.test(textOf(seen.filled)) && !/^(amount|summe|loan)/i.test(heading)
    : kindOf(field) === "time" && seen.isFar;
  if (!isTie && !(clashes && field !== "id") && !(isAmount && rival.given))
    return leave(column, `${other} is used in its place.`);
  unsettle(column, `It names the same thing as ${describeColumn(rival)}, but their values differ.`, findings);
}

/** One column names the product. Another is used too if any of its names says more, such as "20-pay". */
function settleProducts(columns: FileColumn[]): void {
  const namesIn = (column: FileColumn) => filledCodes(column).map(readProductName);
  const ranked = columns.sort((a, b) => b.rank - a.rank);
  const lead = ranked.find((column) => column.given || namesIn(column).every(({terms}) => terms.product)) ?? ranked[0];
  for (const column of ranked) {
    if (column.given) continue;
    const names = namesIn(column);
    const saysMore = names.some(
      ({obstacle, terms: {product, ...rest}}) => obstacle || Object.keys(rest).length > 0 || product === "annuity"
    );
    if (column === lead ? column.rank > 0 || saysMore || names.some(({terms}) => terms.product) : saysMore) continue;
    if (column === lead) column.field = "unused";
    else leave(column, `${quote(lead.heading)} is used in its place.`);
  }
}

/** A column that names no field is judged by its heading and by what it holds. */
function settleOther(column: FileColumn, columns: readonly FileColumn[], findings: Findings): void {
  const {seen, rival, heading} = column;
  if (seen.filled === undefined) return leave(column, "It holds nothing.");
  const has = (...fields: FileField[]): boolean => withField(columns, ...fields).length > 0;
  const codes = filledCodes(column);
  const all = (test: (code: string) => unknown): boolean => codes.length > 0 && codes.every(test);
  const shown = fieldByValues(heading, codes, has);
  if (shown) return void Object.assign(column, {field: shown, reason: undefined});
  if (shown === null) return unsettle(column, "Its words change the contract, but do not say by how much.", findings);
  if (column.reason) return;
  const sample = textOf(seen.filled);
  const bearing =
    column.bearing ?? (/\d\D+\d+\D+\d/.test(sample) && readingsOf(sample).some(Boolean) ? "a date" : undefined);
  if (!bearing) return;
  const words = plainWords(heading);
  if (/^(n|num|number)$/.test(words) && !has("id")) return;
  if (bearing === "a date") {
    const hasDuration =
      has("duration", "policyYear", "issueDate") ||
      (has("age") && has("issueAge")) ||
      (has("term") && has("remainingTerm"));
    const isOfBirth = /birth|yob/.test(words) && has("age", "birthDate");
    const isOfEnd = /matur|expir|end/.test(words) && !has("term", "remainingTerm", "maturityDate", "expiryAge");
    const countsFromIssue = has("term", "premiumTerm", "issueAge", "defer", "guarantee");
    if (!isOfEnd && !/paid up/.test(words) && (isOfBirth || hasDuration || !countsFromIssue)) return;
  } else if (bearing === "a second amount" && rival) {
    const isMaturity = /maturity|survival/.test(words);
    if (isMaturity ? has("product") && !seen.conflicts : !seen.differs) {
      findings.notes.push(`${quote(heading)} only repeats ${quote(rival.heading)}, and was checked against it.`);
      return leave(column, `It repeats ${quote(rival.heading)}.`);
    }
    if (/\b(rate|net|pure|risk|code|id|no|number)\b/.test(words) && !/rider/.test(words)) return;
  } else if (all((code) => isNothing(code) || isNeutral(code, bearing)))
    return leave(column, "Its values change nothing.");
  const isLabel = !/\d/.test(sample) && !/^(y|yes|true)$/i.test(sample);
  // Words can still name a unit, or say that there are two lives.
  const isTelling =
    bearing === "a unit"
      ? codes.some((code) => UNIT.test(code))
      : bearing === "a second life" && !/^partner$/.test(words);
  if (isLabel && !isTelling && !/rider|escalat|creas/.test(words)) return;
  unsettle(column, `It seems to give ${bearing}, and nothing says how that is to be used.`, findings);
}

/** A factor of 1, a single life, a time in years. */
function isNeutral(code: string, bearing: string): boolean {
  if (bearing === "a second amount" || bearing === "a second term") return false;
  return (
    timeOf(code) === 1 ||
    (bearing === "a rating" && /^100 ?%?$/.test(code)) ||
    /^(s|single( life)?|y(ea)?rs?)$/i.test(code) ||
    (bearing === "a unit" && /^y$/i.test(code))
  );
}
