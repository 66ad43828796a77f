import type {Product} from "../../contracts/policy.js";
import type {Progress} from "../file/open.js";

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
  /** Years of premiums from issue. */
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

/** The policies of a file. `notes` says which columns were taken and which ignored, and is not enumerable. */
export type PolicyRecords = PolicyRecord[] & {readonly notes: readonly string[]};

export interface ReadPolicyOptions {
  readonly onProgress?: Progress;
}
