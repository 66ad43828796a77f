import {life} from "../life/life.js";
import {tabulate} from "../life/tabulate.js";
import type {Mortality} from "../mortality/mortality.js";
import {sumOf} from "../numeric/sum.js";
import {deathProbability, expectation, survival as survivalWorking} from "../working/lifetime.js";
import type {Working} from "../working/working.js";

export interface SurvivalInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly years: number;
}

export interface SurvivalLesson {
  readonly endAge: number;
  readonly workings: Record<"firstYear" | "surviving" | "dying" | "deferred" | "curtate" | "complete", Working>;
  /** The years up to the end age, with the running product of their factors. */
  readonly factors: {age: number; lx: number; dx: number; qx: number; px: number; product: number}[];
  /** Every year of life that the table covers. Its deaths are either `within` the years asked about, or `later`. */
  readonly lifetime: {age: number; survival: number; within?: number; later?: number}[];
  /** The age with the most deaths. */
  readonly peakAge: number;
  /** What comes of adding the yearly death rates instead of multiplying the survival factors. */
  readonly sumOfRates: number;
}

export function survivalLesson({table, age, years}: SurvivalInputs): SurvivalLesson {
  const x = life(table, age);
  const rows = tabulate(x);
  const factors = rows.slice(0, years).map((row) => ({...row, product: row.survival * row.px}));
  return {
    endAge: age + years,
    workings: {
      firstYear: deathProbability(x, 1),
      surviving: survivalWorking(x, years),
      dying: deathProbability(x, years),
      deferred: deathProbability(x, 1, {defer: years}),
      curtate: expectation(x),
      complete: expectation(x, {complete: true})
    },
    factors,
    lifetime: rows.map(({t, age, survival, dx}) => ({age, survival, [t < years ? "within" : "later"]: dx})),
    peakAge: rows.reduce((peak, row) => (row.dx > peak.dx ? row : peak)).age,
    sumOfRates: sumOf(factors, ({qx}) => qx)
  };
}
