import {flatRate, interestOf, type Rate} from "../interest/interest.js";
import {forwardRate, spotCurve} from "../interest/spot-curve.js";
import type {Improvement, Rating} from "../life/adjustment.js";
import type {Basis} from "./basis.js";
import {mapGroups} from "./by-group.js";
import {checkExpenses, type Expenses} from "./expenses.js";
import {type Lapse, lapseOf} from "./lapse.js";
import {checkShock, type Shock} from "./shock.js";

/** The basis after a shock. Every output is shocked through this, so all are shocked alike. */
export function shocked<B extends Basis>(basis: B, shock: Shock): B {
  const {rate, rateShift, mortalityMultiple, improvement, lapseMultiple, expenseMultiple} = checkShock(shock);
  const {interest, rating = {}, improvement: own = 0, expenses, lapse} = basis;
  return {
    ...basis,
    interest: rate ?? (rateShift ? shifted(interest, rateShift) : interest),
    ...(mortalityMultiple !== undefined && {
      rating: mapGroups<Rating>(rating, (one) => scaledRating(one, mortalityMultiple))
    }),
    ...(improvement !== undefined && {improvement: mapGroups(own, (one) => improved(one, improvement))}),
    ...(expenses && expenseMultiple !== undefined && {expenses: scaledExpenses(expenses, expenseMultiple)}),
    ...(lapse !== undefined && lapseMultiple !== undefined && {lapse: scaledLapse(lapse, lapseMultiple)})
  };
}

function scaledRating(rating: Rating, factor: number): Rating {
  const {multiple = 1, add = 0} = rating;
  return {...rating, multiple: multiple * factor, add: Math.max(-1, Math.min(1, add * factor))};
}

/** Improvement that came before the valuation is past changing, so only the years from now improve further. */
function improved(given: number | Improvement, extra: number): Improvement {
  const own: Improvement = typeof given === "number" ? {rate: given} : given;
  return {...own, further: 1 - (1 - (own.further ?? 0)) * (1 - extra)};
}

function shifted(rate: Rate, shift: number): Rate {
  if (typeof rate === "number") return rate + shift;
  const interest = interestOf(rate);
  if (interest.rate !== undefined) return flatRate(interest.rate + shift);
  return spotCurve(interest.knots.map((year) => ({year, spot: forwardRate(interest, 0, year) + shift})));
}

function scaledExpenses(expenses: Expenses, multiple: number): Expenses {
  const {profitShare, inflation, ...costs} = checkExpenses(expenses);
  return {
    ...Object.fromEntries(Object.entries(costs).map(([key, cost]) => [key, cost * multiple])),
    profitShare,
    inflation
  };
}

function scaledLapse(lapse: Lapse, multiple: number): Lapse {
  const rateIn = lapseOf(lapse);
  const scaled = (year: number): number => Math.min(1, rateIn(year) * multiple);
  return typeof lapse === "number" ? scaled(0) : lapse.map((_, year) => scaled(year));
}
