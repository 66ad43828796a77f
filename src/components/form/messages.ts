import type {InputError} from "../../lib/input/input-error.js";

/** "The benefit must be …". One that counts, as in "The charge in year 3", is about an item of a list. */
const SUBJECT = /^The [^.\d]+? (?=must be)/;
const FRACTION_ADVICE = /A rate of \S+ means (\S+%)\. For .*/;

/** The library words a message for programmers, in the names of its options. A reader knows a field by its label. */
export function forReader({field, message}: Pick<InputError, "field" | "message">, label?: string): string {
  const plain = message.replace(` (${field})`, "").replace(FRACTION_ADVICE, "A rate of $1 is too high.");
  return label ? plain.replace(SUBJECT, () => `${label} `) : plain;
}
