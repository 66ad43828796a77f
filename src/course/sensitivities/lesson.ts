import {InputError} from "../../lib/input/input-error.js";
import type {Interest} from "../../lib/interest/interest.js";
import {formatNumber, formatRate} from "../../lib/notation/format.js";
import {bisect} from "../../lib/numeric/root.js";
import type {Policy} from "../../lib/contracts/policy.js";
import type {Experience, ProfitOptions} from "../../lib/projection/profit/bases.js";
import {hurdlePremium, type ProfitTest, profitTest} from "../../lib/projection/profit/profit-test.js";
import {
  type Assumptions,
  experienceOn,
  sensitivities,
  type SensitivityRow
} from "../../lib/projection/sensitivity/sensitivities.js";
import {changesIn, nameOf, type Shock, standardShocks} from "../../lib/assumptions/shock.js";
import {shockEffect, signatureValue} from "../../lib/explain/profit.js";
import type {Working} from "../../lib/explain/working.js";
import {type ChosenPolicy, chosenPolicy} from "../shared/chosen-policy.js";
import {lapseFractions} from "../shared/lapses.js";
import {evenSteps} from "../profit-testing/lesson.js";
import {section, type Answer} from "../shared/answer.js";

export interface ShockInputs extends ChosenPolicy {
  readonly curve?: Interest;
  /** In per cent, by policy year. */
  readonly lapse: readonly number[];
  readonly acquisition: number;
  readonly maintenance: number;
  readonly surrender: number;
  readonly hurdle: number;
  /** The share by which the premium charged exceeds the one that just meets the hurdle. */
  readonly loading: number;
  /** The reader's own shocks, each as a change from nothing. */
  readonly rateShift: number;
  readonly deaths: number;
  readonly improvement: number;
  readonly lapses: number;
  readonly costs: number;
  /** The yearly lapse rate at which the term to 100 is priced. */
  readonly assumed: number;
}

export interface LapseSupport {
  readonly test: ProfitTest;
  /** The premium, loaded alike, had it been priced for no lapses. */
  readonly unsupported: number;
  readonly rows: {lapse: number; value: number}[];
  /** The nearest lapse rate below the assumed one at which the profit is gone, if there is one. */
  readonly breakEven: number | undefined;
  readonly finding: string;
  readonly workings: Working[];
}

export interface FloorCost {
  readonly rows: {t: number; unfloored: number; floored: number; before: number; after: number; value: number}[];
  readonly lowest: number;
  /** The net present value without the floor, less that with it. */
  readonly cost: Working;
}

export interface ShockLesson {
  /** With its premium fixed. */
  readonly policy: Policy & {readonly premium: number};
  readonly options: ProfitOptions;
  readonly assumptions: Assumptions;
  readonly shocks: Shock[];
  readonly profit: SensitivityRow[];
  readonly needed: Answer<SensitivityRow[]>;
  readonly base: Working;
  /** The shock that leaves the least profit. */
  readonly worst: {name: string; test: ProfitTest; working: Working};
  readonly supported: Answer<LapseSupport>;
  readonly floor: Answer<FloorCost>;
}

export function shockLesson(inputs: ShockInputs): ShockLesson {
  const {table: mortality, age, curve, acquisition, maintenance, hurdle, loading} = inputs;
  const [rate, lapse] = [curve ?? inputs.rate, lapseFractions(inputs.lapse)];
  const assumptions = {mortality, age, rate, expenses: {acquisition, maintenance}, lapse};
  const experience = experienceOn(assumptions);
  const options = {reserving: {life: experience.life, rate}, floor: 0, surrender: {share: inputs.surrender}, hurdle};
  const needed = (experience: Experience): number => hurdlePremium(chosenPolicy(inputs), {...options, experience});
  const policy = {...chosenPolicy(inputs), premium: needed(experience) * (1 + loading)};
  const tested = (experience: Experience): ProfitTest => profitTest(policy, {...options, experience});
  const shocks = [...standardShocks, ...ownShocks(inputs)];
  const profit = sensitivities(assumptions, (basis) => tested(basis).netPresentValue, shocks);
  const worst = profit.reduce((a, b) => (b.change < a.change ? b : a));
  const test = tested(experienceOn(assumptions, worst.shock));
  const after = signatureValue(test.signature, hurdle, "Net present value after the shock");
  return {
    policy,
    options,
    assumptions,
    shocks,
    profit,
    needed: section(() => sensitivities(assumptions, needed, shocks)),
    base: signatureValue(tested(experience).signature, hurdle),
    worst: {name: worst.name, test, working: shockEffect(worst, "\\mathrm{NPV}", [after])},
    supported: section(() => lapseSupport(inputs, experience, {...options, surrender: undefined})),
    floor: section(() => floorCost(policy, experience, options))
  };
}

/** Each of the reader's shocks alone, and then all of them together. */
function ownShocks({rateShift, deaths, improvement, lapses, costs}: ShockInputs): Shock[] {
  const multiple = (change: number): number | undefined => (change ? 1 + change : undefined);
  const all: Shock = {
    rateShift: rateShift || undefined,
    mortalityMultiple: multiple(deaths),
    improvement: improvement || undefined,
    lapseMultiple: multiple(lapses),
    expenseMultiple: multiple(costs)
  };
  const alone = changesIn(all).map((key) => ({[key]: all[key]}));
  const fresh = alone.filter((shock) => !standardShocks.some((standard) => nameOf(standard) === nameOf(shock)));
  return alone.length > 1 ? [...fresh, {...all, name: "Your shocks together"}] : fresh;
}

function lapseSupport(
  {age, capital, assumed, loading, hurdle}: ShockInputs,
  basis: Experience,
  options: ProfitOptions
): LapseSupport {
  if (age >= 100) throw new InputError("age", "Term to 100 is sold only to someone younger than 100.", "out-of-range");
  const cover = {benefit: capital, term: Math.ceil(100 - age)};
  const lapsing = (lapse: number): ProfitOptions => ({...options, experience: {...basis, lapse}});
  const priced = (lapse: number): number => hurdlePremium(cover, lapsing(lapse)) * (1 + loading);
  const policy = {...cover, premium: priced(assumed)};
  const at = (lapse: number): ProfitTest => profitTest(policy, lapsing(lapse));
  const rows = evenSteps(0, 2 * assumed, 20).map((lapse) => ({lapse, value: at(lapse).netPresentValue}));
  const losing = rows.slice(0, 10).findLastIndex(({value}) => value < 0);
  const breakEven =
    losing < 0 ? undefined : bisect((lapse) => at(lapse).meetsHurdle, rows[losing].lapse, rows[losing + 1].lapse);
  const test = at(assumed);
  return {
    test,
    unsupported: priced(0),
    rows,
    breakEven,
    finding:
      breakEven === undefined
        ? "On these inputs the policy still meets the hurdle if fewer people leave, or none."
        : `The policy breaks even when ${formatNumber(breakEven, "percent")} lapse a year. If more people stay than that, its net present value is a loss.`,
    workings: [
      signatureValue(test.signature, hurdle, `Value if ${formatRate(assumed)} lapse a year`),
      signatureValue(at(0).signature, hurdle, "Value if everybody stays")
    ]
  };
}

function floorCost(policy: Policy, experience: Experience, options: ProfitOptions): FloorCost {
  const {life, rate, expenses} = experience;
  const [free, held] = [undefined, 0].map((floor) =>
    profitTest(policy, {...options, experience, reserving: {life, rate, expenses}, floor})
  );
  const rows = free.rows.map(({t, signature, presentValue}) => ({
    t,
    unfloored: free.rows[t + 1]?.reserve,
    floored: held.rows[t + 1]?.reserve,
    before: signature,
    after: held.signature[t],
    value: presentValue - held.rows[t].presentValue
  }));
  const delayed = rows.map(({before, after}) => before - after);
  const cost = signatureValue(delayed, free.hurdle, "Value lost to the floor");
  return {
    rows,
    lowest: Math.min(...free.rows.slice(1).map(({reserve}) => reserve)),
    cost: {...cost, rowNote: "Each row is the profit that the floor takes from a year. A negative one is given back."}
  };
}
