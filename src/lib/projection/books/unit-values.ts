import {MAX_YEARS} from "../../input/check.js";
import {NEGLIGIBLE} from "../../life/status.js";
import {type Column, isSelect, type Survivors, survivorsOn} from "./columns.js";
import type {Fractional} from "../../life/fractional.js";
import type {Mortality} from "../../mortality/mortality.js";
import type {Schedule} from "../schedule.js";

/** Present values for amounts of 1. A policy's own are these times its amounts, so like lives can share them. */
export interface UnitValues {
  /** 1 at the end of the month of death, or at maturity. */
  readonly claims: number;
  /** 1 on each premium date. */
  readonly premiums: number;
  /** The part of `premiums` that falls in the first policy year. */
  readonly firstYearPremiums: number;
  /** 1 at the start of each policy year. */
  readonly anniversaries: number;
}

export interface Columns {
  /** By months from now. */
  readonly discount: Column;
  /** The share of survivors who do not lapse, by months since issue. */
  readonly staying: Column;
}

export type UnitValuer = (age: number, duration: number, schedule: Schedule) => UnitValues;

/** Each takes about 300 bytes. Later kinds are worked out every time, which costs less than making room. */
const MOST_KEPT = 50_000;

/** More than any digit of a key. */
const BASE = 12 * MAX_YEARS + 2;

/** Values lives on one mortality, and remembers the kinds that it has met. */
export function unitValuer(mortality: Mortality, fractional: Fractional, columns: Columns): UnitValuer {
  const survivors = survivorsOn(mortality, fractional);
  const byLife = new Map<number | string, Map<number, UnitValues>>();
  let count = 0;
  return (age, duration, schedule) => {
    const who = isSelect(mortality, duration) ? `${age} ${duration}` : age;
    const what = keyOf(schedule);
    const known = byLife.get(who)?.get(what);
    if (known) return known;
    const values = unitValues(survivors(age, duration), schedule, columns);
    if (count++ < MOST_KEPT) byLife.set(who, (byLife.get(who) ?? new Map()).set(what, values));
    return values;
  };
}

/** The schedule as the digits of one number. The commonest digits are 0, since small keys are the quickest. */
function keyOf({elapsed, end, premiumEnd, premiumEvery, matures}: Schedule): number {
  const cover = end === Infinity ? 0 : end + 1;
  const paying = premiumEnd === end ? 0 : premiumEnd + 1;
  return (((paying * BASE + cover) * BASE + elapsed) * 13 + premiumEvery) * 2 + (matures ? 1 : 0);
}

/** The months of `project`, added up as they go by, with no rows kept. */
function unitValues({column, from}: Survivors, schedule: Schedule, {discount, staying}: Columns): UnitValues {
  const {elapsed, end, premiumEnd, premiumEvery, matures} = schedule;
  let claims = 0;
  let premiums = 0;
  let firstYearPremiums = 0;
  let anniversaries = 0;
  let nextPremium = Math.ceil(elapsed / premiumEvery) * premiumEvery;
  let nextAnniversary = Math.ceil(elapsed / 12) * 12;
  let alive = column.at(from);
  let share = 1 / alive;
  let v = 1;
  let month = elapsed;
  for (; month < end && alive * share > NEGLIGIBLE; month++) {
    if (month === nextPremium && month < premiumEnd) {
      premiums += alive * share * v;
      if (month < 12) firstYearPremiums = premiums;
      nextPremium += premiumEvery;
    }
    if (month === nextAnniversary) {
      anniversaries += alive * share * v;
      nextAnniversary += 12;
    }
    const left = column.at(from + month - elapsed + 1);
    v = discount.at(month - elapsed + 1);
    claims += (alive - left) * share * v;
    alive = left;
    share *= staying.at(month);
  }
  if (matures && month === end) claims += alive * share * v;
  return {claims, premiums, firstYearPremiums, anniversaries};
}
