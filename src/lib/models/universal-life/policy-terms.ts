import {
  checkAmount,
  checkChoice,
  checkList,
  checkNumber,
  checkOptions,
  MAX_AMOUNT,
  MAX_YEARS,
  quote
} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {checkFraction, type Rate} from "../../interest/interest.js";
import {forwardRate} from "../../interest/spot-curve.js";
import {checkLife, horizon, type Life} from "../../life/status.js";
import {type Corridor, corridorOf} from "./corridor.js";

/** A credited rate or a curve of them; or, for variable life, the fund's return in each policy year. */
export type Credited = Rate | readonly number[];

/** Policy years count from 1. */
export interface UniversalLifePolicy {
  /** The face amount. */
  readonly benefit: number;
  /** `"level"` (the default, type A) pays the face amount. `"increasing"` (type B) pays the account as well. */
  readonly deathBenefit?: "level" | "increasing";
  /** Years to project. The default is the whole of life. */
  readonly term?: number;
  /** Paid at the start of each year. A list gives each year's own, and nothing is paid after its end. */
  readonly premium: number | readonly number[];
  /** The policy years in which no premium is paid. */
  readonly skip?: readonly number[];
  /** Taken at the start of each year, whether or not a premium is paid. `firstYearFee` replaces it in year 1. */
  readonly fee?: number;
  readonly firstYearFee?: number;
  /** The fraction of each premium that is taken for expenses. `firstYearShare` replaces it in year 1. */
  readonly premiumShare?: number;
  readonly firstYearShare?: number;
  /** The amounts kept back on surrender at the end of years 1, 2, …. There is none after the list ends. */
  readonly surrenderCharges?: readonly number[];
  /** The default is the US statutory corridor. Pass 1 for none. */
  readonly corridor?: Corridor;
  /** The least that is credited in any year. The default is no guarantee. */
  readonly guaranteedRate?: number;
  /** The rate at which the cost of insurance is discounted. The default is the guaranteed rate, or else 0. */
  readonly discountRate?: number;
  /** Borrowed at the start of a year, up to the last cash value. A negative amount is a repayment. */
  readonly loans?: readonly {readonly year: number; readonly amount: number}[];
  /** The interest added to the debt. The default is the discount rate. */
  readonly loanRate?: number;
  /** What is credited on the part of the account that secures the debt. The default is the discount rate. */
  readonly collateralRate?: number;
}

/** What the contract says about one policy year. */
export interface YearTerms {
  readonly age: number;
  readonly qx: number;
  readonly fee: number;
  readonly premiumShare: number;
  readonly surrenderCharge: number;
  readonly corridor: number;
  readonly skipped: boolean;
  readonly loan: number;
}

/** A checked policy, apart from its premium. */
export interface Terms {
  readonly benefit: number;
  readonly increasing: boolean;
  readonly guaranteedRate: number;
  readonly discountRate: number;
  readonly loanRate: number;
  readonly collateralRate: number;
  readonly years: readonly YearTerms[];
}

/** What the account earns in a year, and what it is taken to earn when the cost of insurance is set at the start. */
export interface YearRate {
  readonly earned: number;
  readonly foreseen: number;
}

const OPTIONS = [
  "benefit",
  "deathBenefit",
  "term",
  "premium",
  "skip",
  "fee",
  "firstYearFee",
  "premiumShare",
  "firstYearShare",
  "surrenderCharges",
  "corridor",
  "guaranteedRate",
  "discountRate",
  "loans",
  "loanRate",
  "collateralRate"
] as const;
const YEAR = {min: 1, max: MAX_YEARS, whole: true};
const AMOUNT = {min: 0, max: MAX_AMOUNT};

const checkRate = (field: string, rate: number): number => checkFraction(field, checkNumber(field, rate, {above: -1}));
const checkShare = (field: string, share: number): number => checkNumber(field, share, {min: 0, below: 1});

export function termsOf(x: Life, policy: Omit<UniversalLifePolicy, "premium">): Terms {
  checkOptions("A universal life policy", policy as UniversalLifePolicy, OPTIONS);
  const {benefit, deathBenefit = "level", term, skip = [], surrenderCharges = [], guaranteedRate} = policy;
  const {fee = 0, firstYearFee = fee, premiumShare = 0, firstYearShare = premiumShare} = policy;
  const {discountRate = guaranteedRate ?? 0, loanRate = discountRate, collateralRate = discountRate} = policy;
  const fees = [checkAmount("fee", fee), checkAmount("firstYearFee", firstYearFee)];
  const shares = [checkShare("premiumShare", premiumShare), checkShare("firstYearShare", firstYearShare)];
  const skipped = checkList("skip", skip, YEAR, () => "year to skip");
  const charges = checkList("surrenderCharges", surrenderCharges, AMOUNT, (k) => `surrender charge in year ${k + 1}`);
  const [corridor, loans] = [corridorOf(policy.corridor), loansByYear(policy.loans)];
  const length = horizon(checkLife(x), term === undefined ? MAX_YEARS : checkNumber("term", term, YEAR));
  return {
    benefit: checkAmount("benefit", benefit),
    increasing: checkChoice("deathBenefit", deathBenefit, ["level", "increasing"]) === "increasing",
    guaranteedRate: guaranteedRate === undefined ? -1 : checkRate("guaranteedRate", guaranteedRate),
    discountRate: checkRate("discountRate", discountRate),
    loanRate: checkRate("loanRate", loanRate),
    collateralRate: checkRate("collateralRate", collateralRate),
    years: Array.from({length}, (_, k) => ({
      age: x.age + k,
      qx: 1 - x.survival(k + 1, k),
      fee: fees[k === 0 ? 1 : 0],
      premiumShare: shares[k === 0 ? 1 : 0],
      surrenderCharge: charges[k] ?? 0,
      corridor: corridor(x.age + k),
      skipped: skipped.includes(k + 1),
      loan: loans.get(k + 1) ?? 0
    }))
  };
}

function loansByYear(loans: UniversalLifePolicy["loans"] = []): Map<number, number> {
  if (!Array.isArray(loans)) {
    throw new InputError("loans", `The loans must be a list of {year, amount}, not ${quote(loans)}.`, "wrong-type");
  }
  const byYear = new Map<number, number>();
  for (const loan of loans as readonly {year: number; amount: number}[]) {
    const year = checkNumber("loans", checkOptions("A loan", loan, ["year", "amount"]).year, YEAR, "year of a loan");
    const amount = checkNumber("loans", loan.amount, {min: -MAX_AMOUNT, max: MAX_AMOUNT}, "amount of a loan");
    byYear.set(year, (byYear.get(year) ?? 0) + amount);
  }
  return byYear;
}

export function premiumsOf(premium: UniversalLifePolicy["premium"]): (k: number) => number {
  if (typeof premium !== "object") {
    checkAmount("premium", premium);
    return () => premium;
  }
  const listed = checkList("premium", premium, AMOUNT, (k) => `premium in year ${k + 1}`);
  return (k) => listed[k] ?? 0;
}

/** A credited rate is declared in advance. A fund's return is not, so the discount rate is foreseen in its place. */
export function ratesOf(credited: Credited, {years, guaranteedRate, discountRate}: Terms): YearRate[] {
  if (!Array.isArray(credited)) {
    return years.map((_, k) => {
      const earned = Math.max(guaranteedRate, forwardRate(credited as Rate, k));
      return {earned, foreseen: earned};
    });
  }
  const returns = checkList(
    "returns",
    credited,
    {min: -1, max: 1000},
    (k) => `return in year ${k + 1}, as a fraction,`
  );
  if (returns.length < years.length) {
    const needed = `The policy runs for ${years.length} years, but the list of returns has ${returns.length}.`;
    throw new InputError("returns", `${needed} Give one for each year, or a shorter term.`, "missing");
  }
  return years.map((_, k) => ({earned: Math.max(guaranteedRate, returns[k]), foreseen: discountRate}));
}
