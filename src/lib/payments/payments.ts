/** Times a year, or `"continuous"`. A death benefit is paid at the end of the period in which death occurs. */
export type Frequency = 1 | 2 | 4 | 12 | "continuous";

/** How the amount changes from one year of the term to the next: 1, 2, 3, …; or n, n − 1, …, 1; or as listed. */
export type Growth = "level" | "increasing" | "decreasing" | readonly number[];

/** Payments that run for `term` years (Infinity for life) after `defer` years. */
interface Run {
  readonly amount: number;
  readonly defer: number;
  readonly term: number;
  readonly frequency: Frequency;
  readonly growth: Growth;
  /** The rate at which the amount rises on each anniversary of the start of the term, on top of any `growth`. */
  readonly escalation?: number;
}

/** `amount`, paid once if the life dies within the term. */
export interface DeathBenefit extends Run {
  readonly kind: "death";
  /** @internal */
  readonly schedule?: ClaimSchedule;
}

/** A further factor on a death benefit, which depends on more than the year of the term. See `claims.ts`. */
export type ClaimSchedule =
  | {readonly of: "loan"; readonly rate: number}
  | {readonly of: "refund"; readonly rate: number; readonly premiums: Instalments}
  | {readonly of: "inflation"; readonly rate: number; readonly from: number};

/** `amount` a year, paid in instalments while the life is alive. */
export interface Instalments extends Run {
  readonly kind: "annuity";
  readonly timing: "due" | "immediate";
  /** The first years of the term, paid in full if the life is alive when the term starts. */
  readonly guarantee: number;
  /** @internal The time that the life must reach to earn the guarantee, if that is before the term starts. */
  readonly vests?: number;
  /** @internal Paid instead to the life's spouse, if alive, whenever the same instalment would not be paid to the life. */
  readonly toSpouse?: boolean;
}

/** `amount`, paid once at `time` if the life is then alive. */
export interface SurvivalBenefit extends Pick<Run, "amount"> {
  readonly kind: "maturity";
  readonly time: number;
}

export type Payment = DeathBenefit | Instalments | SurvivalBenefit;

/** What is paid, when, and on what event. It is plain data; to add two sets of payments, join the lists. */
export type Payments = readonly Payment[];

/** The amount that applies in year `year` of the term, counting from 0. */
export function amountIn({amount, growth, term, escalation}: Run, year: number): number {
  const escalated = escalation ? amount * (1 + escalation) ** year : amount;
  if (growth === "level") return escalated;
  if (growth === "increasing") return escalated * (year + 1);
  if (growth === "decreasing") return escalated * (term - year);
  return escalated * growth[year];
}

/** The same payments, each multiplied by `factor`. A negative factor turns outgo into income. */
export function scaled<P extends Payment>(payments: readonly P[], factor: number): readonly P[] {
  return payments.map((payment) => ({...payment, amount: payment.amount * factor}));
}

/** The time at which the last of the payments stops, or Infinity. */
export function endOf(payments: Payments): number {
  return payments.reduce((end, p) => Math.max(end, p.kind === "maturity" ? p.time : p.defer + p.term), 0);
}

/** The same payments as they look `years` after issue. Those already past get negative times, and are never valued. */
export function elapsedBy(payments: Payments, years: number): Payments {
  if (years === 0) return payments;
  const earlier = (run: Instalments): Instalments => ({
    ...run,
    defer: run.defer - years,
    vests: vestingOf(run) - years
  });
  return payments.map((payment) => {
    if (payment.kind === "maturity") return {...payment, time: payment.time - years};
    if (payment.kind === "annuity") return earlier(payment);
    let {schedule} = payment;
    if (schedule?.of === "refund") schedule = {...schedule, premiums: earlier(schedule.premiums)};
    if (schedule?.of === "inflation") schedule = {...schedule, from: schedule.from - years};
    return {...payment, defer: payment.defer - years, schedule};
  });
}

/** The time that the life must reach for the guarantee to be paid. */
export const vestingOf = (annuity: Instalments): number => annuity.vests ?? annuity.defer;

export const isGuaranteed = (payment: Payment): payment is Instalments =>
  payment.kind === "annuity" && payment.guarantee > 0;

export const isToSpouse = (payment: Payment): boolean => payment.kind === "annuity" && payment.toSpouse === true;

/** Whether some payments can fall due after the life has died, so that survivors do not account for them all. */
export const outlivesLife = (payments: Payments): boolean => payments.some((p) => isGuaranteed(p) || isToSpouse(p));

export const isContinuous = (payment: Payment): boolean =>
  payment.kind !== "maturity" && payment.frequency === "continuous";
