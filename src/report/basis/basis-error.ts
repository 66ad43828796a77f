import {POLICY_OPTIONS} from "../../lib/contracts/policy.js";
import {InputError} from "../../lib/input/input-error.js";
import {documentError, refusalOf} from "../../lib/input/refusal.js";

/** Where in a basis each of the library's names lives. */
const PATHS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(POLICY_OPTIONS.map((option) => [option, `product.${option}`])),
  product: "product.type",
  age: "life.age",
  selectedAt: "life.selectedAt",
  table: "mortality.table",
  ageShift: "mortality.rating.ageShift",
  rate: "interest",
  premiumShare: "expenses.premiumShare",
  firstYearShare: "expenses.firstYearShare",
  inflation: "expenses.inflation",
  lapse: "lapses",
  shocks: "sensitivities"
};

/** Runs a calculation, and has any refusal name the field of the basis: `path`, or else the one that the library blames. */
export function inBasis<T>(calculate: () => T, path?: string): T {
  try {
    return calculate();
  } catch (error) {
    if (!(error instanceof InputError) || error.details.faults) throw error;
    throw documentError([{...refusalOf(error), field: path ?? PATHS[error.field] ?? error.field}]);
  }
}
