import type {Life} from "../../life/status.js";
import {
  type Credited,
  premiumsOf,
  ratesOf,
  type Terms,
  termsOf,
  type UniversalLifePolicy,
  type YearRate
} from "./policy-terms.js";

/** One policy year: opening + premium − expenses − costOfInsurance + interest = account. */
export interface AccountRow {
  readonly year: number;
  /** At the start of the year. */
  readonly age: number;
  readonly opening: number;
  readonly premium: number;
  readonly expenses: number;
  readonly qx: number;
  /** What the insurer would add to the account to pay a claim at the end of the year. */
  readonly atRisk: number;
  readonly costOfInsurance: number;
  /** Earned by the part of the account that secures no debt. */
  readonly rate: number;
  readonly interest: number;
  /** At the end of the year, as are the amounts after it. */
  readonly account: number;
  /** The corridor factor for the year. */
  readonly corridor: number;
  /** Before any debt is taken from it. */
  readonly deathBenefit: number;
  readonly surrenderCharge: number;
  /** Lent at the start of the year, which is less than was asked if the cash value was too small. */
  readonly borrowed: number;
  readonly debt: number;
  /** The account less the surrender charge and the debt, or 0 if that is more. */
  readonly cashValue: number;
}

export interface Account {
  /** A row for each year that the policy stays in force. */
  readonly rows: AccountRow[];
  /** The year at whose start the account, less any debt, cannot meet the charges. It is undefined if there is none. */
  readonly lapseYear: number | undefined;
}

/**
 * The account of a universal life policy, year by year: AV = (previous AV + premium − expenses − CoI) × (1 + i).
 * The cost of insurance is CoI = q · v · (death benefit − AV), with q taken from the life.
 * Give a list of returns in place of the rate for variable life.
 *
 * @example
 * const policy = {benefit: 100000, premium: 1000, term: 10, deathBenefit: "increasing"};
 * universalLife(life(grm95, 30), 0.03, policy).rows[0].account // 895.51
 */
export function universalLife(x: Life, credited: Credited, policy: UniversalLifePolicy): Account {
  const terms = termsOf(x, policy);
  return rollForward(terms, ratesOf(credited, terms), premiumsOf(policy.premium));
}

export function rollForward(terms: Terms, rates: readonly YearRate[], premiumIn: (k: number) => number): Account {
  const {benefit, increasing, discountRate, loanRate, collateralRate} = terms;
  const rows: AccountRow[] = [];
  for (const [k, {age, qx, fee, premiumShare, surrenderCharge, corridor, skipped, loan}] of terms.years.entries()) {
    const last = rows.at(-1) ?? {account: 0, debt: 0, cashValue: 0};
    const {earned, foreseen} = rates[k];
    const borrowed = Math.max(0 - last.debt, Math.min(loan, last.cashValue));
    const owed = last.debt + borrowed;
    const premium = skipped ? 0 : premiumIn(k);
    const expenses = fee + premiumShare * premium;
    const free = last.account + premium - expenses - owed;
    const price = qx / (1 + discountRate);
    const uncharged = free * (1 + foreseen) + owed * (1 + collateralRate);
    const atRisk = amountAtRisk(terms, corridor, uncharged, price * (1 + foreseen));
    const costOfInsurance = price * atRisk;
    if (costOfInsurance > free) return {rows, lapseYear: k + 1};

    const interest = (free - costOfInsurance) * earned + owed * collateralRate;
    const account = free - costOfInsurance + owed + interest;
    const deathBenefit = Math.max(increasing ? benefit + account : benefit, corridor * account);
    const debt = owed * (1 + loanRate);
    const cashValue = Math.max(0, account - surrenderCharge - debt);
    rows.push({
      year: k + 1,
      age,
      opening: last.account,
      premium,
      expenses,
      qx,
      atRisk,
      costOfInsurance,
      rate: earned,
      interest,
      account,
      corridor,
      deathBenefit,
      surrenderCharge,
      borrowed,
      debt,
      cashValue
    });
  }
  return {rows, lapseYear: undefined};
}

/**
 * The amount at risk R depends on the closing account, which is `uncharged` − `cost` · R. Each rule for the death
 * benefit gives a linear equation for R, and the one that asks most applies. It is Infinity if no account could pay.
 */
function amountAtRisk({benefit, increasing}: Terms, corridor: number, uncharged: number, cost: number): number {
  const inCorridor = Math.max(0, ((corridor - 1) * uncharged) / (1 + (corridor - 1) * cost));
  if (increasing) return Math.max(benefit, inCorridor);
  if (uncharged - cost * inCorridor + inCorridor >= benefit) return inCorridor;
  return cost < 1 ? (benefit - uncharged) / (1 - cost) : Infinity;
}
