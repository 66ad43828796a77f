// The chance that an instalment is paid: to the life, to its heirs under a guarantee, or to its spouse.
import {INSTANT} from "../input/check.js";
import type {Life} from "../life/status.js";
import {type Instalments, vestingOf} from "../payments/payments.js";

/** What is known of who is alive. */
export interface Known {
  /** The life, or status, on which the payments depend. With a spouse's share it is the annuitant alone. */
  readonly life: Life;
  readonly at: number;
  /** The time at which it is known to be alive, if that is before `at`. */
  readonly given?: number;
  /** With a spouse who is alive at that time: the last-survivor status of the two, as it then stands. */
  readonly couple?: Life;
  /** Where the life has died: the last time at which it is known to have been alive, which settles its guarantee. */
  readonly diedAfter?: number;
}

export interface Payee {
  /** The chance that an instalment due at t is paid, given whether it is one of those guaranteed. */
  chance(t: number, guaranteed: boolean): number;
  /** For payments that may start later: the chance that any could be made from t on. */
  waiting?(t: number): number;
  /** The lives whose survival those chances follow. */
  lives(guaranteed: boolean): readonly Life[];
}

export function payeeOf(known: Known, annuity: Instalments): Payee {
  const {life, couple, diedAfter, at, given = at} = known;
  const vests = vestingOf(annuity);
  const earned = diedAfter !== undefined && vests < diedAfter + INSTANT / 2;
  if (!annuity.toSpouse) {
    const vested = (): number => (diedAfter === undefined ? life.survival(Math.max(vests, given), given) : +earned);
    return {
      chance: (t, guaranteed) => (guaranteed ? vested() : life.survival(t, given)),
      lives: (guaranteed) => (guaranteed ? [] : [life])
    };
  }
  if (!couple) return {chance: () => 0, lives: () => []};
  const waiting = (t: number): number => couple.survival(t, given);
  if (diedAfter !== undefined) {
    return {chance: (t, guaranteed) => (guaranteed && earned ? 0 : waiting(t)), waiting, lives: () => [couple]};
  }
  return {
    chance: (t, guaranteed) => widowed(couple, life, t, guaranteed ? Math.max(vests, given) : t),
    waiting,
    lives: () => couple.each!()
  };
}

/** The chance that the spouse is alive at t, and that the life had died by the time `by`, which is no later. */
export function widowed(couple: Life, life: Life, t: number, by = t): number {
  const alone = Math.max(0, couple.survival(by) - life.survival(by));
  return alone === 0 || t < by + INSTANT ? alone : alone * (couple.inState!(by, "second")?.survival(t) ?? 0);
}
