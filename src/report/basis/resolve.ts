import {type Basis, individually, type Insured, statusOf} from "../../lib/assumptions/basis.js";
import {type Contract, contractOf} from "../../lib/contracts/contract.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {PRODUCTS} from "../../lib/contracts/products.js";
import {errorAt} from "../../lib/input/refusal.js";
import {flatRate, type FlatRate} from "../../lib/interest/interest.js";
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import {type Improvement, improvementFactors} from "../../lib/life/improvement.js";
import {life, type LifeOptions} from "../../lib/life/life.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import type {Life} from "../../lib/life/status.js";
import {builtInTable} from "../../lib/mortality/built-in.js";
import type {Mortality, Sex} from "../../lib/mortality/mortality.js";
import type {ValuationBasis} from "../../lib/projection/books/best-estimates.js";
import {decodeCurve, decodeTable} from "../../lib/stored/records.js";
import {decodeScale} from "../../lib/stored/scale-record.js";
import {reserving} from "../../lib/valuation/reserve.js";
import {inBasis} from "./basis-error.js";
import type {BasisFile, ImprovementSource, TableSource} from "./schema.js";

/** One of the people insured, with what is assumed of them before any shock. */
export interface ResolvedLife {
  readonly mortality: Mortality;
  readonly age: number;
  readonly options: LifeOptions;
  readonly life: Life;
}

/** A basis file as the library takes it. */
export interface Resolved {
  readonly file: BasisFile;
  /** What is assumed. After a shock it is `shocked(basis, shock)`. */
  readonly basis: Basis;
  readonly insured: Insured;
  /** One, or two. With a spouse's share, the annuitant comes first. */
  readonly people: readonly ResolvedLife[];
  /** `statusOf(basis, insured)`: the life, or the status of the two. */
  readonly status: Life;
  readonly interest: FlatRate | SpotCurve;
  /** Without the premium charged, so that the library prices it. That premium is `file.product.premium`. */
  readonly policy: Policy;
  readonly contract: Contract;
  /** The basis on which the policy file is valued, if there is one. */
  readonly book?: ValuationBasis;
}

export function resolve(file: BasisFile): Resolved {
  const {secondLife, policies, expenses, lapses: lapse, surrender} = file;
  const people = peopleOf(file);
  const each = individually(people.map(({mortality, age, options}) => ({mortality, age, lifeOptions: options})));
  const interest = interestOf(file);
  const shared = {interest, expenses, lapse, surrender};
  const basis = {...each.mortality, ...shared};
  const insured = {people: each.people, status: secondLife?.status};
  const status = statusOf(basis, insured);
  const policy = policyOf(file);
  const contract = inBasis(() => contractOf(policy));
  inBasis(() => reserving(status, interest, policy, {expenses}));
  const book = policies && {
    ...mortalityBySex(file, "policies"),
    ...shared,
    fractional: file.mortality.fractional,
    missingPremium: policies.missingPremium
  };
  return {file, basis, insured, people, status, interest, policy, contract, book};
}

function policyOf({product, secondLife}: BasisFile): Policy {
  const {type, ...options} = product;
  if (PRODUCTS[type].needsTerm && options.term === undefined && typeof options.growth !== "object") {
    throw errorAt("product.term", "This product needs a term.", "missing");
  }
  if (options.reversion && !secondLife) {
    throw errorAt(
      "secondLife",
      "A spouse's share (product.reversion) needs the spouse, as the second life.",
      "missing"
    );
  }
  if (options.reversion !== undefined && secondLife?.status === "joint") {
    throw errorAt(
      "secondLife.status",
      'A spouse\'s share goes on after the first death, so this must be "last".',
      "conflict"
    );
  }
  return {product: type, ...options, premium: undefined};
}

function peopleOf(file: BasisFile): ResolvedLife[] {
  const {life: first, secondLife: second} = file;
  const {fractional, rating} = file.mortality;
  const {table, improvement} = mainMortality(file);
  const person = (mortality: Mortality, age: number, options: LifeOptions, path?: string): ResolvedLife => ({
    mortality,
    age,
    options,
    life: inBasis(() => life(mortality, age, options), path)
  });
  const selection = riskClasses[first.class];
  const insured = person(table, first.age, {fractional, improvement, rating, selectedAt: first.selectedAt, selection});
  if (!second) return [insured];
  const options = {
    fractional,
    improvement: improvementAt("secondLife.improvement", second.improvement) ?? improvement,
    selection: riskClasses[second.class]
  };
  const own = second.table === undefined ? table : tableAt("secondLife.table", second.table);
  return [insured, person(own, second.age, options, "secondLife.age")];
}

function interestOf({interest: {rate, curve}}: BasisFile): FlatRate | SpotCurve {
  if (curve === undefined) return flatRate(rate!);
  return curve === "sample" ? sampleCurve : inBasis(() => decodeCurve(curve), "interest.curve");
}

function mainMortality({mortality}: BasisFile): {table: Mortality; improvement?: number | Improvement} {
  return {
    table: tableAt("mortality.table", mortality.table),
    improvement: improvementAt("mortality.improvement", mortality.improvement)
  };
}

/** The table and the improvement of each sex in a part of the basis. What it does not give is that under `mortality`. */
export function mortalityBySex(
  file: BasisFile,
  part: "policies" | "rateTable"
): {table: Record<Sex, Mortality>; improvement: Record<Sex, number | Improvement>} {
  const main = mainMortality(file);
  const [male, female] = (["male", "female"] as const).map((sex) => {
    const [table, improvement] = [file[part]![`${sex}Table`], file[part]![`${sex}Improvement`]];
    return {
      table: table === undefined ? main.table : tableAt(`${part}.${sex}Table`, table),
      improvement: improvementAt(`${part}.${sex}Improvement`, improvement) ?? main.improvement ?? 0
    };
  });
  return {
    table: {male: male.table, female: female.table},
    improvement: {male: male.improvement, female: female.improvement}
  };
}

function tableAt(path: string, source: TableSource): Mortality {
  return inBasis(() => (typeof source === "string" ? builtInTable(source) : decodeTable(source)), path);
}

function improvementAt(path: string, source?: ImprovementSource): number | Improvement | undefined {
  if (typeof source !== "object") return source;
  return inBasis(() => {
    const improvement = {...source, scale: source.scale && decodeScale(source.scale)};
    improvementFactors(improvement);
    return improvement;
  }, path);
}
