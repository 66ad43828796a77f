import type {Expenses} from "../assumptions/expenses.js";
import type {Lapse} from "../assumptions/lapse.js";
import {FORFEIT_WARNING, forfeitsSavings, type Surrender} from "../assumptions/surrender.js";
import {contractOf} from "../contracts/contract.js";
import type {Policy} from "../contracts/policy.js";
import {checkOptions, INSTANT, quote, quoteYears} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {withNotes} from "../input/with-notes.js";
import type {Rate} from "../interest/interest.js";
import {forwardRate} from "../interest/spot-curve.js";
import {type Life, NEGLIGIBLE} from "../life/status.js";
import {checkPeriods} from "../payments/build.js";
import {balancingPremium} from "../valuation/equivalence.js";
import {legsOn, type Side} from "../valuation/legs.js";
import {viewAtIssue} from "../valuation/policy-states.js";
import type {Viewpoint} from "../valuation/terms.js";
import {totalOf, valuesToCome} from "./cash-flow-table.js";
import {type InForce, type Month, monthsIn, monthsOf, needsPremium} from "./months.js";

export interface ProjectionOptions {
  /** Yearly lapse rates, by policy year. An annuity in payment never lapses. */
  readonly lapse?: Lapse;
  /**
   * What a policy that lapses is paid. A `share` is of the reserve on this basis, at the premium charged and with no
   * lapses. The default is nothing, with a warning in the result's `notes` if the policy builds up savings.
   */
  readonly surrender?: Surrender;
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
  /** The chance of being alive at the start of the month. With a spouse's share, these are the annuitant's. */
  readonly survival: number;
  /** The chance of not having lapsed, and of being alive or still paying heirs or a spouse. */
  readonly inForce: number;
  /** Expected at the start of the month. */
  readonly premiums: number;
  /** Expected at the start of the month: acquisition, maintenance and the shares of the premium. */
  readonly expenses: number;
  /** The next six, added up. */
  readonly benefits: number;
  /** For this month's deaths, paid at the end of the claim period. */
  readonly deathClaims: number;
  readonly refunds: number;
  /** Due at the start of the month, even if it is in arrears. Instalments include those guaranteed. */
  readonly maturities: number;
  readonly instalments: number;
  readonly spouseInstalments: number;
  /** Paid at the end of the month. */
  readonly surrenders: number;
  /** Paid with the death claims and the maturity. */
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
  /** The liability for one policy that is still in force: `liability / inForce`. It averages over who is alive. */
  readonly reserve: number;
}

/** The months of a policy. `notes` holds any warning, and is not enumerable. */
export type ProjectionRows = ProjectionRow[] & {readonly notes: readonly string[]};

/**
 * Any policy, month by month, until it ends or nobody is left. Premiums and annuity payments come at the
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
export function project(x: Life, rate: Rate, policy: Policy, options: ProjectionOptions = {}): ProjectionRows {
  const {view, sold, months} = projected(x, rate, policy, options);
  const notes = forfeitsSavings(sold, options, sold.elapsed / 12) ? [FORFEIT_WARNING] : [];
  return withNotes(projectionRows(view, months), notes);
}

export interface Projected {
  readonly view: Viewpoint;
  readonly sold: InForce;
  readonly months: readonly Month[];
}

export function projected(x: Life, rate: Rate, policy: Policy, options: ProjectionOptions): Projected {
  const {expenses, duration = 0} = checkOptions("project", options, ["lapse", "surrender", "expenses", "duration"]);
  const contract = contractOf(policy);
  const view = viewAtIssue(x, rate, contract);
  const elapsed = monthsIn(checkPeriods("duration", duration, 12));
  if (elapsed / 12 > contract.term + INSTANT) {
    throw new InputError(
      "duration",
      `After ${quoteYears(duration)} the term of ${quote(contract.term)} has ended.`,
      "conflict"
    );
  }
  if (elapsed > 0 && contract.premium === undefined && needsPremium(contract, elapsed)) {
    throw new InputError(
      "premium",
      "A policy that is already in force needs the premium that it was sold for.",
      "missing"
    );
  }
  const premium = contract.premium ?? (elapsed > 0 ? 0 : balancingPremium(view, contract, expenses));
  const sold = {...contract, premium, elapsed};
  return {view, sold, months: monthsOf(view, sold, options)};
}

/** One side's payments in a month, allowing for lapses, and valued at its start. */
export function monthsValue({interest}: Viewpoint, month: Month, side: Side): number {
  const {persistency, value, surrenders, from, to} = month;
  const lapsed = side === "benefits" && surrenders ? surrenders * interest.discount(to, from) : 0;
  return persistency * totalOf(value, SIDES[side]) + lapsed;
}

const SIDES = {benefits: legsOn("benefits"), expenses: legsOn("expenses"), premiums: legsOn("premiums")};

export function projectionRows(view: Viewpoint, months: readonly Month[]): ProjectionRow[] {
  const {life, interest} = view;
  const [owed, costs, income] = (["benefits", "expenses", "premiums"] as const).map((side) =>
    valuesToCome(months, interest, (month) => monthsValue(view, month, side))
  );
  const last = months.findIndex(
    ({inForce, persistency}, k) => k === months.length - 1 || inForce * persistency <= NEGLIGIBLE
  );
  return months.slice(0, last + 1).map(({from, to, persistency, lapseRate, paid, surrenders, ...period}, month) => {
    const [survival, inForce] = [life.survival(from), period.inForce * persistency];
    const forward = forwardRate(interest, from, from + 1 / 12);
    const liability = owed[month] + costs[month] - income[month];
    return {
      month,
      age: life.age + from,
      survival,
      inForce,
      ...(month < last && {deathRate: survival > 0 ? 1 - life.survival(to) / survival : 1, lapseRate}),
      premiums: persistency * paid.premiums,
      expenses: persistency * (paid.acquisition + paid.maintenance + paid.commission),
      benefits: persistency * totalOf(paid, SIDES.benefits) + surrenders,
      deathClaims: persistency * paid.deathClaims,
      refunds: persistency * paid.refunds,
      maturities: persistency * paid.maturities,
      instalments: persistency * paid.instalments,
      spouseInstalments: persistency * paid.spouseInstalments,
      surrenders,
      claimExpenses: persistency * paid.claimExpenses,
      spot: from === 0 ? forward : forwardRate(interest, 0, from),
      forward,
      discount: interest.discount(from),
      pvBenefits: owed[month],
      pvExpenses: costs[month],
      pvPremiums: income[month],
      liability,
      reserve: inForce > 0 ? liability / inForce : 0
    };
  });
}
