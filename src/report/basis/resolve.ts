import {InputError} from "../../lib/input/input-error.js";
import {flatRate, type FlatRate} from "../../lib/interest/interest.js";
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {life, type LifeOptions} from "../../lib/life/life.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import type {Life} from "../../lib/life/status.js";
import {jointLife, lastSurvivor} from "../../lib/life/two-lives.js";
import {builtInTable} from "../../lib/mortality/built-in.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {reserving} from "../../lib/valuation/reserve.js";
import type {ValuationBasis} from "../../lib/projection/books/best-estimates.js";
import {decodeCurve, decodeTable} from "../../lib/stored/records.js";
import type {Basis, TableSource} from "./schema.js";

export interface Person {
  readonly mortality: Mortality;
  readonly age: number;
  readonly options: LifeOptions;
  readonly life: Life;
}

/** A basis as the library takes it. */
export interface Resolved {
  readonly basis: Basis;
  /** One, or two. */
  readonly people: readonly Person[];
  /** The life, or the status of the two. */
  readonly status: Life;
  readonly interest: FlatRate | SpotCurve;
  /** Without the premium charged, so that the library prices it. That premium is `basis.product.premium`. */
  readonly policy: Policy;
  /** The basis on which the policy file is valued, if there is one. */
  readonly book?: ValuationBasis;
}

/** Where in a basis each of the library's names lives. */
const PATHS: Readonly<Record<string, string>> = {
  age: "life.age",
  selectedAt: "life.selectedAt",
  table: "mortality.table",
  ageShift: "mortality.rating.ageShift",
  rate: "interest",
  term: "product.term",
  premiumTerm: "product.premiumTerm",
  frequency: "product.frequency",
  premiumFrequency: "product.premiumFrequency",
  premiumShare: "expenses.premiumShare",
  lapse: "lapses",
  shocks: "sensitivities"
};

/** Runs a calculation, and has any refusal name the field of the basis: `path`, or else the one that the library blames. */
export function inBasis<T>(calculate: () => T, path?: string): T {
  try {
    return calculate();
  } catch (error) {
    if (!(error instanceof InputError) || error.message.startsWith(`${error.field}: `)) throw error;
    const field = path ?? PATHS[error.field] ?? error.field;
    throw new InputError(field, `${field}: ${error.message}`);
  }
}

export function statusOf({secondLife}: Basis, [x, y]: readonly Life[]): Life {
  return secondLife ? (secondLife.status === "joint" ? jointLife : lastSurvivor)(x, y) : x;
}

export function resolve(basis: Basis): Resolved {
  const {product, secondLife, policies, expenses, lapses} = basis;
  const {fractional, rating, improvement} = basis.mortality;
  const mortality = tableAt("mortality.table", basis.mortality.table);
  const orFirst = (path: string, source?: TableSource): Mortality => (source ? tableAt(path, source) : mortality);
  const person = (mortality: Mortality, age: number, options: LifeOptions, path?: string): Person => ({
    mortality,
    age,
    options,
    life: inBasis(() => life(mortality, age, options), path)
  });
  const {age, selectedAt} = basis.life;
  const people = [
    person(mortality, age, {fractional, improvement, rating, selectedAt, selection: riskClasses[basis.life.class]})
  ];
  if (secondLife) {
    const options = {fractional, improvement, selection: riskClasses[secondLife.class]};
    people.push(person(orFirst("secondLife.table", secondLife.table), secondLife.age, options, "secondLife.age"));
  }
  const status = statusOf(
    basis,
    people.map((one) => one.life)
  );

  const {rate, curve} = basis.interest;
  const interest =
    curve === undefined
      ? flatRate(rate!)
      : curve === "sample"
        ? sampleCurve
        : inBasis(() => decodeCurve(curve), "interest.curve");
  const {type, benefit, term, frequency, premiumTerm, premiumFrequency} = product;
  if (type !== "whole" && term === undefined)
    throw new InputError("product.term", "product.term: This product needs a term.");
  const policy = {product: type, benefit, term, frequency, premiumTerm, premiumFrequency};
  inBasis(() => reserving(status, interest, policy, {expenses}));

  const table = policies && {
    male: orFirst("policies.maleTable", policies.maleTable),
    female: orFirst("policies.femaleTable", policies.femaleTable)
  };
  const book = table && {table, interest, fractional, lapse: lapses, expenses, missingPremium: policies.missingPremium};
  return {basis, people, status, interest, policy, book};
}

function tableAt(path: string, source: TableSource): Mortality {
  return inBasis(() => (typeof source === "string" ? builtInTable(source) : decodeTable(source)), path);
}
