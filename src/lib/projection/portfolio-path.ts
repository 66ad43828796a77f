import type {Policy} from "../contracts/policy.js";
import {checkNumber, checkOptions, INSTANT, MAX_AMOUNT} from "../input/check.js";
import type {Rate} from "../interest/interest.js";
import {type Life, NEGLIGIBLE} from "../life/status.js";
import {isContinuous} from "../payments/payments.js";
import {legsOn} from "../valuation/legs.js";
import {valueOf} from "../valuation/present-value.js";
import {reserving} from "../valuation/reserve.js";
import {cashFlowTable, netOf, totalOf, valuesToCome} from "./cash-flow-table.js";

/** A whole portfolio at one policy anniversary. */
export interface PortfolioRow {
  readonly t: number;
  readonly age: number;
  /** The policies expected to be in force: the survivors, and any that still pay heirs or a spouse. */
  readonly lives: number;
  /** The premiums of the year that starts today. Yearly premiums are all due today. */
  readonly premiums: number;
  /** The claims and annuity payments of the year just ended, at face value even if they were paid sooner. */
  readonly claims: number;
  /** The reserve, plus the premiums due today. */
  readonly fund: number;
  /** Survivors × the reserve for one policy, before today's premium. */
  readonly reserve: number;
}

/**
 * What is expected to happen, year by year, to `lives` identical policies (100,000 by default).
 *
 * @example portfolioPath(life(grm95, 30), 0.03, {benefit: 1000, term: 10, premiumTerm: 3})[1].claims // 130570
 */
export function portfolioPath(x: Life, rate: Rate, policy: Policy, options: {lives?: number} = {}): PortfolioRow[] {
  const {lives = 100_000} = checkOptions("portfolioPath", options, ["lives"]);
  checkNumber("lives", lives, {above: 0, max: MAX_AMOUNT}, "number of lives");
  const {view, contract, flows} = reserving(x, rate, policy);
  const table = cashFlowTable(view, contract, flows.legs, {
    perYear: 1,
    negligible: contract.term < Infinity ? -1 : NEGLIGIBLE
  });
  const reserves = valuesToCome(table, view.interest, ({value}) => netOf(value));
  const instalments = flows.premiums.filter((payment) => !isContinuous(payment));
  const dueAt = (at: number): number => valueOf({...view, at, given: 0, until: at + 2 * INSTANT}, instalments);
  return table.map(({from: t, inForce, paid}, k) => ({
    t,
    age: x.age + t,
    lives: lives * inForce,
    premiums: lives * paid.premiums,
    claims: k === 0 ? 0 : lives * totalOf(table[k - 1].paid, legsOn("benefits")),
    fund: lives * (reserves[k] + (k < table.length - 1 ? dueAt(t) : 0)),
    reserve: lives * reserves[k]
  }));
}
