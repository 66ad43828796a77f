// The results of valuing a book of policies, as the command and the page both give them.
import type {BestEstimate} from "../lib/projection/books/best-estimates.js";
import {toCsv} from "./csv.js";
import type {Column} from "./table.js";

export const estimateColumns: readonly Column[] = [
  {key: "id", label: "Policy", unit: "text"},
  {key: "pvBenefits", label: "PV benefits", unit: "money"},
  {key: "pvExpenses", label: "PV expenses", unit: "money"},
  {key: "pvPremiums", label: "PV premiums", unit: "money"},
  {key: "bestEstimate", label: "Best estimate", unit: "money"}
];

const CSV_COLUMNS = ["policy_id", "pv_benefits", "pv_premiums", "pv_expenses", "best_estimate"].map((key) => ({key}));

const ROWS_AT_A_TIME = 5000;

export function* batches<T>(rows: readonly T[]): Generator<T[]> {
  for (let k = 0; k < rows.length; k += ROWS_AT_A_TIME) yield rows.slice(k, k + ROWS_AT_A_TIME);
}

/** A row for each policy, with every digit. It comes in pieces, so that a large book is never one string. */
export function* estimatesCsv(estimates: readonly BestEstimate[]): Generator<string> {
  const header = toCsv([], CSV_COLUMNS);
  yield header;
  for (const batch of batches(estimates)) {
    const rows = batch.map((row) => ({
      policy_id: row.id,
      pv_benefits: row.pvBenefits,
      pv_premiums: row.pvPremiums,
      pv_expenses: row.pvExpenses,
      best_estimate: row.bestEstimate
    }));
    yield toCsv(rows, CSV_COLUMNS).slice(header.length);
  }
}
