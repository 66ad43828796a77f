import {projectRow} from "../../lib/projection/books/plain-path.js";
import {project} from "../../lib/projection/project.js";
import {bestEstimate} from "../../lib/explain/best-estimate.js";
import type {Book} from "../results/book-values.js";
import type {Results} from "../results/results.js";
import {type Check, largest, toleranceOf} from "./check.js";

/** The most rows of a policy file that are projected in full. */
const SAMPLE = 25;

export function projectionChecks(results: Results): Check[] {
  const {basis, status, interest, sold, costs: expenses, projection, reserves, grossReserves = reserves} = results;
  if (!projection) return [];
  const forwards = bestEstimate(status, interest, sold, {lapse: basis.lapses, expenses}).value;
  const [unlapsed] = project(status, interest, sold, {expenses});
  return [
    {
      name: "The projection against the engine",
      how: "The best estimate, which is worked backwards, must equal the sum of the discounted monthly cash flows. With lapses switched off, it must equal the reserve at issue.",
      residual: largest([projection[0].liability - forwards, unlapsed.liability - grossReserves[0].reserve]),
      tolerance: toleranceOf(results)
    }
  ];
}

export function bookChecks({book}: Results): Check[] {
  if (!book) return [];
  const {records, rows, total} = book;
  const size = Math.min(SAMPLE, records.length);
  const sample = Array.from({length: size}, (_, k) => Math.floor((k * records.length) / size));
  const tolerance = (chosen: readonly Book["total"][]): number =>
    1e-10 *
    Math.max(1, largest(chosen.flatMap((row) => [row.benefit, row.pvBenefits, row.pvPremiums, row.pvExpenses])));
  const which =
    size === records.length ? "Every row of the policy file is" : `${size} evenly spaced rows of the policy file are`;
  return [
    {
      name: "The book against the engine",
      how: `${which} projected in full, as a single policy would be. Each result must equal the best estimate reported for that row.`,
      residual: largest(
        sample.map((k) => rows[k].bestEstimate - projectRow(records[k], book.basis)[0].liability * rows[k].count)
      ),
      tolerance: tolerance(sample.map((k) => rows[k]))
    },
    {
      name: "The book’s total",
      how: "The total best estimate must equal the total benefits and expenses less the total premiums.",
      residual: Math.abs(total.bestEstimate - (total.pvBenefits + total.pvExpenses - total.pvPremiums)),
      tolerance: tolerance([total])
    }
  ];
}
