// Reads the cells of one row after another, by the layout, and keeps the first fault in each.
import {listOf, MAX_AMOUNT, MAX_YEARS, quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {divided, hasUnit, isMissing, numberOf} from "../file/numbers.js";
import {type Cell, textOf} from "../file/sheet.js";
import {amountOf, statesMonths, timeOf} from "./amounts.js";
import {type Day, dayOf, inCentury, readingsOf, yearOf, yearsBetween} from "./dates.js";
import {FILE_FIELD_KEYS, type FileField, kindOf} from "./fields.js";
import {type FileColumn, withField} from "./file-column.js";
import {describeColumn} from "./header.js";
import {CODE_MEANINGS, type CodeMeaning} from "./layout.js";
import type {Row} from "./rows.js";

const UNKNOWN: Partial<Record<FileField, string>> = {
  sex: 'is not clearly male or female. Write the words, or explain the codes in the layout or in the heading, as in "sex (1=male 2=female)"',
  product: "is not a product that is known. Say what it is in the layout",
  frequency: "is not clearly 1, 2, 4 or 12 payments a year. If it is one of those, say which in the layout"
};
Object.assign(UNKNOWN, {
  spouseSex: UNKNOWN.sex,
  premiumFrequency: UNKNOWN.frequency,
  benefitFrequency: UNKNOWN.frequency
});

/** How many years after the valuation a date can lie, for the century of one that is written with two digits. */
const LATEST: Partial<Record<FileField, number>> = {
  birthDate: 0,
  spouseBirthDate: 0,
  issueDate: 1,
  exitDate: 1,
  vestingDate: 50
};

/** A century has about 36,500 days. */
const MOST_DAYS = 100_000;

const NEEDS_DATE = "Give the valuation date. On the command line, that is --date YYYY-MM-DD.";

export class RowReader {
  row: Row = [];
  fault: string | undefined = undefined;
  /** The column for each field. Of a time in two columns, it is the years. */
  readonly at: Readonly<Partial<Record<FileField, FileColumn>>>;
  /** What had to be assumed of rows, and what else is worth saying, each with its number of rows. */
  readonly assumed = new Map<string, number>();
  readonly noted = new Map<string, number>();
  /** The columns that repeat something, and were found to agree with it. */
  readonly checked = new Set<FileColumn>();
  private readonly months: (FileColumn | undefined)[];
  private readonly known: Map<Cell, CodeMeaning>[];

  constructor(
    readonly columns: readonly FileColumn[],
    readonly date?: Day
  ) {
    const each = (field: FileField): FileColumn[] =>
      withField(columns, field).sort(
        (a, b) => Number(a.settings.unit === "months") - Number(b.settings.unit === "months")
      );
    this.at = Object.fromEntries(FILE_FIELD_KEYS.map((field) => [field, each(field)[0]]));
    this.months = columns.map(({field}) => (kindOf(field) === "time" ? each(field!)[1] : undefined));
    this.known = columns.map(() => new Map());
  }

  fail(column: FileColumn, why: string): undefined {
    const cell = this.row[column.index];
    this.fault ??= `${describeColumn(column)}: ${cell === undefined ? "the empty cell" : quote(textOf(cell))} ${why}`;
  }

  count(list: Map<string, number>, words: string): void {
    list.set(words, (list.get(words) ?? 0) + 1);
  }

  /** Whether there is such a column, with something other than nothing or 0 in it. */
  isSet(column?: FileColumn): column is FileColumn {
    if (!column) return false;
    const cell = this.row[column.index];
    if (cell !== undefined && cell !== "0" && !isMissing(cell) && numberOf(cell) !== 0) return true;
    return this.isSet(this.months[column.index]);
  }

  /** NaN, and no fault, if the cell holds no amount. */
  peek({index, settings: {decimal = ".", scale = 1}}: FileColumn): number {
    const value = amountOf(this.row[index], decimal) ?? NaN;
    return scale === 1 ? value : Number((value * scale).toPrecision(15));
  }

  amount(column: FileColumn): number {
    const value = this.peek(column);
    if (!(value >= 0 && value <= MAX_AMOUNT)) this.fail(column, "is not a number from 0 to 10^15");
    return value + 0;
  }

  /** NaN, and no fault, if the cell holds no time. */
  time({index, settings}: FileColumn): number {
    const [cell, months] = [this.row[index], this.months[index]];
    const time = (timeOf(cell) ?? NaN) / (settings.unit === "months" && !statesMonths(cell) ? 12 : 1);
    return months && months.index !== index && this.row[months.index] !== undefined ? time + this.time(months) : time;
  }

  years(column: FileColumn): number {
    const value = this.time(column);
    if (!(value >= 0 && value <= MAX_YEARS)) this.fail(column, `is not a time from 0 to ${MAX_YEARS} years`);
    return value + 0;
  }

  rate(column: FileColumn): number {
    const cell = this.row[column.index];
    const bare = hasUnit(cell) ? undefined : timeOf(cell);
    const value = bare === undefined ? numberOf(cell)! : divided(bare, column.settings.unit === "percent" ? 100 : 1);
    if (!(value > -1 && value <= 1)) this.fail(column, "is not a fixed rate. Write it as 3% or 0.03");
    return value;
  }

  code(column: FileColumn): CodeMeaning | undefined {
    const [cell, known] = [this.row[column.index], this.known[column.index]];
    let meaning = known.get(cell);
    if (meaning === undefined) {
      const codes = column.settings.codes!;
      meaning = Object.hasOwn(codes, textOf(cell)) ? codes[textOf(cell)] : null;
      if (typeof cell !== "object") known.set(cell, meaning);
    }
    if (meaning !== null) return meaning;
    const choices = `has no known meaning. In the layout, give it as ${listOf(CODE_MEANINGS[column.field!]!.map(quote))}`;
    return this.fail(column, column.obstacles.get(textOf(cell)) ?? UNKNOWN[column.field!] ?? choices);
  }

  /** The date in a cell, if there is surely one. */
  day(column?: FileColumn): Day | undefined {
    if (!column) return undefined;
    const [cell, known] = [this.row[column.index], this.known[column.index]];
    let day = known.get(cell) as Day | undefined;
    if (day === undefined) {
      day = dayOf(cell, column.settings.order) ?? 0;
      if (day && yearOf(day) < 100) {
        day = this.date ? inCentury(day, yearOf(this.date) + (LATEST[column.field!] ?? 89)) : 0;
        if (day)
          this.assumed.set(`The years in ${quote(column.heading)} have two digits, so their century was assumed.`, 0);
      }
      if (known.size < MOST_DAYS) known.set(cell, day);
    }
    return day || undefined;
  }

  /** The years from the date in a cell to the valuation date, if both are known. */
  since(column?: FileColumn): number | undefined {
    const day = this.date && this.day(column);
    return day ? yearsBetween(day, this.date!) : undefined;
  }

  /** Says why a date that is needed could not be used. Where the cause is the whole file's, it throws. */
  demand(column: FileColumn): number {
    const cell = this.row[column.index];
    const [dayFirst, monthFirst] = readingsOf(cell);
    const {order} = column.settings;
    if (!dayFirst && !monthFirst) this.fail(column, "is not a date. Write it as 2026-12-31");
    else if (!this.date)
      throw fileError(`The dates in ${describeColumn(column)}, bear on the value. ${NEEDS_DATE}`, "missing");
    else if (order)
      this.fail(column, `is not a date when read ${order}, as others in its column are. Write them all one way`);
    else {
      throw fileError(
        `In ${describeColumn(column)}, nothing says whether the day or the month comes first, as in ${quote(textOf(cell))}. ` +
          'Write the dates as 2026-12-31, or give their order in the layout as "day-first" or "month-first".'
      );
    }
    return NaN;
  }

  /** A column that repeats a time must agree with it, give or take the rounding of each to whole years. */
  agree(column: FileColumn | undefined, repeated: number | undefined, time: number, what: string): void {
    if (!column || repeated === undefined || Number.isNaN(repeated + time)) return;
    if (Math.abs(repeated - time) < 1.55) return void this.checked.add(column);
    const [one, other] = [repeated, time].map((years) => quote(Number(years.toFixed(2))));
    this.fail(
      column,
      `makes ${what} ${one} years, but the other columns make it ${other}. Correct it, or mark the wrong column "unused" in the layout`
    );
  }
}
