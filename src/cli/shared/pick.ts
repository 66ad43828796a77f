import {quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {printable} from "./text.js";

const MOST_LISTED = 20;

/**
 * The one item that `pick` means: by its whole name, then by its number in the list, then by whole words of its name
 * (so "male" is not "female"), then by any part of it. With no `pick`, there must be only one.
 */
export function pickOne<T extends {readonly name: string}>(
  items: readonly T[],
  pick: string | undefined,
  how: string
): T {
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()} `;
  const tests: ((item: T, k: number) => boolean)[] =
    pick === undefined
      ? [() => true]
      : [
          ({name}) => name === pick,
          ({name}) => words(name) === words(pick),
          ({name}) => words(name.split(": ").at(-1)!) === words(pick),
          (_, k) => String(k + 1) === pick,
          ({name}) => words(name).includes(words(pick)),
          ({name}) => name.toLowerCase().includes(pick.toLowerCase())
        ];
  const matches = tests.map((test) => items.filter(test)).find((found) => found.length > 0) ?? [];
  if (matches.length === 1) return matches[0];
  const among = matches.length > 0 ? matches : items;
  const lines = among.slice(0, MOST_LISTED).map((item) => `  ${items.indexOf(item) + 1}. ${printable(item.name)}`);
  const problem =
    pick === undefined
      ? `It holds ${items.length} to choose from`
      : `${quote(pick)} matches ${matches.length || "none"} of its names`;
  const more = among.length > MOST_LISTED ? [`  and ${among.length - MOST_LISTED} more`] : [];
  throw new InputError(
    "file",
    [`${problem}. Choose one by name or number, with ${how}:`, ...lines, ...more].join("\n"),
    "not-a-choice"
  );
}
