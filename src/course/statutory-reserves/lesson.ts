import {checkNumber} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {life} from "../../lib/life/life.js";
import {horizon, type Life} from "../../lib/life/status.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {reserve, reserving} from "../../lib/valuation/reserve.js";
import {type Bin, binned, type FanRow, fanRow, sampleMoments} from "../../lib/models/simulation/sample-statistics.js";
import {credibility, fullCredibility} from "../../lib/models/statutory/credibility.js";
import {
  expectedFlows,
  interestScenario,
  PERSISTENCE,
  scenarioReserve
} from "../../lib/models/statutory/scenario-reserve.js";
import {type TailExpectation, tailExpectation} from "../../lib/models/statutory/tail-expectation.js";
import * as explain from "../../lib/explain/reserves.js";
import {blendedRatio, prescribedReserve, prudentReserve, tailReserve} from "../../lib/explain/statutory.js";
import type {Working} from "../../lib/explain/working.js";

export interface StatutoryInputs {
  readonly table: Mortality;
  readonly age: number;
  /** Undefined for the whole of life. */
  readonly term?: number;
  readonly capital: number;
  /** Undefined to charge the prescribed net premium. */
  readonly premium?: number;
  readonly duration: number;
  readonly maximum: number;
  readonly cash: number;
  readonly deaths: number;
  readonly expected: number;
  readonly industry: number;
  readonly expense: number;
  readonly rate: number;
  readonly mortalityMargin: number;
  readonly interestMargin: number;
  readonly volatility: number;
  readonly scenarios: number;
  readonly level: number;
  readonly seed: number;
}

export interface StatutoryLesson {
  readonly netPremium: number;
  readonly premium: number;
  readonly ownRatio: number;
  readonly credibility: number;
  readonly fullCredibility: number;
  /** The share of its gap from today's level that the rate closes each year. */
  readonly reversion: number;
  readonly workings: Record<"prescribed" | "blend" | "deterministic" | "stochastic", Working>;
  /** The fund that each scenario needs. */
  readonly needed: Float64Array;
  readonly mean: number;
  readonly tail: TailExpectation;
  readonly bins: Bin[];
  readonly fan: FanRow[];
  readonly summary: {method: string; multiple: number; interest: number; reserve: number}[];
  /** The row of the summary with the greatest reserve. */
  readonly held: StatutoryLesson["summary"][number];
}

export function statutoryLesson(inputs: StatutoryInputs): StatutoryLesson {
  const {table, age, term, capital: benefit, duration: t, maximum, deaths, expected, rate, level} = inputs;
  const x = life(table, age);
  const end = horizon(x, term);
  if (end < 2)
    throw new InputError("age", `At this age nobody on ${table.name} lives to pay a second premium.`, "beyond-table");
  checkNumber("duration", t, {min: 1, max: end - 1, whole: true}, "number of years since issue");
  const netPremium = reserving(x, maximum, {benefit, term}, {method: "full-preliminary-term"}).flows.premium;
  const {premium = netPremium} = inputs;
  const policy = {benefit, term, premium};
  const prescribed = prescribedReserve(x, maximum, policy, t, inputs.cash);

  const blend = blendedRatio(deaths, expected, inputs.industry);
  const multiple = blend.value * (1 + inputs.mortalityMargin);
  const [likely, heavier] = [blend.value, multiple].map((multiple) => life(table, age, {rating: {multiple}}));
  if (heavier.survival(t) === 0) {
    throw new InputError(
      "expected",
      "On mortality this much heavier than the table, nobody lives to be valued.",
      "beyond-table"
    );
  }
  const options = {expenses: {maintenance: inputs.expense}};
  const lower = rate - inputs.interestMargin;
  const deterministic = prudentReserve(
    explain.reserve(likely, rate, policy, t, options),
    reserve(heavier, rate, policy, t, options),
    reserve(heavier, lower, policy, t, options)
  );

  const {needed, fan} = runScenarios(heavier, premium, inputs);
  const stochastic = tailReserve(needed, level);
  const summary = [
    {method: "Prescribed", multiple: 1, interest: maximum, reserve: prescribed.value},
    {method: "Deterministic", multiple, interest: lower, reserve: deterministic.value},
    {method: "Stochastic", multiple, interest: rate, reserve: stochastic.value}
  ];
  return {
    netPremium,
    premium,
    ownRatio: deaths / expected,
    credibility: credibility(deaths),
    fullCredibility: fullCredibility(),
    reversion: 1 - PERSISTENCE,
    workings: {prescribed, blend, deterministic, stochastic},
    needed,
    mean: sampleMoments(needed).mean,
    tail: tailExpectation(needed, level),
    bins: binned(needed).bins,
    fan,
    summary,
    held: summary.reduce((most, row) => (row.reserve > most.reserve ? row : most))
  };
}

function runScenarios(x: Life, premium: number, inputs: StatutoryInputs): Pick<StatutoryLesson, "needed" | "fan"> {
  const {term, capital, duration, expense, rate, volatility, seed, scenarios} = inputs;
  const flows = expectedFlows(x, duration, Math.max(duration + 1, horizon(x, term)), capital, premium - expense);
  const paths = Array.from({length: scenarios}, (_, k) => interestScenario({rate, volatility, seed}, k, flows.length));
  return {
    needed: Float64Array.from(paths, (rates) => scenarioReserve(flows, rates)),
    fan: flows.map((_, k) =>
      fanRow(
        k,
        Float64Array.from(paths, (rates) => rates[k])
      )
    )
  };
}
