import {shapeOf} from "../../contracts/contract.js";
import type {Life} from "../../life/status.js";
import {cashFlowTable} from "../../projection/cash-flow-table.js";
import {legsAt, unitLegs} from "../../valuation/legs.js";
import {viewpoint} from "../../valuation/present-value.js";
import {Random} from "../simulation/random.js";

/** The share of its gap from the long-run level that the force of interest keeps from one year to the next. */
export const PERSISTENCE = 0.9;

export interface InterestModel {
  /** This year's rate, and the level that later ones are drawn back to. */
  readonly rate: number;
  /** The standard deviation of the yearly shock to the force of interest. */
  readonly volatility: number;
  readonly seed: number;
}

/** One scenario's yearly rates. The force of interest follows δ(k+1) = δ + φ · (δ(k) − δ) + σZ. */
export function interestScenario(
  {rate, volatility, seed}: InterestModel,
  scenario: number,
  years: number
): Float64Array {
  const [random, level] = [new Random(seed, scenario), Math.log1p(rate)];
  const rates = new Float64Array(years);
  for (let k = 0, gap = 0; k < years; k++, gap = PERSISTENCE * gap + volatility * random.normal()) {
    rates[k] = Math.expm1(level + gap);
  }
  return rates;
}

/** A year's expected cash flows, for a policy in force on the valuation date. */
export interface YearFlow {
  /** Premium less expenses, at the start of the year. */
  readonly income: number;
  /** At its end. */
  readonly claims: number;
}

/** The years of a term insurance that is `from` years into a term of `to`. */
export function expectedFlows(x: Life, from: number, to: number, benefit: number, income: number): YearFlow[] {
  const shape = shapeOf({product: "term", term: to});
  const legs = legsAt(unitLegs(shape), benefit, income);
  const years = cashFlowTable(viewpoint(x, 0), shape, legs, {perYear: 1, negligible: -1}).slice(from, to);
  const inForce = years[0].inForce || 1;
  return years.map(({paid}) => ({income: paid.premiums / inForce, claims: paid.deathClaims / inForce}));
}

/** The least fund that is never overdrawn at these rates: the greatest present value of the outgo to any year's end. */
export function scenarioReserve(flows: readonly YearFlow[], rates: ArrayLike<number>): number {
  let [discount, outgo, greatest] = [1, 0, 0];
  for (let k = 0; k < flows.length; k++) {
    outgo -= discount * flows[k].income;
    discount /= 1 + rates[k];
    outgo += discount * flows[k].claims;
    greatest = Math.max(greatest, outgo);
  }
  return greatest;
}
