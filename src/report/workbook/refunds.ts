// Refunds of premiums: what has been paid in, and what a death brings back when that grows within the step.
import {keyOf, type PaymentStream} from "./streams.js";
import {column, type FormulaColumn} from "./formula-tables.js";

const PREMIUM = `amount${keyOf("premiums")}`;

const grown = (years: string): string => `(1+Refund_rate)^(${years})`;

/** What 1 a year, paid continuously, comes to with interest. */
const accumulated = (years: string): string => `IF(Refund_rate=0,${years},(${grown(years)}-1)/LN(1+Refund_rate))`;

/** Whether the refund depends on when in the step the death falls. */
export const growsInStep = ({returns, continuous}: PaymentStream): boolean =>
  returns === "continuous" || (returns !== undefined && continuous);

export function paidColumn({key, label, returns, due}: PaymentStream): FormulaColumn {
  const lastDue = Math.max(...due.keys());
  const step = "[t]-[t-1]";
  return column(`paid${key}`, `${label}: paid in by t, with interest`, "factor", (row) => {
    if (row > lastDue) return undefined;
    if (returns === "single") return grown("[t]");
    if (row === 0) return returns === "continuous" ? 0 : `[${PREMIUM}]`;
    const added = returns === "continuous" ? `[${PREMIUM}-1]*${accumulated(step)}` : `[${PREMIUM}]`;
    return `[paid${key}-1]*${grown(step)}+${added}`;
  });
}

/** The refund for a death some `years` into the step, and how fast it is then rising. */
export function refundWithin(
  {key, returns}: PaymentStream,
  years: string,
  paidAt?: number
): {amount: string; slope: string} {
  const paying = returns === "continuous";
  const fund = `[paid${key}]*${grown(years)}${paying ? `+[${PREMIUM}]*${accumulated(years)}` : ""}`;
  if (paidAt === undefined) return {amount: fund, slope: `LN(1+Refund_rate)*(${fund})${paying ? `+[${PREMIUM}]` : ""}`};
  const wait = grown(`${paidAt}-[t]-${years}`);
  return {amount: `(${fund})*${wait}`, slope: `[${PREMIUM}]*${wait}`};
}
