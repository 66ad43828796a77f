import {sumOf} from "../../lib/numeric/sum.js";
import {type Book, type BookRow, totalOf} from "../results/book-values.js";
import {p} from "../typeset/html.js";
import {moneyColumns} from "../typeset/typesetter.js";
import {premiumNames} from "./phrases.js";
import type {SectionWriter} from "./section.js";

/** A policy file with more rows than this is summarised by age. */
const MOST_LISTED = 40;

const meaning = (estimate: number): string =>
  estimate < 0 ? "It is negative because the premiums are worth more than what is to be paid out." : "";

export const projectionResults: SectionWriter = ({results, set, numbers: {currency, money}}) => {
  const {projection, costs, hasLapses, contract} = results;
  if (!projection) return undefined;
  const years = Array.from({length: Math.ceil(projection.length / 12)}, (_, t) => {
    const months = projection.slice(12 * t, 12 * t + 12);
    const sum = (key: "premiums" | "benefits" | "surrenders" | "expenses" | "claimExpenses") =>
      sumOf(months, (month) => month[key]);
    const [{inForce, liability}] = months;
    return {
      t,
      inForce,
      premiums: sum("premiums"),
      benefits: sum("benefits") - sum("surrenders"),
      surrenders: sum("surrenders"),
      expenses: sum("expenses") + sum("claimExpenses"),
      liability
    };
  });
  const heading = set.heading("Best estimate of one policy");
  const table = set.table(
    "projection",
    `The monthly projection, added up by year, for each policy at the start (${currency}).`,
    years,
    [
      {key: "t", label: "Duration"},
      {key: "inForce", label: "In force", unit: "probability"},
      ...moneyColumns({
        premiums: "Premiums",
        benefits: "Benefits",
        surrenders: years.some(({surrenders}) => surrenders > 0) && "Surrenders",
        expenses: costs && "Expenses",
        liability: "Liability"
      })
    ]
  );
  const [{liability}] = projection;
  return [
    heading,
    p`At the ${premiumNames(results).payable}${hasLapses && contract.lapsesUntil > 0 && ", and allowing for lapses"}, the best estimate at issue is
      ${money(liability)}. ${meaning(liability)} ${projection.notes.length > 0 && "It counts the savings that lapsing policies forfeit as a gain."} ${table.ref} gives the cash flows of the year that starts at each
      duration, and the liability at its start. Unlike a reserve, the liability is for each policy at issue, so it
      includes the chance of still being in force.`,
    table.block
  ];
};

function byAge({records, rows}: Book): BookRow[] {
  const bands: BookRow[][] = [];
  records.forEach(({age}, k) => (bands[Math.floor(age / 10)] ??= []).push(rows[k]));
  return bands.flatMap((band, k) => totalOf(`${10 * k} to ${10 * k + 9}`, band));
}

export const bookResults: SectionWriter = ({results: {book, costs}, set, numbers: {currency, money}}) => {
  if (!book) return undefined;
  const listed = book.rows.length <= MOST_LISTED;
  const heading = set.heading("Best estimate of the policy file");
  const table = set.table(
    "book",
    `Present values for the policy file${listed ? "" : ", by age"} (${currency}).`,
    listed ? book.rows : byAge(book),
    [
      {key: "id", label: listed ? "Policy" : "Age", unit: "text"},
      {key: "count", label: "Number"},
      ...moneyColumns({
        benefit: (book.total.benefit > 0 || book.total.annuity === 0) && "Sum insured",
        annuity: book.total.annuity > 0 && "Annuity a year",
        pvBenefits: "Benefits",
        pvExpenses: costs && "Expenses",
        pvPremiums: "Premiums",
        bestEstimate: "Best estimate"
      })
    ],
    book.total
  );
  const {bestEstimate} = book.total;
  return [
    heading,
    p`The best estimate of the policy file is ${money(bestEstimate)}. ${meaning(bestEstimate)} ${table.ref} gives it
      ${listed ? "for each row of the file" : "in bands of ten years of age"}.`,
    table.block
  ];
};
