import type {Term} from "../../lib/valuation/present-value.js";
import type {Working} from "../../lib/explain/working.js";

/** One term of a present value, split for drawing. */
export interface PaymentBar extends Term {
  /** What discounting takes off the expected payment. It is negative at a negative rate. */
  readonly lostToInterest: number;
  /** What the chance of not being paid takes off the discounted payment. */
  readonly lostToMortality: number;
  /** The sum of this bar and those before it. */
  readonly total: number;
}

/** The rows of a present value's working, as the bars of a chart. */
export function barsOf({rows}: Pick<Working, "rows">): PaymentBar[] {
  let total = 0;
  return rows.map((row) => {
    const {time, amount, probability, discount, value} = row as Readonly<Record<string, number>>;
    const lostToInterest = amount * probability - value;
    const lostToMortality = amount * discount - value;
    return {time, amount, probability, discount, value, lostToInterest, lostToMortality, total: (total += value)};
  });
}
