// One pass through every row, for what only a whole column can tell.
import {MAX_YEARS} from "../../input/check.js";
import type {InputError} from "../../input/input-error.js";
import {fileError} from "../file/file-error.js";
import {decimalShownBy, hasUnit} from "../file/numbers.js";
import {type Cell, textOf} from "../file/sheet.js";
import {amountOf, bareAmount, currencyIn, timeOf} from "./amounts.js";
import {mayBeOfContract} from "./by-values.js";
import {isNothing} from "./codes.js";
import {readingsOf} from "./dates.js";
import {AGE_FIELDS, kindOf} from "./fields.js";
import {type FileColumn, withField} from "./file-column.js";
import type {Header} from "./header.js";
import {inMonths} from "./name-columns.js";
import type {Row} from "./rows.js";
import {IdCensus} from "./total-rows.js";

export const MAX_POLICIES = 1_000_000;

/** Totals may look like policies until they are read, so the first count allows for some. */
const SPARE_ROWS = 1000;
export const MOST_CODES = 5000;
const MOST_OTHER_VALUES = 40;

export const tooMany = (): InputError =>
  fileError("The file holds more than the limit of 1,000,000 policies. Split it into smaller files.", "too-large");

export interface Scan {
  readonly rowCount: number;
  /** The text above the header, and in rows that have no age. */
  readonly titles: readonly string[];
  /** The first amount to be written in each currency. */
  readonly currencies: ReadonlyMap<string, string>;
  /** Whether any row below the header has something in it, but no age. */
  readonly hasOtherRows: boolean;
  readonly ids: IdCensus;
  readonly hasAge: (row: Row) => boolean;
}

type Watcher = (cell: Cell, row: Row) => void;

export function scan({rows, index}: Header, columns: readonly FileColumn[]): Scan {
  const hasAge = ageTest(withField(columns, ...AGE_FIELDS)[0]);
  const currencies = new Map<string, string>();
  const count = withField(columns, "count")[0];
  const watched = columns.flatMap((column) =>
    watchersOf(column, currencies, count).map((see) => ({see, at: column.index}))
  );
  const ids = new IdCensus(withField(columns, "id")[0]?.index);
  const titles = rows.top.slice(0, index).flat();
  let unfilled = [...columns];
  let [rowCount, hasOtherRows] = [0, false];
  rows.each(index + 1, (row) => {
    if (!hasAge(row)) {
      hasOtherRows ||= row.some((cell) => cell !== undefined);
      if (titles.length < 1000) titles.push(...row.slice(0, 10));
      return;
    }
    if (++rowCount > MAX_POLICIES + SPARE_ROWS) throw tooMany();
    ids.add(row);
    for (const {see, at} of watched) see(row[at], row);
    for (const {index, seen} of unfilled) {
      const cell = row[index];
      if (cell === undefined || cell === "0" || isNothing(textOf(cell))) continue;
      seen.filled = cell;
      unfilled = unfilled.filter((column) => column.index !== index);
    }
  });
  return {rowCount, hasOtherRows, titles: titles.map(textOf).filter(Boolean), currencies, ids, hasAge};
}

function ageTest(column?: FileColumn): (row: Row) => boolean {
  if (!column) return (row) => row.some((cell) => cell !== undefined);
  const {index, field} = column;
  const oldest = inMonths(column) ? 12 * MAX_YEARS : MAX_YEARS;
  if (field !== "birthDate") return (row) => timeOf(row[index])! <= oldest;
  return (row) => /^(\d|\p{L}+\.? ?\d+\D+\d+$)/u.test(textOf(row[index]));
}

function watchersOf(column: FileColumn, currencies: Map<string, string>, count?: FileColumn): Watcher[] {
  const {field, rival, reason, given, seen} = column;
  const kind = kindOf(field);
  const watchers = rival ? [comparing(column, rival, count)] : [];
  if (kind === "code") watchers.push(counting(column, MOST_CODES));
  else if (field === "unused" && !given && (!reason || mayBeOfContract(column.heading)))
    watchers.push(counting(column, MOST_OTHER_VALUES));
  else if (kind === "date") watchers.push(ordering(column));
  else if (kind === "rate") {
    watchers.push((cell) => void (hasUnit(cell) || (seen.largest = Math.max(seen.largest, timeOf(cell) ?? 0))));
  } else if (kind !== "text") {
    const isMoney = kind === "money" && !rival;
    watchers.push((cell) => {
      if (typeof cell !== "string" || /^\d+$/.test(cell)) return;
      if (/^\d+\.\d\d?$/.test(cell)) return void (seen.shown["."] ??= cell);
      const bare = bareAmount(cell);
      const mark = decimalShownBy(bare);
      if (mark) seen.shown[mark] ??= cell;
      const currency = isMoney && bare !== cell && currencyIn(cell);
      if (currency && currencies.size < 10 && !currencies.has(currency)) currencies.set(currency, cell);
    });
  }
  return watchers;
}

function counting({seen}: FileColumn, most: number): Watcher {
  seen.counts = new Map();
  return (cell) => {
    const key = typeof cell === "object" ? textOf(cell) : cell;
    if (seen.counts && seen.counts.set(key, (seen.counts.get(key) ?? 0) + 1).size > most) seen.counts = undefined;
  };
}

/** It stops at the first date that can be read only one way. Any later one in the other order is then a bad row. */
function ordering({seen: {shown}}: FileColumn): Watcher {
  let isSettled = false;
  return (cell) => {
    if (isSettled || cell === undefined || (typeof cell === "string" && cell[4] === "-")) return;
    if (typeof cell === "string" && /^(19|20)\d\d[01]\d{3}$|\p{L}{3}/u.test(cell)) return;
    const [dayFirst, monthFirst] = readingsOf(cell);
    if (dayFirst === monthFirst) return;
    isSettled = !dayFirst || !monthFirst;
    shown[!isSettled ? "either" : dayFirst ? "day-first" : "month-first"] ??= textOf(cell);
  };
}

function comparing(column: FileColumn, rival: FileColumn, count?: FileColumn): Watcher {
  const {seen, field} = column;
  if (kindOf(field) === "time") {
    const [own, other] = [column, rival].map((one) => (inMonths(one) ? 12 : 1));
    return (cell, row) => {
      const [a, b] = [timeOf(cell) ?? 0, timeOf(row[rival.index]) ?? 0];
      const gap = Math.abs(a / own - b / other);
      if (own !== other) seen.largest = Math.max(seen.largest, own === 12 ? a : b);
      seen.differs ||= gap > 0.01;
      seen.isFar ||= gap > 1.01;
    };
  }
  return (cell, row) => {
    if (seen.conflicts || cell === row[rival.index]) return;
    const [a, b] = [amountOf(cell, ".")!, amountOf(row[rival.index], ".")!];
    if (a === b && a !== undefined) return;
    if (count && Math.abs(a - b * amountOf(row[count.index], ".")!) < 0.5) return;
    seen.differs = true;
    seen.conflicts = !isNothing(textOf(cell));
  };
}
