// What a workbook's number format says about the number in a cell.
import {divided} from "./numbers.js";
import type {Cell} from "./sheet.js";

/** Text in quotes, a character after \ (shown) or after _ or * (padding), something in brackets, or a bare character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|./gs;

/** The part of a format that acts on the number, and the text that is only printed beside it. */
interface Section {
  codes: string;
  printed: string;
}

function sectionsOf(format: string): Section[] {
  const sections = [{codes: "", printed: ""}];
  for (const token of format.match(TOKEN) ?? []) {
    const section = sections.at(-1)!;
    if (token === ";") sections.push({codes: "", printed: ""});
    else if (token.length === 1) section[/[‰ ]/.test(token) ? "printed" : "codes"] += token;
    else if (token[0] === '"') section.printed += token.slice(1, -1);
    else if (token[0] === "\\") section.printed += token[1];
    else section.printed += /^\[\$([^-\]]*)/.exec(token)?.[1] ?? "";
  }
  return sections;
}

const PRINTED_UNITS = [
  [100, /^\W*(%|％|per ?cent\b|pct\b)/i],
  [1000, /^\W*(‰|per ?mille\b)/i],
  [10_000, /^\W*(bps?|basis points)\b/i]
] as const;

/** An age or a rate that was given a date's format by mistake is smaller than this. */
const FIRST_DATE = 367;
const LAST_DATE = 2_957_003;

/** A workbook counts days from the end of 1899, or in the 1904 system from the start of 1904. */
export function dateOfSerial(days: number, from1904 = false): string {
  return new Date(Date.UTC(1899, 11, 30 + Math.floor(days + 1e-8) + (from1904 ? 1462 : 0))).toISOString().slice(0, 10);
}

function readerOf({codes, printed}: Section, from1904: boolean): (value: number) => Cell {
  if (codes.includes("%")) return (fraction) => ({fraction});
  const [per] = PRINTED_UNITS.find(([, pattern]) => pattern.test(printed)) ?? [];
  if (per) return (value) => ({fraction: divided(value, per)});
  const isDate = /[dy]|mmm/i.test(codes) && !/[#?]|0\.|general|standard/i.test(codes);
  return (value) => (isDate && value >= FIRST_DATE && value <= LAST_DATE ? dateOfSerial(value, from1904) : value);
}

/**
 * Makes cells of the numbers that have this format. `0.00%` shows a fraction as a percentage, `0.00"%"` says that the
 * number is in percent already, and `0.00_%` only leaves a space. A date becomes text such as "2024-12-31".
 */
export function formatReader(format: string, from1904: boolean): (value: number) => Cell {
  const [positive, negative = positive] = sectionsOf(format.slice(0, 300)).map((part) => readerOf(part, from1904));
  return (value) => (value < 0 ? negative : positive)(value);
}
