import {chart} from "../../views/charts/chart.js";
import {listOf} from "../../lib/input/check.js";
import {curveFingerprint} from "../../lib/interest/fingerprint.js";
import {curveNotes, forwardRate} from "../../lib/interest/spot-curve.js";
import {digest} from "../../lib/numeric/digest.js";
import {p} from "../typeset/html.js";
import {conventions} from "./conventions.js";
import {mortality} from "./mortality.js";
import type {Section} from "./section.js";

export const assumptions: Section = (context) => [
  context.own,
  [mortality, interest, expensesAndLapses, policyFile, conventions].map((part) => part(context))
];

const interest: Section = ({results: {interest}, set, numbers}) => {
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

const expensesAndLapses: Section = ({results, set, numbers: {money, rate}}) => {
  const {basis, costs, hasLapses, projection, book} = results;
  const table =
    costs &&
    set.terms("expenses", "Expenses and profit, for each policy.", {
      Acquisition: `${money(costs.acquisition)}, at issue`,
      Maintenance: `${money(costs.maintenance)}, at the start of every policy year, including the first`,
      Claim: `${money(costs.claim)}, with each benefit paid`,
      "First-year premiums": `${rate(costs.firstYearShare)} of each premium`,
      "Later premiums": `${rate(costs.premiumShare)} of each premium`,
      Profit: `${rate(costs.profitShare)} of each premium. It raises the gross premium, but is not a cost and is not reserved for`
    });
  const lapses = [basis.lapses ?? 0].flat();
  const rates = lapses.map((lapse, k) =>
    lapses.length === 1
      ? `${rate(lapse)} a year`
      : `${rate(lapse)} ${k < lapses.length - 1 ? "in" : "from"} policy year ${k + 1}`
  );
  const use = projection
    ? "Lapses enter the best estimate only: premiums and reserves ignore them."
    : `Lapses are projected by months and this policy has continuous payments, so they affect ${book ? "only the policy file" : "no figure in this report"}.`;
  return [
    set.heading("Expenses and lapses"),
    table
      ? [p`${table.ref} gives the expenses. They do not rise with inflation.`, table.block]
      : p`No expenses are allowed for.`,
    hasLapses
      ? p`The lapse rate is ${listOf(rates, "and")}. A policy that lapses is paid nothing. ${use}`
      : p`No policy is assumed to lapse.`
  ];
};

const policyFile: Section = ({results: {basis, book}, set, numbers: {count, money, number}}) => {
  if (!book) return undefined;
  const {name, records, missingPremium} = basis.policies!;
  const ages = records.map(({age}) => age).sort((a, b) => a - b);
  const missing = records.filter(({premium}) => premium === undefined).length;
  const heading = set.heading("The policy file");
  const table = set.terms("policy-file", "The policy file.", {
    Name: name,
    Size: `${count(records.length, "row")}, for ${count(book.total.count, "policy", "policies")}`,
    Ages: `${number(ages[0])} to ${number(ages.at(-1)!)}`,
    "Total sum insured": money(book.total.benefit),
    "Missing premiums":
      missing > 0 &&
      `In ${count(missing, "row")}, taken as ${missingPremium === "net" ? "the net premium at issue" : "zero"}`,
    "Fingerprint (SHA-256)": digest(records)
  });
  return [heading, p`${table.ref} describes the policy data. Every row was valued.`, table.block];
};
