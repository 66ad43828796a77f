import {checkOptions, quote, quoteYears} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {type Interest, interestOf, type Rate} from "../interest/interest.js";
import {forwardRate} from "../interest/spot-curve.js";
import {checkLife, checkLifetime, type Life, NEGLIGIBLE} from "../life/status.js";
import {checkPeriods} from "../payments/build.js";
import {cashFlows} from "../valuation/cash-flows.js";
import {checkExpenses, type Expenses} from "../assumptions/expenses.js";
import {contractOf, type Policy} from "../contracts/contract.js";
import {viewpoint} from "../valuation/present-value.js";
import {checkValued} from "./finite.js";
import {type Lapse, lapseOf} from "../assumptions/lapse.js";
import {isPremiumDue, monthlyRate, monthsIn, policyYearOf, type Schedule} from "./schedule.js";

export interface ProjectionOptions {
  /** Yearly lapse rates, by policy year. A policy that lapses is paid nothing. */
  readonly lapse?: Lapse;
  readonly expenses?: Expenses;
  /** Years since issue, in whole months. The policy's terms count from issue, and the life is at its age now. */
  readonly duration?: number;
}

/** One month. Amounts are per policy at the start of the projection, except for `reserve`. */
export interface ProjectionRow {
  /** Months from now to the start of this one. */
  readonly month: number;
  readonly age: number;
  /** The chance of dying in this month, if alive at its start. The closing row has no month, so no rates. */
  readonly deathRate?: number;
  /** The share of this month's survivors who lapse at its end. */
  readonly lapseRate?: number;
  /** The chance of being alive at the start of the month. */
  readonly survival: number;
  /** The chance of being alive and not having lapsed. */
  readonly inForce: number;
  /** Expected at the start of the month. */
  readonly premiums: number;
  /** Expected at the start of the month: acquisition, maintenance and the shares of the premium. */
  readonly expenses: number;
  /** Expected claims for this month's deaths, paid at the end of the claim period. In the closing row, the maturity. */
  readonly benefits: number;
  /** Paid with the benefits. */
  readonly claimExpenses: number;
  /** The annual effective rate from now to the start of the month. For month 0, the forward rate. */
  readonly spot: number;
  /** The annual effective rate during the month. */
  readonly forward: number;
  /** The value now of 1 at the start of the month. */
  readonly discount: number;
  /** This row's benefits and all later ones, valued at the start of the month. The next two are alike. */
  readonly pvBenefits: number;
  readonly pvExpenses: number;
  readonly pvPremiums: number;
  /** Benefits and expenses less premiums. In month 0 it is the best estimate. */
  readonly liability: number;
  /** The liability for one policy that is still in force: `liability / inForce`. */
  readonly reserve: number;
}

type Flows = Omit<ProjectionRow, "pvBenefits" | "pvExpenses" | "pvPremiums" | "liability" | "reserve">;

/** A checked policy in months. */
interface Terms extends Schedule {
  readonly benefit: number;
  readonly instalment: number;
  /** Months in the period at whose end a claim is paid. */
  readonly claimEvery: number;
}

/**
 * A term, whole-life or endowment policy, month by month, until its cover ends or nobody is left. Premiums come at the
 * start of a month, then deaths, then lapses. The liability is worked backwards:
 * L(t) = expenses − premiums + the discounted claims + v(t, t + 1) · L(t + 1).
 *
 * As everywhere, `premium` is the total for a year, and claims and premiums are yearly unless the policy says 12.
 * With no `premium`, it is the one that balances when nobody lapses.
 *
 * @example
 * const policy = {benefit: 1000, term: 10, premium: 0};
 * project(life(grm95, 30), 0.03, policy)[0].liability // 12.301564
 */
export function project(x: Life, rate: Rate, policy: Policy, options: ProjectionOptions = {}): ProjectionRow[] {
  checkOptions("project", options, ["lapse", "expenses", "duration"]);
  const interest = interestOf(rate);
  const terms = termsOf(checkLife(x), interest, policy, options);
  const rows = withValues(flowsOf(x, interest, terms, options), interest, terms);
  const last = rows.findIndex(({inForce}) => inForce <= NEGLIGIBLE);
  if (last < 0 || last === rows.length - 1) return rows;
  return [...rows.slice(0, last), {...rows[last], deathRate: undefined, lapseRate: undefined}];
}

/** The last reserve shown is for a survivor, whose own future must be followed until it too is negligible. */
const FOLLOWED_TO = NEGLIGIBLE ** 2;

function termsOf(x: Life, interest: Interest, policy: Policy, {expenses, duration = 0}: ProjectionOptions): Terms {
  const contract = contractOf(policy);
  const {pays, growth = "level", frequency = 1, premiumFrequency = 1} = policy;
  if (pays !== undefined || growth !== "level") {
    throw new InputError(pays ? "pays" : "growth", "A projection takes a level term, whole-life or endowment policy.");
  }
  if (frequency === "continuous" || premiumFrequency === "continuous") {
    const field = frequency === "continuous" ? "frequency" : "premiumFrequency";
    throw new InputError(field, `A projection goes by months, so the ${field} must be 1, 2, 4 or 12.`);
  }
  const [elapsed, end] = [monthsIn(checkPeriods("duration", duration, 12)), monthsIn(contract.term)];
  if (elapsed > end) {
    throw new InputError("duration", `After ${quoteYears(duration)} the term of ${quote(contract.term)} has ended.`);
  }
  if (elapsed > 0 && contract.premium === undefined) {
    throw new InputError("premium", "A policy that is already in force needs the premium that it was sold for.");
  }
  const premium = contract.premium ?? cashFlows(viewpoint(x, interest), contract, {expenses}).premium;
  return {
    elapsed,
    end,
    premiumEnd: monthsIn(contract.premiums.term),
    premiumEvery: 12 / premiumFrequency,
    matures: policy.product === "endowment",
    benefit: contract.benefit,
    instalment: premium / premiumFrequency,
    claimEvery: 12 / frequency
  };
}

function flowsOf(x: Life, interest: Interest, terms: Terms, {lapse, expenses = {}}: ProjectionOptions): Flows[] {
  const [costs, lapseIn] = [checkExpenses(expenses), lapseOf(lapse)];
  const rows: Flows[] = [];
  for (let month = 0, inForce = 1; ; month++) {
    const [t, sinceIssue] = [month / 12, terms.elapsed + month];
    checkLifetime(t);
    const survival = x.survival(t);
    const forward = forwardRate(interest, t, t + 1 / 12);
    const rates = {spot: t === 0 ? forward : forwardRate(interest, 0, t), forward, discount: interest.discount(t)};
    const start = {month, age: x.age + t, survival, inForce};
    const claims = (count: number) => ({benefits: count * terms.benefit, claimExpenses: count * costs.claim});
    if (sinceIssue === terms.end || inForce <= FOLLOWED_TO) {
      const maturing = terms.matures && sinceIssue === terms.end ? inForce : 0;
      return [...rows, Object.assign(start, {premiums: 0, expenses: 0}, claims(maturing), rates)];
    }
    const deathRate = 1 - x.survival((month + 1) / 12) / survival;
    const lapseRate = monthlyRate(lapseIn(policyYearOf(sinceIssue)));
    const premium = isPremiumDue(terms, sinceIssue) ? terms.instalment : 0;
    const cost =
      (sinceIssue === 0 ? costs.acquisition : 0) +
      (sinceIssue % 12 === 0 ? costs.maintenance : 0) +
      (sinceIssue < 12 ? costs.firstYearShare : costs.premiumShare) * premium;
    const due = {premiums: inForce * premium, expenses: inForce * cost};
    rows.push(Object.assign(start, {deathRate, lapseRate}, due, claims(inForce * deathRate), rates));
    inForce *= (1 - deathRate) * (1 - lapseRate);
  }
}

function withValues(flows: readonly Flows[], interest: Interest, {elapsed, claimEvery}: Terms): ProjectionRow[] {
  const rows = new Array<ProjectionRow>(flows.length);
  let [pvBenefits, pvExpenses, pvPremiums] = [0, 0, 0];
  for (let month = flows.length - 1; month >= 0; month--) {
    const row = flows[month];
    const over = (months: number): number => interest.discount((month + months) / 12, month / 12);
    const wait = month === flows.length - 1 ? 0 : claimEvery - ((elapsed + month) % claimEvery);
    const [toClaim, toNext] = [over(wait), over(1)];
    pvBenefits = row.benefits * toClaim + pvBenefits * toNext;
    pvExpenses = row.expenses + row.claimExpenses * toClaim + pvExpenses * toNext;
    pvPremiums = row.premiums + pvPremiums * toNext;
    const liability = checkValued(pvBenefits + pvExpenses - pvPremiums);
    const reserve = row.inForce > 0 ? liability / row.inForce : 0;
    rows[month] = Object.assign(row, {pvBenefits, pvExpenses, pvPremiums, liability, reserve});
  }
  return rows;
}
