import {life} from "../../lib/life/life.js";
import type {Life} from "../../lib/life/status.js";
import {tabulate} from "../../lib/life/tabulate.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {deathProbability, expectation, survival as survivalWorking} from "../../lib/explain/lifetime.js";
import type {Working} from "../../lib/explain/working.js";
import {section, type Answer} from "../shared/answer.js";

export interface SurvivalInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly years: number;
}

export interface SurvivalLesson {
  readonly endAge: number;
  readonly workings: Record<"firstYear" | "surviving" | "dying", Working>;
  /** Dying at the end age. */
  readonly deferred: Answer<Working>;
  /** The years up to the end age, with the running product of their factors. */
  readonly factors: {age: number; lx: number; dx: number; qx: number; px: number; product: number}[];
  /** It needs a table that runs to the end of life. */
  readonly lifetime: Answer<Lifetime>;
  /** What comes of adding the yearly death rates instead of multiplying the survival factors. */
  readonly sumOfRates: number;
}

interface Lifetime {
  /** Every year of life. Its deaths are either `within` the years asked about, or `later`. */
  readonly rows: {age: number; survival: number; within?: number; later?: number}[];
  /** The age with the most deaths. */
  readonly peakAge: number;
  readonly expectations: Working[];
}

export function survivalLesson({table, age, years}: SurvivalInputs): SurvivalLesson {
  const x = life(table, age);
  const factors = tabulate(x, {term: years}).map((row) => ({...row, product: row.survival * row.px}));
  return {
    endAge: age + years,
    workings: {
      firstYear: deathProbability(x, 1),
      surviving: survivalWorking(x, years),
      dying: deathProbability(x, years)
    },
    deferred: section(() => deathProbability(x, 1, {defer: years})),
    factors,
    lifetime: section(() => lifetimeOf(x, years)),
    sumOfRates: sumOf(factors, ({qx}) => qx)
  };
}

function lifetimeOf(x: Life, years: number): Lifetime {
  const rows = tabulate(x);
  return {
    rows: rows.map(({t, age, survival, dx}) => ({age, survival, [t < years ? "within" : "later"]: dx})),
    peakAge: rows.reduce((peak, row) => (row.dx > peak.dx ? row : peak)).age,
    expectations: [expectation(x), expectation(x, {complete: true})]
  };
}
