// What decides the rows of the workbook, and so cannot be changed in it.
import {productOf, PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised, formatNumber, plural} from "../../lib/notation/format.js";
import {PERIODS} from "../../lib/payments/build.js";
import type {Growth, Payment} from "../../lib/payments/payments.js";
import {ASSUMPTIONS} from "../../lib/life/fractional.js";
import {LEG_KEYS, LEGS} from "../../lib/valuation/legs.js";
import type {InsuredLife} from "./lives.js";
import type {WorkbookModel} from "./model.js";

type Fact = readonly [label: string, words: string];

export function policyFacts(model: WorkbookModel): Fact[] {
  const {policy, outline, on, lives} = model;
  const death = {
    first: lives.length > 1 ? "the first life’s death" : "death",
    joint: "the first death",
    last: "the second death"
  }[on];
  const payments = LEG_KEYS.filter((leg) => LEGS[leg].side !== "expenses").flatMap((leg) =>
    outline.level[leg].map((payment): Fact => [LEGS[leg].label, timingOf(payment, death)])
  );
  return [
    ["Product", capitalised(PRODUCTS[productOf(policy)].name)],
    ...(on === "first" ? [] : [["The policy ends at", capitalised(death)] as const]),
    ...payments,
    ...lives.flatMap((insured) => lifeFacts(model, insured))
  ];
}

function timingOf(payment: Payment, death: string): string {
  if (payment.kind === "maturity") return `On survival to t = ${formatNumber(payment.time)}`;
  if (payment.kind === "annuity" && payment.toSpouse)
    return "On the same dates, once the first life and any guarantee have ended";
  const {defer, term, frequency, growth} = payment;
  const period = frequency !== "continuous" && PERIODS[frequency];
  const when =
    payment.kind === "death"
      ? `${period ? `At the end of the ${period} of` : "Immediately on"} ${death}`
      : period
        ? `At the ${payment.timing === "due" ? "start" : "end"} of each ${period}`
        : "Continuously";
  const details = [
    when,
    defer > 0 && `from t = ${formatNumber(defer)}`,
    term === Infinity ? "for life" : `for ${plural(term, "year")}`,
    payment.kind === "annuity" && payment.guarantee > 0 && `guaranteed for ${plural(payment.guarantee, "year")}`,
    growthOf(growth),
    payment.kind === "death" && payment.schedule?.of === "loan" && "following a loan"
  ];
  return details.filter(Boolean).join(", ");
}

const growthOf = (growth: Growth): string | false =>
  typeof growth === "object" ? "in the multiples listed" : growth !== "level" && `${growth} in equal steps`;

function lifeFacts(
  {file}: WorkbookModel,
  {person: {age, mortality, options}, improvement, id, label}: InsuredLife
): Fact[] {
  const {selectedAt, rating} = options;
  const {scale, baseYear, valuationYear} = improvement;
  const details = [
    `Aged ${formatNumber(age)}`,
    `${(id === "X" ? file.life : file.secondLife!).class} class`,
    selectedAt !== undefined && `selected at ${formatNumber(selectedAt)}`,
    rating?.ageShift && `rated as aged ${formatNumber(age + rating.ageShift)}`
  ];
  const within = mortality.kind === "law" ? "the law itself" : ASSUMPTIONS[file.mortality.fractional].name;
  return [
    [label("Insured"), details.filter(Boolean).join(", ")],
    [label("Mortality"), mortality.name],
    [label("Within a year"), capitalised(within)],
    ...(scale
      ? [[label("Improvement"), `${scale.name}, from base year ${baseYear}; valued in ${valuationYear}`] as const]
      : [])
  ];
}
