import {sumOf} from "../../lib/numeric/sum.js";
import {policyValuer} from "../../lib/projection/books/best-estimates.js";
import type {BookPolicy} from "../../lib/projection/books/model-point.js";
import {projectRow} from "../../lib/projection/books/plain-path.js";
import {plural} from "../../lib/notation/format.js";
import type {Book, BookRow} from "../results/book-values.js";
import type {Results} from "../results/results.js";
import {type Check, largest} from "./check.js";

/** The most rows of a policy file, or groups of them, that are projected in full. */
const SAMPLE = 25;

const tolerance = (rows: readonly BookRow[]): number =>
  1e-10 * largest([1, ...rows.flatMap((row) => [row.benefit, row.pvBenefits, row.pvPremiums, row.pvExpenses])]);

const inFull = (record: BookPolicy, {basis}: Book): number =>
  projectRow(record, basis)[0].liability * (record.count ?? 1);

export function bookChecks({book}: Results): Check[] {
  if (!book) return [];
  const {records, rows} = book;
  const size = Math.min(SAMPLE, records.length);
  const sample = Array.from({length: size}, (_, k) => Math.floor((k * records.length) / size));
  const which =
    size === records.length ? "Every row of the policy file is" : `${size} evenly spaced rows of the policy file are`;
  return [
    {
      name: "The book against the engine",
      how: `${which} projected in full, as a single policy would be. Each result must equal the best estimate reported for that row.`,
      residual: largest(sample.map((k) => rows[k].bestEstimate - inFull(records[k], book))),
      tolerance: tolerance(sample.map((k) => rows[k]))
    },
    totalCheck(book)
  ];
}

function totalCheck(book: Book): Check {
  const {records, total, basis} = book;
  const points = modelPoints(book);
  const few = points.length <= SAMPLE;
  const {value} = policyValuer(basis);
  const again = sumOf(points.toReversed(), (point, k) => (few ? inFull(point, book) : value(point, k).bestEstimate));
  return {
    name: "The book’s total",
    how: `Rows of the policy file that differ only in their amounts are merged into ${plural(points.length, "model point")}, which ${points.length > 1 ? "are" : "is"} ${few ? "projected in full" : "valued afresh"}. The total must be the one reported, and so must the number of policies and their benefits.`,
    residual: largest([
      total.bestEstimate - again,
      total.pvBenefits + total.pvExpenses - total.pvPremiums - again,
      total.count - sumOf(records, ({count = 1}) => count),
      total.benefit + total.annuity - sumOf(records, ({count = 1, benefit}) => count * benefit)
    ]),
    tolerance: tolerance([total])
  };
}

/** Like policies as one row with their average amounts, in which values are linear. A share of a positive reserve is not. */
function modelPoints({records, basis: {surrender}}: Book): BookPolicy[] {
  const linear = !(surrender && "share" in surrender);
  const groups = new Map<string, BookPolicy[]>();
  for (const record of records) {
    const amounts = linear && {benefit: 0, premium: record.premium === undefined};
    const key = JSON.stringify({...record, id: "", count: 0, ...amounts});
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(record);
  }
  return [...groups.values()].map((like) => {
    const count = sumOf(like, ({count = 1}) => count);
    const mean = (key: "benefit" | "premium"): number | undefined =>
      like[0][key] === undefined ? undefined : sumOf(like, (one) => (one.count ?? 1) * one[key]!) / (count || 1);
    return {...like[0], count, benefit: mean("benefit")!, premium: mean("premium")};
  });
}
