// Assumptions that a basis may hold in several places: for the product, for a policy file, or for a profit test.
import {lapseFractions} from "../../course/shared/lapses.js";
import {InputError} from "../../lib/input/input-error.js";
import type {BasisFile} from "../../report/basis/schema.js";
import {BASE_YEAR, VALUATION_YEAR, yearField} from "../fields/improvement.js";
import {choice} from "../form/choice.js";
import type {Values} from "../form/field.js";
import {lapseList} from "../form/list.js";
import {number} from "../form/number.js";
import type {ReportDraft} from "./report-draft.js";
import {amount, compound, type Entries, type FormEntry, numbers, percentText, RATE, share, under} from "./entry.js";
import {valueAt} from "./paths.js";
import {NONE, scalePicker, tablePicker} from "./pickers.js";

interface Wording {
  /** Added to each label: " for men". */
  readonly whose?: string;
  /** What a blank means. */
  readonly blank: string;
  readonly hint?: string;
}

/** A rate or a scale, with its years. The field at `path` itself is the rate. */
export function improvementEntries(
  path: string,
  current: () => ReportDraft,
  {whose = "", blank, hint}: Wording
): Entries {
  const [scale, baseYear, valuationYear] = ["scale", "baseYear", "valuationYear"].map((key) => `${path}.${key}`);
  const picker = scalePicker(scale, current, {
    label: `Improvement scale${whose}`,
    none: whose ? "None of its own" : "None"
  });
  const hasScale = (values: Values) => values[scale] !== NONE;
  const year = ({label, hint}: typeof BASE_YEAR) =>
    yearField({
      label: label + whose,
      hint,
      optional: "none",
      when: (values) => hasScale(values) || values[path] !== undefined
    });
  const entries: Entries = {
    [path]: {
      ...share({
        label: `Yearly improvement${whose}`,
        hint,
        optional: blank,
        ...RATE,
        when: (values) => !hasScale(values)
      }),
      held: (basis) => [valueAt(basis, path), valueAt(basis, `${path}.rate`)].find((rate) => typeof rate === "number")
    },
    [scale]: picker,
    [baseYear]: {...year(BASE_YEAR), answersFor: [path]},
    [valuationYear]: year(VALUATION_YEAR)
  };
  return compound(path, entries, (values) => {
    const needed = hasScale(values) ? [baseYear, valuationYear] : values[baseYear] ? [valuationYear] : [];
    const missing = needed.find((name) => values[name] === undefined);
    if (missing) throw new InputError(missing, "This improvement needs both years. Type this one too.", "missing");
    const years = given({baseYear: values[baseYear], valuationYear: values[valuationYear]});
    if (hasScale(values)) return {scale: picker.sourceOf(values[scale]), ...years};
    return Object.keys(years).length > 0 ? {rate: values[path], ...years} : values[path];
  });
}

/** Without the fields that were left blank. */
export const given = (fields: Values): Values =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** The table and the improvement of each sex, in a part of the basis that tells them apart. */
export function bySexEntries(path: string, current: () => ReportDraft, hint?: string): Entries {
  const ofSex = (sex: string, whose: string): Entries => ({
    [`${path}.${sex}Table`]: tablePicker(`${path}.${sex}Table`, current, {
      label: `Table${whose}`,
      none: "The report’s mortality table"
    }),
    ...improvementEntries(`${path}.${sex}Improvement`, current, {whose, blank: "the same", hint})
  });
  return {...ofSex("male", " for men"), ...ofSex("female", " for women")};
}

export function expenseEntries(path: string): Entries {
  const part = {min: 0, below: 100, optional: "none"};
  return under(path, {
    acquisition: amount({label: "At issue", optional: "none"}),
    maintenance: amount({label: "Each year", optional: "none"}),
    claim: amount({label: "For each claim", optional: "none"}),
    inflation: share({label: "Expense inflation", optional: "none", ...RATE}),
    premiumShare: share({label: "Of premiums", ...part, answersFor: [path]}),
    firstYearShare: share({label: "Of first-year premiums", min: 0, max: 200, optional: "the same"}),
    profitShare: share({label: "Profit margin", ...part})
  });
}

/** A basis holds one rate, a list of several, or none. */
export function lapseEntry(optional = "none"): FormEntry {
  const field = lapseList({label: "Yearly lapses (%)", optional});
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

export function surrenderEntries(path: string, none: string): Entries {
  const [part, perBenefit, amounts] = ["share", "perBenefit", "amounts"].map((key) => `${path}.${key}`);
  const choices = {
    none,
    share: "A share of the reserve",
    perBenefit: "Listed, for a benefit of 1",
    amounts: "Listed amounts"
  };
  const as = (kind: string) => (values: Values) => values[path] === kind;
  const listed = {hint: "One for each anniversary, from the day of issue.", value: "0", fromTimeZero: true};
  const entries: Entries = {
    [path]: {
      ...choice({label: "Surrender values", choices}),
      write: (held: object) => (Array.isArray(held) ? "amounts" : Object.keys(held)[0])
    },
    [part]: share({label: "Share of the reserve", value: 100, min: 0, max: 100, when: as("share")}),
    [perBenefit]: numbers({label: "Values for a benefit of 1", ...listed, when: as("perBenefit")}),
    [amounts]: {
      ...numbers({label: "Amounts paid", ...listed, large: true, when: as("amounts")}),
      held: (basis: BasisFile) => [valueAt(basis, path)].find(Array.isArray)
    }
  };
  return compound(path, entries, (values) => {
    const kind: string = values[path];
    return kind === "none" ? undefined : kind === "amounts" ? values[amounts] : {[kind]: values[`${path}.${kind}`]};
  });
}

/** The changes that make a sensitivity, or one basis of a profit test. */
export function changeEntries(path: string, {lapses}: {lapses: boolean}): Entries {
  const multiple = (label: string) => number({label, optional: "1", min: 0});
  return under(path, {
    rate: share({label: "Interest at", optional: "the same", ...RATE}),
    rateShift: share({label: "Added to interest", optional: "0", ...RATE}),
    mortalityMultiple: multiple("Multiple of mortality"),
    improvement: share({label: "Further improvement", optional: "0", ...RATE}),
    ...(lapses && {lapseMultiple: multiple("Multiple of lapses")}),
    expenseMultiple: multiple("Multiple of expenses")
  });
}
