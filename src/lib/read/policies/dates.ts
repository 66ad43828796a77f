import {quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {dateOfSerial} from "../file/number-format.js";
import type {Cell} from "../file/sheet.js";
import type {DateOrder} from "./layout.js";

/** A date as the number yyyymmdd. A year that was written with two digits is below 100. */
export type Day = number;

const MONTH_NAMES = [
  "jan|ene|gen",
  "fe[bv]",
  "mar|mrz|maer",
  "a[pbv]r",
  "ma[yig]",
  "jun|juin|giu",
  "jul|juil|lug",
  "aug|ago|aou",
  "se[pt]",
  "o[ckut]t",
  "nov",
  "de[cz]|dic"
].map((start) => new RegExp(`^(${start})`));

const TIME_OF_DAY = /[T :]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m)?(Z|[+-]\d\d:?\d\d)?$/i;

export const yearOf = (day: Day): number => Math.floor(day / 10_000);
const monthOf = (day: Day): number => Math.floor(day / 100) % 100;

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function dayFrom(year: string, month: number, day: number): Day | undefined {
  const isYear = year.length === 2 || (year.length === 4 && +year >= 1800);
  const isReal = isYear && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(+year, month);
  return isReal ? +year * 10_000 + month * 100 + day : undefined;
}

/** The date in a cell if the day comes first, and if the month does. Most ways of writing one give the same twice. */
export function readingsOf(cell: Cell): [dayFirst?: Day, monthFirst?: Day] {
  if (cell === undefined || typeof cell === "object" || String(cell).length > 40) return [];
  const text = String(cell);
  const both = (day?: Day): [Day?, Day?] => [day, day];
  const either = (a: string, b: string, year: string): [Day?, Day?] => [dayFrom(year, +b, +a), dayFrom(year, +a, +b)];
  if (/^\d{5}(\.\d+)?$/.test(text)) return readingsOf(dateOfSerial(Math.floor(+text)));
  if (/^\d{7,8}$/.test(text)) {
    const digits = text.padStart(8, "0");
    const yearFirst = dayFrom(digits.slice(0, 4), +digits.slice(4, 6), +digits.slice(6));
    return yearFirst ? both(yearFirst) : either(digits.slice(0, 2), digits.slice(2, 4), digits.slice(4));
  }
  const bare = text.replace(TIME_OF_DAY, "").toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "");
  const parts = bare.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b/g, "").match(/\d+|[a-z]+/g);
  if (parts?.length !== 3) return [];
  const [a, b, c] = parts;
  const named = (word: string): number => 1 + MONTH_NAMES.findIndex((name) => name.test(word));
  if (named(a)) return both(dayFrom(c, named(a), +b));
  if (a.length === 4) return both(dayFrom(a, named(b) || +b, +c));
  return named(b) ? both(dayFrom(c, named(b), +a)) : either(a, b, c);
}

/** Without an order, a cell that could be two dates is none. */
export function dayOf(cell: Cell, order?: DateOrder): Day | undefined {
  const [dayFirst, monthFirst] = readingsOf(cell);
  if (order) return order === "day-first" ? dayFirst : monthFirst;
  return dayFirst === monthFirst ? dayFirst : undefined;
}

/** Gives a year of two digits the last century in which it is no later than `latestYear`. */
export function inCentury(day: Day, latestYear: number): Day {
  return day + 1_000_000 * Math.floor((latestYear - yearOf(day)) / 100);
}

/** The time from one date to another, in years, to the nearest month. */
export function yearsBetween(from: Day, to: Day): number {
  const [year, month] = [yearOf(to), monthOf(to)];
  const length = daysIn(year, month);
  const days = (to % 100) - Math.min(from % 100, length);
  const part = days / (days >= 0 ? length : daysIn(year, month === 1 ? 12 : month - 1));
  return (12 * (year - yearOf(from)) + month - monthOf(from) + Math.round(part)) / 12;
}

export function checkDate(date: unknown): Day {
  const day = typeof date === "string" && /^\d{4}-\d\d-\d\d$/.test(date) && dayOf(date);
  if (day) return day;
  throw new InputError(
    "date",
    `The valuation date must be a real date, written as 2026-12-31, not ${quote(date)}.`,
    "wrong-type"
  );
}
