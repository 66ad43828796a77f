// The inputs that many pages share, with the defaults of Example 1. Each takes options that replace its own.
import type {RiskClass} from "../../lib/life/risk-class.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Paid} from "../../course/term-insurance/quote.js";
import {choice, type ChoiceOptions} from "../form/choice.js";
import type {Field} from "../form/field.js";
import {number, percent, type NumberOptions} from "../form/number.js";
import {mortalityChoices} from "../tables/mortality-choices.js";

function numberField(own: NumberOptions, kind = number) {
  return <Options extends Partial<NumberOptions> = Record<never, never>>(options?: Options) =>
    kind({...own, ...options} as NumberOptions & Options);
}

function choiceField<Value>(own: () => ChoiceOptions<Value>) {
  return (options?: Partial<ChoiceOptions<Value>>): Field<Value> => choice({...own(), ...options});
}

const years = {unit: "years", above: 0, max: 200};

export const age = numberField({label: "Age", unit: "years", value: 30, slider: [18, 65], min: 0, max: 200});

export const term = numberField({label: "Term", value: 10, slider: [5, 25], ...years});

/** Its slider ends at the field named `term`. */
export const premiumTerm = numberField({
  label: "Premium period",
  value: 3,
  slider: (values) => [1, values.term],
  ...years
});

export const rate = numberField({label: "Interest rate", value: 3, slider: [1, 5], above: -100, below: 100}, percent);

export const capital = numberField({
  label: "Capital",
  unit: "€",
  value: 1000,
  slider: [1000, 1_000_000],
  log: true,
  answersFor: ["benefit", "amount"]
});

export const lives = numberField({label: "Number of lives", value: 100_000, slider: [1, 1_000_000], log: true});

export const table = choiceField<Mortality>(() => ({
  label: "Mortality table",
  choices: mortalityChoices(),
  value: "grm95",
  answersFor: ["mortality"]
}));

export const riskClass = choiceField<RiskClass>(() => ({
  label: "Class",
  choices: {aggravated: "Aggravated", standard: "Standard", preferred: "Preferred"},
  value: "standard",
  answersFor: ["class", "selection"]
}));

export const paid = choiceField<Paid>(() => ({
  label: "Benefit paid",
  choices: {year: "At the end of the year", month: "At the end of the month", immediately: "Immediately"},
  answersFor: ["frequency"]
}));
