import type {CommutationRow} from "../valuation/classical/commutation.js";
import {equation} from "../notation/equation.js";
import {texNumber} from "../notation/format.js";
import type {Working} from "./working.js";

/** The columns that are sums, and what each is a sum of. */
const SUMS = {N: "D", M: "C", S: "N", R: "M"} as const;

export interface Ratio {
  readonly id: string;
  readonly name: string;
  /** The value's symbol in TeX, given what to write for the age and the term. */
  readonly symbol: (x: string, n: string) => string;
  readonly over: keyof typeof SUMS;
  readonly under: "D" | "N";
  /** Leave it out for the whole of life. */
  readonly term?: number;
  /** Adds D at the end of the term to the top line, for the survivors. */
  readonly endowment?: boolean;
}

type Letter = keyof typeof SUMS | "D" | "C";

/** An entry with about eight digits, however large or small it is. */
function texEntry(value: number): string {
  return value === 0 ? "0" : texNumber(value, "factor", Math.min(20, Math.max(0, 7 - Math.floor(Math.log10(value)))));
}

/** A value at `age` as a ratio of commutation functions. Its rows open the top line into one entry for each age. */
export function commutationRatio(columns: readonly CommutationRow[], age: number, ratio: Ratio): Working {
  const {id, name, over, under, term, endowment = false} = ratio;
  const start = age - columns[0].age;
  const entry = (letter: Letter, later = 0): number => columns[start + later]?.[`${letter}x`] ?? 0;
  const stopping = (letter: Letter): number => entry(letter) - (term === undefined ? 0 : entry(letter, term));
  const maturity = endowment ? entry("D", term) : 0;
  const divisor = under === "D" ? entry("D") : stopping("N");
  const value = (stopping(over) + maturity) / divisor;

  const fraction = (write: (letter: Letter, atEnd: boolean) => string): string => {
    const span = (letter: Letter): string =>
      write(letter, false) + (term === undefined ? "" : ` - ${write(letter, true)}`);
    const top = span(over) + (endowment ? ` + ${write("D", true)}` : "");
    return `\\frac{${top}}{${under === "D" ? write("D", false) : span("N")}}`;
  };
  const symbol = ratio.symbol(String(age), String(term));
  const row = (letter: Letter, later: number, amount: number) => ({
    entry: `${letter} at age ${age + later}`,
    amount,
    divisor,
    value: amount / divisor
  });
  const years = columns.slice(start, start + (term ?? Infinity));
  return {
    id,
    name,
    value,
    unit: "factor",
    symbol,
    formula: `${ratio.symbol("x", "n")} = ${fraction((letter, atEnd) => `${letter}_{x${atEnd ? "+n" : ""}}`)}`,
    substituted: equation(
      symbol,
      fraction((letter, atEnd) => `${letter}_{${age + (atEnd ? term! : 0)}}`),
      fraction((letter, atEnd) => texEntry(entry(letter, atEnd ? term : 0))),
      texNumber(value, "factor")
    ),
    rowNote: `${over} is a sum of the ${SUMS[over]} column. Each row is one entry of that sum, divided by the bottom line.`,
    columns: [
      {key: "entry", label: "Entry", unit: "text"},
      {key: "amount", label: "Its size", unit: "amount"},
      {key: "divisor", label: "Divided by", unit: "amount"},
      {key: "value", label: "Value", unit: "factor"}
    ],
    rows: [
      ...years.map((_, k) => row(SUMS[over], k, entry(SUMS[over], k))),
      ...(endowment ? [row("D", term!, maturity)] : [])
    ],
    parts: []
  };
}
