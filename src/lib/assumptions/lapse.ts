import {checkList, checkNumber, type Range} from "../input/check.js";
import {InputError} from "../input/input-error.js";

/** The share of policies that lapse in a year: one rate, or a list by policy year whose last rate carries on. */
export type Lapse = number | readonly number[];

const RATES: Range = {min: 0, max: 1};

/** The yearly lapse rate in each policy year, counted from 0. With no `lapse`, nobody leaves. */
export function lapseOf(lapse: Lapse = 0): (policyYear: number) => number {
  const rates =
    typeof lapse === "object" && lapse !== null
      ? checkList("lapse", lapse, RATES, (k) => `lapse rate in year ${k + 1}, a fraction,`)
      : [checkNumber("lapse", lapse, RATES, "lapse rate, a fraction,")];
  if (rates.length === 0) throw new InputError("lapse", "A list of lapse rates needs at least one, but it is empty.");
  return (policyYear) => rates[Math.min(policyYear, rates.length - 1)];
}
