import {INSTANT, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {lawForce, lawHazard} from "../mortality/makeham.js";
import type {Law, LifeTable} from "../mortality/mortality.js";
import {tableRate} from "../mortality/table-rate.js";
import type {Adjust} from "./adjustment.js";
import {ASSUMPTIONS, type Fractional} from "./fractional.js";

/** A life's mortality one policy year at a time. Once this is made, nothing else knows a table from a law. */
export interface PolicyYears {
  readonly corners: readonly number[];
  /** The probability of surviving from time k to k + s, for a whole k and 0 < s ≤ 1. */
  survival(k: number, s: number): number;
  /** The force of mortality at time k + s, for 0 ≤ s < 1. */
  force(k: number, s: number): number;
}

/** On a table, a policy year spans the rest of one year of age and, after the birthday, the start of the next. */
export function tableYears(
  table: LifeTable,
  age: number,
  selectedAt: number,
  fractional: Fractional,
  adjust?: Adjust
): PolicyYears {
  const {survival, force, name} = ASSUMPTIONS[fractional];
  const whole = Math.floor(age + INSTANT);
  const past = age - whole < INSTANT ? 0 : age - whole;
  const selected = Math.floor(selectedAt + INSTANT);
  const rate = (k: number, birthdays: number, field = "table"): number => {
    const q = tableRate(table, whole + k + birthdays, selected, field);
    return adjust ? adjust(q, k, whole + k + birthdays) : q;
  };
  if (tableRate(table, whole, selected, "age") === 1 && past > 0 && fractional !== "udd") {
    const cause = `q = 1 at age ${whole}, and under ${name} that means death as the year begins`;
    throw new InputError("age", `Nobody reaches age ${quote(age)} on ${table.name}: ${cause}.`);
  }
  return {
    corners: past === 0 ? [] : [1 - past],
    survival(k, s) {
      if (past === 0 && s === 1) return 1 - rate(k, 0);
      const end = past + s;
      const toBirthday = survival(rate(k, 0), past, end > 1 - INSTANT ? 1 : end);
      return end < 1 + INSTANT || toBirthday === 0 ? toBirthday : toBirthday * survival(rate(k, 1), 0, end - 1);
    },
    force: (k, s) => (past + s < 1 - INSTANT ? force(rate(k, 0), past + s) : force(rate(k, 1), past + s - 1))
  };
}

/**
 * A law is integrated exactly. To adjust a policy year's q, the force is scaled evenly throughout that year. That q is
 * read at the age at which the year begins.
 */
export function lawYears(law: Law, age: number, selectedAt: number, adjust?: Adjust): PolicyYears {
  const since = age - selectedAt;
  const hazard = (k: number, s: number): number => lawHazard(law, selectedAt, since + k, since + k + s);
  const scale = (k: number): number => {
    if (!adjust) return 1;
    const year = hazard(k, 1);
    const q = -Math.expm1(-year);
    const adjusted = adjust(q, k, Math.floor(age + k + INSTANT));
    return adjusted === q ? 1 : -Math.log1p(-adjusted) / year;
  };
  const selectLeft = (law.select?.years ?? 0) - since;
  return {
    corners: selectLeft > 0 && selectLeft % 1 !== 0 ? [selectLeft % 1] : [],
    survival: (k, s) => Math.exp(-hazard(k, s) * scale(k)),
    force: (k, s) => lawForce(law, selectedAt, since + k + s) * scale(k)
  };
}
