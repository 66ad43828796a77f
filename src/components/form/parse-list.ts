import {InputError} from "../../lib/input/input-error.js";
import {parseNumber} from "./parse-number.js";

/**
 * Reads numbers set apart by spaces, semicolons, or commas that have a space after them. A comma with no space belongs
 * to its number. `5 x 100` stands for 100, five times over.
 */
export function parseList(text: string, {field = "list", large = false, most = 200} = {}): number[] {
  const items = text
    .replace(/\s*[x×*]\s*/gi, "×")
    .split(/\s*,?[\s;]+|\s*,$/)
    .filter(Boolean);
  const numbers: number[] = [];
  for (const item of items) {
    const [, times = "1", value] = /^(?:(\d+)×)?(.*)$/.exec(item)!;
    if (/^\d+(,\d+){2,}$/.test(value) && !/^\d{1,3}(,\d{3})+$/.test(value))
      throw new InputError(
        field,
        `“${value}” is not a number. Put a space between each number and the next.`,
        "wrong-type"
      );
    if (numbers.length + Number(times) > most)
      throw new InputError(field, `The list can hold at most ${most} numbers.`, "too-large");
    numbers.push(...new Array<number>(Number(times)).fill(parseNumber(value, {field, large})));
  }
  if (numbers.length === 0)
    throw new InputError(field, "Type at least one number, with a space between each and the next.", "missing");
  return numbers;
}
