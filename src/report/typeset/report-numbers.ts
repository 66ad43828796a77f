import {formatMoney, formatNumber, formatRate, plural, texNumber, type Unit} from "../../lib/notation/format.js";
import {currencySign} from "../../lib/notation/style.js";
import type {BasisFile} from "../basis/schema.js";

/** Writes a report's numbers, in the present style, with as many decimals as its money needs. */
export interface Numbers {
  /** For a heading: "€", or a code such as "CHF". */
  readonly currency: string;
  number(value: number, unit?: Unit, decimals?: number): string;
  tex(value: number, unit?: Unit, decimals?: number): string;
  money(value: number): string;
  rate(value: number): string;
  count(value: number, one: string, many?: string): string;
}

export function numbersFor({product}: BasisFile): Numbers {
  // Cents would hide the premium for a benefit of 1.
  const cents = product.benefit < 100 ? 6 : 2;
  const decimalsFor = (unit?: Unit) => (unit === "money" ? cents : undefined);
  return {
    currency: currencySign(),
    number: (value, unit, decimals = decimalsFor(unit)) => formatNumber(value, unit, decimals),
    tex: (value, unit, decimals = decimalsFor(unit)) => texNumber(value, unit, decimals),
    money: (value) => formatMoney(value, undefined, cents),
    rate: formatRate,
    count: plural
  };
}

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** "30 June 2026", from "2026-06-30". */
export function dateInWords(iso: string): string {
  const [year, month, day] = iso.split("-");
  return `${Number(day)} ${MONTHS[Number(month) - 1]} ${year}`;
}
