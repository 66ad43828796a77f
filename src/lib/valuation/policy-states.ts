// Where payments go on after a death, a policy in force can be in several states, each with a reserve of its own.
import type {Contract} from "../contracts/contract.js";
import {INSTANT} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {failedAt} from "../life/two-lives.js";
import {isGuaranteed, isToSpouse, type Payments, vestingOf} from "../payments/payments.js";
import {widowed} from "./payee.js";
import {viewpoint} from "./present-value.js";
import type {Viewpoint} from "./terms.js";

/** The view of a contract at issue. With a spouse's share, everything else in it depends on the annuitant alone. */
export function viewAtIssue(x: Life, rate: Rate, {reversion}: Pick<Contract, "reversion">): Viewpoint {
  const view = viewpoint(x, rate);
  if (reversion === undefined || (reversion === 0 && !x.inState)) return view;
  if (x.each) return {...view, life: x.each()[0], couple: x};
  throw new InputError(
    "reversion",
    "A spouse's share (reversion) needs two lives, as lastSurvivor(annuitant, spouse), with the annuitant first.",
    "conflict",
    {forReader: "A spouse's share needs two lives: the annuitant and the spouse, as a last survivor."}
  );
}

export interface PolicyState {
  /** Whether the spouse is alive, where there is a spouse's share. */
  readonly spouse: boolean;
  /** Where the life has died: after the first of these times, and by the second. */
  readonly died?: readonly [after: number, by: number];
}

/** The dates on which the guarantees that still have something to pay at t were earned, in order. */
export function guaranteesRunning(cover: Payments, t: number): number[] {
  const running = cover.filter(isGuaranteed).filter((annuity) => {
    const inArrears = annuity.timing === "immediate" && annuity.frequency !== "continuous";
    return vestingOf(annuity) < t - INSTANT && t < annuity.defer + annuity.guarantee + (inArrears ? INSTANT : -INSTANT);
  });
  return [...new Set(running.map((annuity) => Math.max(0, vestingOf(annuity))))].sort((a, b) => a - b);
}

/** The chance that a policy is in force at t, if nobody lapses: that there is still somebody whom it may pay. */
export function inForceAt({life, couple}: Viewpoint, cover: Payments, t: number): number {
  const [from = t] = guaranteesRunning(cover, t);
  return life.survival(from) + (couple && cover.some(isToSpouse) ? widowed(couple, life, t, from) : 0);
}

/** The states in which a policy is in force at t, and the chance of each, seen from issue. */
export function statesAt(view: Viewpoint, cover: Payments, t: number): (PolicyState & {probability: number})[] {
  const {life, couple} = view;
  const paid = cover.some(isToSpouse);
  const bereaved = (by: number): number => (paid && by >= 0 ? widowed(couple!, life, t, by) : 0);
  const both = couple ? couple.each!()[1].survival(t) - widowed(couple, life, t) : 0;
  const dates = [-1, ...guaranteesRunning(cover, t), t];
  const deaths = dates.slice(1).flatMap((by, k) => {
    const [died, spouse] = [[dates[k], by] as const, bereaved(by) - bereaved(dates[k])];
    const heirs = k === 0 ? 0 : life.survival(dates[k]) - life.survival(by) - spouse;
    return [
      {spouse: true, died, probability: spouse},
      {spouse: false, died, probability: heirs}
    ];
  });
  return [{spouse: true, probability: both}, {spouse: false, probability: life.survival(t) - both}, ...deaths].filter(
    ({probability}) => probability > 0
  );
}

/** The view from time t of a policy in one state. Somebody who has outlived the mortality is taken to have just died. */
export function viewInState(atIssue: Viewpoint, t: number, {spouse, died}: PolicyState): Viewpoint {
  const {life, couple, interest} = atIssue;
  const view = {interest, at: t, until: Infinity};
  const widow = spouse ? couple?.inState!(t, "second") : undefined;
  if (died || life.survival(t) === 0) {
    return {...view, life: failedAt(life, t), couple: widow, diedAfter: died?.[0] ?? t};
  }
  if (!couple) return {...view, life};
  const both = widow && couple.inState!(t, "both");
  return both ? {...view, life: both.each!()[0], couple: both} : {...view, life: couple.inState!(t, "first") ?? life};
}

/** The view from time t of all the policies then in force, whatever their state. */
export function viewOfAll(atIssue: Viewpoint, cover: Payments, t: number): Viewpoint {
  return {...atIssue, at: t, given: 0, among: inForceAt(atIssue, cover, t) || 1};
}
