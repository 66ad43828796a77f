import {InputError} from "../../lib/input/input-error.js";

/** "1,000" and "1.000": a thousand in some countries, and one in others. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^([1-9]\d{0,2}([ ',.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/**
 * Reads a number as people type it: with a decimal point or comma, and with thousands set off by commas, points, spaces
 * or apostrophes.
 *
 * Text that can be read two ways is read as the site writes numbers, and only where that reading is the likely one:
 * "1,000" is a thousand in a field for `large` amounts, and "2.125" is a decimal in any other. Otherwise it is refused.
 */
export function parseNumber(text: string, {field = "number", large = false} = {}): number {
  const typed = text.trim();
  const tidy = typed.replace(/\s+/g, " ").replaceAll("’", "'").replace(/[−–]/g, "-");
  const sign = tidy.startsWith("-") ? -1 : 1;
  const digits = tidy.replace(/^[+-] ?/, "");
  const asDecimal = Number(digits.replace(",", "."));
  const grouped = GROUPED.exec(digits);
  const asGrouped = grouped ? Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? ""}`) : NaN;

  let size = UNGROUPED.test(digits) ? asDecimal : asGrouped;
  if (AMBIGUOUS.test(digits)) {
    if (digits.includes(",") !== large) {
      const readings = `${sign * asGrouped} or ${writeNumber(sign * asDecimal, {large})}`;
      throw new InputError(field, `“${typed}” can be read two ways. Type ${readings}.`, "wrong-type");
    }
    if (large) size = asGrouped;
  }
  if (Number.isNaN(size)) throw new InputError(field, `“${typed}” is not a number.`, "wrong-type");
  if (!Number.isFinite(size)) throw new InputError(field, `“${typed}” is too large.`, "out-of-range");
  return sign * size || 0;
}

/** A number as text that `parseNumber` reads back, and any other program too. */
export function writeNumber(value: number, {large = false} = {}): string {
  return large && AMBIGUOUS.test(String(Math.abs(value))) ? `${value}0` : String(value);
}

/** Every number that the text could mean: two for "1,234", and otherwise one. */
export function readingsOf(text: string): number[] {
  const typed = text.trim();
  if (!AMBIGUOUS.test(typed.replace(/^[+−–-]/, ""))) return [parseNumber(typed)];
  return [parseNumber(typed.replace(",", ".")), parseNumber(typed.replace(/[.,]/, ""))];
}
