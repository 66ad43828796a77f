import {maturityOf, type Shape} from "../contracts/contract.js";
import {checkNumber, checkOptions} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {byAnniversary} from "./by-anniversary.js";
import type {Lapse} from "./lapse.js";

/**
 * What a policy that lapses is paid: an amount at each anniversary from time 0; the same `perBenefit` of 1, which suits
 * a book; or a `share` of any positive reserve. Between anniversaries a list is read along a straight line.
 */
export type Surrender = readonly number[] | {readonly perBenefit: readonly number[]} | {readonly share: number};

export interface SurrenderRule {
  /** The share of any positive reserve that is paid. */
  readonly share: number;
  /** The amount that is paid t years after issue, where a list gives it. */
  readonly listed?: (t: number, shape: Shape, benefit: number) => number;
}

export function surrenderRule(surrender: Surrender = {share: 0}): SurrenderRule {
  if (Array.isArray(surrender)) return ruleFromList(surrender, () => 1);
  type Given = {share?: number; perBenefit?: readonly number[]};
  const {share, perBenefit} = checkOptions("A surrender value that is not a list", surrender as Given, [
    "share",
    "perBenefit"
  ]);
  if (perBenefit === undefined) {
    return {share: checkNumber("surrender", share, {min: 0, max: 1}, "surrender value's share of the reserve")};
  }
  if (share === undefined) return ruleFromList(perBenefit, (benefit) => benefit);
  throw new InputError("surrender", "A surrender value is a share of the reserve or a list, but not both.", "conflict");
}

function ruleFromList(list: readonly number[], unit: (benefit: number) => number): SurrenderRule {
  const at = byAnniversary("surrender", list, "surrender value", {min: 0});
  return {
    share: 0,
    listed(t, shape, benefit) {
      // A list may stop at the last anniversary before the end. It then runs up to what is owed at the end.
      const last = list.length - 1;
      if (t <= last || last < 0 || shape.term > last + 1) return unit(benefit) * at(t);
      const gone = (t - last) / (shape.term - last);
      return (1 - gone) * unit(benefit) * at(last) + gone * benefit * maturityOf(shape);
    }
  };
}

export const FORFEIT_WARNING =
  "A policy that lapses is taken to be paid nothing. That understates the liability of any that builds up savings, " +
  "such as an endowment, a whole-life policy or a deferred annuity. Give surrender values to allow for them.";

/** Whether the policy builds up savings that, on this basis, a lapse would forfeit without anyone having said so. */
export function forfeitsSavings(shape: Shape, basis: {lapse?: Lapse; surrender?: Surrender}, elapsed = 0): boolean {
  if (basis.surrender !== undefined || ![basis.lapse].flat().some(Boolean) || elapsed >= shape.lapsesUntil)
    return false;
  return shape.term === Infinity || shape.cover.some(({kind}) => kind !== "death");
}
