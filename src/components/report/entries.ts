// Every field of the report's form, by its path in the basis. The paths are also the names that a link may set.
import {InputError} from "../../lib/input/input-error.js";
import {NUMBER_STYLES} from "../../lib/notation/style.js";
import {ALL_SECTIONS, type BasisFile, type SectionName, SECTIONS} from "../../report/basis/schema.js";
import * as fields from "../fields/common.js";
import {productFields} from "../fields/product.js";
import {choice} from "../form/choice.js";
import {group, type Values} from "../form/field.js";
import {number} from "../form/number.js";
import {toggle} from "../form/simple.js";
import {bySexEntries, changeEntries, expenseEntries, improvementEntries} from "./assumption-entries.js";
import {lapseEntry, surrenderEntries} from "./assumption-entries.js";
import type {ReportDraft} from "./report-draft.js";
import {type Entries, line, onlyWhen, prose, RATE, share, YEARS} from "./entry.js";
import {profitTestEntries, rateTableEntries} from "./optional-entries.js";
import {withValue} from "./paths.js";
import {curvePicker, tablePicker} from "./pickers.js";
import {productEntries} from "./product-entries.js";

export const GROUPS = {
  document: "The document",
  product: "The product",
  life: "The life and its mortality",
  interest: "Interest",
  expenses: "Expenses, lapses and surrenders",
  policies: "A policy file",
  profitTest: "A profit test",
  rateTable: "A rate table",
  sensitivities: "Sensitivities",
  text: "Sections and your own text"
} as const;

const SECTION_LABELS: Readonly<Record<SectionName, string>> = {
  summary: "Summary",
  product: "The product",
  assumptions: "Data and assumptions",
  method: "Method",
  results: "Results",
  profitTest: "Profit test",
  rateTable: "Rate table",
  sensitivities: "Sensitivities",
  checks: "Checks",
  limitations: "Limitations",
  reproduction: "How to reproduce it"
};

function refuse(message: string): never {
  throw new InputError("text", message, "wrong-type");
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

function lifeEntries(current: () => ReportDraft): Entries {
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
    ...improvementEntries("mortality.improvement", current, {blank: "none"}),
    "secondLife.status": {
      ...choice({
        label: "A second life",
        answersFor: ["secondLife"],
        choices: {
          none: "None",
          joint: "Joint life: ends at the first death",
          last: "Last survivor, or an annuitant’s spouse"
        }
      }),
      put: (basis, status: string) =>
        status === "none" ? withValue(basis, "secondLife", undefined) : withValue(basis, "secondLife.status", status)
    },
    "secondLife.age": fields.age({label: "Second life’s age", slider: undefined, when}),
    "secondLife.class": fields.riskClass({label: "Second life’s class", when}),
    "secondLife.table": tablePicker("secondLife.table", current, {
      label: "Second life’s table",
      none: "The same",
      when
    }),
    ...onlyWhen(
      when,
      improvementEntries("secondLife.improvement", current, {whose: " for the second life", blank: "the same"})
    )
  };
}

function policyEntries(current: () => ReportDraft): Entries {
  const hint =
    current().basis.version === 1 ? "In this version 1 basis, a blank does not take the report’s own rate." : undefined;
  return {
    "policies.name": line("Name of the file"),
    ...bySexEntries("policies", current, hint),
    "policies.missingPremium": choice({
      label: "A policy with no premium",
      choices: {refuse: "Is a mistake", net: "Pays the net premium", zero: "Is paid up"}
    })
  };
}

function shockEntries(k: number): Entries {
  return {
    [`sensitivities[${k}].name`]: line("Name", (typed) => typed || undefined, "The change, in words"),
    ...changeEntries(`sensitivities[${k}]`, {lapses: true})
  };
}

function sectionEntries(name: SectionName, opened: BasisFile): Entries {
  const words = {[`text.${name}`]: prose(`Your text for “${SECTION_LABELS[name]}”`)};
  const usual = SECTIONS.find((other) => other === name);
  // An optional section has its tick box among its own fields.
  if (!usual) return onlyWhen((values) => values[name] || opened.text[name] !== undefined, words);
  return {
    [`sections.${name}`]: {
      ...toggle({label: SECTION_LABELS[name], answersFor: ["sections"]}),
      held: ({sections}) => sections.includes(usual),
      put(basis, wanted: boolean) {
        if (basis.sections.includes(usual) === wanted) return basis;
        const sections = SECTIONS.filter((other) => (other === name ? wanted : basis.sections.includes(other)));
        return {...basis, sections};
      }
    },
    ...words
  };
}

/** The entries for the draft as it stands. They must be made again when a sensitivity or a policy file comes or goes. */
export function entriesFor(current: () => ReportDraft): Entries {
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
    ...group(GROUPS.expenses, {
      ...expenseEntries("expenses"),
      lapses: lapseEntry(),
      ...surrenderEntries("surrender", "None: a lapse is paid nothing")
    }),
    ...group(GROUPS.policies, basis.policies ? policyEntries(current) : {}),
    ...group(GROUPS.profitTest, profitTestEntries()),
    ...group(GROUPS.rateTable, rateTableEntries(current)),
    ...group(GROUPS.sensitivities, Object.assign({}, ...basis.sensitivities.map((_, k) => shockEntries(k))) as Entries),
    ...group(GROUPS.text, Object.assign({}, ...ALL_SECTIONS.map((name) => sectionEntries(name, basis))) as Entries)
  };
}
