import {type Shape, splitFirstYear} from "../contracts/contract.js";
import {checkAmount, checkNumber, checkOptions, INSTANT} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {checkYearlyRate, onSurvival, whileAlive} from "../payments/build.js";
import type {DeathBenefit, Instalments, Payment, Payments} from "../payments/payments.js";
import {isGuaranteed, isToSpouse, scaled} from "../payments/payments.js";

/** What it costs to run one policy. Amounts are money, shares are fractions, and each defaults to 0. */
export interface Expenses {
  /** Paid once, at issue. */
  readonly acquisition?: number;
  /** Paid at the start of every policy year while the policy is in force or anything is paid, including the first. */
  readonly maintenance?: number;
  /** The share of each premium that goes on commission, tax and the like. */
  readonly premiumShare?: number;
  /** In place of `premiumShare`, for the premiums of the first year. */
  readonly firstYearShare?: number;
  /** Paid with each death or maturity claim. An annuity's instalments and a refund alone bear none. */
  readonly claim?: number;
  /** The share of each premium that is kept as profit. It raises the premium, but is no cost, so is not reserved for. */
  readonly profitShare?: number;
  /** The rate at which maintenance and claim expenses rise on each policy anniversary. A maturity bears the last year's. */
  readonly inflation?: number;
}

const OPTIONS = [
  "acquisition",
  "maintenance",
  "premiumShare",
  "firstYearShare",
  "claim",
  "profitShare",
  "inflation"
] as const;

export function checkExpenses(expenses: Expenses): Required<Expenses> {
  const given = checkOptions("The expense basis", expenses, OPTIONS);
  const {acquisition = 0, maintenance = 0, claim = 0, premiumShare = 0, profitShare = 0} = given;
  const {firstYearShare = premiumShare, inflation = 0} = given;
  const share = {min: 0, below: 1};
  return {
    acquisition: checkAmount("acquisition", acquisition, "acquisition expense"),
    maintenance: checkAmount("maintenance", maintenance, "maintenance expense"),
    claim: checkAmount("claim", claim, "claim expense"),
    premiumShare: checkNumber("premiumShare", premiumShare, share, "premiumShare, a fraction of each premium,"),
    // First-year commission can exceed the first year's premium.
    firstYearShare: checkNumber("firstYearShare", firstYearShare, {min: 0, max: 2}, "firstYearShare, a fraction,"),
    profitShare: checkNumber("profitShare", profitShare, share, "profitShare, a fraction of each premium,"),
    inflation: checkYearlyRate("inflation", inflation, "expense inflation")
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

export function expensePayments(shape: Shape, expenses: Expenses): ExpensePayments {
  const {acquisition, maintenance, claim, premiumShare, firstYearShare, profitShare, inflation} =
    checkExpenses(expenses);
  const costing = (payments: Payments): Payments => payments.filter(({amount}) => amount !== 0);
  const [first, later] = splitFirstYear(shape.premiums);
  return {
    acquisition: costing([onSurvival(acquisition, 0)]),
    maintenance: costing(maintenancePayments(shape, maintenance, inflation)),
    claim: costing(shape.cover.flatMap((payment) => perClaim(payment, claim, inflation))),
    commission: costing([...scaled(first, firstYearShare), ...scaled(later, premiumShare)]),
    profit: costing(scaled([shape.premiums], profitShare))
  };
}

/** A cost at the start of each policy year for as long as anything may be paid: under a guarantee, and to a spouse. */
function maintenancePayments({cover, term}: Shape, amount: number, inflation: number): Payments {
  const firstAfter = (t: number): number => Math.max(0, Math.ceil(t - INSTANT));
  const guarantees = cover.filter(isGuaranteed).map(({defer, guarantee}) => ({
    vests: defer,
    from: firstAfter(defer),
    to: firstAfter(defer + guarantee)
  }));
  const dates = [...new Set([0, ...guarantees.flatMap(({from, to}) => [from, to]), firstAfter(term)])];
  dates.sort((a, b) => a - b);
  const runs = dates.slice(1).map((to, k): Instalments => {
    const from = dates[k];
    const earned = guarantees.filter((one) => one.from <= from && from < one.to).map(({vests}) => vests);
    return {
      ...whileAlive(1, {escalation: inflation}),
      amount: amount * (1 + inflation) ** from,
      defer: from,
      term: to - from,
      ...(earned.length > 0 && {guarantee: to - from, vests: Math.min(...earned)})
    };
  });
  return cover.some(isToSpouse) ? [...runs, ...runs.map((run) => ({...run, toSpouse: true}))] : runs;
}

/** A fixed cost on the same event as a benefit. A year in which the benefit is nothing has no claim to handle. */
function perClaim(payment: Payment, amount: number, inflation: number): Payment[] {
  if (payment.kind === "annuity" || payment.amount === 0) return [];
  if (payment.kind === "maturity") {
    return [{...payment, amount: amount * (1 + inflation) ** Math.max(0, Math.ceil(payment.time - INSTANT) - 1)}];
  }
  const {defer, term, frequency, growth} = payment;
  const paying = typeof growth === "object" ? growth.map((each) => Number(each !== 0)) : "level";
  const cost: DeathBenefit = {kind: "death", amount, defer, term, frequency, growth: paying};
  return [inflation === 0 ? cost : {...cost, schedule: {of: "inflation", rate: inflation, from: 0}}];
}

/** Refuses shares that leave nothing of the premium to pay for the policy. */
export function checkShareKept(field: string, kept: number): number {
  if (kept > 0) return kept;
  throw new InputError(
    field,
    "The shares for expenses and profit take the whole premium, so no premium is enough.",
    "no-answer"
  );
}
