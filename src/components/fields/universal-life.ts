import {checkNumber, listOf, MAX_YEARS} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {formatRate} from "../../lib/notation/format.js";
import {range} from "../../lib/numeric/range.js";
import {corridorOf, type CorridorPoint} from "../../lib/models/universal-life/corridor.js";
import * as fields from "./common.js";
import {choice} from "../form/choice.js";
import {type Field, group, type Values} from "../form/field.js";
import {list} from "../form/list.js";
import {number, percent} from "../form/number.js";
import {text} from "../form/simple.js";

const YEAR = {min: 1, max: MAX_YEARS, whole: true};
const MONEY = {unit: "$", min: 0, max: 1e12} as const;

/** Policy years and runs of them: "3, 10-14". */
export function parseYears(typed: string): number[] {
  const items = typed.replace(/\s*(?:-|–|to)\s*/g, "-").split(/[\s,;]+/);
  return items.filter(Boolean).flatMap((item) => {
    const run = /^(\d+)(?:-(\d+))?$/.exec(item);
    if (!run)
      throw new InputError("skip", `“${item}” is not a year or a run of years. Type them as 3, 10-14.`, "wrong-type");
    const [from, to] = [run[1], run[2] ?? run[1]].map((year) => checkNumber("skip", Number(year), YEAR, "year"));
    return range(Math.min(from, to), Math.max(from, to));
  });
}

/** Ages with their percentages: "40:250 95:100". */
export function parseCorridor(typed: string): CorridorPoint[] {
  const items = typed.replace(/\s*:\s*/g, ":").split(/[\s,;]+/);
  const points = items.filter(Boolean).map((item) => {
    const pair = /^(\d+):(\d+(?:\.\d+)?)%?$/.exec(item);
    if (!pair)
      throw new InputError("factors", `“${item}” is not an age and a percentage. Type them as 40:250.`, "wrong-type");
    const percentage = checkNumber("factors", Number(pair[2]), {min: 100, max: 5000}, "percentage");
    return {age: Number(pair[1]), factor: percentage / 100};
  });
  if (points.length === 0)
    throw new InputError("factors", "Type at least one age and percentage, such as 40:250.", "missing");
  corridorOf(points);
  return points;
}

/** "years 3 and 10 to 14" */
function describeYears(given: readonly number[]): string {
  const years = [...new Set(given)].sort((a, b) => a - b);
  const ends = years.filter((year) => !years.includes(year + 1));
  const runs = years
    .filter((year) => !years.includes(year - 1))
    .map((from, k) => (from === ends[k] ? String(from) : `${from} to ${ends[k]}`));
  return years.length > 0 ? `${years.length > 1 ? "years" : "year"} ${listOf(runs, "and")}` : "";
}

function describeCorridor(points: readonly CorridorPoint[]): string {
  const each = points.map(({age, factor}) => `${formatRate(factor)} at age ${age}`);
  return listOf(each, "and");
}

/** A list that is typed in per cent, and delivered as fractions. */
function fractions(field: Field<number[]>): Field<number[]> {
  return {
    ...field,
    read(typed) {
      const reading = field.read(typed);
      return {...reading, value: reading.value.map((percentage) => percentage / 100)};
    }
  };
}

/** The form of the chapter on universal life. */
export function universalLifeFields() {
  const random = (values: Values): boolean => values.fund === "random";
  return {
    ...group("The policy", {
      premium: number({label: "Yearly premium", value: 1400, slider: [0, 5000], step: 10, ...MONEY}),
      skip: text({
        label: "Years with no premium",
        placeholder: "such as 3, 10-14",
        parse: parseYears,
        describe: describeYears
      }),
      type: choice({label: "Death benefit", choices: {level: "Level (type A)", increasing: "Increasing (type B)"}}),
      capital: fields.capital({label: "Face amount", value: 100_000, ...MONEY}),
      age: fields.age({value: 40, slider: [18, 75], whole: true}),
      until: fields.age({label: "In force to age", value: 95, slider: [60, 105], whole: true, answersFor: ["term"]}),
      year: number({label: "Year to show in the working", value: 10, slider: [1, 60], ...YEAR})
    }),
    ...group("Interest and charges", {
      rate: fields.rate({label: "Credited rate", value: 4.5, slider: [0, 10], above: -50}),
      guaranteed: fields.rate({label: "Guaranteed rate", value: 2, slider: [0, 5], above: -50}),
      table: fields.table({value: "ssa2020-male"}),
      scale: percent({label: "Share of the table charged", value: 80, slider: [30, 100], min: 0, max: 100}),
      fee: number({label: "Yearly fee", value: 60, slider: [0, 300], ...MONEY}),
      load: percent({label: "Charge on each premium", value: 6, slider: [0, 20], min: 0, below: 100}),
      surrender: list({
        label: "Surrender charges ($)",
        hint: "For year 1, year 2 and so on. “3 x 500” is three years of 500.",
        value: "3 x 3000 3 x 2000 4 x 1000",
        answersFor: ["surrenderCharges"],
        ...MONEY,
        optional: "none"
      }),
      corridor: choice({label: "Corridor", choices: {us: "US statutory", none: "None", own: "My own"}}),
      factors: text({
        label: "Corridor, as age:percent",
        hint: "The ages in between are joined by straight lines.",
        value: "40:200 90:110",
        parse: parseCorridor,
        describe: describeCorridor,
        when: (values) => values.corridor === "own"
      })
    }),
    ...group("A loan", {
      loan: number({label: "Amount asked for", value: 15_000, slider: [0, 100_000], step: 1000, ...MONEY}),
      loanYear: number({label: "At the start of year", value: 21, slider: [2, 50], ...YEAR}),
      loanRate: fields.rate({label: "Interest on the loan", value: 5, slider: [0, 10], above: -50})
    }),
    ...group("Variable life", {
      fund: choice({label: "The fund's returns", choices: {random: "Drawn at random", given: "My own"}}),
      mean: fields.rate({label: "Mean return", value: 6, slider: [0, 12], when: random}),
      volatility: percent({label: "Volatility", value: 15, slider: [0, 40], min: 0, max: 100, when: random}),
      seed: number({label: "Seed", value: 1, min: 0, whole: true, when: random}),
      returns: fractions(
        list({
          label: "Yearly returns (%)",
          hint: "The list repeats until the policy ends.",
          value: "12 18 -20 9 6",
          unit: "%",
          min: -100,
          max: 1000,
          when: (values) => values.fund === "given"
        })
      )
    })
  };
}
