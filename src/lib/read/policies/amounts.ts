import {type Decimal, hasUnit, numberOf} from "../file/numbers.js";
import type {Cell} from "../file/sheet.js";

const DIGITS = /^\d{1,15}$/;
const DECIMALS = /^\d{1,15}\.\d\d?$/;
const YEARS_AND_MONTHS = /^(?:(\d{1,3}) ?(?:y|yrs?|years?|a|j)[ ,]*)?(\d{1,4}) ?(?:m|mths?|months?)$/i;
const CURRENCY =
  "(?:[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF|BRL|CAD|AUD|NZD|JPY|CNY|INR|MXN|ZAR|SEK|NOK|DKK|PLN|euros?|kr\\.?|Fr\\.)";
const SIGNS = new RegExp(`^${CURRENCY}\\s*|(?:[.,][-–])?(?:\\s*${CURRENCY})?$`, "giu");
/** Lakhs and crores: 12,50,000. */
const INDIAN = /^\d{1,2}(,\d\d)+,\d{3}(\.\d+)?$/;

const SIGN = new RegExp(CURRENCY, "iu");
const CODES: Readonly<Record<string, string>> = {
  "€": "EUR",
  EURO: "EUR",
  EUROS: "EUR",
  "£": "GBP",
  US$: "USD",
  R$: "BRL",
  C$: "CAD",
  CA$: "CAD",
  A$: "AUD",
  AU$: "AUD",
  NZ$: "NZD",
  "₹": "INR",
  "FR.": "CHF",
  "KR.": "KR"
};
/** Signs that several currencies share. */
const SHARED: Readonly<Record<string, RegExp>> = {$: /D$|MXN|BRL/, "¥": /JPY|CNY/, KR: /K$/};

export const currencyCode = (written: string): string => CODES[written.toUpperCase()] ?? written.toUpperCase();

/** The currency that is written beside an amount. */
export function currencyIn(text: string): string | undefined {
  const sign = SIGN.exec(text)?.[0];
  return sign && currencyCode(sign);
}

const IN_HEADING = new RegExp(`(?<!\\p{L})${CURRENCY}(?!\\p{L})|\\p{Sc}`, "iu");

export const currencyOfHeading = (heading: string): string | undefined =>
  currencyIn(IN_HEADING.exec(heading)?.[0] ?? "");

/** Those that are surely different: "$" beside "USD" is one currency. */
export function distinctCurrencies(codes: Iterable<string>): string[] {
  const all = [...new Set(codes)];
  return all.filter((code) => !all.some((other) => other !== code && SHARED[code]?.test(other)));
}

/** A sum of money without its currency sign, or the dash of "500,-". */
export function bareAmount(cell: Cell): Cell {
  if (typeof cell !== "string" || cell.length > 40) return cell;
  const bare = /^[\d.,]+$/.test(cell) ? cell : cell.replace(SIGNS, "");
  return INDIAN.test(bare) ? bare.replaceAll(",", "") : bare;
}

export function amountOf(cell: Cell, decimal: Decimal): number | undefined {
  if (typeof cell === "string" && DIGITS.test(cell)) return Number(cell);
  if (decimal === "." && typeof cell === "string" && DECIMALS.test(cell)) return Number(cell);
  return hasUnit(cell) ? undefined : numberOf(bareAmount(cell), decimal);
}

/** Whether a time such as "45y 6m" gives its own unit. */
export const statesMonths = (cell: Cell): boolean => typeof cell === "string" && YEARS_AND_MONTHS.test(cell);

/** An age or a term is never in the thousands, so any mark in it is a decimal one. */
export function timeOf(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  if (DIGITS.test(cell)) return Number(cell);
  const split = YEARS_AND_MONTHS.exec(cell);
  if (split) return Number(split[1] ?? 0) + Number(split[2]) / 12;
  const bare = cell.slice(0, 41).replace(/ ?(y|yrs?|years?|a[nñ]os?|ans?|ann[oi]|jahre?)$/i, "");
  return hasUnit(bare) ? undefined : numberOf(bare, bare.includes(",") ? "," : ".");
}
