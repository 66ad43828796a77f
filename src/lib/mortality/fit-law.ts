import {checkChoice, checkNumber, checkOptions, MAX_YEARS, optionLabel} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import {formatNumber, plural} from "../notation/format.js";
import {type Curve, fitCurve, type Observation} from "./fit-curve.js";
import {lawHazard, makeham} from "./makeham.js";
import type {Law, Mortality} from "./mortality.js";
import {ultimate} from "./ultimate.js";

export interface FitOptions {
  /** The default is `"makeham"`. */
  readonly law?: "makeham" | "gompertz";
  /** The first age to fit. The default is 30, or the table's first if that is later. */
  readonly from?: number;
  /** The last age to fit. The default is 90, or the table's last if that is sooner. */
  readonly to?: number;
}

/** A fitted law, with the evidence. */
export interface Fit {
  readonly law: Law;
  /** For each age used: the year's integrated force, −ln p, and the law's as a fraction above or below it. */
  readonly residuals: readonly {readonly age: number; readonly hazard: number; readonly error: number}[];
  /** The root mean square of the errors. */
  readonly error: number;
}

const LAWS = {makeham: {name: "Makeham's law", parameters: 3}, gompertz: {name: "Gompertz's law", parameters: 2}};

/** Past the accidents of youth, and short of the ages at which a table is mostly extrapolation. */
const ADULT = {from: 30, to: 90};

/**
 * The law that is closest to a mortality's ultimate rates. Its `notes` say which ages were used and how close it is.
 *
 * It minimises the squared relative errors in −ln px, the force integrated over each year of age. So every age counts
 * alike, and a table that was made from a law gives that law back. Rates of 0 and 1 have no relative error, and are
 * left out.
 *
 * @example fitLaw(standardUltimate, {from: 40, to: 90}).c // 1.124
 */
export function fitLaw(mortality: Mortality, options: FitOptions = {}): Law {
  return fit(mortality, options).law;
}

/** What `fitLaw` does, keeping the residuals. */
export function fit(mortality: Mortality, options: FitOptions = {}): Fit {
  const rates = ultimate(mortality);
  const {law: kind = "makeham"} = checkOptions("fitLaw", options, ["law", "from", "to"]);
  const {name, parameters} = LAWS[checkChoice("law", kind, ["makeham", "gompertz"])];
  const {from, to} = agesOf(rates, options);
  const all = Array.from({length: to - from + 1}, (_, k) => ({age: from + k, hazard: hazardAt(rates, from + k)}));
  const used = all.filter(({hazard}) => hazard > 0 && hazard < Infinity);
  const span = `${rates.name} from age ${from} to ${to}`;
  if (used.length < parameters) {
    const need = `${name} needs at least ${parameters} ages with a death rate above 0 and below 1`;
    throw new InputError("to", `${need}, but ${span} has ${used.length}.`, "out-of-range");
  }

  const free = fitCurve(used, kind === "makeham");
  const held = kind === "makeham" && !(free && free.a + free.b >= 0);
  const curve = held ? fitCurve(used, false) : free;
  if (!curve) {
    const cause = "its death rates do not rise with age at a pace that the law can follow";
    throw new InputError("from", `${name} cannot be fitted to ${span}: ${cause}. Choose other ages.`, "no-answer");
  }

  const {residuals, error} = errorsOf(curve, used);
  const worst = residuals.reduce((most, row) => (Math.abs(row.error) > Math.abs(most.error) ? row : most));
  const notes = [
    `${name} was fitted to ${span}, by least squares on the relative errors in −ln p. ` +
      `The root mean square error is ${formatNumber(error, "percent")}, ` +
      `and the largest is ${formatNumber(Math.abs(worst.error), "percent")}, at age ${worst.age}.`,
    used.length < all.length && `The fit leaves out ${plural(all.length - used.length, "age")} with a rate of 0 or 1.`,
    held && "The constant a is held at 0: left free, it gives no force that is positive and rising at every age."
  ].filter((note) => note !== false);
  return {law: makeham({...curve, name: `${name} fitted to ${rates.name}`, sex: rates.sex, notes}), residuals, error};
}

function agesOf(rates: Mortality, {from, to}: FitOptions): {from: number; to: number} {
  const [min, max] = rates.kind === "table" ? [rates.firstAge, rates.lastAge] : [0, MAX_YEARS];
  if (from !== undefined) checkNumber("from", from, {min, max, whole: true}, optionLabel("first age to fit"));
  if (to !== undefined) checkNumber("to", to, {min: from ?? min, max, whole: true}, optionLabel("last age to fit"));
  const adult = {from: from ?? Math.max(min, ADULT.from), to: to ?? Math.min(max, ADULT.to)};
  return adult.to - adult.from + 1 >= LAWS.makeham.parameters ? adult : {from: from ?? min, to: to ?? max};
}

function hazardAt(rates: Mortality, age: number): number {
  return rates.kind === "law" ? lawHazard(rates, age, 0, 1) : -Math.log1p(-rates.qx[age - rates.firstAge]);
}

function errorsOf(curve: Curve, used: readonly Observation[]): Omit<Fit, "law"> {
  const law = makeham(curve);
  const residuals = used.map(({age, hazard}) => ({age, hazard, error: hazardAt(law, age) / hazard - 1}));
  return {residuals, error: Math.hypot(...residuals.map(({error}) => error)) / Math.sqrt(used.length)};
}
