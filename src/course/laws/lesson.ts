import {life} from "../../lib/life/life.js";
import {horizon} from "../../lib/life/status.js";
import {deathProbability} from "../../lib/life/survival.js";
import {tabulate} from "../../lib/life/tabulate.js";
import {fit, type FitOptions} from "../../lib/mortality/fit-law.js";
import {makeham} from "../../lib/mortality/makeham.js";
import type {Law, Mortality} from "../../lib/mortality/mortality.js";
import {ultimate} from "../../lib/mortality/ultimate.js";
import {formatNumber} from "../../lib/notation/format.js";
import {range} from "../../lib/numeric/range.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {expectation} from "../../lib/valuation/expectation.js";
import {ssa2020Female, ssa2020Male, standardUltimate, tv7377} from "../../lib/tables.js";
import {forceUnderLaw, survivalUnderLaw} from "../../lib/explain/law.js";
import * as lifetime from "../../lib/explain/lifetime.js";
import * as values from "../../lib/explain/present-values.js";
import {type ChosenImprovement, chosenImprovement} from "../shared/chosen-improvement.js";
import {section} from "../shared/answer.js";

export interface LawsInputs extends FitOptions, ChosenImprovement {
  readonly table: Mortality;
  readonly age: number;
  readonly term: number;
  /** The reader's own A, per thousand. */
  readonly a: number;
  /** The reader's own B, per million. */
  readonly b: number;
  readonly c: number;
  readonly improvement: number;
  readonly rate: number;
}

/** A law has no last age, so its charts stop here. */
const OLDEST_SHOWN = 115;

const IMPROVEMENTS = [0, 0.005, 0.01, 0.015, 0.02, 0.03];

const agesOf = (rates: Mortality): number[] =>
  rates.kind === "table" ? range(rates.firstAge, rates.lastAge) : range(0, OLDEST_SHOWN);

const qAt = (rates: Mortality, age: number): number => deathProbability(life(rates, age), 1);

/** The average force over each year of age, −ln p. A rate of 1 has none. */
function forcesOf(rates: Mortality, ages = agesOf(rates)): {age: number; force: number}[] {
  return ages.map((age) => ({age, force: -Math.log1p(-qAt(rates, age))})).filter(({force}) => force < Infinity);
}

/** Three tables that start at birth, to show the shape that human mortality has. */
export const populations = {men: forcesOf(ssa2020Male), women: forcesOf(ssa2020Female), french: forcesOf(tv7377)};

function parametersOf(name: string, {a, b, c}: Law) {
  return {name, a: a * 1e3, b: b * 1e6, c, doubling: Math.LN2 / Math.log(c)};
}

/** How the mortality ends, in a sentence. */
function endingOf(rates: Mortality): string {
  if (rates.kind === "law") return "The mortality you have chosen is itself a law, so it has no last age.";
  const {name, lastAge, qx, ending} = rates;
  const last = `The last rate of ${name} is ${formatNumber(qx.at(-1)!)}, at age ${lastAge}`;
  if (ending === "ends") return `${last}, so the table ends itself.`;
  return ending === "closed"
    ? `${last}, so it is closed with a rate of 1 at ${lastAge + 1}.`
    : `${last}, and it stops there.`;
}

function improvementResults(rates: Mortality, inputs: LawsInputs) {
  const {age, improvement, scale, rate} = inputs;
  const [period, cohort] = [life(rates, age), life(rates, age, {improvement: chosenImprovement(inputs)})];
  const unimproved = annuity(period, rate);
  return {
    expectations: [
      {
        ...lifetime.expectation(period, {complete: true}),
        id: "years-to-live-at-today-rates",
        name: "Years to live, at today's rates"
      },
      {
        ...lifetime.expectation(cohort, {complete: true}),
        id: "years-to-live-with-improvement",
        name: "Years to live, with improvement"
      }
    ],
    annuities: [
      {...values.annuity(period, rate), id: "annuity-at-today-rates", name: "Annuity, at today's rates"},
      {...values.annuity(cohort, rate), id: "annuity-with-improvement", name: "Annuity, with improvement"}
    ],
    curves: range(0, Math.min(horizon(period), horizon(cohort))).map((t) => ({
      age: age + t,
      period: period.survival(t),
      cohort: cohort.survival(t)
    })),
    rows: [...new Set(scale ? IMPROVEMENTS : [...IMPROVEMENTS, improvement])]
      .sort((one, other) => one - other)
      .map((pace) => {
        const x = life(rates, age, {improvement: pace});
        const value = annuity(x, rate);
        return {
          improvement: pace,
          years: expectation(x, {complete: true}),
          annuity: value,
          extra: value / unimproved - 1
        };
      })
  };
}

export function lawsLesson(inputs: LawsInputs) {
  const {age, term, a, b, c, law, from} = inputs;
  const rates = ultimate(inputs.table);
  const x = life(rates, age);
  const to = rates.kind === "table" && inputs.to !== undefined ? Math.min(inputs.to, rates.lastAge) : inputs.to;
  const own = makeham({a: a / 1e3, b: b / 1e6, c});
  const {law: fitted, residuals, error} = fit(rates, {law, from, to});
  const ages = agesOf(rates);
  return {
    fitted,
    /** The last age to fit, cut back to the end of the table. */
    to,
    error,
    fittedAges: [residuals[0].age, residuals.at(-1)!.age],
    residuals,
    forces: {table: forcesOf(rates), fitted: forcesOf(fitted, ages), own: forcesOf(own, ages)},
    parameters: [
      parametersOf("Fitted", fitted),
      parametersOf("Yours", own),
      parametersOf("Standard", standardUltimate)
    ],
    force: [
      {...forceUnderLaw(fitted, age), id: "force-fitted-law", name: "Force, fitted law"},
      {...forceUnderLaw(own, age), id: "force-your-law", name: "Force, your law"}
    ],
    survival: [
      section(() => ({...lifetime.survival(x, term), id: "on-table", name: "On the table"})),
      {...survivalUnderLaw(fitted, age, term), id: "fitted-law", name: "Fitted law"},
      {...survivalUnderLaw(own, age, term), id: "your-law", name: "Your law"}
    ],
    standard: tabulate(life(standardUltimate, 20), {term: 81}),
    ending: endingOf(rates),
    lastAges: ages.slice(-6).map((old) => ({age: old, table: qAt(rates, old), fitted: qAt(fitted, old)})),
    improving: section(() => improvementResults(rates, inputs))
  };
}
