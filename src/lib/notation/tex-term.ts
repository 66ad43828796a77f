import {texNumber} from "./format.js";

/**
 * A probability or a factor in a term of a sum, in TeX. One so small that these decimals would show only one digit of
 * it, or none, is written with a power of ten.
 */
export function texTerm(value: number, decimals = 6): string {
  if (value === 0) return "0";
  if (!(Math.abs(value) < 10 ** (1 - decimals))) return texNumber(value, "factor", decimals);
  const [digits, power] = value.toExponential(2).split("e");
  return `${texNumber(Number(digits), "factor", 2)}{\\times}10^{${power}}`;
}
