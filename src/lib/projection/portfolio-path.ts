import {checkNumber, checkOptions, INSTANT, MAX_AMOUNT} from "../input/check.js";
import {flatRate, type Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import type {Payments} from "../payments/payments.js";
import {valueOf} from "../valuation/present-value.js";
import type {Policy} from "../contracts/contract.js";
import {reserves, reserving} from "../valuation/reserve.js";

/** A whole portfolio at one policy anniversary. */
export interface PortfolioRow {
  readonly t: number;
  readonly age: number;
  /** The expected survivors. */
  readonly lives: number;
  /** The premiums of the year that starts today. Yearly premiums are all due today. */
  readonly premiums: number;
  /** The claims of the year just ended, at face value even if they were paid sooner. */
  readonly claims: number;
  /** The reserve, plus the premiums due today. */
  readonly fund: number;
  /** Survivors × the reserve for one policy, before today's premium. */
  readonly reserve: number;
}

const NO_INTEREST = flatRate(0);

/**
 * What is expected to happen, year by year, to `lives` identical policies (100,000 by default).
 *
 * @example portfolioPath(life(grm95, 30), 0.03, {benefit: 1000, term: 10, premiumTerm: 3})[1].claims // 130570
 */
export function portfolioPath(x: Life, rate: Rate, policy: Policy, options: {lives?: number} = {}): PortfolioRow[] {
  const {lives = 100_000} = checkOptions("portfolioPath", options, ["lives"]);
  checkNumber("lives", lives, {above: 0, max: MAX_AMOUNT}, "number of lives");
  const {contract, flows} = reserving(x, rate, policy);
  const {benefits, premiums, premium: level} = flows;
  const path = reserves(x, rate, policy, {state: "any"}).map(({t, survival, reserve}) => ({t, survival, reserve}));
  if (contract.term === Infinity) path.push({t: path.length, survival: x.survival(path.length), reserve: 0});

  const paidAfter = (k: number, payments: Payments): number => {
    if (!path[k] || !path[k + 1] || path[k].survival === 0) return 0;
    const year = {life: x, interest: NO_INTEREST, at: path[k].t, until: path[k + 1].t};
    return lives * path[k].survival * valueOf(year, payments);
  };
  const {frequency, term} = contract.premiums;
  const dueAt = (t: number): number =>
    frequency !== "continuous" && t < Math.min(term, contract.term) - INSTANT ? level / frequency : 0;
  return path.map(({t, survival, reserve}, k) => ({
    t,
    age: x.age + t,
    lives: lives * survival,
    premiums: paidAfter(k, premiums),
    claims: paidAfter(k - 1, benefits),
    fund: lives * survival * (reserve + dueAt(t)),
    reserve: lives * survival * reserve
  }));
}
