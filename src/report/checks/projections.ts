import {bestEstimate} from "../../lib/explain/best-estimate.js";
import {INSTANT} from "../../lib/input/check.js";
import {interestOf} from "../../lib/interest/interest.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {project} from "../../lib/projection/project.js";
import {dependenceOf} from "../results/lives.js";
import {costsOf} from "../results/pricing.js";
import type {Results} from "../results/results.js";
import {type Check, largest, precisionOf, toleranceOf} from "./check.js";
import {netIncome, stepsOf} from "./roll-forward.js";

export function projectionChecks(results: Results): Check[] {
  const {basis, status, interest, sold, costs: expenses, projection, reserves, grossReserves = reserves} = results;
  if (!projection) return [];
  const {lapse, surrender} = basis;
  const forwards = bestEstimate(status, interest, sold, {lapse, surrender, expenses}).value;
  const [unlapsed] = project(status, interest, sold, {expenses});
  return [
    {
      name: "The projection against the engine",
      how: "The best estimate, which is worked backwards, must equal the sum of the discounted monthly cash flows. With lapses switched off, it must equal the reserve at issue.",
      residual: largest([projection[0].liability - forwards, unlapsed.liability - grossReserves[0].reserve]),
      tolerance: toleranceOf(results)
    }
  ];
}

export function profitChecks(results: Results): Check[] {
  const {profit, insured, contract} = results;
  if (!profit) return [];
  const {experience} = profit.bases;
  const {rows, premium, hurdle, netPresentValue} = profit.test;
  const [interest, costs] = [interestOf(experience.interest), costsOf(experience.expenses)];
  const steps = stepsOf({...dependenceOf(experience, insured, contract), interest, contract, costs});
  const lapses = [experience.lapse ?? 0].flat();
  const staying = [1];
  for (let year = 1; year <= steps.at(-1)!.from + 1; year++) {
    const open = year < Math.min(contract.term, contract.lapsesUntil) - INSTANT;
    staying.push(staying[year - 1] * (open ? 1 - (lapses[year - 1] ?? lapses.at(-1)) : 1));
  }
  const cash = sumOf(
    steps,
    (step) => staying[Math.floor(step.from + INSTANT)] * netIncome(step, contract.benefit, premium, costs)
  );
  const earned = (amount: (row: (typeof rows)[number]) => number): number =>
    sumOf(rows, (row) => amount(row) * interest.discount(row.t));
  const size = earned((row) => row.inForce * (Math.abs(row.reserve) + row.premiums));
  return [
    {
      name: "The profit signature",
      how: "Reserves move profit from one year to another, but do not change its value at the rate earned. So at that rate the signature must be worth as much as the premiums less the benefits and expenses, all worked out afresh on the experience basis, and less the surrenders. At the hurdle it must be worth the net present value.",
      residual: largest([
        earned((row) => row.signature + row.inForce * row.surrenders) - cash,
        sumOf(rows, ({t, signature}) => signature / (1 + hurdle) ** t) - netPresentValue
      ]),
      tolerance: Math.max(toleranceOf(results), precisionOf(results) * size)
    }
  ];
}
