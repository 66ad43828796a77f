import type {Unit} from "../notation/format.js";
import type {Payments} from "../payments/payments.js";

/** How a number came about. It is plain data, so a page, a report and a terminal can each set it in their own way. */
export interface Working {
  /**
   * What the number is, for a program to find it by, such as `"net-premium"`. It stays the same when the name is
   * reworded, and no two parts of a working share one.
   */
  readonly id: string;
  /** What the number is, in plain words. */
  readonly name: string;
  readonly value: number;
  readonly unit: Unit;
  /** The actuarial symbol, in TeX. */
  readonly symbol: string;
  /** An equation for the value in general symbols, in TeX, both sides included. */
  readonly formula: string;
  /** The same equation with the numbers in, in TeX, ending in the value. */
  readonly substituted: string;
  /** One sentence on what a row stands for. */
  readonly rowNote: string;
  /** The columns to show, in order. The last is always `value`. */
  readonly columns: readonly WorkingColumn[];
  /** The terms of the sum. Their `value`s add up to the value. */
  readonly rows: readonly WorkingRow[];
  /** The working of each quantity that the formula quotes, such as A and ä in a premium. */
  readonly parts: readonly Working[];
}

export interface WorkingColumn {
  readonly key: string;
  readonly label: string;
  readonly unit: Unit | "text";
}

export interface WorkingRow {
  readonly value: number;
  readonly [key: string]: number | string;
}

/** The part of a working that has this id. Asking for one that it lacks is a fault in the program. */
export function partOf({id: whole, parts}: Working, id: string): Working {
  const part = parts.find((one) => one.id === id);
  if (!part) throw new Error(`The working "${whole}" has no part "${id}".`);
  return part;
}

/** Sums of money are shown to the cent, but values for a benefit of about 1 need more decimals. */
export function unitFor(payments: Payments): "money" | "factor" {
  const largest = payments.map((payment) => {
    const listed = payment.kind !== "maturity" && typeof payment.growth === "object" ? payment.growth : [1];
    return Math.abs(payment.amount) * Math.max(...listed.map(Math.abs));
  });
  return Math.max(...largest) >= 100 ? "money" : "factor";
}
