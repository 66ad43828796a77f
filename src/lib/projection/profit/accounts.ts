import {flatRate} from "../../interest/interest.js";
import {sumOf} from "../../numeric/sum.js";
import {checkExpenses} from "../../assumptions/expenses.js";
import type {Contract} from "../../contracts/contract.js";
import {type Leg, LEG_KEYS, LEGS, legsOn, signOf} from "../../valuation/legs.js";
import {checkFinite} from "../../valuation/present-value.js";
import {surrenderRule} from "../../assumptions/surrender.js";
import type {CheckedOptions} from "./bases.js";
import {heldReserves} from "./held-reserves.js";
import {ROUNDING} from "./signature.js";
import {experienceYears, type Flow} from "./years.js";

/**
 * The policy year that ends at time t, or for t = 0 the moment before issue. From `reserve` to `profit`, the amounts
 * are expected values for a policy in force at the start of the year.
 */
export interface ProfitRow {
  readonly t: number;
  /** The age at the start of the year. */
  readonly age: number;
  /** The chances that a death ends the policy in the year, that it lapses at its end, and that it goes on. */
  readonly dying: number;
  readonly lapsing: number;
  readonly staying: number;
  /** The reserve brought into the year, averaged over the states in which the policy may be in force. */
  readonly reserve: number;
  readonly premiums: number;
  readonly expenses: number;
  /** Earned on the reserve and on each payment, from its own date to the end of the year. */
  readonly interest: number;
  /** With any refund of premiums. */
  readonly deathClaims: number;
  /** Maturity and annuity payments, to heirs and a spouse too. */
  readonly survivalBenefits: number;
  readonly surrenders: number;
  /** The reserve at t, times the chance of staying. */
  readonly reserveCarried: number;
  /** Reserve + premiums − expenses + interest − claims, benefits and surrenders − reserve carried. */
  readonly profit: number;
  /** The chance that a policy sold is in force at the start of the year. */
  readonly inForce: number;
  /** Profit × inForce: the profit for each policy sold. */
  readonly signature: number;
  /** The discount factor at the hurdle, and the signature times it. */
  readonly discount: number;
  readonly presentValue: number;
  /** The present values up to and including this one. */
  readonly cumulative: number;
}

export interface Projection {
  readonly rows: ProfitRow[];
  /** The expected present value of the premiums, at the hurdle. */
  readonly premiumsValue: number;
}

type Accounts = Omit<ProfitRow, "t" | "profit" | "signature" | "discount" | "presentValue" | "cumulative">;

const NOTHING = {
  dying: 0,
  lapsing: 0,
  reserve: 0,
  premiums: 0,
  interest: 0,
  deathClaims: 0,
  survivalBenefits: 0,
  surrenders: 0
};

/** Does all that is the same for every premium, and gives the projection as a function of the premium. */
export function projector(contract: Contract, options: CheckedOptions): (premium: number) => Projection {
  const years = experienceYears(contract, options);
  const {staying, lapsing} = years.at(-1)!;
  const held = heldReserves(contract, options, years.length - (staying + lapsing > 0 ? 0 : 1));
  const surrender = surrenderRule(options.surrender);
  const {acquisition} = checkExpenses(options.experience.expenses ?? {});
  const beforeIssue = options.acquisitionAt === "before-issue" ? acquisition : 0;
  const hurdle = flatRate(options.hurdle);

  const accountsAt = (premium: number): Accounts[] => [
    {...NOTHING, age: years[0].age, inForce: 1, staying: 1, expenses: beforeIssue, reserveCarried: held(0, premium)},
    ...years.map((year, k) => {
      const {age, inForce, dying, lapsing, staying} = year;
      const total = (key: keyof Flow, legs: readonly Leg[]): number =>
        sumOf(legs, (leg) => year.flows[leg][key] * (LEGS[leg].per === "premium" ? premium : 1));
      const net = (key: keyof Flow): number => sumOf(LEG_KEYS, (leg) => -signOf(leg) * total(key, [leg]));
      const [reserve, closing] = [held(k, premium), staying + lapsing > 0 ? held(k + 1, premium) : 0];
      const paidOnLapse = (): number =>
        surrender.listed?.(k + 1, contract, contract.benefit) ?? surrender.share * Math.max(0, closing);
      return {
        age,
        inForce,
        dying,
        lapsing,
        staying,
        reserve,
        premiums: total("paid", ["premiums"]),
        expenses: total("paid", legsOn("expenses")),
        interest: reserve * year.rate + net("accumulated") - net("paid"),
        deathClaims: total("paid", ["deathClaims", "refunds"]),
        survivalBenefits: total("paid", ["maturities", "instalments", "spouseInstalments"]),
        surrenders: lapsing > 0 ? lapsing * paidOnLapse() : 0,
        reserveCarried: staying * closing
      };
    })
  ];

  return (premium) => {
    let [cumulative, turnover] = [0, 0];
    const rows = accountsAt(premium).map((accounts, t) => {
      const profit = profitOf(accounts, contract.benefit + premium);
      const [signature, discount] = [profit * accounts.inForce, hurdle.discount(t)];
      const presentValue = checkFinite(signature * discount);
      cumulative += presentValue;
      turnover += Math.abs(presentValue);
      return {
        t,
        ...accounts,
        profit,
        signature,
        discount,
        presentValue,
        cumulative: withoutRoundingError(cumulative, turnover)
      };
    });
    return {rows, premiumsValue: premium * sumOf(years, (year) => year.premiumsAtHurdle)};
  };
}

function profitOf(a: Accounts, size: number): number {
  const income = a.reserve + a.premiums + a.interest;
  const outgo = a.expenses + a.deathClaims + a.survivalBenefits + a.surrenders + a.reserveCarried;
  return withoutRoundingError(income - outgo, size + Math.abs(income));
}

/** Rounding error has a sign, which would pass for a profit or a loss and bring rates of return of its own. */
function withoutRoundingError(sum: number, size: number): number {
  return Math.abs(sum) <= ROUNDING * size ? 0 : sum;
}
