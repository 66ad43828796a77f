// How a solution writes its sums.
import {texNumber} from "../../lib/notation/format.js";

/** A number that the question gave, or that is exact in a few digits. */
export const plain = (value: number): string => texNumber(value, "plain").replace(/^-.*/, "($&)");

export const factor = (value: number, decimals = 6): string => texNumber(value, "factor", decimals);

export const over = (top: string, bottom: string): string => `\\frac{${top}}{${bottom}}`;

export const times = (...factors: readonly (number | string)[]): string =>
  factors.map((one) => (typeof one === "number" ? plain(one) : one)).join(" \\times ");

/** A paragraph of a solution: the symbol, and what it equals, a line for each step. */
export const worked = (symbol: string, ...steps: readonly string[]): string =>
  `\\[\\begin{aligned}${symbol} &= ${steps.join(" \\\\ &= ")}\\end{aligned}\\]`;

/** A value as the question prints it, so that the answer follows from the printed figure. */
export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
