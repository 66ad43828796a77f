// Every field of the report's form, by its path in the basis. The paths are also the names that a link may set.
import {InputError} from "../../lib/input/input-error.js";
import {lapseFractions} from "../../course/shared/lapses.js";
import {type BasisFile, SECTIONS} from "../../report/basis/schema.js";
import * as fields from "../fields/common.js";
import {choice} from "../form/choice.js";
import {group, type Values} from "../form/field.js";
import {lapseList} from "../form/list.js";
import {number} from "../form/number.js";
import {text, toggle} from "../form/simple.js";
import {productFields} from "../fields/product.js";
import type {Draft} from "./draft.js";
import {amount, type Entry, percentText, prose, share} from "./entry.js";
import {withValue} from "./paths.js";
import {curvePicker, tablePicker} from "./pickers.js";
import {NUMBER_STYLES} from "../../lib/notation/style.js";

export type Entries = Record<string, Entry>;

export const GROUPS = {
  document: "The document",
  product: "The product",
  life: "The life and its mortality",
  interest: "Interest",
  expenses: "Expenses and lapses",
  policies: "A policy file",
  sensitivities: "Sensitivities",
  text: "Sections and your own text"
} as const;

type SectionName = (typeof SECTIONS)[number];

const SECTION_LABELS: Readonly<Record<SectionName, string>> = {
  summary: "Summary",
  product: "The product",
  assumptions: "Data and assumptions",
  method: "Method",
  results: "Results",
  sensitivities: "Sensitivities",
  checks: "Checks",
  limitations: "Limitations",
  reproduction: "How to reproduce it"
};

const YEARS = {unit: "years", min: 0, max: 200};
const RATE = {above: -100, below: 100};
const SHARE = {min: 0, below: 100, optional: "none"};

const line = (label: string, parse: (typed: string) => unknown = (typed) => typed, placeholder?: string): Entry =>
  text({label, parse, placeholder});

function refuse(message: string): never {
  throw new InputError("text", message);
}

function documentEntries(): Entries {
  const date = (typed: string) =>
    /^(\d{4}-\d\d-\d\d)?$/.test(typed) ? typed || undefined : refuse("Write the year, month and day: 2026-06-30.");
  return {
    title: line("Title", (typed) => typed || refuse("Give the report a title.")),
    author: line("Author"),
    date: line("Date", (typed) => date(typed.trim()), "YYYY-MM-DD"),
    purpose: prose("Purpose"),
    currency: line("Currency", (typed) => typed.trim().toUpperCase(), "EUR"),
    numberStyle: choice({label: "Numbers", choices: NUMBER_STYLES.map((key) => ({key, label: key, value: key}))}),
    paper: choice({label: "Paper", choices: {A4: "A4", Letter: "Letter"}})
  };
}

function productEntries({product}: BasisFile): Entries {
  // A whole-life policy that arrives with a term shows it, or it could not be taken out.
  const hasStrayTerm = product.type === "whole" && product.term !== undefined;
  return {
    "product.type": choice({
      label: "Product",
      choices: {term: "Term insurance", whole: "Whole-life insurance", endowment: "Endowment insurance"}
    }),
    "product.benefit": amount({label: "Benefit", above: 0}),
    "product.term": number({
      label: "Term",
      optional: "none",
      ...YEARS,
      when: (values) => hasStrayTerm || values["product.type"] !== "whole"
    }),
    "product.frequency": {...productFields.frequency, label: "Claims paid", when: undefined},
    "product.premiumTerm": number({label: "Premium period", optional: "all", ...YEARS}),
    "product.premiumFrequency": {...productFields.premiumFrequency, when: undefined},
    "product.premium": amount({
      label: "Premium charged",
      optional: "calculated",
      hint: "A total for a year. Leave it blank for the premium that balances."
    }),
    lives: amount({label: "Number of policies", above: 0})
  };
}

function lifeEntries(current: () => Draft): Entries {
  const when = (values: Values) => values["secondLife.status"] !== "none";
  return {
    "life.age": fields.age({slider: undefined}),
    "life.class": fields.riskClass(),
    "mortality.table": tablePicker("mortality.table", current, {label: "Mortality table"}),
    "life.selectedAt": number({label: "Selected at age", optional: "now", ...YEARS}),
    "mortality.fractional": {...productFields.fractional, when: undefined},
    "mortality.rating.multiple": number({label: "Multiple of q", optional: "1", min: 0}),
    "mortality.rating.add": number({label: "Added to q", optional: "0", min: -1, max: 1}),
    "mortality.rating.ageShift": number({label: "Age shift", unit: "years", optional: "0"}),
    "mortality.improvement": share({label: "Yearly improvement", optional: "none", ...RATE}),
    "secondLife.status": {
      ...choice({
        label: "A second life",
        choices: {none: "None", joint: "Joint life: ends at the first death", last: "Last survivor: ends at the second"}
      }),
      put: (basis, status: string) =>
        status === "none" ? withValue(basis, "secondLife", undefined) : withValue(basis, "secondLife.status", status)
    },
    "secondLife.age": fields.age({label: "Second life’s age", slider: undefined, when}),
    "secondLife.class": fields.riskClass({label: "Second life’s class", when}),
    "secondLife.table": tablePicker("secondLife.table", current, {label: "Second life’s table", none: "The same", when})
  };
}

/** A basis holds one rate, a list of several, or none. */
function lapses(): Entry {
  const field = lapseList({label: "Yearly lapses (%)"});
  return {
    ...field,
    read(typed) {
      const reading = field.read(typed);
      const rates = lapseFractions(reading.value);
      return {...reading, value: reading.value.length > 1 ? rates : reading.value.length > 0 ? rates[0] : undefined};
    },
    write: (rates: number | number[]) => [rates].flat().map(percentText).join(" ")
  };
}

function expenseEntries(): Entries {
  return {
    "expenses.acquisition": amount({label: "At issue", optional: "none"}),
    "expenses.maintenance": amount({label: "Each year", optional: "none"}),
    "expenses.claim": amount({label: "For each claim", optional: "none"}),
    "expenses.premiumShare": share({label: "Of premiums", ...SHARE, answersFor: ["expenses"]}),
    "expenses.firstYearShare": share({label: "Of first-year premiums", min: 0, max: 200, optional: "the same"}),
    "expenses.profitShare": share({label: "Profit margin", ...SHARE}),
    lapses: lapses()
  };
}

function policyEntries(current: () => Draft): Entries {
  const none = "The report’s mortality table";
  return {
    "policies.name": line("Name of the file"),
    "policies.maleTable": tablePicker("policies.maleTable", current, {label: "Table for men", none}),
    "policies.femaleTable": tablePicker("policies.femaleTable", current, {label: "Table for women", none}),
    "policies.missingPremium": choice({
      label: "A policy with no premium",
      choices: {refuse: "Is a mistake", net: "Pays the net premium", zero: "Is paid up"}
    })
  };
}

function shockEntries(k: number): Entries {
  const multiple = (label: string) => number({label, optional: "1", min: 0});
  const entries = {
    name: line("Name", (typed) => typed || undefined, "The change, in words"),
    rate: share({label: "Interest at", optional: "the same", ...RATE}),
    rateShift: share({label: "Added to interest", optional: "0", ...RATE}),
    mortalityMultiple: multiple("Multiple of mortality"),
    improvement: share({label: "Further improvement", optional: "0", ...RATE}),
    lapseMultiple: multiple("Multiple of lapses"),
    expenseMultiple: multiple("Multiple of expenses")
  };
  return Object.fromEntries(Object.entries(entries).map(([key, entry]) => [`sensitivities[${k}].${key}`, entry]));
}

function sectionEntries(name: SectionName): Entries {
  return {
    [`sections.${name}`]: {
      ...toggle({label: SECTION_LABELS[name], answersFor: ["sections"]}),
      write: (_, {sections}) => String(sections.includes(name)),
      put(basis, wanted: boolean) {
        if (basis.sections.includes(name) === wanted) return basis;
        const sections = SECTIONS.filter((other) => (other === name ? wanted : basis.sections.includes(other)));
        return {...basis, sections};
      }
    },
    [`text.${name}`]: prose(`Your text for “${SECTION_LABELS[name]}”`)
  };
}

/** The entries for the draft as it stands. They must be made again when a sensitivity or a policy file comes or goes. */
export function entriesFor(current: () => Draft): Entries {
  const {basis} = current();
  const isFlat = (values: Values) => values["interest.curve"] === "none";
  return {
    ...group(GROUPS.document, documentEntries()),
    ...group(GROUPS.product, productEntries(basis)),
    ...group(GROUPS.life, lifeEntries(current)),
    ...group(GROUPS.interest, {
      "interest.rate": share({label: "Interest rate", value: 3, ...RATE, when: isFlat, answersFor: ["interest"]}),
      "interest.curve": {...curvePicker(current), answersFor: ["interest"]}
    }),
    ...group(GROUPS.expenses, expenseEntries()),
    ...group(GROUPS.policies, basis.policies ? policyEntries(current) : {}),
    ...group(GROUPS.sensitivities, Object.assign({}, ...basis.sensitivities.map((_, k) => shockEntries(k))) as Entries),
    ...group(GROUPS.text, Object.assign({}, ...SECTIONS.map(sectionEntries)) as Entries)
  };
}
