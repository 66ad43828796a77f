import {flatRate} from "../../lib/interest/interest.js";
import {life} from "../../lib/life/life.js";
import {formatNumber, HALF_A_CENT, plural} from "../../lib/notation/format.js";
import type {Expenses} from "../../lib/assumptions/expenses.js";
import type {Policy} from "../../lib/contracts/policy.js";
import type {ProfitOptions} from "../../lib/projection/profit/bases.js";
import {hurdlePremium, type ProfitTest, profitTest} from "../../lib/projection/profit/profit-test.js";
import {internalRates, LONGEST_SIGNATURE, netPresentValue} from "../../lib/projection/profit/signature.js";
import {verdictOn} from "../../lib/projection/profit/verdict.js";
import {grossPremium} from "../../lib/explain/gross-premium.js";
import {profitMargin, signatureValue, strain, yearProfit} from "../../lib/explain/profit.js";
import {upToCent} from "../../lib/explain/rounded-up.js";
import {assumptionAt, assumptionOf, withNote} from "../../lib/explain/within-year.js";
import type {Working} from "../../lib/explain/working.js";
import {type ChosenPolicy, chosenPolicy} from "../shared/chosen-policy.js";
import {lapseFractions} from "../shared/lapses.js";
import {mapAnswer, section, type Answer} from "../shared/answer.js";

export interface ProfitInputs
  extends ChosenPolicy, Required<Pick<Expenses, "acquisition" | "maintenance" | "premiumShare">> {
  readonly premium?: number;
  readonly monthly: boolean;
  readonly pricingRate: number;
  readonly pricingDeaths: number;
  readonly held: "net" | "gross" | "unfloored" | "none";
  readonly reservingRate: number;
  readonly reservingDeaths: number;
  readonly deaths: number;
  readonly costs: number;
  /** In per cent, by policy year. */
  readonly lapse: readonly number[];
  readonly surrender: number;
  readonly acquisitionAt: ProfitOptions["acquisitionAt"];
  readonly hurdle: number;
  readonly year: number;
  readonly signature: readonly number[];
}

/** A signature's value at each rate, and the rates within the chart at which it is zero. */
export interface ValueCurve {
  readonly rows: {rate: number; value: number}[];
  readonly zeros: {x: number; y: number; label?: string}[];
}

type Bases = ProfitOptions & Required<Pick<ProfitOptions, "pricing" | "experience">>;

export interface ProfitLesson {
  readonly policy: Policy;
  readonly options: Bases;
  readonly test: ProfitTest;
  /** The year whose accounts are shown. */
  readonly year: number;
  readonly workings: Record<"priced" | "year" | "strain" | "value", Working> & {atHurdlePremium: Answer<Working>};
  /** The margin, if there is one. */
  readonly margin: Working[];
  /** The value at each internal rate of return, which is zero. */
  readonly proofs: Working[];
  readonly payback: string;
  readonly curve: ValueCurve;
  /** The premium that just meets the hurdle, the same rounded up to the cent, and the value at premiums around it. */
  readonly needed: Answer<{exact: number; enough: number; rows: {premium: number; value: number}[]}>;
  readonly own: {verdict: string; curve: ValueCurve};
}

export function profitLesson(inputs: ProfitInputs): ProfitLesson {
  const {monthly, premium, hurdle, signature} = inputs;
  const policy: Policy = {
    ...chosenPolicy(inputs),
    premium,
    ...(monthly && {premiumFrequency: 12, frequency: "continuous"})
  };
  const options = basesOf(inputs);
  const [test, needed] = [profitTest(policy, options), section(() => hurdlePremium(policy, options))];
  const at = (premium: number): ProfitTest => profitTest({...policy, premium}, options);
  const {life: x, rate, expenses = {}} = options.pricing;
  const year = Math.min(inputs.year, test.rows.length - 1);
  const ownRates = internalRates(signature);
  return {
    policy,
    options,
    test,
    year,
    workings: {
      priced: {
        ...grossPremium(x, rate, policy, expenses),
        id: "premium-on-pricing-basis",
        name: "Premium on the pricing basis"
      },
      year: withNote(yearProfit(test.rows[year]), monthly ? assumptionOf(x) : assumptionAt(x)),
      strain: strain(test),
      value: signatureValue(test.signature, hurdle),
      atHurdlePremium: mapAnswer(needed, (exact) =>
        signatureValue(at(exact).signature, hurdle, "Net present value at the unrounded premium")
      )
    },
    margin: [profitMargin(test) ?? []].flat(),
    // At a deeply negative rate the terms are so large that rounding error would show in the total.
    proofs: test.internalRates
      .filter((rate) => (1 + rate) ** (1 - test.rows.length) < 1e3)
      .map((rate) => signatureValue(test.signature, rate, `Value at ${formatNumber(rate, "percent")}`)),
    payback: paybackInWords(test),
    curve: valueCurve(test.signature, test.internalRates, hurdle),
    needed: mapAnswer(needed, (exact) => {
      const premiums = evenSteps(0.7 * Math.min(exact, test.premium), 1.3 * Math.max(exact, test.premium), 8);
      const rows = premiums.map((premium) => ({premium, value: at(premium).netPresentValue}));
      return {exact, enough: upToCent(exact), rows};
    }),
    own: {
      verdict: verdictOn(signature, ownRates, hurdle, netPresentValue(signature, hurdle)),
      curve: valueCurve(signature, ownRates, hurdle)
    }
  };
}

function basesOf(inputs: ProfitInputs): Bases {
  const {table, age, acquisition, maintenance, premiumShare, held, costs, acquisitionAt, hurdle} = inputs;
  const rated = (multiple: number) => life(table, age, {rating: {multiple}});
  const expenses = {acquisition, maintenance, premiumShare};
  const reserving = {life: rated(inputs.reservingDeaths), rate: inputs.reservingRate};
  const reserves = {
    net: {reserving, floor: 0},
    gross: {reserving: {...reserving, expenses}, floor: 0},
    unfloored: {reserving: {...reserving, expenses}},
    none: {reserves: new Array<number>(LONGEST_SIGNATURE + 1).fill(0)}
  }[held];
  return {
    pricing: {life: rated(inputs.pricingDeaths), rate: inputs.pricingRate, expenses},
    ...reserves,
    experience: {
      life: rated(inputs.deaths),
      rate: inputs.rate,
      expenses: {acquisition: acquisition * costs, maintenance: maintenance * costs, premiumShare},
      lapse: lapseFractions(inputs.lapse)
    },
    surrender: {share: inputs.surrender},
    acquisitionAt,
    hurdle
  };
}

export function evenSteps(from: number, to: number, steps: number): number[] {
  return Array.from({length: steps + 1}, (_, k) => from + ((to - from) * k) / steps);
}

function paybackInWords({payback, netPresentValue}: ProfitTest): string {
  if (payback === undefined && netPresentValue > -HALF_A_CENT) {
    return "Here the total ends less than a cent below zero, so the policy just fails to pay back.";
  }
  if (payback === undefined) return "Here the total ends below zero, so the policy never pays back.";
  if (payback === 0) return "Here the total is never below zero, so there is nothing to pay back.";
  return `Here that takes ${plural(payback, "year")}.`;
}

function valueCurve(signature: readonly number[], rates: readonly number[], hurdle: number): ValueCurve {
  const near = rates.filter((rate) => rate > -0.2 && rate < 2);
  const [low, high] = [Math.min(0, hurdle, ...near), Math.max(0.2, hurdle, ...near) * 1.4];
  return {
    rows: evenSteps(low, high, 70).map((rate) => ({rate, value: netPresentValue(signature, flatRate(rate))})),
    zeros: near.map((x) => ({x, y: 0, label: near.length > 1 ? undefined : formatNumber(x, "percent")}))
  };
}
