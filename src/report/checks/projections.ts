import type {Policy} from "../../lib/contracts/contract.js";
import {project} from "../../lib/projection/project.js";
import {scheduleOf} from "../../lib/projection/books/record-schedule.js";
import {shocked} from "../../lib/assumptions/shocked.js";
import {bestEstimate} from "../../lib/explain/best-estimate.js";
import {assumptionsFor, type Book, shockedBook} from "../results/book-values.js";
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
      residual: largest(sample.map((k) => rows[k].bestEstimate - rows[k].count * projected(book, records[k]))),
      tolerance: tolerance(sample.map((k) => rows[k]))
    },
    {
      name: "The book’s total",
      how: "The whole file is valued again by the separate routine that the sensitivities use, with no shock. The two totals must agree.",
      residual: Math.abs(total.bestEstimate - shockedBook(book)),
      tolerance: tolerance([total])
    }
  ];
}

function projected({basis}: Book, record: Book["records"][number]): number {
  const {elapsed, end, premiumEnd, premiumEvery} = scheduleOf(record);
  const {life, rate, expenses, lapse} = shocked(assumptionsFor(basis, record));
  const premiumMonths = Math.ceil(premiumEnd / premiumEvery) * premiumEvery;
  const premiumFrequency = record.premiumFrequency ?? 12;
  const policy: Policy = {
    product: record.product,
    benefit: record.benefit,
    term: end === Infinity ? undefined : end / 12,
    frequency: 12,
    premiumTerm: premiumMonths < end ? premiumMonths / 12 : undefined,
    premiumFrequency,
    premium: record.premium * premiumFrequency
  };
  return project(life, rate, policy, {expenses, lapse, duration: elapsed / 12})[0].liability;
}
