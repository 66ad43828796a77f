import type {Shape} from "../../lib/contracts/contract.js";
import {INSTANT} from "../../lib/input/check.js";
import {NEGLIGIBLE} from "../../lib/life/status.js";
import type {Payment, Payments} from "../../lib/payments/payments.js";
import {cashFlowTable} from "../../lib/projection/cash-flow-table.js";
import {type ByLeg, byLeg, type Leg, LEG_KEYS, LEGS, signOf} from "../../lib/valuation/legs.js";
import type {Viewpoint} from "../../lib/valuation/terms.js";

/** What one policy year's payments of each kind are worth today. Premiums are negative. */
export type YearsWorth = Record<Leg | "year" | "benefits", number>;

/** A maturity or an instalment in arrears belongs to the year that it closes. The table has it in the next period. */
const closesItsPeriod = (payment: Payment): boolean => payment.kind === "maturity" || isInArrears(payment);

const isInArrears = (payment: Payment): boolean =>
  payment.kind === "annuity" && payment.timing === "immediate" && payment.frequency !== "continuous";

export function worthByYear(view: Viewpoint, shape: Shape, legs: ByLeg<Payments>): YearsWorth[] {
  // It takes months to tell the instalment on an anniversary from the others of its year.
  const perYear = shape.cover.some(isInArrears) ? 12 : 1;
  const closes = byLeg((leg) => legs[leg].some(closesItsPeriod));
  const years: YearsWorth[] = [];
  for (const {from, value} of cashFlowTable(view, shape, legs, {perYear, negligible: NEGLIGIBLE})) {
    for (const leg of LEG_KEYS.filter((leg) => value[leg] !== 0)) {
      const k = Math.max(0, Math.floor(from + (closes[leg] ? -INSTANT : INSTANT)));
      while (years.length <= k) years.push({year: years.length + 1, benefits: 0, ...byLeg(() => 0)});
      const worth = signOf(leg) * value[leg] * view.interest.discount(from);
      years[k][leg] += worth;
      if (LEGS[leg].side === "benefits") years[k].benefits += worth;
    }
  }
  return years;
}
