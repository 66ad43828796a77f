import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import type {Fractional} from "../../lib/life/fractional.js";
import {life} from "../../lib/life/life.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import type {Mortality, Sex} from "../../lib/mortality/mortality.js";
import type {Product} from "../../lib/contracts/policy.js";
import {project, type ProjectionRow} from "../../lib/projection/project.js";
import {bestEstimate} from "../../lib/explain/best-estimate.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import type {Working} from "../../lib/explain/working.js";
import {type ChosenImprovement, chosenImprovement} from "../shared/chosen-improvement.js";
import {chosenPolicy} from "../shared/chosen-policy.js";
import {lapseFractions} from "../shared/lapses.js";

export interface BestEstimateInputs extends Readonly<Record<Sex, Mortality>>, ChosenImprovement {
  readonly product: Product;
  readonly age: number;
  readonly sex: Sex;
  readonly term: number;
  readonly capital: number;
  /** A month. */
  readonly premium: number;
  /** The month whose working is shown. Past the end, it is the last. */
  readonly month: number;
  readonly curve?: SpotCurve;
  readonly rate: number;
  readonly fractional: Fractional;
  /** In percent, by policy year. */
  readonly lapse: readonly number[];
  /** The share of the reserve that a policy is paid when it lapses. Left out, it gets nothing, with a warning. */
  readonly surrender?: number;
  /** In place of `scale`, for women. */
  readonly femaleScale?: ImprovementScale;
  readonly acquisition: number;
  readonly maintenance: number;
  readonly premiumShare: number;
  readonly claim: number;
}

/** A law never quite runs out of lives, so the charts stop when this few are left. */
const FEW = 1e-4;

export function bestEstimateLesson(inputs: BestEstimateInputs) {
  const {age, sex, premium, fractional, acquisition, maintenance, premiumShare, claim} = inputs;
  const lapse = lapseFractions(inputs.lapse);
  const expenses = {acquisition, maintenance, premiumShare, claim};
  const interest = inputs.curve ?? inputs.rate;
  const surrender = inputs.surrender === undefined ? undefined : {share: inputs.surrender};
  const improvement = {
    male: chosenImprovement(inputs),
    female: chosenImprovement({...inputs, scale: inputs.femaleScale ?? inputs.scale})
  };
  const x = life(inputs[sex], age, {fractional, improvement: improvement[sex]});
  const policy = {
    ...chosenPolicy(inputs),
    premium: 12 * premium,
    frequency: 12,
    premiumFrequency: 12
  } as const;
  const rows = project(x, interest, policy, {lapse, surrender, expenses});
  const month = Math.min(inputs.month, rows.length - 2);
  const seen = rows.filter((row) => row.month <= 1 || row.survival >= FEW);
  return {
    x,
    interest,
    policy,
    lapse,
    surrender,
    improvement,
    expenses,
    rows,
    row: rows[month],
    has: {lapses: lapse.some(Boolean), expenses: Object.values(expenses).some(Boolean)},
    working: bestEstimate(x, interest, policy, {lapse, surrender, expenses}),
    step: stepWorking(rows[month], rows[month + 1]),
    staying: project(x, interest, policy, {expenses})[0].liability,
    path: seen
      .filter((row) => row.inForce > 0)
      .map(({month, liability, reserve}) => ({years: month / 12, liability, reserve})),
    years: byYear(seen)
  };
}

function stepWorking(row: ProjectionRow, next: ProjectionRow): Working {
  const v = (1 + row.forward) ** (-1 / 12);
  return partsWorking({
    id: "liability",
    name: `Liability in month ${row.month}`,
    symbol: `L_{${row.month}}`,
    formula: `\\text{expenses} - \\text{premiums} + v\\,(\\text{claims}${row.surrenders > 0 ? " + \\text{surrenders}" : ""} + L_{${next.month}})`,
    rowNote: "All are per policy at the start. Claims include their expenses, and v discounts for this one month.",
    amounts: {
      Expenses: row.expenses,
      Premiums: -row.premiums,
      [row.surrenders > 0 ? "Claims and surrenders, discounted" : "Claims, discounted"]:
        v * (row.benefits + row.claimExpenses),
      "Next month's liability, discounted": v * next.liability
    }
  });
}

/** The cash flows of each policy year. A maturity belongs to the year that it ends. */
function byYear(rows: readonly ProjectionRow[]) {
  const years: {year: number; premiums: number; benefits: number; expenses: number}[] = [];
  for (const {month, deathRate, premiums, benefits, expenses, claimExpenses} of rows) {
    const k = Math.floor((deathRate === undefined ? month - 1 : month) / 12);
    const year = (years[k] ??= {year: k + 1, premiums: 0, benefits: 0, expenses: 0});
    year.premiums += premiums;
    year.benefits -= benefits;
    year.expenses -= expenses + claimExpenses;
  }
  return years;
}
