import {chart} from "../../views/charts/chart.js";
import {needsPremium} from "../../lib/projection/months.js";
import {bookShapes, elapsedOf} from "../../lib/projection/books/model-point.js";
import {curveFingerprint} from "../../lib/interest/fingerprint.js";
import {curveNotes, forwardRate} from "../../lib/interest/spot-curve.js";
import {digest} from "../../lib/numeric/digest.js";
import {filesRead} from "../basis/files-read.js";
import {list, p} from "../typeset/html.js";
import {conventions} from "./conventions.js";
import {improvement} from "./improvement.js";
import {mortality} from "./mortality.js";
import {lapseRates, present, surrenderValue} from "./phrases.js";
import type {SectionWriter} from "./section.js";

export const assumptions: SectionWriter = (context) => [
  context.own,
  [mortality, improvement, interest, expensesAndLapses, policyFile, sourceFiles, conventions].map((part) =>
    part(context)
  )
];

const interest: SectionWriter = ({results: {interest}, set, numbers}) => {
  const heading = set.heading("Interest");
  if (!("name" in interest)) {
    return [
      heading,
      p`Interest is ${numbers.rate(interest.rate)} a year, effective, at all durations. The same rate discounts payments and accumulates the fund.`
    ];
  }
  const {name, rates} = interest;
  const [first, last] = [rates[0], rates.at(-1)!].map(({year}) => numbers.number(year));
  const table = set.terms("curve", "The yield curve.", {
    Name: name,
    Source: "source" in interest ? String(interest.source) : "Not stated",
    Maturities: `${numbers.count(rates.length, "annual effective spot rate")}, from year ${first} to year ${last}`,
    "Fingerprint (SHA-256)": curveFingerprint(interest),
    Notes: curveNotes(interest).join(" ")
  });
  const rows = rates.map(({year, spot}, k) => ({
    year,
    spot,
    forward: forwardRate(interest, rates[k - 1]?.year ?? 0, year)
  }));
  const figure = set.figure(
    "curve",
    "Spot rates, and the forward rates between one maturity and the next.",
    chart(rows, {
      x: {key: "year", label: "Maturity (years)"},
      y: {label: "Rate a year", unit: "percent"},
      series: [
        {key: "spot", label: "Spot rate", quantity: "interest"},
        {key: "forward", label: "Forward rate", quantity: "muted"}
      ],
      height: 210
    })
  );
  return [
    heading,
    p`Payments are discounted on the curve described in ${table.ref} and drawn in ${figure.ref}.`,
    table.block,
    figure.block
  ];
};

const expensesAndLapses: SectionWriter = ({results, set, numbers}) => {
  const {file, costs, hasLapses, contract, pays, book} = results;
  const {money, rate} = numbers;
  const once = pays.bought && !book;
  const table =
    costs &&
    set.terms("expenses", "Expenses and profit, for each policy.", {
      Acquisition: `${money(costs.acquisition)}, at issue`,
      Maintenance: `${money(costs.maintenance)}, at the start of every policy year, including the first${pays.annuity ? ", for as long as anything may be paid" : ""}`,
      Claim:
        pays.death || pays.maturity
          ? `${money(costs.claim)}, with each ${pays.maturity ? (pays.death ? "death claim or maturity" : "maturity") : "claim"}${pays.refund ? ". A refund alone bears none" : ""}`
          : costs.claim > 0 && `${money(costs.claim)}, which an annuity’s payments do not bear`,
      [once ? "Share of the price" : "First-year premiums"]:
        rate(costs.firstYearShare) + (once ? "" : " of each premium"),
      "Later premiums": !once && `${rate(costs.premiumShare)} of each premium`,
      Profit: `${rate(costs.profitShare)} of ${once ? "the price. It raises the price" : "each premium. It raises the gross premium"}, but is not a cost and is not reserved for`
    });
  const inflation = costs?.inflation
    ? `Maintenance${pays.annuity ? "" : " and claim"} expenses ${costs.inflation > 0 ? "rise" : "fall"} by ${rate(Math.abs(costs.inflation))} on each policy anniversary.`
    : "They do not rise with inflation.";
  const lapses = present([
    `The lapse rate is ${lapseRates(file.lapses ?? 0, numbers)}.`,
    `A policy that lapses is paid ${surrenderValue(file.surrender, numbers)}.`,
    file.surrender &&
      ("share" in file.surrender
        ? file.surrender.share > 0 &&
          "That reserve is on this basis, with any expenses, at the premium payable and with no further lapses."
        : "Between anniversaries the amount follows a straight line."),
    (pays.annuity || Boolean(book?.total.annuity)) && "An annuity in payment never lapses.",
    contract.lapsesUntil === 0 && "So lapses do not affect the policy described.",
    "Premiums and reserves ignore lapses."
  ]);
  return [
    set.heading("Expenses and lapses"),
    table ? [p`${table.ref} gives the expenses. ${inflation}`, table.block] : p`No expenses are allowed for.`,
    hasLapses ? p`${lapses.join(" ")}` : p`No policy is assumed to lapse.`
  ];
};

const policyFile: SectionWriter = ({results: {file, book}, set, numbers: {count, money, number}}) => {
  if (!book) return undefined;
  const {name, records, missingPremium} = file.policies!;
  const ages = records.map(({age}) => age).sort((a, b) => a - b);
  const shapes = bookShapes((shape) => shape);
  const missing = records.filter(
    (row) => row.premium === undefined && needsPremium(shapes.of(row), elapsedOf(row, shapes.of(row)))
  ).length;
  const heading = set.heading("The policy file");
  const table = set.terms("policy-file", "The policy file.", {
    Name: name,
    Size: `${count(records.length, "row")}, for ${count(book.total.count, "policy", "policies")}`,
    Ages: `${number(ages[0])} to ${number(ages.at(-1)!)}`,
    "Total sum insured": (book.total.benefit > 0 || book.total.annuity === 0) && money(book.total.benefit),
    "Total annuities": book.total.annuity > 0 && `${money(book.total.annuity)} a year, before any escalation`,
    "Missing premiums":
      missing > 0 &&
      `In ${count(missing, "row")}, taken as ${missingPremium === "net" ? "the net premium at issue" : "zero"}`,
    "Fingerprint (SHA-256)": digest(records)
  });
  return [heading, p`${table.ref} describes the policy data. Every row that it counts was valued.`, table.block];
};

const sourceFiles: SectionWriter = ({results: {file}, set}) => {
  const files = filesRead(file);
  if (files.length === 0) return undefined;
  const heading = set.heading("Source files");
  const rows = files.map(({field, name, sha256, fingerprint}) => ({
    item: field,
    detail: `${name}. The file: ${sha256}. What was read from it: ${fingerprint}.`
  }));
  const table = set.table("files", "The files that were read, with their fingerprints (SHA-256).", rows, [
    {key: "item", label: "Read into", unit: "text"},
    {key: "detail", label: "File", unit: "text"}
  ]);
  const notes = files.flatMap(({name, notes = []}) => notes.map((note) => `${name}: ${note}`));
  return [
    heading,
    p`${table.ref} lists the files that the basis named. What was read from them is held in this report, which can be
      written again without them.`,
    table.block,
    notes.length > 0 && list(notes)
  ];
};
