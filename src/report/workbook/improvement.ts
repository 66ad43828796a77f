// Mortality improvement: a yearly rate, or a scale by age and calendar year on a sheet of its own.
import type {Improvement} from "../../lib/life/improvement.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import {range} from "../../lib/numeric/range.js";
import type {ResolvedLife} from "../basis/resolve.js";
import {column, type FormulaTable} from "./formula-tables.js";
import {ratedAge, wholeYears} from "./timeline.js";

export interface LifeImprovement extends Improvement {
  /** Ends its defined names. Two lives that share an improvement have the same. */
  readonly suffix: string;
  /** The formula for the factor on q in the step that starts at t. */
  factor(t: number): string;
}

export function improvementOf(person: ResolvedLife, suffix: string): LifeImprovement {
  const {improvement = 0} = person.options;
  const given = typeof improvement === "number" ? {rate: improvement} : improvement;
  const {scale, baseYear, valuationYear} = given;
  const before = scale || baseYear === undefined ? "" : `Valuation_year${suffix}-Base_year${suffix}+`;
  const yearly = `(1-Improvement${suffix})^(${before}[year]-1)`;
  if (!scale) return {...given, suffix, factor: () => yearly};
  const factor = (t: number): string => {
    // A law's rate for a policy year is read at the age at which that year begins.
    const age = wholeYears(ratedAge(person) + (person.mortality.kind === "law" ? wholeYears(t) : t));
    const row = Math.min(Math.max(age, scale.firstAge), scale.lastAge) - scale.firstAge;
    const [year, {listedTo, lastYear}] = [valuationYear! + wholeYears(t), yearsOf(scale, baseYear!)];
    const listed = Math.min(year, listedTo);
    const parts = [
      listed > baseYear! && `[factor${listed}${suffix}@${row}]`,
      year > listed && `(1-[scale${lastYear}${suffix}@${row}])^${year - listed}`
    ];
    return [...parts, yearly].filter(Boolean).join("*");
  };
  return {...given, suffix, factor};
}

/** The scale's last year goes on for ever. Up to `listedTo`, the factors since the base year are multiplied out. */
function yearsOf(scale: ImprovementScale, baseYear: number): {listedTo: number; lastYear: number} {
  const {lastYear = baseYear} = scale;
  return {listedTo: Math.max(baseYear, lastYear), lastYear};
}

/** A scale's sheet, and the formula that is above 0 once a rate on it has been changed. */
export function scaleTable({scale, baseYear, suffix}: LifeImprovement): {table: FormulaTable; changed: string} {
  const {name, firstAge, firstYear, rates} = scale!;
  const {listedTo, lastYear} = yearsOf(scale!, baseYear!);
  const years = range(Math.min(baseYear! + 1, lastYear), lastYear);
  const rateIn = (year: number) => (row: number) => rates[row][year - (firstYear ?? year)];
  const heading = (year: number): string =>
    firstYear === undefined ? "Yearly fall in q" : `Fall in ${year}${year === lastYear ? " and later" : ""}`;
  const block = (key: string): string =>
    `[${key}${years[0]}${suffix}@0:${key}${lastYear}${suffix}@${rates.length - 1}]`;
  const columns = [
    column(`scaleAge${suffix}`, "Age", "plain", (row) => firstAge + row),
    ...years.map((year) => ({
      ...column(`scale${year}${suffix}`, heading(year), "percent", rateIn(year)),
      look: "input" as const
    })),
    ...(listedTo > baseYear! ? years : []).map((year) =>
      column(`factor${year}${suffix}`, `Factor from ${baseYear} to ${year}`, "factor", () => {
        return `${year > years[0] ? `[factor${year - 1}${suffix}]*` : ""}(1-[scale${year}${suffix}])`;
      })
    ),
    ...years.map((year) => column(`written${year}${suffix}`, `${heading(year)}, as written`, "percent", rateIn(year)))
  ];
  const about = "The yellow rates are live. Beyond these ages, the nearest one applies.";
  return {
    table: {name: `Scale${suffix}`, title: name, about, length: rates.length, columns},
    changed: `SUMXMY2(${block("scale")},${block("written")})`
  };
}
