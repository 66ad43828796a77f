import {formatMoney, formatNumber, formatRate, plural, type Unit} from "../../lib/notation/format.js";
import type {BasisFile} from "../basis/schema.js";

/** The mark between thousands and the decimal mark, in text and then in TeX. */
const MARKS: Record<BasisFile["numberStyle"], readonly [string, string, string, string]> = {
  "1,234.56": [",", ".", "{,}", "."],
  "1.234,56": [".", ",", ".", "{,}"],
  "1 234,56": ["\u00a0", ",", "\\,", "{,}"],
  "1'234.56": ["'", ".", "\\text{'}", "."]
};

/** Numbers that TeX reads and the reader does not: a length, the space after a line, and a command's own settings. */
const TEX_SETTINGS = [
  String.raw`\d+\.\d+(?:em|ex|mu|pt|pc|px|bp|dd|cc|sp|mm|cm|in)`,
  String.raw`\\\\\[[^\]]*\]`,
  String.raw`\\(?:m?kern|[hm]skip|above)\s*[-+]?[\d.]+`,
  String.raw`\\(?:hspace\*?|raisebox|arraystretch\}?|(?:text)?color|html[A-Z]\w+|rule(?:\[[^\]]*\])?\{[^}]*\})\{[^}]*\}`
];

/** A setting, which is the first group, or else a mark between two digits. */
const TEX_MARKS = new RegExp(String.raw`(${TEX_SETTINGS.join("|")})|(?<=\d)(?:\{,\}|\.)(?=\d)`, "g");

const SIGNS: Readonly<Record<string, string>> = {EUR: "€", GBP: "£", USD: "$"};

/** Writes numbers in a basis's style and currency. */
export interface Numbers {
  /** For a heading: "€", or a code such as "CHF". */
  readonly currency: string;
  /** Restyles the numbers in words that the library wrote. It is never given the author's. */
  restyle(text: string): string;
  restyleTex(tex: string): string;
  /** As the library writes it, for restyling later. */
  plain(value: number, unit?: Unit, decimals?: number): string;
  number(value: number, unit?: Unit, decimals?: number): string;
  money(value: number): string;
  rate(value: number): string;
  count(value: number, one: string, many?: string): string;
}

export function numbersFor({numberStyle, currency: code, product}: BasisFile): Numbers {
  const [group, point, texGroup, texPoint] = MARKS[numberStyle];
  const currency = SIGNS[code] ?? code;
  // Cents would hide the premium for a benefit of 1.
  const cents = product.benefit < 100 ? 6 : 2;
  const restyle = (text: string) => text.replace(/(?<=\d)[,.](?=\d)/g, (mark) => (mark === "," ? group : point));
  const plain: Numbers["plain"] = (value, unit, decimals) =>
    formatNumber(value, unit, decimals ?? (unit === "money" ? cents : undefined));
  return {
    currency,
    restyle,
    restyleTex: (tex) => tex.replace(TEX_MARKS, (mark, setting) => setting ?? (mark === "." ? texPoint : texGroup)),
    plain,
    number: (value, unit, decimals) => restyle(plain(value, unit, decimals)),
    money: (value) => restyle(formatMoney(value, SIGNS[code] ?? `${code}\u00a0`, cents)),
    rate: (value) => restyle(formatRate(value)),
    count: (value, one, many) => restyle(plural(value, one, many))
  };
}

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** "30 June 2026", from "2026-06-30". */
export function dateInWords(iso: string): string {
  const [year, month, day] = iso.split("-");
  return `${Number(day)} ${MONTHS[Number(month) - 1]} ${year}`;
}
