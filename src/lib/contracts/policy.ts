import type {Frequency, Growth, Payments} from "../payments/payments.js";

export type Product = "term" | "whole" | "endowment" | "pure-endowment" | "annuity";

export interface Policy {
  /** The default is `"term"` if there is a term, and `"whole"` if not. */
  readonly product?: Product;
  /** The sum insured, an annuity's amount for its first year, or a loan. The default is 1. */
  readonly benefit?: number;
  /** Years of cover or payment, from the end of any deferral. Leave it out for the whole of life. */
  readonly term?: number;
  /** Years before the term starts. */
  readonly defer?: number;
  /** An annuity's instalments a year, or the period at whose end a death claim is paid. The default is 1. */
  readonly frequency?: Frequency;
  /** How the benefit changes from year to year. The default is level. A maturity pays the last year's amount. */
  readonly growth?: Growth;
  /** The rate at which the benefit rises on each anniversary of the start of the term. */
  readonly escalation?: number;
  /** For an annuity: at the start of each period (`"due"`, the default) or at its end (`"immediate"`). */
  readonly timing?: "due" | "immediate";
  /** For an annuity: its first years, paid in full if the annuitant is alive when it starts. */
  readonly guarantee?: number;
  /**
   * For an annuity on `lastSurvivor(annuitant, spouse)`: the share that the spouse gets once the annuitant has died and
   * any guarantee has run out. After a death in the deferral there is no guarantee, and the share starts when the
   * annuity would have. Premiums stop at the annuitant's death.
   */
  readonly reversion?: number;
  /**
   * For term insurance: the benefit is a loan, repaid in level instalments at `frequency` (monthly, if that is
   * continuous) at this annual effective rate. A claim is the balance at the start of the period of death.
   */
  readonly loanRate?: number;
  /**
   * On death in the term, the premiums paid so far are returned when a claim would be paid, with interest at `rate` if
   * one is given. An annuity returns them on death in the deferral, at the end of the year. They are the premiums being
   * valued, net or gross.
   */
  readonly refund?: boolean | {readonly rate: number};
  /** For any other contract: what it pays for a `benefit` of 1, in place of the options above. */
  readonly pays?: Payments;
  /** Years of premiums. The default is as long as the cover; for an annuity, the deferral, or one premium at issue. */
  readonly premiumTerm?: number;
  /** Premiums a year, in advance. The default is 1. */
  readonly premiumFrequency?: Frequency;
  /** The rate at which the premium rises on each policy anniversary. `premium` is then the first year's. */
  readonly premiumEscalation?: number;
  /** In place of that: the multiple of `premium` that is due in each policy year of the premium period. */
  readonly premiumGrowth?: readonly number[];
  /** The yearly premium that is actually charged, for reserves. The default is the one that balances. */
  readonly premium?: number;
}

/** The options that say what is paid out. Each product takes some of them. */
export const COVER_OPTIONS = [
  "term",
  "defer",
  "frequency",
  "growth",
  "escalation",
  "timing",
  "guarantee",
  "reversion",
  "loanRate",
  "refund"
] as const;

export type CoverOption = (typeof COVER_OPTIONS)[number];

const PREMIUM_OPTIONS = ["premiumTerm", "premiumFrequency", "premiumEscalation", "premiumGrowth"] as const;

/** Every option but the two amounts, in which all values are linear. */
export const SHAPE_OPTIONS = ["product", ...COVER_OPTIONS, "pays", ...PREMIUM_OPTIONS] as const;

export const POLICY_OPTIONS = [...SHAPE_OPTIONS, "benefit", "premium"] as const;
