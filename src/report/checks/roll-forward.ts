// A second route to every value: one walk forwards in time that shares no sum with the valuation engine.
import {INSTANT} from "../../lib/input/check.js";
import {checkLifetime, NEGLIGIBLE} from "../../lib/life/status.js";
import {gauss} from "../../lib/numeric/gauss.js";
import {smoothPieces} from "../../lib/valuation/smooth-pieces.js";
import type {Results} from "../results/results.js";

/** A month, or a part of one. Amounts are for one policy at issue, and are valued at `from`. */
export interface Step {
  readonly from: number;
  readonly to: number;
  /** In force at `from`, and the part of a year's premium that they pay at that moment. */
  readonly inForce: number;
  readonly due: number;
  /** All that a premium of 1 a year brings in. */
  readonly premiums: number;
  /** What a death benefit of 1 pays out. */
  readonly claims: number;
  /** The deaths themselves, with no discounting. */
  readonly deaths: number;
}

export function stepsOf(results: Results): Step[] {
  const {status: x, interest, contract, basis} = results;
  const {frequency, premiumFrequency} = basis.product;
  const {term, premiums} = contract;
  const steps: Step[] = [];
  for (let from = 0, unpaid = 0; from < term - INSTANT;) {
    checkLifetime(from);
    const inForce = x.survival(from);
    if (Number.isInteger(from) && inForce * Math.max(1, interest.discount(from)) <= NEGLIGIBLE) break;
    const paying = from < premiums.term - INSTANT;
    const to = Math.min((Math.floor(12 * from + INSTANT) + 1) / 12, term, paying ? premiums.term : Infinity);
    const due =
      paying && premiumFrequency !== "continuous" && isDate(from, premiumFrequency) ? inForce / premiumFrequency : 0;
    const flowing = paying && premiumFrequency === "continuous" ? integrals(results, from, to).premiums : 0;
    const deaths = inForce - x.survival(to);
    let claims = 0;
    unpaid += deaths;
    if (frequency === "continuous") claims = integrals(results, from, to).claims;
    else if (isDate(to, frequency)) [claims, unpaid] = [unpaid * interest.discount(to, from), 0];
    steps.push({from, to, inForce, due, premiums: due + flowing, claims, deaths});
    from = to;
  }
  return steps;
}

const isDate = (t: number, perYear: number): boolean => Math.abs(t * perYear - Math.round(t * perYear)) < INSTANT;

/** ∫ v·p dt and ∫ v·p·μ dt. A death rate of 1 can make death instant, so each piece's first moment is taken alone. */
function integrals({status: x, interest}: Results, from: number, to: number): {premiums: number; claims: number} {
  const v = (t: number): number => interest.discount(t, from);
  const dying = (t: number): number => x.survival(t) * x.force(t);
  let [premiums, claims] = [0, 0];
  for (const [start, end] of smoothPieces(x, interest, from, to)) {
    const after = Math.min(end, start + 2 * INSTANT);
    const average = x.survival(after) > 0 ? gauss((t) => v(t) * dying(t), after, end) / gauss(dying, after, end) : NaN;
    claims += (x.survival(start) - x.survival(after)) * v(start);
    claims += (x.survival(after) - x.survival(end)) * (Number.isFinite(average) ? average : v(after));
    premiums += gauss((t) => v(t) * x.survival(t), start, end);
  }
  return {premiums, claims};
}

/** The fund for one policy at issue, at the start of each step and after the last, before any maturity is paid. */
export function rollForward({interest, contract, level}: Results, steps: readonly Step[]): number[] {
  const fund = [0];
  for (const {from, to, premiums, claims} of steps) {
    fund.push((fund.at(-1)! + level * premiums - contract.benefit * claims) / interest.discount(to, from));
  }
  return fund;
}
