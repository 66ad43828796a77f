import {checkOptions} from "../input/check.js";
import {flatRate, interestOf, type Rate} from "../interest/interest.js";
import {forwardRate, spotCurve} from "../interest/spot-curve.js";
import type {Improvement} from "../life/adjustment.js";
import {life, type LifeOptions} from "../life/life.js";
import type {Mortality} from "../mortality/mortality.js";
import {checkExpenses, type Expenses} from "./expenses.js";
import type {Experience} from "../projection/profit/bases.js";
import {type Lapse, lapseOf} from "./lapse.js";
import {checkShock, type Shock} from "./shock.js";

/** A basis in its parts, so that each can be changed before the life is made. */
export interface Assumptions {
  readonly mortality: Mortality;
  readonly age: number;
  readonly lifeOptions?: LifeOptions;
  readonly rate: Rate;
  readonly expenses?: Expenses;
  readonly lapse?: Lapse;
}

const PARTS = ["mortality", "age", "lifeOptions", "rate", "expenses", "lapse"] as const;

/** The basis that the assumptions make after a shock. */
export function shocked(assumptions: Assumptions, shock: Shock = {}): Required<Experience> {
  checkOptions("The set of assumptions", assumptions, PARTS);
  const {mortality, age, lifeOptions = {}, rate, expenses = {}, lapse = 0} = assumptions;
  const {rateShift, mortalityMultiple, improvement, lapseMultiple = 1, expenseMultiple = 1} = checkShock(shock);
  const unshocked = life(mortality, age, lifeOptions);
  const sameLife = mortalityMultiple === undefined && improvement === undefined;
  return {
    life: sameLife ? unshocked : life(mortality, age, shockedLife(lifeOptions, shock)),
    rate: shock.rate ?? (rateShift ? shifted(rate, rateShift) : rate),
    expenses: scaledExpenses(expenses, expenseMultiple),
    lapse: scaledLapse(lapse, lapseMultiple)
  };
}

function shockedLife(options: LifeOptions, {mortalityMultiple = 1, improvement: extra = 0}: Shock): LifeOptions {
  const {rating = {}, improvement = 0} = options;
  const own: Improvement = typeof improvement === "number" ? {rate: improvement} : improvement;
  const {multiple = 1, add = 0} = rating;
  return {
    ...options,
    rating: {
      ...rating,
      multiple: multiple * mortalityMultiple,
      add: Math.max(-1, Math.min(1, add * mortalityMultiple))
    },
    improvement: {...own, further: 1 - (1 - (own.further ?? 0)) * (1 - extra)}
  };
}

function shifted(rate: Rate, shift: number): Rate {
  if (typeof rate === "number") return rate + shift;
  const interest = interestOf(rate);
  if (interest.rate !== undefined) return flatRate(interest.rate + shift);
  return spotCurve(interest.knots.map((year) => ({year, spot: forwardRate(interest, 0, year) + shift})));
}

function scaledExpenses(expenses: Expenses, multiple: number): Expenses {
  const {profitShare, ...costs} = checkExpenses(expenses);
  return {...Object.fromEntries(Object.entries(costs).map(([key, cost]) => [key, cost * multiple])), profitShare};
}

function scaledLapse(lapse: Lapse, multiple: number): Lapse {
  const rateIn = lapseOf(lapse);
  const scaled = (year: number): number => Math.min(1, rateIn(year) * multiple);
  return typeof lapse === "number" ? scaled(0) : lapse.map((_, year) => scaled(year));
}
