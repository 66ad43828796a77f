import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Frequency} from "../../lib/payments/payments.js";
import {deathProbability} from "../../lib/explain/lifetime.js";
import {singlePremium} from "../../lib/explain/premiums.js";
import {insurance, pureEndowment} from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";
import {type PaymentBar, barsOf} from "../shared/bars.js";
import {mapAnswer, section, type Answer} from "../shared/answer.js";

export interface InsuranceInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly term: number;
  readonly rate: number;
  readonly capital: number;
}

export interface InsuranceLesson {
  readonly v: number;
  /** i / δ: what paying at once multiplies the value by, under uniform deaths. */
  readonly sooner: number;
  readonly workings: Record<"term" | "single" | "pure" | "endowment" | "monthly" | "immediate" | "dying", Working>;
  /** A bar for each year of the term, for the reader's capital. */
  readonly bars: PaymentBar[];
  /** Whole-life cover of 1, with a bar for each year of life, either `within` the term or `later`. */
  readonly whole: Answer<{working: Working; bars: {time: number; within?: number; later?: number}[]}>;
  /** The expected claims, undiscounted. */
  readonly expectedClaim: number;
}

export function insuranceLesson({table, age, term, rate, capital}: InsuranceInputs): InsuranceLesson {
  const x = life(table, age);
  const {v, i, delta} = equivalentRates(rate);
  const paid = (frequency: Frequency, name: string): Working => ({
    ...insurance(x, rate, {term, frequency}),
    name
  });
  const single = singlePremium(x, rate, {term, benefit: capital});
  const whole = section(() => insurance(x, rate));
  const dying = deathProbability(x, term);
  return {
    v,
    sooner: delta === 0 ? 1 : i / delta,
    workings: {
      term: insurance(x, rate, {term}),
      single,
      pure: pureEndowment(x, rate, {term}),
      endowment: insurance(x, rate, {term, endowment: true}),
      monthly: paid(12, "At the end of the month"),
      immediate: paid("continuous", "Immediately"),
      dying
    },
    bars: barsOf(single),
    whole: mapAnswer(whole, (working) => ({
      working,
      bars: barsOf(working).map(({time, value}) => ({time, [time <= term ? "within" : "later"]: value}))
    })),
    expectedClaim: capital * dying.value
  };
}
