import {checkList, checkNumber, INSTANT} from "../input/check.js";
import {InputError, type Range} from "../input/input-error.js";

/** The share of policies that lapse in a year: one rate, or a list by policy year whose last rate carries on. */
export type Lapse = number | readonly number[];

const RATES: Range = {min: 0, max: 1};

/** The yearly lapse rate in each policy year, counted from 0. With no `lapse`, nobody leaves. */
export function lapseOf(lapse: Lapse = 0): (policyYear: number) => number {
  const rates =
    typeof lapse === "object" && lapse !== null
      ? checkList("lapse", lapse, RATES, (k) => `lapse rate in year ${k + 1}, a fraction,`)
      : [checkNumber("lapse", lapse, RATES, "lapse rate, a fraction,")];
  if (rates.length === 0)
    throw new InputError("lapse", "A list of lapse rates needs at least one, but it is empty.", "missing");
  return (policyYear) => rates[Math.min(policyYear, rates.length - 1)];
}

/** The monthly rate that, twelve times over, takes away the same share as a yearly one: 1 − (1 − w)^(1/12). */
const monthlyRate = (yearly: number): number => -Math.expm1(Math.log1p(-yearly) / 12);

/** The share of survivors who lapse at the end of each month since issue, until the time at which lapses stop. */
export function monthlyLapses(lapse: Lapse | undefined, until: number): (month: number) => number {
  const yearly = lapseOf(lapse);
  return (month) => ((month + 1) / 12 < until + INSTANT ? monthlyRate(yearly(Math.floor(month / 12))) : 0);
}
