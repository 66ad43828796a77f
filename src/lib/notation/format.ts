import {currentStyle, moneyPrefix, type NumberStyle} from "./style.js";

/**
 * What kind of number this is, which decides how it is shown.
 *
 * - `money` and `count` (of lives): two decimals.
 * - `amount`: money in a row of a sum, or for a benefit of 1, where cents would hide it: four decimals.
 * - `factor` (A, ä, v) and `probability`: six decimals.
 * - `years` (a length of life): three decimals.
 * - `percent`: a fraction shown in hundredths, with two decimals.
 * - `plain` (an age, a time, an input): as many decimals as it needs, up to six.
 */
export type Unit = "money" | "count" | "amount" | "factor" | "probability" | "years" | "percent" | "plain";

const DECIMALS: Record<Exclude<Unit, "plain">, number> = {
  money: 2,
  count: 2,
  amount: 4,
  factor: 6,
  probability: 6,
  years: 3,
  percent: 2
};

/** What goes between thousands, and before the decimals. */
type Marks = readonly [group: string, point: string];

const MARKS: Record<"text" | "tex", Record<NumberStyle, Marks>> = {
  text: {
    "1,234.56": [",", "."],
    "1.234,56": [".", ","],
    "1 234,56": ["\u00a0", ","],
    "1'234.56": ["'", "."]
  },
  tex: {
    "1,234.56": ["{,}", "."],
    "1.234,56": [".", "{,}"],
    "1 234,56": ["\\,", "{,}"],
    "1'234.56": ["\\text{'}", "."]
  }
};

const MINUS = {text: "−", tex: "-"};
const PERCENT = {text: "%", tex: "\\%"};

/** One number's digits, as `Intl` or `String` gives them, with the marks of the present style. */
function withMarks(digits: string, medium: keyof typeof MARKS): string {
  const [group, point] = MARKS[medium][currentStyle().numberStyle];
  const negative = digits.startsWith("-");
  const [whole, decimals] = digits.slice(Number(negative)).split(".");
  return (negative ? MINUS[medium] : "") + whole.replaceAll(",", group) + (decimals ? point + decimals : "");
}

const formats = new Map<string, Intl.NumberFormat>();

function numberFormat(least: number, most: number): Intl.NumberFormat {
  const key = `${least}-${most}`;
  let format = formats.get(key);
  if (!format) {
    const options = {minimumFractionDigits: least, maximumFractionDigits: most, signDisplay: "negative"} as const;
    formats.set(key, (format = new Intl.NumberFormat("en-GB", options)));
  }
  return format;
}

/** The decimals that a unit is shown with. */
export function decimalsOf(unit: Unit): number | undefined {
  return unit === "plain" ? undefined : DECIMALS[unit];
}

function written(value: number, unit: Unit, decimals: number | undefined, medium: keyof typeof MARKS): string {
  if (!Number.isFinite(value)) return "–";
  const digits = numberFormat(decimals ?? 0, decimals ?? 6).format(unit === "percent" ? value * 100 : value);
  return withMarks(digits, medium) + (unit === "percent" ? PERCENT[medium] : "");
}

/**
 * A number for a reader, in the present style: grouped, with a true minus sign, never "−0.00", and a dash for what is
 * not a finite number.
 *
 * @example formatNumber(-1234.5, "money") // "−1,234.50"
 */
export function formatNumber(value: number, unit: Unit = "plain", decimals = decimalsOf(unit)): string {
  return written(value, unit, decimals, "text");
}

/** The same number, ready to go into a formula. */
export function texNumber(value: number, unit: Unit = "plain", decimals = decimalsOf(unit)): string {
  return written(value, unit, decimals, "tex");
}

/** How many decimals, up to `most`, a number has once its trailing zeros are gone. */
export function decimalsNeeded(value: number, most = 6): number {
  return numberFormat(0, most).format(value).split(".")[1]?.length ?? 0;
}

const SIGNIFICANT = new Intl.NumberFormat("en-GB", {maximumSignificantDigits: 10, signDisplay: "negative"});

/** With up to ten significant digits, however many decimals that takes. */
export const formatSignificant = (value: number): string => withMarks(SIGNIFICANT.format(value), "text");

/** A parameter in a formula, with all its digits: "1.124", "2.7 \\times 10^{-7}". */
export function texExactly(value: number): string {
  const [digits, power] = String(Number(value.toPrecision(12))).split("e");
  return withMarks(digits, "tex") + (power ? ` \\times 10^{${Number(power)}}` : "");
}

export const texMoney = (value: number): string => texNumber(value, "money");

/** A rate as people say it: "3%", "2.75%". */
export function formatRate(rate: number): string {
  return `${formatNumber(rate * 100)}%`;
}

/** An amount with its currency sign, by default that of the present style: "€1,000.00", "−€4.23". */
export function formatMoney(value: number, sign = moneyPrefix(), decimals = 2): string {
  const text = formatNumber(value, "money", decimals);
  return text.startsWith(MINUS.text) ? MINUS.text + sign + text.slice(1) : sign + text;
}

/** An amount smaller than this is printed as 0.00. */
export const HALF_A_CENT = 0.005;

/** An amount as people say it, with cents only if it has any: "€1,000", "€4.23". */
export const euros = (amount: number): string => formatMoney(amount, "€", centsIfAny(amount));

export const dollars = (amount: number): string => formatMoney(amount, "$", centsIfAny(amount));

const centsIfAny = (amount: number): number => (Number.isInteger(amount) ? 0 : 2);

/** Whether a reader would see the same digits for both. */
export const printAlike = (a: number, b: number, unit: Unit): boolean =>
  formatNumber(a, unit) === formatNumber(b, unit);

/** A count with its noun: "1 year", "10 years". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
