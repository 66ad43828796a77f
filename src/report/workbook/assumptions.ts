// The first sheet: every number that a reviewer may change, each under a defined name.
import {PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised, formatNumber, plural} from "../../lib/notation/format.js";
import {PERIODS} from "../../lib/payments/build.js";
import {checkExpenses} from "../../lib/assumptions/expenses.js";
import type {Resolved} from "../basis/resolve.js";
import type {BasisFile} from "../basis/schema.js";
import {POINTS} from "./integrals.js";
import {CLASS_YEARS, type Insured} from "./lives.js";
import type {Timeline} from "./timeline.js";
import {figure, type Format, type Row, type Sheet, text} from "./xlsx/sheet.js";

const FRACTIONAL = {udd: "Uniform deaths", "constant-force": "Constant force", balducci: "Balducci's assumption"};

const section = (heading: string, ...columns: string[]): Row[] => [
  [],
  [text(heading, "heading"), ...[0, 1, 2].map((k) => text(columns[k] ?? "", "columnHeading"))]
];

const fact = (label: string, words: string): Row => [text(label), text(words)];

const input = (label: string, name: string, value: number | string, format: Format): Row => [
  text(label),
  {...figure(value, format, name), look: "input"},
  text(`  ${name}`)
];

export function assumptionsSheet(resolved: Resolved, lives: readonly Insured[], timeline: Timeline): Sheet {
  const {file: basis, interest} = resolved;
  const {product, mortality, expenses} = basis;
  const rows: Row[] = [
    [text(basis.title, "title")],
    [text([basis.author, basis.date, `Amounts in ${basis.currency}`].filter(Boolean).join(" · "))],
    [text("Change any yellow cell, and the premiums and reserves follow. The Notes sheet says what is not live.")],
    ...section("Results"),
    [text("Net single premium"), figure("Single_premium", "money")],
    [text("Net level premium, for a year"), figure("Level_premium", "money")],
    ...(expenses ? [[text("Gross premium, for a year"), figure("Gross_premium", "money")]] : []),
    ...section("The policy (fixed)"),
    ...policyFacts(basis),
    ...lives.flatMap((insured) => lifeFacts(basis, insured)),
    ...section("Amounts and interest"),
    input("Benefit", "Benefit", product.benefit, "money"),
    input("Number of policies", "Lives", basis.lives, "plain"),
    ...(product.premium === undefined
      ? []
      : [input("Premium charged, for a year", "Premium_charged", product.premium, "money")]),
    "rates" in interest
      ? fact("Interest", "The spot curve, below the death rates")
      : input("Interest, annual effective", "Interest_rate", interest.rate, "percent"),
    ...expenseRows(basis),
    ...section("Adjustments to the death rates"),
    ...lives.flatMap(({person, label, suffix}) =>
      Array.from({length: CLASS_YEARS}, (_, k) =>
        input(
          label(`Class factor in year ${k + 1}`),
          `Class_factor_${k + 1}${suffix}`,
          person.options.selection?.[k] ?? 1,
          "plain"
        )
      )
    ),
    input(lives[0].label("Rating: multiple of q"), "Rating_multiple", mortality.rating?.multiple ?? 1, "plain"),
    input(lives[0].label("Rating: addition to q"), "Rating_addition", mortality.rating?.add ?? 0, "plain"),
    input("Yearly improvement, from the second year", "Improvement", Number(mortality.improvement ?? 0), "percent"),
    ...lives.flatMap(({label, rates}) => [
      ...section(label("Yearly death rates"), "q"),
      ...rates.map(({label, name, q}) => input(label, name, q, "probability"))
    ]),
    ...curveRows(resolved),
    ...(timeline.continuous ? quadratureRows() : [])
  ];
  return {name: "Assumptions", widths: [44, 20, 24, 20], rows};
}

function policyFacts({product, secondLife}: BasisFile): Row[] {
  const {type, term, frequency, premiumTerm, premiumFrequency} = product;
  const paid = premiumFrequency === "continuous" ? "Continuously" : `At the start of each ${PERIODS[premiumFrequency]}`;
  const death = secondLife ? `the ${secondLife.status === "joint" ? "first" : "second"} death` : "death";
  return [
    fact("Product", capitalised(PRODUCTS[type].name) + (term === undefined ? "" : ` for ${plural(term, "year")}`)),
    fact(
      "Claims are paid",
      frequency === "continuous" ? `Immediately on ${death}` : `At the end of the ${PERIODS[frequency]} of ${death}`
    ),
    fact(
      "Premiums are paid",
      `${paid}, ${premiumTerm === undefined ? "while the cover lasts" : `for ${plural(premiumTerm, "year")}`}`
    )
  ];
}

function lifeFacts(basis: BasisFile, {person: {age, mortality, options}, id, label}: Insured): Row[] {
  const {selectedAt, rating} = options;
  const details = [
    `Aged ${formatNumber(age)}`,
    `${(id === "X" ? basis.life : basis.secondLife!).class} class`,
    selectedAt !== undefined && `selected at ${formatNumber(selectedAt)}`,
    rating?.ageShift && `rated as aged ${formatNumber(age + rating.ageShift)}`
  ];
  return [
    fact(label("Insured"), details.filter(Boolean).join(", ")),
    fact(label("Mortality"), mortality.name),
    fact(label("Within a year"), mortality.kind === "law" ? "The law itself" : FRACTIONAL[basis.mortality.fractional])
  ];
}

function expenseRows({expenses}: BasisFile): Row[] {
  if (!expenses) return [];
  const {acquisition, maintenance, claim, premiumShare, profitShare} = checkExpenses(expenses);
  return [
    ...section("Expenses"),
    input("At issue", "Acquisition_expense", acquisition, "money"),
    input("At the start of each year", "Maintenance_expense", maintenance, "money"),
    input("With each death or maturity claim", "Claim_expense", claim, "money"),
    input(
      "Share of the first year's premiums",
      "First_year_share",
      expenses.firstYearShare ?? "Premium_share",
      "percent"
    ),
    input("Share of later premiums", "Premium_share", premiumShare, "percent"),
    input("Share of each premium kept as profit", "Profit_share", profitShare, "percent")
  ];
}

function curveRows({interest}: Resolved): Row[] {
  if (!("rates" in interest)) return [];
  const growth = (k: number): string => `(1+Spot_${k})^Maturity_${k}`;
  const forward = (k: number): string =>
    k === 1 ? "Spot_1" : `(${growth(k)}/${growth(k - 1)})^(1/(Maturity_${k}-Maturity_${k - 1}))-1`;
  return [
    ...section(interest.name, "Spot rate", "Maturity, in years", "Forward rate to it"),
    ...interest.rates.map(({year, spot}, k): Row => [
      text(`Spot_${k + 1}`),
      {...figure(spot, "percent", `Spot_${k + 1}`), look: "input"},
      figure(year, "plain", `Maturity_${k + 1}`),
      figure(forward(k + 1), "percent", `Forward_${k + 1}`)
    ])
  ];
}

function quadratureRows(): Row[] {
  return [
    ...section("Gauss–Legendre rule (fixed)", "Place in the step", "Weight"),
    ...POINTS.map(({place, weight}, k) => [
      text(`Point ${k + 1}`),
      figure(place, "probability", `Point_${k + 1}`),
      figure(weight, "probability", `Weight_${k + 1}`)
    ])
  ];
}
