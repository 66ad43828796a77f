// Fields that hold a list of numbers. A comma can part two numbers or belong to one, so each shows how it was read.
import {listOf} from "../../lib/input/check.js";
import {formatNumber} from "../../lib/notation/format.js";
import type {Field, FieldOptions} from "./field.js";
import {checkLimits, type Limits, withUnit} from "./number.js";
import {parseList} from "./parse-list.js";
import {text} from "./simple.js";

export interface ListOptions extends FieldOptions, Limits {
  readonly value?: string;
  /** May be typed with each number. Plain numbers have none. */
  readonly unit: "%" | "€" | "$" | "";
  /** Whether "1,000" is a thousand. By default it is for money. */
  readonly large?: boolean;
  /** Allows a blank, delivered as an empty list. Give the words for what a blank means. */
  readonly optional?: string;
  /** Whether the numbers are for times 0, 1, 2, …, and not for years 1, 2, 3, …. */
  readonly fromTimeZero?: boolean;
  /** False if the numbers do not belong to years or times at all. */
  readonly byYear?: boolean;
  /** Whether the last number holds for every later year too. */
  readonly carriesOn?: boolean;
}

/** A number for each year, delivered as typed: a percentage stays a percentage. */
export function list(options: ListOptions): Field<number[]> {
  const {label, unit, optional, large = unit !== "%" && unit !== ""} = options;
  return text({
    ...options,
    placeholder: optional,
    parse(typed) {
      if (optional && !typed.trim()) return [];
      const numbers = parseList(typed.replaceAll(unit === "%" ? /\s*%/g : unit, ""), {
        field: label,
        large
      });
      return numbers.map((value) => checkLimits(value, {...options, label: `Each number in “${label}”`}));
    },
    describe: (numbers) =>
      options.byYear === false
        ? listOf(
            numbers.map((value) => withUnit(value, unit)),
            "and"
          )
        : describeList(numbers, options)
  });
}

/** Yearly lapse rates, in per cent. A blank is no lapses. */
export function lapseList(options: Partial<ListOptions> = {}): Field<number[]> {
  const hint = "One rate, or one for each policy year with spaces between.";
  const rates = {unit: "%", min: 0, max: 100, optional: "none", carriesOn: true} as const;
  return list({label: "Lapses by year (%)", hint, ...rates, ...options});
}

/** "10% in year 1, 5% in years 2 to 4 and 3% from year 5 on" */
function describeList(numbers: readonly number[], {unit, fromTimeZero, carriesOn}: ListOptions): string {
  const [first, one, many] = fromTimeZero ? [0, "at time", "at times"] : [1, "in year", "in years"];
  const runs = numbers.flatMap((value, k) => (value === numbers[k - 1] ? [] : {value, from: first + k}));
  const parts = runs.map(({value, from}, k) => {
    const to = (runs[k + 1]?.from ?? first + numbers.length) - 1;
    const amount = withUnit(value, unit);
    if (carriesOn && k === runs.length - 1) return k === 0 ? `${amount} every year` : `${amount} from year ${from} on`;
    return `${amount} ${from === to ? `${one} ${from}` : `${many} ${from} to ${formatNumber(to)}`}`;
  });
  return listOf(parts, "and");
}
