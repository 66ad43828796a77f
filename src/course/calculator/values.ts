import {INSTANT} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import type {Interest} from "../../lib/interest/interest.js";
import type {Fractional} from "../../lib/life/fractional.js";
import {life} from "../../lib/life/life.js";
import {type RiskClass, riskClasses} from "../../lib/life/risk-class.js";
import type {Life} from "../../lib/life/status.js";
import {jointLife, lastSurvivor} from "../../lib/life/two-lives.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {describeContract} from "../../lib/explain/describe.js";
import {type Frequency, type Payments, scaled} from "../../lib/payments/payments.js";
import {annuityPayments} from "../../lib/valuation/annuity.js";
import type {Expenses} from "../../lib/assumptions/expenses.js";
import {insurancePayments, pureEndowmentPayments} from "../../lib/valuation/insurance.js";
import {contractOf, periodsWithin} from "../../lib/contracts/contract.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {type ReserveOptions, type ReserveRow, reserves} from "../../lib/valuation/reserve.js";
import {distribution} from "../../lib/valuation/risk/distribution.js";
import {lossAtIssue} from "../../lib/valuation/risk/loss.js";
import {termsOf, viewpoint} from "../../lib/valuation/present-value.js";
import type {Viewpoint} from "../../lib/valuation/terms.js";
import {grossPremium} from "../../lib/explain/gross-premium.js";
import {premium, singlePremium} from "../../lib/explain/premiums.js";
import {reserve} from "../../lib/explain/reserves.js";
import {percentile, standardDeviation} from "../../lib/explain/risk.js";
import {sumWorking} from "../../lib/explain/sum.js";
import {assumptionFor, withNote} from "../../lib/explain/within-year.js";
import type {Working} from "../../lib/explain/working.js";

export interface ProductInputs extends Required<Expenses> {
  readonly product: "term" | "whole" | "endowment" | "pure-endowment" | "annuity";
  readonly benefit: number;
  readonly term?: number;
  readonly defer: number;
  readonly growth: "level" | "increasing" | "decreasing" | "schedule";
  readonly amounts: readonly number[];
  readonly frequency: Frequency;
  readonly timing: "due" | "immediate";
  readonly guarantee: number;
  readonly premiumTerm?: number;
  readonly premiumFrequency: Frequency;

  readonly table: Mortality;
  readonly age: number;
  readonly selectedAt?: number;
  readonly fractional: Fractional;
  readonly class: RiskClass;
  readonly multiple: number;
  readonly add: number;
  readonly ageShift: number;
  readonly improvement: number;
  readonly status?: "single" | "joint" | "last";
  readonly secondAge: number;
  readonly secondTable: Mortality;
  readonly state?: ReserveOptions["state"];
  readonly interest: Interest;

  readonly gross: boolean;
  readonly t: number;
  readonly method: "level" | "full-preliminary-term";
  readonly floor: boolean;
}

export interface ProductValues {
  /** The arguments that give these values in the library. */
  readonly life: Life;
  readonly policy: Policy;
  readonly description: string;
  readonly prices: Working[];
  readonly spread: Working[];
  readonly reserve: Working;
  /** What each policy year's benefits and net premiums are worth today. Premiums are negative. */
  readonly years: {year: number; benefits: number; premiums: number}[];
  readonly path: ReserveRow[];
}

/** Everything that the general calculator shows. */
export function anyProduct(inputs: ProductInputs): ProductValues {
  const {table, age, selectedAt, fractional, multiple, add, ageShift, improvement, interest, t, gross} = inputs;
  const selection = riskClasses[inputs.class];
  const options = {selectedAt, fractional, selection, rating: {multiple, add, ageShift}, improvement};
  const {status = "single", secondAge} = inputs;
  const first = life(table, age, options);
  const x = status === "single" ? first : (status === "joint" ? jointLife : lastSurvivor)(first, secondLife(inputs));
  const policy = policyOf(inputs);
  const {acquisition, maintenance, premiumShare, firstYearShare, claim, profitShare} = inputs;
  const expenses = gross ? {acquisition, maintenance, premiumShare, firstYearShare, claim, profitShare} : undefined;
  const method: ReserveOptions = {
    expenses,
    method: inputs.method,
    floor: inputs.floor ? 0 : undefined,
    state: status === "last" && inputs.state !== "both" ? inputs.state : undefined
  };

  const view = viewpoint(x, interest);
  const benefits = scaled(policy.pays, policy.benefit);
  const level = premium(x, interest, policy);
  const paidOut = distribution(x, interest, benefits);
  const loss = lossAtIssue(x, interest, policy, {expenses});
  return {
    life: x,
    policy,
    description: describeContract(contractOf(policy), status === "single" ? {age} : {age, secondAge, status}),
    prices: [
      ...(inputs.growth === "schedule" ? [] : [sumWorking(view, policy.pays)]),
      singlePremium(x, interest, policy),
      {...level, name: "Net premium, a year"},
      ...(expenses ? [{...grossPremium(x, interest, policy, expenses), name: "Gross premium, a year"}] : [])
    ],
    spread: [
      {...standardDeviation(paidOut, "Z"), name: "Spread of the benefits"},
      {...standardDeviation(loss), name: "Spread of the loss"},
      {...percentile(loss, 0.95), name: "Loss, 95th percentile"}
    ].map((working) => withNote(working, assumptionFor(view, [...benefits, contractOf(policy).premiums]))),
    reserve: reserve(x, interest, policy, t, method),
    years: byYear(view, benefits, scaled([contractOf(policy).premiums], -level.value)),
    path: reserves(x, interest, policy, method).filter(({survival}) => survival > 0)
  };
}

/** The second life is independent of the first and standard, but shares its fractional assumption and improvement. */
function secondLife({secondTable, secondAge, fractional, improvement}: ProductInputs): Life {
  try {
    return life(secondTable, secondAge, {fractional, improvement});
  } catch (error) {
    throw error instanceof InputError ? new InputError("secondAge", error.message) : error;
  }
}

function policyOf(inputs: ProductInputs): Policy & {pays: Payments; benefit: number} {
  const {product, defer, frequency, timing, guarantee, premiumFrequency} = inputs;
  const listed = inputs.growth === "schedule";
  if (listed && product === "whole") {
    throw new InputError("growth", "A schedule of amounts comes to an end, so choose term insurance for it.");
  }
  if (inputs.growth === "decreasing" && product === "whole") {
    throw new InputError("growth", "A decreasing amount runs down to 0, so choose term insurance for it.");
  }
  const term = listed || product === "whole" ? undefined : inputs.term;
  if (term === undefined && !listed && product !== "whole" && product !== "annuity") {
    throw new InputError("term", "This product needs a term. For cover with no end, choose whole life.");
  }
  const run = {term, defer, frequency, growth: inputs.growth === "schedule" ? inputs.amounts : inputs.growth};
  const pays =
    product === "annuity"
      ? annuityPayments({...run, timing, guarantee})
      : product === "pure-endowment"
        ? pureEndowmentPayments({term: term!})
        : insurancePayments({...run, endowment: product === "endowment"});
  const policy = {pays, benefit: listed ? 1 : inputs.benefit, premiumTerm: inputs.premiumTerm, premiumFrequency};
  if (product !== "annuity" || policy.premiumTerm !== undefined) return policy;
  // An annuity is paid for before it starts: over the deferral, or at once if there is none.
  return defer > 0
    ? {...policy, premiumTerm: periodsWithin(defer, premiumFrequency)}
    : {...policy, premiumTerm: 1, premiumFrequency: 1};
}

function byYear(view: Viewpoint, benefits: Payments, premiums: Payments): ProductValues["years"] {
  const years: ProductValues["years"] = [];
  for (const [side, payments] of [
    ["benefits", benefits],
    ["premiums", premiums]
  ] as const) {
    for (const payment of payments) {
      const inAdvance = payment.kind === "annuity" && payment.timing === "due" && payment.frequency !== "continuous";
      for (const {time, value} of termsOf(view, [payment])) {
        const k = Math.max(0, Math.floor(time + (inAdvance ? INSTANT : -INSTANT)));
        while (years.length <= k) years.push({year: years.length + 1, benefits: 0, premiums: 0});
        years[k][side] += value;
      }
    }
  }
  return years;
}
