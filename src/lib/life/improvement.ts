import {checkNumber, checkOptions, MAX_YEARS} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkScale, checkYear, IMPROVEMENT_RATES, type ImprovementScale} from "../mortality/improvement-scale.js";

/**
 * Death rates fall in each year after `baseYear`, by one `rate` or by a `scale`. Policy year k + 1 is the calendar year
 * `valuationYear` + k.
 */
export interface Improvement {
  /** The same yearly fall at every age, such as 0.01. */
  readonly rate?: number;
  /** In place of `rate`: a fall for each age, or for each age and year. It needs both years. */
  readonly scale?: ImprovementScale;
  /** The year that the mortality's own rates are for. With a `rate`, the default is the valuation year. */
  readonly baseYear?: number;
  readonly valuationYear?: number;
  /** A further yearly fall, on top of the rate or the scale. It leaves the first policy year as it is. */
  readonly further?: number;
}

/** The factor on q in policy year k + 1, in two parts: one that is the same at every age, and one that is not. */
export interface ImprovementFactors {
  flat(k: number): number;
  readonly byAge?: (k: number, age: number) => number;
}

const OPTIONS = ["rate", "scale", "baseYear", "valuationYear", "further"] as const;

export function improvementFactors(improvement: number | Improvement = 0): ImprovementFactors {
  const given = typeof improvement === "object" ? improvement : {rate: improvement};
  if ((given as Partial<ImprovementScale> | null)?.kind === "scale") {
    throw new InputError(
      "improvement",
      "A scale needs its years. Give it as {scale, baseYear, valuationYear}.",
      "missing"
    );
  }
  const {rate, scale, baseYear, valuationYear, further = 0} = checkOptions("improvement", given, OPTIONS);
  checkNumber("further", further, IMPROVEMENT_RATES, "further yearly improvement, as a fraction,");
  if (scale !== undefined) {
    if (rate !== undefined)
      throw new InputError("improvement", "Give the improvement a rate or a scale, not both.", "conflict");
    return {flat: (k) => (1 - further) ** k, byAge: scaleFactors(checkScale(scale), given)};
  }
  const yearly = checkNumber("improvement", rate, IMPROVEMENT_RATES, "yearly improvement, as a fraction,");
  const elapsed =
    baseYear === undefined ? 0 : checkNumber("valuationYear", valuationYear) - checkNumber("baseYear", baseYear);
  checkNumber("baseYear", elapsed, {min: -MAX_YEARS, max: MAX_YEARS}, "time from baseYear to valuationYear");
  return {flat: (k) => (1 - yearly) ** (elapsed + k) * (1 - further) ** k};
}

/** For each scale and base year, `products[row][n]` is the factor n years on. It grows as far as anything asks. */
const PRODUCTS = new WeakMap<ImprovementScale, Map<number, number[][]>>();

function productsOf(scale: ImprovementScale, baseYear: number): number[][] {
  if (!PRODUCTS.has(scale)) PRODUCTS.set(scale, new Map());
  const byBase = PRODUCTS.get(scale)!;
  if (!byBase.has(baseYear))
    byBase.set(
      baseYear,
      Array.from(scale.rates, () => [1])
    );
  return byBase.get(baseYear)!;
}

/** q(x, Y) / q(x, base) is the product of 1 − rate(x, y) over the years y from base + 1 to Y. */
function scaleFactors(scale: ImprovementScale, years: Improvement): (k: number, age: number) => number {
  const baseYear = checkYear("baseYear", years.baseYear, "baseYear, the year that the table's rates are for,");
  const valuationYear = checkYear("valuationYear", years.valuationYear);
  const {name, firstAge, lastAge, firstYear = baseYear + 1, lastYear = firstYear, rates} = scale;
  if (valuationYear < baseYear) throw beforeBase(valuationYear, baseYear);
  if (baseYear < firstYear - 1) {
    throw new InputError(
      "baseYear",
      `${name} starts in ${firstYear}, so the baseYear must be ${firstYear - 1} or later, not ${baseYear}.`,
      "beyond-table"
    );
  }
  const products = productsOf(scale, baseYear);
  const elapsed = valuationYear - baseYear;
  return (k, age) => {
    const row = Math.min(Math.max(age, firstAge), lastAge) - firstAge;
    const [product, n] = [products[row], elapsed + k];
    if (n < 0) throw beforeBase(valuationYear + k, baseYear);
    for (let j = product.length; j <= n; j++) {
      product.push(product[j - 1] * (1 - rates[row][Math.min(baseYear + j, lastYear) - firstYear]));
    }
    return product[n];
  };
}

function beforeBase(year: number, baseYear: number): InputError {
  return new InputError(
    "valuationYear",
    `A scale only carries a table forwards, but the valuationYear, ${year}, is before the baseYear, ${baseYear}.`,
    "conflict"
  );
}
