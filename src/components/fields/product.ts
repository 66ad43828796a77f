// The inputs of the general calculator. Their names are its query names.
import {applies, hasSpouse, isListed, type PolicyInputs} from "../../course/calculator/policy.js";
import type {CoverOption, Product} from "../../lib/contracts/policy.js";
import {PRODUCT_KEYS, PRODUCTS} from "../../lib/contracts/products.js";
import {ASSUMPTIONS, type Fractional, FRACTIONALS} from "../../lib/life/fractional.js";
import {capitalised} from "../../lib/notation/format.js";
import type {Frequency} from "../../lib/payments/payments.js";
import {curveField} from "../tables/curve-choices.js";
import {scaleField} from "../tables/scale-choices.js";
import * as fields from "./common.js";
import {improvementFields} from "./improvement.js";
import {choice} from "../form/choice.js";
import {type Field, type FieldOptions, group, type Values} from "../form/field.js";
import {list} from "../form/list.js";
import {number, percent} from "../form/number.js";
import {toggle} from "../form/simple.js";

function frequency(options: FieldOptions, labels: readonly string[]): Field<Frequency> {
  const values: readonly Frequency[] = [1, 2, 4, 12, "continuous"];
  return choice({...options, choices: values.map((value, k) => ({key: String(value), label: labels[k], value}))});
}

const EVERY = ["Yearly", "Half-yearly", "Quarterly", "Monthly", "Continuously"];
const taking = (option: CoverOption) => (values: Values) => applies(option, values);
const isRated = ({rated}: Values): boolean => rated;
const isCouple = (values: Values): boolean =>
  hasSpouse(values) || values.status === "joint" || values.status === "last";
const isGross = ({gross}: Values): boolean => gross;
const years = {unit: "years", min: 0, max: 200};
const euros = {unit: "€", min: 0, max: 1e12, when: isGross};
const change = {optional: "none", above: -100, below: 100};
const share = {min: 0, below: 100, when: isGross};

export const productFields = {
  ...group("The product", {
    product: choice<Product>({
      label: "Product",
      choices: PRODUCT_KEYS.map((key) => ({key, value: key, label: capitalised(PRODUCTS[key].name)}))
    }),
    growth: choice({
      label: "Amount over time",
      choices: {
        level: "Level",
        increasing: "Increasing: 1, 2, 3, …",
        decreasing: "Decreasing: …, 3, 2, 1",
        schedule: "As listed"
      },
      when: taking("growth")
    }),
    benefit: fields.capital({label: "Amount", value: 100_000, when: (values: Values) => !isListed(values)}),
    amounts: list({
      label: "Amount in each year (€)",
      value: "10x50000 10x100000",
      hint: "Put a space between the amounts. 10x50000 is ten years of 50,000.",
      unit: "€",
      when: isListed
    }),
    term: fields.term({
      value: 20,
      slider: [1, 50],
      optional: "for life",
      when: (values: Values) => applies("term", values) && !isListed(values)
    }),
    defer: number({label: "Deferred for", value: 0, slider: [0, 40], ...years, when: taking("defer")}),
    frequency: frequency(
      {
        label: "Paid",
        hint: "How often an annuity is paid, or the period at whose end a claim is.",
        when: taking("frequency")
      },
      EVERY
    ),
    timing: choice({
      label: "Timing",
      choices: {due: "In advance (due)", immediate: "In arrears (immediate)"},
      when: taking("timing")
    }),
    guarantee: number({label: "Guaranteed for", value: 0, slider: [0, 20], ...years, when: taking("guarantee")})
  }),
  ...group("The premiums", {
    premiumTerm: fields.premiumTerm({value: undefined, optional: "all", slider: [1, 50]}),
    premiumFrequency: frequency({label: "Premiums paid"}, EVERY)
  }),
  ...group("The life", {
    age: fields.age({value: 40, slider: [18, 90]}),
    table: fields.table(),
    selectedAt: number({
      label: "Selected at age",
      optional: "now",
      ...years,
      when: ({table}) => Boolean(table?.select)
    }),
    fractional: choice<Fractional>({
      label: "Within each year of age",
      choices: FRACTIONALS.map((key) => ({key, value: key, label: capitalised(ASSUMPTIONS[key].name)})),
      when: ({table}) => table?.kind !== "law"
    }),
    class: fields.riskClass(),
    rated: toggle({label: "Rating or improvement"}),
    multiple: number({label: "Multiple of q", value: 1, slider: [0.5, 4], step: 0.05, min: 0, when: isRated}),
    add: number({label: "Added to q", value: 0, slider: [0, 0.02], step: 0.001, min: -1, max: 1, when: isRated}),
    ageShift: number({label: "Age shift", unit: "years", value: 0, slider: [-10, 10], when: isRated}),
    ...improvementFields(isRated)
  }),
  ...group("A second life", {
    reversion: percent({
      label: "Spouse’s share",
      hint: "Of the annuity, after the annuitant’s death. The second life is the spouse.",
      value: 0,
      slider: [0, 100],
      step: 5,
      min: 0,
      max: 100,
      when: taking("reversion")
    }),
    status: choice({
      label: "Lives insured",
      choices: {single: "One", joint: "Two, until the first death", last: "Two, until the second death"},
      when: (values) => !hasSpouse(values)
    }),
    secondAge: fields.age({label: "Second life’s age", value: 38, slider: [18, 90], when: isCouple}),
    secondTable: fields.table({label: "Second life’s table", value: "grf95", answersFor: [], when: isCouple}),
    secondScale: scaleField({
      label: "Second life’s scale",
      none: "The same",
      when: (values) => isCouple(values) && Boolean(values.scale)
    }),
    state: choice({
      label: "Reserve while",
      choices: {
        both: "Both are alive",
        first: "Only the first is alive",
        second: "Only the second is alive",
        any: "Either is alive, on average"
      },
      when: (values) => hasSpouse(values) || values.status === "last"
    })
  }),
  ...group("Interest", {curve: curveField(), rate: fields.rate({slider: [0, 10], when: ({curve}: Values) => !curve})}),
  ...group("Further options", {
    escalation: percent({
      label: "Escalation",
      hint: "The amount’s rise on each anniversary.",
      ...change,
      when: taking("escalation")
    }),
    loanRate: percent({
      label: "Covers a loan at",
      hint: "The amount is then a repayment loan, and a claim is its balance.",
      ...change,
      optional: "no loan",
      when: taking("loanRate")
    }),
    refund: choice<NonNullable<PolicyInputs["refund"]>>({
      label: "Refund of premiums on death",
      choices: {none: "None", plain: "Without interest", interest: "With interest"},
      when: taking("refund")
    }),
    refundRate: fields.rate({
      label: "Interest on the refund",
      value: 2,
      slider: [0, 10],
      when: ({refund}: Values) => refund === "interest"
    }),
    premiumEscalation: percent({label: "Premium escalation", ...change}),
    premiumGrowth: list({
      label: "Or multiples of the premium, by year",
      hint: "5x1 15x2 is five years of the premium, and fifteen of twice as much.",
      optional: "level",
      unit: "",
      min: 0
    })
  }),
  ...group("Expenses", {
    gross: toggle({label: "Allow for expenses and profit"}),
    acquisition: number({label: "At issue", value: 500, ...euros}),
    maintenance: number({label: "Each year", value: 40, ...euros}),
    claim: number({label: "For each claim", value: 200, ...euros}),
    inflation: percent({
      label: "Expense inflation",
      hint: "Of the yearly and claim expenses.",
      ...change,
      when: isGross
    }),
    firstYearShare: percent({label: "Of first-year premiums", value: 25, min: 0, max: 200, when: isGross}),
    premiumShare: percent({label: "Of later premiums", value: 3, ...share}),
    profitShare: percent({label: "Profit margin", value: 0, ...share})
  }),
  ...group("The reserve", {
    t: number({label: "At time", value: 1, slider: ({term = 40, defer}) => [0, term + defer], step: 0.25, ...years}),
    method: choice({
      label: "Method",
      choices: {level: "Level premium", "full-preliminary-term": "Full preliminary term"},
      when: (values) => !isGross(values)
    }),
    floor: toggle({label: "Never below zero"})
  })
};
