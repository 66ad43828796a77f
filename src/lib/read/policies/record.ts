import type {Product} from "../../contracts/policy.js";
import type {Progress} from "../file/open.js";
import type {PolicyLayout} from "./layout.js";

/** One row of a policy file. */
export interface PolicyRecord {
  /** As written, with any leading zeros. Where the file has none, the policy's number in the file, from 1. */
  readonly id: string;
  /** The age now: the age at issue plus the duration, where the file gives those. */
  readonly age: number;
  readonly sex?: "male" | "female";
  /** The sum insured, an annuity's amount for a year, or a loan: as at issue, before any escalation. */
  readonly benefit: number;
  /** One instalment of the regular premium. */
  readonly premium?: number;
  /** Instalments a year: 1, 2, 4 or 12. It is 12 for a premium whose frequency the file does not give. */
  readonly premiumFrequency?: 1 | 2 | 4 | 12;
  /** Left out where the file gives neither a product nor a term. Such a policy is for the whole of life. */
  readonly product?: Product;
  /** Years of cover from issue. Whole-life policies have none. */
  readonly term?: number;
  /** Years of premiums from issue. It is 0 for a single premium, which is not among those to come. */
  readonly premiumTerm?: number;
  /** Years since issue. */
  readonly duration?: number;
  /** How many like policies the row stands for. */
  readonly count?: number;
  /** These are the options of a `Policy`. Each is left out where its cell is empty or 0. */
  readonly defer?: number;
  readonly guarantee?: number;
  readonly escalation?: number;
  readonly frequency?: 1 | 2 | 4 | 12;
  readonly timing?: "due" | "immediate";
  readonly reversion?: number;
  readonly loanRate?: number;
  readonly refund?: true | {readonly rate: number};
  readonly premiumEscalation?: number;
  /** The spouse's age now, where there is a `reversion`. */
  readonly spouseAge?: number;
  readonly spouseSex?: "male" | "female";
  /** Its line in a text file, or its row in a workbook, from 1. */
  readonly line: number;
}

export type RecordDraft = {-readonly [K in keyof PolicyRecord]: PolicyRecord[K]};

/** Why a row was left out. */
export type Omission =
  "total" | "header" | "remark" | "ended" | "past its end date" | "not started" | "marked in the layout";

export interface LeftOutRows {
  readonly reason: Omission;
  readonly rows: number;
  /** The benefits of those that are policies. */
  readonly benefits: number;
  /** The first few. */
  readonly lines: readonly number[];
}

/** Each row counts as many times as its `count`, except in `rows`. */
export interface ProductTotals {
  readonly product: Product;
  readonly status: "in force" | "paid up";
  readonly rows: number;
  readonly policies: number;
  readonly benefits: number;
  /** A year's instalments. */
  readonly premiums: number;
}

/** Figures to agree with the system that the file came from. */
export interface ControlTotals {
  /** Every row below the header that is not empty: those taken, and those left out. */
  readonly rows: number;
  readonly taken: number;
  readonly leftOut: readonly LeftOutRows[];
  readonly groups: readonly ProductTotals[];
}

/** How a file was read. */
export interface PolicyReading {
  /** What was taken, assumed and left out. */
  readonly notes: readonly string[];
  /** It can be corrected, kept as JSON, and given back. */
  readonly layout: PolicyLayout;
  readonly totals: ControlTotals;
}

/** The policies of a file. `notes`, `layout` and `totals` are not enumerable, so it is still a plain list. */
export type PolicyRecords = PolicyRecord[] & PolicyReading;

export interface ReadPolicyOptions {
  /** The valuation date, as in "2026-12-31". Ages and times that are given by dates need it. */
  readonly date?: string;
  /** How to read the file, in whole or in part. */
  readonly layout?: PolicyLayout;
  /** Refuses whatever would have needed an assumption. */
  readonly strict?: boolean;
  readonly onProgress?: Progress;
}
