import {checkChoice, checkNumber, checkOptions, checkYears, INSTANT, MAX_YEARS, optionLabel} from "../input/check.js";
import {checkMortality, type Mortality} from "../mortality/mortality.js";
import {texNumber} from "../notation/format.js";
import {type Adjust, adjustment, type AdjustmentOptions} from "./adjustment.js";
import {type Fractional, FRACTIONALS} from "./fractional.js";
import {lawYears, type PolicyYears, TableYears} from "./policy-years.js";
import type {Life} from "./status.js";

export interface LifeOptions extends AdjustmentOptions {
  /** The age at which the life was selected. The default is now. It matters only on a select mortality. */
  readonly selectedAt?: number;
  /** How a table's deaths are spread within a year of age. The default is `"udd"`. A law ignores it. */
  readonly fractional?: Fractional;
}

const OPTIONS = ["selectedAt", "fractional", "selection", "rating", "improvement"] as const;

/**
 * A person of a given age on a given mortality: the (x) of the textbooks.
 *
 * Selection, ratings, improvement and the fractional-age assumption are all settled here, once.
 *
 * @example survival(life(grm95, 30), 10) // 0.985467
 */
export function life(mortality: Mortality, age: number, options: LifeOptions = {}): Life {
  const {selectedAt = age, fractional = "udd"} = checkOptions("life", options, OPTIONS);
  const years = policyYears(mortality, age, selectedAt, options);
  const factorYears = (options.selection?.findLastIndex((factor) => factor !== 1) ?? -1) + 1;
  const selectUntil = Math.max(selectedAt + (mortality.select?.years ?? 0), factorYears && age + factorYears);
  return new SingleLife(age, years, selectedAt, selectUntil, [mortality.kind === "table" ? fractional : "law"]);
}

/** A book passes `adjust` ready made, since its lives share one. */
export function policyYears(
  mortality: Mortality,
  age: number,
  selectedAt: number,
  options: LifeOptions,
  adjust?: Adjust
): PolicyYears {
  checkMortality(mortality);
  checkYears("age", age);
  const {fractional = "udd", rating} = options;
  if (selectedAt !== age) checkNumber("selectedAt", selectedAt, {min: 0, max: age}, optionLabel("age at selection"));
  checkChoice("fractional", fractional, FRACTIONALS);
  adjust ??= adjustment(options);
  const ageShift = rating?.ageShift === undefined ? 0 : rating.ageShift;
  if (ageShift !== 0)
    checkNumber("ageShift", ageShift, {min: -selectedAt, max: MAX_YEARS - age}, "ageShift, at this age,");
  return mortality.kind === "table"
    ? new TableYears(mortality, age + ageShift, selectedAt + ageShift, fractional, adjust)
    : lawYears(mortality, age + ageShift, selectedAt + ageShift, adjust);
}

class SingleLife implements Life {
  readonly letter: string;
  readonly corners: readonly number[];
  /** kpx for k = 0, 1, 2, …, as far as anything has asked. */
  private readonly kpx: number[] = [1];

  constructor(
    readonly age: number,
    private readonly years: PolicyYears,
    private readonly selectedAt: number,
    private readonly selectUntil: number,
    readonly withinYear: Life["withinYear"]
  ) {
    this.corners = years.corners;
    this.letter = selectedAt === age && selectUntil > age ? "[x]" : "x";
  }

  survival(t: number, given = 0): number {
    const k = Math.floor(t + INSTANT);
    const kpx = this.kpx;
    for (let j = kpx.length - 1; j < k; j++) kpx.push(kpx[j] === 0 ? 0 : kpx[j] * this.years.survival(j, 1));
    const p = t - k < INSTANT || kpx[k] === 0 ? kpx[k] : kpx[k] * this.years.survival(k, t - k);
    return given === 0 || p === 0 ? p : p / this.survival(given);
  }

  force(t: number): number {
    const k = Math.floor(t + INSTANT);
    return this.years.force(k, Math.max(0, t - k));
  }

  symbol(t = 0): string {
    const age = this.age + t;
    if (age >= this.selectUntil) return texNumber(age);
    const since = age - this.selectedAt;
    return `[${texNumber(this.selectedAt)}]${since > INSTANT ? `+${texNumber(since)}` : ""}`;
  }
}
