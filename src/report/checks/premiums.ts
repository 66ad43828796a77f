import {contractOf} from "../../lib/contracts/contract.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {dependenceOf} from "../results/lives.js";
import type {Results} from "../results/results.js";
import {type Check, largest, precisionOf, toleranceOf} from "./check.js";
import {type Step, stepsOf, surplusAt} from "./roll-forward.js";

export function equivalence(results: Results, steps: readonly Step[]): Check[] {
  const {contract, costs, single, level, gross, pays} = results;
  const {benefit} = contract;
  const tolerance = toleranceOf(results);
  const singleLeft = single - sumOf(steps, (step) => benefit * step.benefits.value + single * step.refundOfOne);
  const net = {
    name: "Equivalence, net premiums",
    how: `Every payment is worked out afresh from the terms of the policy, a month at a time. ${pays.bought ? "The net price must" : "The single premium, and the value of the regular net premiums, must each"} equal the value of the benefits.`,
    residual: largest([singleLeft, surplusAt(steps, benefit, level)]),
    tolerance
  };
  if (!costs) return [net];
  const how = `In the same way, the gross ${pays.bought ? "price" : "premiums"} must pay for the benefits, the expenses and any margin for profit.`;
  return [
    net,
    {name: "Equivalence, gross premium", how, residual: Math.abs(surplusAt(steps, benefit, gross, costs)), tolerance}
  ];
}

/** The most entries of a rate table that are worked out again. */
const MOST_REPRICED = 12;

export function rateTableChecks(results: Results): Check[] {
  const {rates, interest, costs} = results;
  if (!rates) return [];
  const size = Math.min(MOST_REPRICED, rates.length);
  const sample = Array.from({length: size}, (_, k) => rates[k && Math.round((k * (rates.length - 1)) / (size - 1))]);
  const walked = sample.map(({policy, basis, insured, premium}) => {
    const contract = contractOf(policy);
    const steps = stepsOf({...dependenceOf(basis, insured, contract), contract, interest, costs});
    const income = premium * sumOf(steps, (step) => step.premiums);
    return {left: surplusAt(steps, contract.benefit, premium, costs), size: Math.max(contract.benefit, income)};
  });
  return [
    {
      name: "The rate table",
      how: `${size === rates.length ? "Every entry" : `Each of ${size} entries, evenly spaced from the first to the last,`} must meet the equivalence principle when its payments are worked out afresh.`,
      residual: largest(walked.map(({left}) => left)),
      tolerance: precisionOf(results) * largest(walked.map(({size}) => size))
    }
  ];
}
