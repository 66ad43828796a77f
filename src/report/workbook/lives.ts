// Each life's death rates, and the columns that turn them into the chance of surviving a step.
import {INSTANT} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import type {Fractional} from "../../lib/life/fractional.js";
import {lawHazard} from "../../lib/mortality/makeham.js";
import {tableRate} from "../../lib/mortality/table-rate.js";
import type {ResolvedLife, Resolved} from "../basis/resolve.js";
import {improvementOf, type LifeImprovement} from "./improvement.js";
import {type FormulaColumn, column} from "./formula-tables.js";
import {inSteps, ratedAge, type Timeline, wholeYears} from "./timeline.js";

export const CLASS_YEARS = 3;

/** One life as the workbook holds it. */
export interface InsuredLife {
  readonly person: ResolvedLife;
  /** Ends the keys of its columns. */
  readonly id: "X" | "Y";
  /** Ends its defined names. */
  readonly suffix: string;
  /** A heading, with the life named if there are two. */
  label(words: string): string;
  /** The rates before any adjustment: by year of age on a table, and by policy year on a law. */
  readonly rates: readonly {label: string; name: string; q: number}[];
  readonly improvement: LifeImprovement;
  /** Which of those rates applies just after a time. */
  rateAt(t: number): number;
  /** How much of that rate's year has gone by `t`, in a step that starts at `from`. A law measures it in hazard. */
  gone(from: number, t: number): number;
  /** The formula for surviving from one part of a year to another, in a step that starts at `t`. */
  survival(t: number, q: string, from: string, to: string): string;
}

const SURVIVAL: Readonly<Record<Fractional, (q: string, from: string, to: string) => string>> = {
  udd: (q, from, to) => `(1-${to}*${q})/(1-${from}*${q})`,
  "constant-force": (q, from, to) => `(1-${q})^(${to}-${from})`,
  balducci: (q, from, to) => `IF(${q}=1,0,(1-(1-${from})*${q})/(1-(1-${to})*${q}))`
};

/** Beyond this hazard in a year, 1 − q has too few digits left to give the chance of surviving part of it. */
const STEEP_HAZARD = 20;

/** A spreadsheet takes anything nearer to 1 than this for 1, and a rate of 1 is never adjusted. */
const NEARLY_ONE = 1 - 1e-14;

function lawRate(hazard: number): number {
  const q = -Math.expm1(-hazard);
  return q === 1 ? 1 : Math.min(q, NEARLY_ONE);
}

export function insuredLives({file, people}: Resolved, {times, last}: Timeline): InsuredLife[] {
  return people.map((person, k): InsuredLife => {
    const suffix = k === 0 ? "" : "_second";
    const label = (words: string): string =>
      people.length === 1 ? words : `${words} (${k ? "second" : "first"} life)`;
    // A second life with no improvement of its own shares the first one's inputs.
    const improvement = improvementOf(person, file.secondLife?.improvement === undefined ? "" : suffix);
    const common = {person, id: k === 0 ? "X" : "Y", suffix, label, improvement} as const;
    const {mortality, options} = person;
    const age = ratedAge(person);
    const selectedAt = age - person.age + (options.selectedAt ?? person.age);
    if (mortality.kind === "law") {
      const hazard = (from: number, to: number): number =>
        lawHazard(mortality, selectedAt, age - selectedAt + from, age - selectedAt + to);
      return {
        ...common,
        rates: Array.from({length: wholeYears(times[last - 1]) + 1}, (_, year) => ({
          label: `Policy year ${year + 1}`,
          name: `q_year_${year + 1}${suffix}`,
          q: lawRate(hazard(year, year + 1))
        })),
        rateAt: wholeYears,
        gone: (from, t) => hazard(wholeYears(from), t) / hazard(wholeYears(from), wholeYears(from) + 1),
        survival(t, q, from, to) {
          const year = hazard(wholeYears(t), wholeYears(t) + 1);
          const usual = SURVIVAL["constant-force"](q, from, to);
          return year < STEEP_HAZARD ? usual : `IF(${q}=${lawRate(year)},EXP(-${year}*(${to}-${from})),${usual})`;
        }
      };
    }
    const first = wholeYears(age);
    const rateAt = (t: number): number => wholeYears(age + t) - first;
    const rates: InsuredLife["rates"][number][] = [];
    for (let at = first; at <= first + rateAt(times[last - 1]); at++) {
      try {
        const q = tableRate(mortality, at, wholeYears(selectedAt), "table");
        rates.push({label: `Age ${at}`, name: `q_age_${at}${suffix}`, q});
      } catch (error) {
        // The policy has been priced, so nobody reaches an age that the table lacks.
        if (error instanceof InputError) break;
        throw error;
      }
    }
    const gone = (from: number, t: number): number => {
      const part = age + t - wholeYears(age + from);
      return part < INSTANT ? 0 : part > 1 - INSTANT ? 1 : part;
    };
    return {
      ...common,
      rates,
      rateAt,
      gone,
      survival: (_, q, from, to) => SURVIVAL[file.mortality.fractional](q, from, to)
    };
  });
}

export const goneHeading = ({person}: InsuredLife): string =>
  person.mortality.kind === "law" ? "Part of the year's hazard gone" : "Part of the year of age gone";

export function lifeColumns(insured: InsuredLife, timeline: Timeline): FormulaColumn[] {
  const {person, id, suffix, label, rates, improvement, rateAt, gone, survival} = insured;
  const {times, continuous} = timeline;
  const step = (
    key: string,
    heading: string,
    format: FormulaColumn["format"],
    cell: FormulaColumn["cell"]
  ): FormulaColumn => column(key + id, label(heading), format, inSteps(timeline, cell));
  const improved = `[table${id}]*[class${id}]*[improved${id}]`;
  const rated = id === "X" ? `${improved}*Rating_multiple+Rating_addition` : improved;
  const parts = [
    step("from", `${goneHeading(insured)}: start`, "years", (row) => gone(times[row], times[row])),
    step("to", `${goneHeading(insured)}: end`, "years", (row) => gone(times[row], times[row + 1]))
  ];
  const isSplit = continuous || !times.every(Number.isInteger) || gone(0, 0) > 0 || person.mortality.kind === "law";
  return [
    column(`age${id}`, label("Age"), isSplit ? "years" : "plain", () => `${person.age}+[t]`),
    step("table", "Yearly death rate, as assumed", "probability", (row) => rates[rateAt(times[row])]?.name ?? 1),
    step("class", "Class factor", "plain", (row) => {
      const year = wholeYears(times[row]) + 1;
      return year > CLASS_YEARS ? 1 : `Class_factor_${year}${suffix}`;
    }),
    step("improved", "Improvement factor", "factor", (row) => improvement.factor(times[row])),
    step("q", "Yearly death rate, adjusted: q", "probability", () => `IF([table${id}]=1,1,MAX(0,MIN(1,${rated})))`),
    ...(isSplit ? parts : []),
    step("p", "Chance of surviving the step: p", "probability", (row) =>
      isSplit ? survival(times[row], `[q${id}]`, `[from${id}]`, `[to${id}]`) : `1-[q${id}]`
    ),
    column(`alive${id}`, label("Chance of being alive at t"), "probability", (row) =>
      row === 0 ? 1 : `[alive${id}-1]*[p${id}-1]`
    )
  ];
}
