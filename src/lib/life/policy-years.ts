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
  /** Carries survival by the month on from `values[12k]`, for the first `count` months of policy year k + 1. */
  months(k: number, count: number, values: Float64Array): void;
}

/** On a table, a policy year spans the rest of one year of age and, after the birthday, the start of the next. */
export class TableYears implements PolicyYears {
  readonly corners: readonly number[];
  /** The whole age now, and how much of that year of age has gone. */
  private readonly whole: number;
  private readonly past: number;
  private readonly selected: number;

  constructor(
    private readonly table: LifeTable,
    age: number,
    selectedAt: number,
    private readonly fractional: Fractional,
    private readonly adjust?: Adjust
  ) {
    this.whole = Math.floor(age + INSTANT);
    this.past = age - this.whole < INSTANT ? 0 : age - this.whole;
    this.selected = Math.floor(selectedAt + INSTANT);
    this.corners = this.past === 0 ? [] : [1 - this.past];
    if (tableRate(table, this.whole, this.selected, "age") === 1 && this.past > 0 && fractional !== "udd") {
      const cause = `q = 1 at age ${this.whole}, and under ${ASSUMPTIONS[fractional].name} that means death as the year begins`;
      throw new InputError("age", `Nobody reaches age ${quote(age)} on ${table.name}: ${cause}.`, "beyond-table");
    }
  }

  /** The death rate in policy year k + 1, before its birthday or after it. */
  private rate(k: number, birthdays: 0 | 1): number {
    const age = this.whole + k + birthdays;
    const q = tableRate(this.table, age, this.selected, "table");
    return this.adjust ? this.adjust(q, k, age) : q;
  }

  survival(k: number, s: number): number {
    const {past} = this;
    if (past === 0 && s === 1) return 1 - this.rate(k, 0);
    const [{survival}, end] = [ASSUMPTIONS[this.fractional], past + s];
    const toBirthday = survival(this.rate(k, 0), past, end > 1 - INSTANT ? 1 : end);
    return end < 1 + INSTANT || toBirthday === 0 ? toBirthday : toBirthday * survival(this.rate(k, 1), 0, end - 1);
  }

  force(k: number, s: number): number {
    const [{force}, gone] = [ASSUMPTIONS[this.fractional], this.past + s];
    return gone < 1 - INSTANT ? force(this.rate(k, 0), gone) : force(this.rate(k, 1), gone - 1);
  }

  months(k: number, count: number, values: Float64Array): void {
    const {past, fractional} = this;
    const start = 12 * k;
    const q = this.rate(k, 0);
    const before = Math.min(count, Math.floor(12 * (1 - past + INSTANT)));
    writeMonths(values, start + 1, before, values[start], q, past, past + 1 / 12, fractional);
    if (before === count) return;
    const atBirthday = values[start] * ASSUMPTIONS[fractional].survival(q, past, 1);
    const next = atBirthday > 0 ? this.rate(k, 1) : 0;
    writeMonths(
      values,
      start + before + 1,
      count - before,
      atBirthday,
      next,
      0,
      past + (before + 1) / 12 - 1,
      fractional
    );
  }
}

/** Writes `count` monthly values within one year of age, starting `first` into it, from `alive` at `from` into it. */
function writeMonths(
  values: Float64Array,
  at: number,
  count: number,
  alive: number,
  q: number,
  from: number,
  first: number,
  fractional: Fractional
): void {
  const {survival} = ASSUMPTIONS[fractional];
  if (fractional === "constant-force") {
    const monthly = Math.exp(Math.log(1 - q) / 12);
    let left = alive * (first - from > 1 / 12 - INSTANT ? monthly : survival(q, from, first));
    for (let k = 0; k < count; k++, left *= monthly) values[at + k] = left;
    return;
  }
  const atStart = alive / (1 - from * q);
  for (let k = 0; k < count; k++) {
    const gone = first + k * (1 / 12);
    const to = gone > 1 - INSTANT ? 1 : gone;
    values[at + k] = fractional === "udd" ? atStart * (1 - to * q) : alive * survival(q, from, to);
  }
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
    force: (k, s) => lawForce(law, selectedAt, since + k + s) * scale(k),
    months(k, count, values) {
      const factor = scale(k);
      for (let j = 1; j <= count; j++) values[12 * k + j] = values[12 * k] * Math.exp(-hazard(k, j / 12) * factor);
    }
  };
}
