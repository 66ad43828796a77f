// The policy file: its value, and its value again when the assumptions are shocked.
import {mortalityOf} from "../../lib/assumptions/basis.js";
import type {Shock} from "../../lib/assumptions/shock.js";
import {shocked} from "../../lib/assumptions/shocked.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {type BestEstimate, policyValuer, type ValuationBasis} from "../../lib/projection/books/best-estimates.js";
import {type BookPolicy, bookShapes} from "../../lib/projection/books/model-point.js";
import {paysOf} from "./pays.js";

/** The amounts are for all the policies that the row stands for. An annuity is no sum insured, so the two are kept apart. */
export type BookRow = BestEstimate & {readonly count: number; readonly benefit: number; readonly annuity: number};

export interface Book {
  readonly basis: ValuationBasis;
  readonly records: readonly BookPolicy[];
  /** One for each record. */
  readonly rows: readonly BookRow[];
  readonly total: BookRow;
  /** What had to be assumed. */
  readonly notes: readonly string[];
}

export function valueBook(records: readonly BookPolicy[], basis: ValuationBasis): Book {
  const {value, notes} = policyValuer(basis);
  const kinds = bookShapes(paysOf);
  const rows = records.map((record, k) => {
    const {count = 1, benefit} = record;
    const amounts = {count, benefit: 0, annuity: 0};
    return {...value(record, k), ...amounts, [kinds.of(record).annuity ? "annuity" : "benefit"]: count * benefit};
  });
  return {basis, records, rows, total: totalOf("Total", rows), notes: notes()};
}

export function totalOf(id: string, rows: readonly BookRow[]): BookRow {
  const keys = ["count", "benefit", "annuity", "pvBenefits", "pvExpenses", "pvPremiums", "bestEstimate"] as const;
  const sums = keys.map((key) => [key, sumOf(rows, (row) => row[key])]);
  return {id, ...Object.fromEntries(sums)};
}

export function tableFor(basis: ValuationBasis, sex: BookPolicy["sex"] = "male"): Mortality {
  return mortalityOf(basis, {sex}).table;
}

/** The book's best estimate after a shock. A missing premium is still priced on the basis as it was. */
export function shockedBook({basis, records}: Pick<Book, "basis" | "records">, shock: Shock): number {
  const {value} = policyValuer(shocked(basis, shock), basis);
  return sumOf(records, (record, k) => value(record, k).bestEstimate);
}
