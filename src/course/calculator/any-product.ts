import type {LifeAssumptions} from "../../lib/assumptions/basis.js";
import type {Expenses} from "../../lib/assumptions/expenses.js";
import {type Contract, contractOf} from "../../lib/contracts/contract.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {describeContract} from "../../lib/explain/describe-contract.js";
import {grossPremium} from "../../lib/explain/gross-premium.js";
import {coverWorking, factorsOf, premium, singlePremium} from "../../lib/explain/premiums.js";
import {reserve} from "../../lib/explain/reserves.js";
import {percentile, standardDeviation} from "../../lib/explain/risk.js";
import {assumptionFor, sentences, withNote} from "../../lib/explain/within-year.js";
import type {Working} from "../../lib/explain/working.js";
import type {Interest} from "../../lib/interest/interest.js";
import {formatRate} from "../../lib/notation/format.js";
import {cashFlows} from "../../lib/valuation/cash-flows.js";
import {viewAtIssue} from "../../lib/valuation/policy-states.js";
import {type ReserveOptions, type ReserveRow, reserves} from "../../lib/valuation/reserve.js";
import {distributionOf} from "../../lib/valuation/risk/distribution.js";
import {lossAtIssue} from "../../lib/valuation/risk/loss.js";
import {chosenImprovement, describeImprovement} from "../shared/chosen-improvement.js";
import {answered, section} from "../shared/answer.js";
import {worthByYear, type YearsWorth} from "./by-year.js";
import {lifeInsured, type LivesInsured, type PeopleInputs, peopleOf} from "./people.js";
import {hasSpouse, isListed, type PolicyInputs, policyOf} from "./policy.js";

export interface ProductInputs extends PolicyInputs, PeopleInputs, Expenses {
  /** A spouse's share makes it `"last"`. */
  readonly status?: LivesInsured;
  readonly state?: ReserveOptions["state"];
  readonly interest: Interest;
  readonly gross: boolean;
  readonly t: number;
  readonly method: "level" | "full-preliminary-term";
  readonly floor: boolean;
}

export interface ProductValues {
  /** The arguments that give these values in the library. */
  readonly people: readonly LifeAssumptions[];
  readonly status: LivesInsured;
  readonly policy: Policy;
  readonly description: string;
  readonly prices: Working[];
  readonly spread: Working[];
  /** In the state that was asked for, like the path. */
  readonly reserve: Working;
  /** That reserve; or, with a spouse's share, the reserve in each state that can occur. */
  readonly held: Working[];
  readonly years: YearsWorth[];
  readonly path: ReserveRow[];
}

const SPOUSE_STATES = {
  both: "Reserve, both alive",
  first: "Reserve, annuitant alone",
  second: "Reserve, spouse alone",
  any: "Reserve, on average"
} as const;

/** Everything that the general calculator shows. */
export function anyProduct(inputs: ProductInputs): ProductValues {
  const {age, secondAge, interest, t, gross} = inputs;
  const status = hasSpouse(inputs) ? "last" : (inputs.status ?? "single");
  const people = peopleOf(inputs, status);
  const x = lifeInsured(people, status);
  const policy = policyOf(inputs);
  const {acquisition, maintenance, premiumShare, firstYearShare, claim, profitShare, inflation} = inputs;
  const costs = {acquisition, maintenance, premiumShare, firstYearShare, claim, profitShare, inflation};
  const expenses = gross ? costs : undefined;
  const method: ReserveOptions = {
    expenses,
    method: inputs.method,
    floor: inputs.floor ? 0 : undefined,
    state: status === "last" && inputs.state !== "both" ? inputs.state : undefined
  };

  const contract = contractOf(policy);
  const view = viewAtIssue(x, interest, contract);
  const net = cashFlows(view, contract);
  const loss = lossAtIssue(x, interest, policy, {expenses});
  const refunds = contract.refund && factorsOf(view, contract)[2];
  const period = premiumPeriod(contract);
  const asked = reserve(x, interest, policy, t, method);
  const inState = ([state, name]: [string, string]) =>
    section(() => ({
      ...reserve(x, interest, policy, t, {...method, state: state as keyof typeof SPOUSE_STATES}),
      id: state === "both" ? asked.id : `reserve-${state}`,
      name
    }));
  return {
    people,
    status,
    policy,
    description: sentences(
      describeContract(contract, status === "single" ? {age} : {age, secondAge, status}),
      describeInflation(expenses),
      describeImprovement(chosenImprovement(inputs)),
      status !== "single" && inputs.secondScale ? `The second life’s follow “${inputs.secondScale.name}”.` : ""
    ),
    prices: [
      ...(isListed(inputs) ? [] : [coverWorking(view, contract.cover)]),
      ...(refunds ? [refunds] : []),
      singlePremium(x, interest, policy),
      {...premium(x, interest, policy), name: `Net premium, ${period}`},
      ...(expenses ? [{...grossPremium(x, interest, policy, expenses), name: `Gross premium, ${period}`}] : [])
    ],
    spread: [
      {
        ...standardDeviation(distributionOf(view, net.benefits), "Z"),
        id: "benefit-spread",
        name: "Spread of the benefits"
      },
      {...standardDeviation(loss), id: "loss-spread", name: "Spread of the loss"},
      {...percentile(loss, 0.95), name: "Loss, 95th percentile"}
    ].map((working) => withNote(working, assumptionFor(view, [...net.benefits, contract.premiums]))),
    reserve: asked,
    held: hasSpouse(inputs) ? answered(Object.entries(SPOUSE_STATES).map(inState)) : [asked],
    years: worthByYear(view, contract, net.legs),
    path: reserves(x, interest, policy, method).filter(({survival}) => survival > 0)
  };
}

/** What the premium that is shown pays for. */
function premiumPeriod({premiums, boughtOutright}: Contract): string {
  if (boughtOutright) return "paid once";
  return premiums.escalation ? "first year" : premiums.growth === "level" ? "a year" : "for a multiple of 1";
}

function describeInflation({inflation}: Expenses = {}): string {
  if (!inflation) return "";
  const change = `${inflation > 0 ? "rise" : "fall"} by ${formatRate(Math.abs(inflation))}`;
  return `The yearly and claim expenses ${change} on each anniversary.`;
}
