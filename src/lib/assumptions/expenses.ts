import {checkAmount, checkNumber, checkOptions, INSTANT} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {onSurvival, whileAlive} from "../payments/build.js";
import {amountIn, type Payment, type Payments, scaled} from "../payments/payments.js";
import type {Contract} from "../contracts/contract.js";

/** What it costs to run one policy. Amounts are money, shares are fractions, and each defaults to 0. */
export interface Expenses {
  /** Paid once, at issue. */
  readonly acquisition?: number;
  /** Paid at the start of every policy year while the policy is in force, including the first. */
  readonly maintenance?: number;
  /** The share of each premium that goes on commission, tax and the like. */
  readonly premiumShare?: number;
  /** In place of `premiumShare`, for the premiums of the first year. */
  readonly firstYearShare?: number;
  /** Paid with each death or maturity claim. */
  readonly claim?: number;
  /** The share of each premium that is kept as profit. It raises the premium, but is no cost, so is not reserved for. */
  readonly profitShare?: number;
}

const OPTIONS = ["acquisition", "maintenance", "premiumShare", "firstYearShare", "claim", "profitShare"] as const;

export function checkExpenses(expenses: Expenses): Required<Expenses> {
  const given = checkOptions("The expense basis", expenses, OPTIONS);
  const {acquisition = 0, maintenance = 0, claim = 0, premiumShare = 0, profitShare = 0} = given;
  const {firstYearShare = premiumShare} = given;
  const share = {min: 0, below: 1};
  return {
    acquisition: checkAmount("acquisition", acquisition, "acquisition expense"),
    maintenance: checkAmount("maintenance", maintenance, "maintenance expense"),
    claim: checkAmount("claim", claim, "claim expense"),
    premiumShare: checkNumber("premiumShare", premiumShare, share, "premiumShare, a fraction of each premium,"),
    // First-year commission can exceed the first year's premium.
    firstYearShare: checkNumber("firstYearShare", firstYearShare, {min: 0, max: 2}, "firstYearShare, a fraction,"),
    profitShare: checkNumber("profitShare", profitShare, share, "profitShare, a fraction of each premium,")
  };
}

/** Expenses as payments, so that the engine values them like any others. A kind that costs nothing is empty. */
export interface ExpensePayments {
  readonly acquisition: Payments;
  readonly maintenance: Payments;
  readonly claim: Payments;
  /** For a premium of 1 a year. */
  readonly commission: Payments;
  /** For a premium of 1 a year. */
  readonly profit: Payments;
}

export function expensePayments({cover, premiums, term}: Contract, expenses: Expenses): ExpensePayments {
  const {acquisition, maintenance, claim, premiumShare, firstYearShare, profitShare} = checkExpenses(expenses);
  const years = term === Infinity ? undefined : Math.max(0, Math.ceil(term - INSTANT));
  const costing = (payments: Payments): Payments => payments.filter(({amount}) => amount !== 0);
  const [first, later] = splitFirstYear(premiums);
  return {
    acquisition: costing([onSurvival(acquisition, 0)]),
    maintenance: costing([whileAlive(maintenance, {term: years})]),
    claim: costing(cover.flatMap((payment) => perClaim(payment, claim))),
    commission: costing([...scaled(first, firstYearShare), ...scaled(later, premiumShare)]),
    profit: costing(scaled([premiums], profitShare))
  };
}

/** The premiums of the first policy year, and those of the years after it. */
export function splitFirstYear(premiums: Contract["premiums"]): [Payments, Payments] {
  const {term} = premiums;
  return [[{...premiums, term: Math.min(1, term)}], term > 1 ? [{...premiums, defer: 1, term: term - 1}] : []];
}

/** A fixed cost on the same event as a benefit. A year in which the benefit is nothing has no claim to handle. */
function perClaim(payment: Payment, amount: number): Payment[] {
  if (payment.kind === "annuity" || payment.amount === 0) return [];
  if (payment.kind === "maturity") return [{...payment, amount}];
  const {growth} = payment;
  const paying = typeof growth === "object" ? growth.map((_, year) => Number(amountIn(payment, year) !== 0)) : "level";
  return [{...payment, amount, growth: paying}];
}

/** Refuses shares that leave nothing of the premium to pay for the policy. */
export function checkKept(field: string, kept: number): number {
  if (kept > 0) return kept;
  throw new InputError(field, "The shares for expenses and profit take the whole premium, so no premium is enough.");
}
