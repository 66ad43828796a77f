import {quote} from "../../input/check.js";
import type {InputError} from "../../input/input-error.js";
import type {Sex} from "../../mortality/mortality.js";
import {fileError} from "../file/file-error.js";
import {type Decimal, decimalShownBy} from "../file/numbers.js";
import {plainWords} from "../file/plain-words.js";
import {type Cell, textOf} from "../file/sheet.js";
import {amountOf, bareAmount, timeOf} from "./amounts.js";
import {type Column, describeColumn, type Header} from "./columns.js";
import {sexCodes} from "./sexes.js";

export const MAX_POLICIES = 1_000_000;

/** Totals may look like policies until they are read, so the first count allows for some. */
const SPARE_ROWS = 1000;

export const tooMany = (): InputError =>
  fileError("The file holds more than the limit of 1,000,000 policies. Split it into smaller files.");

/** What can be told only from a whole column, and so must be known before the first policy is read. */
export interface Survey {
  readonly rowCount: number;
  /** By column. */
  readonly decimals: readonly Decimal[];
  readonly sexes: ReadonlyMap<Cell, Sex | undefined>;
  readonly notes: readonly string[];
}

/** The first cell of a column to show each decimal mark, and the first that could have either. */
type Marks = Partial<Record<Decimal | "either", string>>;

export function survey({rows, index, cells, columns}: Header): Survey {
  const {benefit, premium, count, singlePremium, age, issueAge, term, duration, sex} = columns;
  const numeric = [benefit, premium, count, singlePremium, age, issueAge, term, duration].filter((column) => !!column);
  const marks: Marks[] = numeric.map(() => ({}));
  const ageIndex = (age ?? issueAge)!.index;
  const codes = new Set<Cell>();
  const remarks = rows.top.slice(0, index).flat();
  let rowCount = 0;
  rows.each(index + 1, (row) => {
    if (timeOf(row[ageIndex]) === undefined) {
      if (remarks.length < 1000) remarks.push(...row.slice(0, 10));
      return;
    }
    if (++rowCount > MAX_POLICIES + SPARE_ROWS) throw tooMany();
    if (sex && codes.size < 1000) codes.add(row[sex.index]);
    if (columns.spouseSex && codes.size < 1000) codes.add(row[columns.spouseSex.index]);
    for (let k = 0; k < numeric.length; k++) {
      const cell = row[numeric[k].index];
      const shown = typeof cell === "string" && /[.,]/.test(cell) && decimalShownBy(bareAmount(cell));
      if (shown) marks[k][shown] ??= cell as string;
    }
  });
  const notes: string[] = [];
  const decimals = Array.from(cells, (): Decimal => ".");
  numeric.forEach((column, k) => {
    if (![benefit, premium, count].includes(column) || !marks[k].either) return;
    const [decimal, reason] = settle(column, marks[k], marks, rows.delimiter);
    decimals[column.index] = decimal;
    notes.push(
      `In ${quote(column.heading)}, ${quote(marks[k].either)} was read as ${amountOf(marks[k].either, decimal)}, ${reason}.`
    );
  });
  const meanings = sexCodes(
    new Set([...codes].map(plainWords)),
    sex?.heading ?? "",
    remarks.map(textOf).filter(Boolean).join(" ")
  );
  if (meanings.get("m") === "female") notes.push("The sex M was read as female (Mulher, Mujer).");
  return {rowCount, decimals, sexes: new Map([...codes].map((code) => [code, meanings.get(plainWords(code))])), notes};
}

/** Whether "100,000" is a hundred or a hundred thousand: by its column, else by the file, else by the delimiter. */
function settle(column: Column, own: Marks, all: readonly Marks[], delimiter?: string): [Decimal, string] {
  if (own["."] && own[","]) {
    const mixed = `${quote(own["."])} has a decimal point and ${quote(own[","])} a decimal comma`;
    throw fileError(
      `In ${describeColumn(column)}, ${mixed}, so ${quote(own.either)} could be either. Write them all one way.`
    );
  }
  if (own["."] || own[","]) return [own["."] ? "." : ",", "as the rest of its column shows"];
  const [point, comma] = [all.some((marks) => marks["."]), all.some((marks) => marks[","])];
  if (point !== comma) return [point ? "." : ",", "as the other columns show"];
  if (delimiter === ",") return [".", "since commas separate the cells"];
  if (delimiter === ";") return [",", "since semicolons separate the cells"];
  return [/\d,\d/.test(own.either!) ? "." : ",", "since money seldom has three decimals"];
}
