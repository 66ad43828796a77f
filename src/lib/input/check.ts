import {type ErrorCode, type ErrorDetails, InputError, type Range} from "./input-error.js";

/** The greatest age, and the longest term, in years. */
export const MAX_YEARS = 200;

/** Past this a double no longer holds whole units, let alone cents. */
export const MAX_AMOUNT = 1e15;

/** Two times closer than this, about 0.03 seconds, are the same moment. It absorbs sums such as 40.1 + 0.9. */
export const INSTANT = 1e-9;

/** What a message calls a value: plain words, or one of the two below. */
export type Label = string | {readonly words: string; readonly is: "option" | "fixed"};

/** Words that differ from the option's name, which a program is given after them: "premium period (premiumTerm)". */
export const optionLabel = (words: string): Label => ({words, is: "option"});

/** Words that a form's label cannot stand for: an item, as in "charge in year 3", or words that give the unit. */
export const fixedLabel = (words: string): Label => ({words, is: "fixed"});

/** A label's words, and what a program is told. */
export function wordsOf(field: string, label: Label): [forReader: string, forProgram: string] {
  if (typeof label === "string") return [label, label];
  return [label.words, label.is === "option" ? `${label.words} (${field})` : label.words];
}

/** "The `label` must be `what`." */
export function mustBe(field: string, label: Label, what: string, code: ErrorCode, details?: ErrorDetails): InputError {
  const [words, named] = wordsOf(field, label);
  const requirement = `must be ${what}.`;
  return new InputError(field, `The ${named} ${requirement}`, code, {
    label: words,
    ...((typeof label === "string" || label.is !== "fixed") && {requirement}),
    ...(named !== words && {forReader: `The ${words} ${requirement}`}),
    ...details
  });
}

/** The code for a value that is not the number that it should be. */
export const numberFault = (value: unknown): ErrorCode =>
  value === undefined ? "missing" : typeof value === "number" ? "out-of-range" : "wrong-type";

/** A value as a message quotes it. */
export function quote(value: unknown): string {
  if (typeof value === "string") return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
  if (typeof value === "number") return String(Number(value.toPrecision(12)));
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** A length of time as a message quotes it: "1 year", "2.5 years". */
export const quoteYears = (years: number): string => `${quote(years)} ${years === 1 ? "year" : "years"}`;

/** "a, b or c" */
export function listOf(items: readonly string[], last = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

function describeRange({min, above, max, below, whole}: Range): string {
  const show = (limit: number): string => limit.toLocaleString("en-GB");
  const kind = whole ? "a whole number" : "a number";
  if (min !== undefined && max !== undefined) return `${kind} from ${show(min)} to ${show(max)}`;
  const limits = [
    min !== undefined && `of ${show(min)} or more`,
    above !== undefined && `above ${show(above)}`,
    max !== undefined && `no more than ${show(max)}`,
    below !== undefined && `below ${show(below)}`
  ];
  return `${kind} ${limits.filter(Boolean).join(" and ")}`.trim();
}

export function checkNumber(field: string, value: unknown, range: Range = {}, label: Label = field): number {
  const {min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, whole = false} = range;
  const inRange = typeof value === "number" && value >= min && value > above && value <= max && value < below;
  if (inRange && (!whole || Number.isInteger(value))) return value;
  const found = value === undefined ? "but it is missing" : `not ${quote(value)}`;
  throw mustBe(field, label, `${describeRange(range)}, ${found}`, numberFault(value), {range: {...range}});
}

const YEARS: Range = {min: 0, max: MAX_YEARS};
const AMOUNTS: Range = {min: 0, max: MAX_AMOUNT};

// These two run for every policy of a book, so a good value skips the general check.
export function checkYears(field: string, value: unknown, label: Label = field): number {
  return typeof value === "number" && value >= 0 && value <= MAX_YEARS
    ? value
    : checkNumber(field, value, YEARS, label);
}

export function checkAmount(field: string, value: unknown, label: Label = field): number {
  return typeof value === "number" && value >= 0 && value <= MAX_AMOUNT
    ? value
    : checkNumber(field, value, AMOUNTS, label);
}

export function checkChoice<const T>(field: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const what = `${listOf(choices.map(quote))}, not ${quote(value)}`;
  throw mustBe(field, field, what, "not-a-choice", {choices: [...choices]});
}

export function checkFlag(field: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new InputError(field, `The option ${field} must be true or false, not ${quote(value)}.`, "wrong-type");
}

/** A copy of a list of numbers, so that a later change to the caller's array changes nothing here. */
export function checkList(field: string, value: unknown, range: Range, label: (index: number) => string): number[] {
  if (!Array.isArray(value) && !(value instanceof Float64Array)) {
    throw mustBe(field, field, `a list of numbers, not ${quote(value)}`, "wrong-type");
  }
  return Array.from(value as ArrayLike<unknown>, (item, index) =>
    checkNumber(field, item, range, fixedLabel(label(index)))
  );
}

/** Refuses an option that is not known, so that a typo cannot price the wrong contract. */
export function checkOptions<T extends object>(owner: string, options: T, known: readonly (keyof T & string)[]): T {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(
      "options",
      `${owner} takes an object with ${listOf(known)}, not ${quote(options)}.`,
      "wrong-type"
    );
  }
  for (const key in options) {
    if (!known.includes(key)) {
      throw new InputError(
        key,
        `${owner} has no option ${quote(key)}. Its options are ${listOf(known, "and")}.`,
        "unknown-option",
        {choices: [...known]}
      );
    }
  }
  return options;
}
