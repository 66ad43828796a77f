import {interestOf} from "../../lib/interest/interest.js";
import {life} from "../../lib/life/life.js";
import {tabulate} from "../../lib/life/tabulate.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {onDeath, whileAlive} from "../../lib/payments/build.js";
import {premium as premiumWorking, singlePremium} from "../../lib/explain/premiums.js";
import {reserve} from "../../lib/explain/reserves.js";
import {presentValue} from "../../lib/explain/present-values.js";
import {partOf, type Working} from "../../lib/explain/working.js";

export interface PremiumInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly term: number;
  /** The default is the term. */
  readonly premiumTerm?: number;
  readonly rate: number;
  readonly capital: number;
  /** The yearly premium that the reader tries on the balance. */
  readonly charged: number;
}

export interface PremiumLesson {
  readonly payingYears: number;
  readonly workings: Record<"benefits" | "income" | "loss" | "level" | "single" | "annuity", Working>;
  /** Which side is heavier, by more than rounding the premium to the cent would explain. */
  readonly verdict: "short" | "balanced" | "over";
  readonly gap: number;
  /** For each policy year: the price of that year's cover alone, and the level premium. */
  readonly years: {year: number; age: number; qx: number; cost: number; premium: number; surplus: number}[];
  /** The single premium spread evenly, as if there were no interest and nobody died. */
  readonly evenly: number;
}

export function premiumLesson(inputs: PremiumInputs): PremiumLesson {
  const {table, age, term, premiumTerm = term, rate, capital, charged} = inputs;
  const x = life(table, age);
  const policy = {benefit: capital, term, premiumTerm};
  const level = premiumWorking(x, rate, policy);
  const single = singlePremium(x, rate, policy);
  const annuity = partOf(level, "premium-annuity");
  const v = interestOf(rate).discount(1);
  const loss = {...reserve(x, rate, {...policy, premium: charged}, 0), id: "expected-loss", name: "Expected loss"};
  const inEuros = (working: Working, name: string): Working => ({...working, name, unit: "money"});
  return {
    payingYears: premiumTerm,
    workings: {
      benefits: inEuros(presentValue(x, rate, onDeath(capital, {term})), "Value of the benefit"),
      income: inEuros(presentValue(x, rate, whileAlive(charged, {term: premiumTerm})), "Value of the premiums"),
      loss,
      level,
      single,
      annuity
    },
    verdict: Math.abs(loss.value) <= 0.005 * annuity.value ? "balanced" : loss.value > 0 ? "short" : "over",
    gap: Math.abs(loss.value),
    years: tabulate(x, {term}).map(({t, age, qx}) => {
      const [cost, premium] = [capital * v * qx, t < premiumTerm ? level.value : 0];
      return {year: t + 1, age, qx, cost, premium, surplus: premium - cost};
    }),
    evenly: single.value / premiumTerm
  };
}
