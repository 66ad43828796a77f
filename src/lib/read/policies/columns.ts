import {listOf, quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {MONTHS, plainWords, YEARS} from "../file/plain-words.js";
import {columnPlace, textOf} from "../file/sheet.js";
import {frequencyIn} from "./codes.js";
import {type Field, meaningOf, THOUSANDS} from "./headings.js";
import type {Row, Rows} from "./rows.js";

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** Whether it counts in months, or in thousands. */
  readonly inMonths: boolean;
  readonly inThousands: boolean;
  /** For a premium, how many a year its heading speaks of. */
  readonly perYear?: 1 | 2 | 4 | 12;
}

export type Columns = Partial<Record<Field, Column>> & {readonly benefit: Column};

export interface Header {
  readonly rows: Rows;
  /** Its place in `rows.top`. */
  readonly index: number;
  readonly cells: Row;
  readonly columns: Columns;
}

const fieldsOf = (row: Row): Set<Field | undefined> => new Set(row.slice(0, 500).map((cell) => meaningOf(cell)?.field));
const hasAge = (fields: Set<Field | undefined>): boolean => fields.has("age") || fields.has("issueAge");

export function describeColumn({index, heading}: Column): string {
  return `${columnPlace({rows: []}, index)}, ${quote(heading)}`;
}

/** The first row that names both an age and a benefit. Only one sheet may have such a row. */
export function findHeader(sheets: readonly Rows[]): Header {
  const found = sheets.flatMap((rows) => {
    const index = rows.top.map(fieldsOf).findIndex((fields) => hasAge(fields) && fields.has("benefit"));
    return index < 0 ? [] : {rows, index, cells: rows.top[index]};
  });
  if (found.length === 0) throw fileError(whyNoHeader(sheets));
  if (found.length > 1) {
    const names = listOf(
      found.slice(0, 5).map(({rows}) => quote(rows.name)),
      "and"
    );
    throw fileError(
      `The sheets ${names} each hold policies. Put those to be valued on one sheet, in a file of its own.`
    );
  }
  return {...found[0], columns: columnsOf(found[0].cells)};
}

function whyNoHeader(sheets: readonly Rows[]): string {
  const rows = sheets.flatMap(({top}) => top.map(fieldsOf));
  const lacking = rows.some((fields) => fields.has("benefit"))
    ? "no column of ages (a date of birth is not enough, since the file gives no valuation date)"
    : rows.some(hasAge)
      ? "no column of benefits"
      : "no header that names an age and a benefit";
  return `This is not a file of policies: it has ${lacking}. The plainest header is policy_id,age,sex,sum_assured,premium.`;
}

function columnsOf(cells: Row): Columns {
  const named = cells.flatMap((cell, index) => {
    const meaning = meaningOf(cell);
    if (!meaning) return [];
    const words = plainWords(cell);
    const inMonths = MONTHS.test(words) || / m$/.test(words);
    const perYear =
      meaning.field !== "premium"
        ? undefined
        : (frequencyIn(words) ?? (inMonths ? 12 : YEARS.test(words) ? 1 : undefined));
    const column = {index, heading: textOf(cell), inMonths, inThousands: THOUSANDS.test(words), perYear};
    // Of a monthly and a yearly premium, or a time in months and in years, the finer is taken.
    const fineness = meaning.field === "premium" ? (perYear ?? 13) : Number(inMonths);
    return {field: meaning.field, rank: meaning.rank + fineness / 100, column};
  });
  const columns: Partial<Record<Field, Column>> = {};
  for (const field of new Set(named.map(({field}) => field))) {
    const [best, next] = named.filter((one) => one.field === field).sort((a, b) => b.rank - a.rank);
    if (next?.rank === best.rank && field !== "singlePremium" && field !== "id") {
      const both = `${describeColumn(best.column)} and ${describeColumn(next.column)}`;
      throw fileError(`Two headings name the same thing: ${both}. Remove or rename one.`);
    }
    columns[field] = best.column;
  }
  // "Durée" and its kin are the term, unless the file has another column for that.
  const {termOrDuration, ...rest} = columns;
  if (termOrDuration) rest[rest.term ? "duration" : "term"] ??= termOrDuration;
  if (rest.term) delete rest.remainingTerm;
  return rest as Columns;
}

const ROLES: Partial<Record<Field, string>> = {
  id: "the id",
  age: "the age now",
  issueAge: "the age at issue",
  sex: "the sex",
  benefit: "the benefit",
  premium: "the premium",
  premiumKind: "the kind of premium",
  frequency: "the premiums a year",
  product: "the product",
  term: "the term",
  remainingTerm: "the term still to run",
  premiumTerm: "the premium term",
  duration: "the time since issue",
  defer: "the deferral",
  guarantee: "the guarantee",
  escalation: "the escalation",
  benefitFrequency: "the payments a year",
  timing: "the timing",
  spouseAge: "the spouse's age",
  spouseSex: "the spouse's sex",
  reversion: "the spouse's share",
  loanRate: "the loan's rate",
  refund: "the refund",
  premiumEscalation: "the premium's escalation",
  count: "the number of policies"
};

/** Which columns were taken and which ignored, and what was assumed for those that are absent. */
export function columnNotes({cells, columns}: Header): string[] {
  const taken = Object.entries(columns).filter(([field]) => field in ROLES) as [Field, Column][];
  const used = new Set(taken.map(([, {index}]) => index));
  const ignored = cells.flatMap((cell, c) => (cell === undefined || used.has(c) ? [] : quote(textOf(cell))));
  const unit = (field: Field, {inMonths, inThousands}: Column): string =>
    inThousands ? " (in thousands)" : inMonths && field !== "premium" ? " (in months)" : "";
  const {age, duration, premium, frequency, singlePremium, product, term, remainingTerm} = columns;
  return [
    `Columns taken: ${taken.map(([field, column]) => `${quote(column.heading)} as ${ROLES[field]}${unit(field, column)}`).join("; ")}.`,
    ignored.length > 0 && `Columns ignored: ${listOf(ignored, "and")}.`,
    !age && !duration && "The file gives no time since issue, so each policy is taken as just issued.",
    singlePremium && `${quote(singlePremium.heading)} is a single premium, and so is not taken as a regular one.`,
    premium &&
      !frequency &&
      !premium.perYear &&
      "The file does not say how often premiums are paid, so they are taken as monthly.",
    premium?.perYear &&
      frequency &&
      `${quote(premium.heading)} was turned into instalments at each policy's frequency.`,
    !product &&
      (term || remainingTerm) &&
      "The file names no product, so a policy with a term is taken as term insurance."
  ].filter((note) => typeof note === "string");
}
