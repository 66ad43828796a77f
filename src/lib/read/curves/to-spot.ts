import type {SpotRate} from "../../interest/spot-curve.js";
import {NothingToRead} from "../file/file-error.js";
import type {Stated} from "./meaning.js";

interface Value {
  readonly year: number;
  readonly value: number;
}

interface Converted {
  readonly rates: SpotRate[];
  readonly notes: string[];
}

/** How many maturities there are in a year, if they are the end of every year, half-year, quarter or month in turn. */
export function periodsInYear(values: readonly Pick<Value, "year">[]): number | undefined {
  return [1, 2, 4, 12].find(
    (n) => values.length > 0 && values.every(({year}, k) => Math.abs(year * n - (k + 1)) < 0.05)
  );
}

export const PERIOD_NAMES: Readonly<Record<number, string>> = {1: "year", 2: "half-year", 4: "quarter", 12: "month"};

/** spot = v^(−1/t) − 1 */
const fromDiscount = (year: number, v: number): SpotRate => ({year, spot: Math.expm1(-Math.log(v) / year)});

/** Annual effective spot rates, exactly, from whatever the column holds. `what` names it in a refusal. */
export function toSpot(values: readonly Value[], stated: Stated, what: string): Converted {
  const {quantity, compounding = 1, timesAYear = 1} = stated;
  // What a month earns needs no converting, unless it is a force of interest.
  const m = timesAYear > 1 && compounding !== Infinity ? 1 : compounding;
  if (quantity === "discount") {
    const notes = ["The file gives discount factors v(t). Each became the spot rate v(t)^(−1/t) − 1."];
    return {rates: values.map(({year, value}) => fromDiscount(year, value)), notes};
  }
  if (quantity === "par") return fromPar(values, m, what);
  const effective = values.map(({year, value}) => ({
    year,
    spot: m === 1 ? value : Math.expm1(m === Infinity ? value : m * Math.log1p(value / m))
  }));
  const often = m === Infinity ? "continuously" : `${m} times a year`;
  const notes =
    m === 1 ? [] : [`The file's rates are compounded ${often}. They were converted to annual effective rates.`];
  if (stated.compounding === undefined && timesAYear === 1)
    notes.push("The file does not say how its rates are compounded. Yearly compounding was assumed.");
  if (quantity !== "forward") return {rates: effective, notes};
  const n = periodsInYear(values);
  if (stated.instantaneous || !n) {
    throw new NothingToRead(
      `${what} holds forward rates, which fix the spot rates only if there is one for every year, or for every half-year, quarter or month. Give spot rates.`
    );
  }
  let v = 1;
  const size = n * timesAYear === 1 ? "" : `, each as a rate for a ${PERIOD_NAMES[timesAYear]}`;
  return {
    rates: effective.map(({spot: forward}, k) => fromDiscount((k + 1) / n, (v /= (1 + forward) ** (timesAYear / n)))),
    notes: [
      ...notes,
      `The file gives forward rates. They were taken as the rates for the first ${PERIOD_NAMES[n]}, the second and so on${size}, and compounded into spot rates.`
    ]
  };
}

/** A bond with coupon c is worth 1, so v(n) = (1 − c × (v(1) + … + v(n − 1))) / (1 + c). */
function fromPar(values: readonly Value[], coupons: number, what: string): Converted {
  if (!values.every(({year}, k) => Math.abs(year * coupons - (k + 1)) < 1e-9)) {
    throw new NothingToRead(
      `${what} holds par yields or swap rates, which fix the spot rates only if there is one for every coupon date. Give spot (zero-coupon) rates.`
    );
  }
  let annuity = 0;
  const rates = values.map(({year, value}) => {
    const v = (1 - (value / coupons) * annuity) / (1 + value / coupons);
    annuity += v;
    return fromDiscount(year, v);
  });
  const paid = coupons === 1 ? "one coupon" : `${coupons} coupons`;
  return {rates, notes: [`The file gives par yields. They were bootstrapped into spot rates, with ${paid} a year.`]};
}
