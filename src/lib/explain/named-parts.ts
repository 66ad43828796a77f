import {equation} from "../notation/equation.js";
import {texNumber} from "../notation/format.js";
import {sumOf} from "../numeric/sum.js";
import type {Working} from "./working.js";

export interface NamedParts extends Pick<Working, "id" | "name" | "symbol" | "rowNote"> {
  /** The right-hand side in general symbols, in TeX. */
  readonly formula: string;
  /** The same with the numbers in. By default, the amounts added up. */
  readonly step?: string;
  /** What each row is called, and what it adds. */
  readonly amounts: Readonly<Record<string, number>>;
  readonly unit?: "money" | "factor";
  readonly parts?: readonly Working[];
}

/** The working of a figure that is the sum of a few named amounts. */
export function partsWorking(given: NamedParts): Working {
  const {id, name, symbol, formula, rowNote, amounts, unit = "money", parts = []} = given;
  const rows = Object.entries(amounts).map(([payment, value]) => ({payment, value}));
  const value = sumOf(rows, (row) => row.value);
  const added = rows.map((row) => texNumber(row.value, unit)).join(" + ");
  const {step = added.replaceAll("+ -", "- ")} = given;
  return {
    id,
    name,
    value,
    unit,
    symbol,
    formula: `${symbol} = ${formula}`,
    substituted: equation(symbol, step, texNumber(value, unit)),
    rowNote,
    columns: [
      {key: "payment", label: "Part", unit: "text"},
      {key: "value", label: "Amount", unit: unit === "money" ? "amount" : unit}
    ],
    rows,
    parts
  };
}
