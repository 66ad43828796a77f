// How a policy file is to be read, as plain data.
import type {Product} from "../../contracts/policy.js";
import {PRODUCT_KEYS} from "../../contracts/products.js";
import {checkChoice, checkNumber, checkOptions, checkYears, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {FILE_FIELD_KEYS, type FileField, kindOf} from "./fields.js";

export const LAYOUT_FORMAT = "life-contingencies/policy-layout";

export const TIMES_A_YEAR = [1, 2, 4, 12] as const;
export type TimesAYear = (typeof TIMES_A_YEAR)[number];

export const DATE_ORDERS = ["day-first", "month-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const LEAVE_OUT = "leave out";

export const PLAN_TIMES = ["term", "expiryAge", "premiumTerm", "premiumEndAge", "defer", "guarantee"] as const;
export const PLAN_RATES = ["escalation", "premiumEscalation", "loanRate", "reversion"] as const;
type PlanNumber = (typeof PLAN_TIMES)[number] | (typeof PLAN_RATES)[number];

/** What a product's name or code says. A row's own cells come first. A `premiumTerm` of 0 means that none is due. */
export interface PlanTerms extends Partial<Readonly<Record<PlanNumber, number>>> {
  readonly product?: Product;
  readonly frequency?: TimesAYear;
  readonly premiumFrequency?: TimesAYear;
  readonly timing?: "due" | "immediate";
  readonly refund?: boolean;
  /** What the name promises without saying how much, so that each row must. */
  readonly needs?: readonly PlanNumber[];
}

/** `null` is a code that is not settled. */
export type CodeMeaning = string | number | boolean | PlanTerms | null;

export interface ColumnLayout {
  readonly heading: string;
  /** `null` is a column that bears on the value and is not settled. */
  readonly field: FileField | null;
  /** Of a time or a rate. A time in years and the same time in months are added together. */
  readonly unit?: "years" | "months" | "percent" | "fraction";
  /** Of money: what each figure is multiplied by. */
  readonly scale?: number;
  /** Of a premium: it is a rate for this much benefit. */
  readonly perBenefit?: number;
  /** Of a premium or an annuity: how many such amounts make a year, or that each is one instalment. */
  readonly perYear?: TimesAYear | "instalment";
  /** Of a benefit: it includes the escalation so far. */
  readonly current?: boolean;
  readonly decimal?: "." | ",";
  readonly order?: DateOrder;
  readonly codes?: Readonly<Record<string, CodeMeaning>>;
}

/** What holds where the file has no column to say. */
export interface LayoutDefaults {
  readonly product?: Product;
  readonly premiumFrequency?: TimesAYear;
  readonly duration?: 0;
}

/** Columns are found by their headings. Whatever a layout leaves out, or leaves `null`, is read as if there were none. */
export interface PolicyLayout {
  readonly format?: typeof LAYOUT_FORMAT;
  readonly version: 1;
  readonly sheet?: string;
  readonly columns: readonly ColumnLayout[];
  readonly defaults?: LayoutDefaults;
}

const SEXES = ["male", "female"];
const FREQUENCIES = [...TIMES_A_YEAR, "single", "none"];

/** What the codes of each field can mean. A product may also be `PlanTerms`, and a refund a rate of interest. */
export const CODE_MEANINGS: Partial<Record<FileField, readonly CodeMeaning[]>> = {
  sex: SEXES,
  spouseSex: SEXES,
  product: [...PRODUCT_KEYS, LEAVE_OUT],
  status: ["in force", "paid up", "ended", "not started"],
  currency: ["value", LEAVE_OUT],
  premiumKind: ["regular", "single"],
  premiumFrequency: FREQUENCIES,
  frequency: FREQUENCIES,
  benefitFrequency: [...TIMES_A_YEAR, "none"],
  timing: ["due", "immediate", "none"],
  refund: [true, false]
};

/** The settings that a column of this field can have. */
export function settingsOf(field: FileField | null): readonly (keyof ColumnLayout)[] {
  if (field === "premium") return ["scale", "decimal", "perYear", "perBenefit"];
  if (field === "annuity") return ["scale", "decimal", "perYear", "current"];
  if (field === "benefit") return ["scale", "decimal", "current"];
  const byKind = {money: ["scale", "decimal"], number: ["decimal"], time: ["unit"], rate: ["unit"]} as const;
  return ({...byKind, date: ["order"], code: ["codes"], text: []} as const)[kindOf(field)];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const ifGiven = (key: string, value: unknown, choices: readonly unknown[]): unknown =>
  value === undefined || checkChoice(key, value, choices);

export function checkLayout(given: unknown): PolicyLayout {
  if (!isRecord(given) || !Array.isArray(given.columns) || (given.format ?? LAYOUT_FORMAT) !== LAYOUT_FORMAT) {
    throw new InputError(
      "layout",
      "This is not the layout of a policy file, which has a version and columns.",
      "unreadable"
    );
  }
  if (Number(given.version) > 1) {
    throw new InputError(
      "layout",
      `The layout is of version ${quote(given.version)}, from a later release.`,
      "newer-version"
    );
  }
  const layout = given as unknown as PolicyLayout;
  let where = "the layout";
  try {
    const {version, defaults = {}} = checkOptions("It", layout, ["format", "version", "sheet", "columns", "defaults"]);
    checkChoice("version", version, [1]);
    checkOptions("defaults", defaults, ["product", "premiumFrequency", "duration"]);
    ifGiven("product", defaults.product, PRODUCT_KEYS);
    ifGiven("premiumFrequency", defaults.premiumFrequency, TIMES_A_YEAR);
    ifGiven("duration", defaults.duration, [0]);
    for (const column of layout.columns) {
      where = `the layout's column ${quote(column?.heading)}`;
      checkColumn(column);
    }
    return layout;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError("layout", `There is a fault in ${where}. ${error.message}`, error.code);
  }
}

function checkColumn(column: ColumnLayout): void {
  if (typeof column?.heading !== "string")
    throw new InputError("layout", "Each column needs its heading, as text.", "missing");
  const {field, unit, scale, perBenefit, perYear, current, decimal, order, codes = {}} = column;
  if (field !== null) checkChoice("field", field, FILE_FIELD_KEYS);
  // A column that is set aside may keep its settings, so that one word is all there is to change.
  if (field === null || field === "unused") return;
  checkOptions(`The field ${field}`, column, ["heading", "field", ...settingsOf(field)]);
  ifGiven("unit", unit, kindOf(field) === "time" ? ["years", "months"] : ["percent", "fraction"]);
  ifGiven("perYear", perYear, [...TIMES_A_YEAR, "instalment"]);
  ifGiven("current", current, [true, false]);
  ifGiven("decimal", decimal, [".", ","]);
  ifGiven("order", order, DATE_ORDERS);
  if (scale !== undefined) checkNumber("scale", scale, {above: 0});
  if (perBenefit !== undefined) checkNumber("perBenefit", perBenefit, {min: 0});
  if (!isRecord(codes))
    throw new InputError("layout", "Its codes must be an object that gives each a meaning.", "wrong-type");
  for (const [code, meaning] of Object.entries(codes)) {
    if (field === "product" && isRecord(meaning)) checkPlan(meaning);
    else if (field === "refund" && typeof meaning === "number") checkNumber("refund", meaning, {min: 0, below: 1});
    else if (meaning !== null) checkChoice(`meaning of ${quote(code)}`, meaning, CODE_MEANINGS[field]!);
  }
}

function checkPlan(plan: PlanTerms): void {
  const numbers = [...PLAN_TIMES, ...PLAN_RATES];
  checkOptions("A product", plan, [
    "product",
    ...numbers,
    "frequency",
    "premiumFrequency",
    "timing",
    "refund",
    "needs"
  ]);
  ifGiven("product", plan.product, PRODUCT_KEYS);
  ifGiven("frequency", plan.frequency, TIMES_A_YEAR);
  ifGiven("premiumFrequency", plan.premiumFrequency, TIMES_A_YEAR);
  ifGiven("timing", plan.timing, ["due", "immediate"]);
  ifGiven("refund", plan.refund, [true, false]);
  for (const key of PLAN_TIMES) if (plan[key] !== undefined) checkYears(key, plan[key]);
  for (const key of PLAN_RATES) if (plan[key] !== undefined) checkNumber(key, plan[key], {above: -1, max: 1});
  if (plan.needs !== undefined && !Array.isArray(plan.needs))
    throw new InputError("layout", "needs must be a list.", "wrong-type");
  for (const key of plan.needs ?? []) checkChoice("needs", key, numbers);
}
