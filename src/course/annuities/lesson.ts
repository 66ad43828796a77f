import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {life} from "../../lib/life/life.js";
import {horizon} from "../../lib/life/status.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {onDeath, whileAlive} from "../../lib/payments/build.js";
import {expectation} from "../../lib/valuation/expectation.js";
import {viewpoint} from "../../lib/valuation/present-value.js";
import {anniversaries, valuePath} from "../../lib/valuation/value-path.js";
import {annuity, insurance, presentValue} from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";
import {type PaymentBar, barsOf} from "../shared/bars.js";

export interface AnnuityInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly term: number;
  readonly rate: number;
  readonly income: number;
}

export interface AnnuityLesson {
  readonly d: number;
  readonly workings: Record<"due" | "price" | "immediate" | "temporary" | "deferred" | "insurance", Working>;
  readonly bars: PaymentBar[];
  /** A by way of the annuity: 1 − d·ä. */
  readonly viaAnnuity: number;
  /** The two shares of 1, at each age that the life may reach. */
  readonly shares: {age: number; insurance: number; interest: number}[];
  /** The expected number of payments, and the value of that many made for certain. */
  readonly expectedPayments: number;
  readonly certain: number;
}

export function annuityLesson({table, age, term, rate, income}: AnnuityInputs): AnnuityLesson {
  const x = life(table, age);
  const {v, d} = equivalentRates(rate);
  const due = {...annuity(x, rate), id: "whole-life-annuity-due", name: "Whole-life annuity-due"};
  const times = anniversaries(horizon(x) - 1);
  const {interest} = viewpoint(x, rate);
  const [insurances, annuities] = [onDeath(1), whileAlive(1)].map((p) => valuePath(x, interest, [p], times));
  const expectedPayments = 1 + expectation(x);
  return {
    d,
    workings: {
      due,
      price: {...presentValue(x, rate, whileAlive(income)), id: "price-of-pension", name: "Price of the pension"},
      immediate: annuity(x, rate, {timing: "immediate"}),
      temporary: {...annuity(x, rate, {term}), id: "temporary-annuity-due", name: "Temporary annuity-due"},
      deferred: annuity(x, rate, {defer: term}),
      insurance: insurance(x, rate)
    },
    bars: barsOf(due),
    viaAnnuity: 1 - d * due.value,
    shares: times.map((t) => ({age: age + t, insurance: insurances[t], interest: d * annuities[t]})),
    expectedPayments,
    certain: d === 0 ? expectedPayments : (1 - v ** expectedPayments) / d
  };
}
