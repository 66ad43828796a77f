import {checkChoice, checkList, checkNumber, checkOptions, checkYears} from "../../input/check.js";
import {MAX_AMOUNT, MAX_YEARS, quote} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {sum} from "../../numeric/sum.js";
import {type DecrementAssumption, toDependent, toSingle} from "./decrement-rates.js";
import {StatePath} from "./kolmogorov.js";
import {entriesOf, type Force, type JumpOptions, type MarkovModel, markovModel} from "./model.js";

/** Give one of `forces`, `rates` and `singleRates`, each by the name of the cause. */
export interface DecrementOptions extends JumpOptions {
  /** The age in the first row. The default is 0. */
  readonly age?: number;
  /** The number present at that age. The default is 100,000. */
  readonly radix?: number;
  readonly forces?: Readonly<Record<string, Force>>;
  /** The years to list from `forces`. */
  readonly term?: number;
  /** The dependent rates, year by year: the chance of leaving by each cause with all of them at work. */
  readonly rates?: Readonly<Record<string, readonly number[]>>;
  /** The single-decrement rates, year by year: the chance of leaving by each cause if it were the only one. */
  readonly singleRates?: Readonly<Record<string, readonly number[]>>;
  /** Links the two kinds of rate. The default is `"constant-force"`. Forces need no assumption. */
  readonly assumption?: DecrementAssumption;
}

/** One cause in one year. */
export interface DecrementRow {
  readonly age: number;
  readonly cause: string;
  /** The expected number present at this age, and the number of them who leave by this cause within the year. */
  readonly lx: number;
  readonly dx: number;
  /** The dependent rate, dx / lx. */
  readonly qx: number;
  /** The single-decrement rate. */
  readonly singleQx: number;
}

interface Year {
  readonly dependent: readonly number[];
  readonly single: readonly number[];
}

const SOURCES = ["forces", "rates", "singleRates"] as const;

/**
 * A multiple-decrement table, with a row for each age and cause of leaving: d(j) = l · q(j), and the next l is what
 * all the causes leave. Each row has both kinds of rate, so the table also converts one kind to the other.
 *
 * @example
 * const rows = decrementTable({age: 40, singleRates: {death: [0.02], lapse: [0.1]}, assumption: "udd-single"});
 * rows[0].qx // 0.019000
 */
export function decrementTable(options: DecrementOptions): DecrementRow[] {
  checkOptions("decrementTable", options, [...SOURCES, "age", "radix", "term", "assumption", "jumps"]);
  const {age = 0, radix = 100_000} = options;
  checkYears("age", age);
  const [source, other] = SOURCES.filter((key) => options[key] !== undefined);
  if (!source || other)
    throw new InputError(other ?? "forces", "Give exactly one of forces, rates and singleRates.", "conflict");
  const unusable = source === "forces" ? (["assumption"] as const) : (["term", "jumps"] as const);
  const unused = unusable.find((key) => options[key] !== undefined);
  if (unused) throw new InputError(unused, `A table made from ${source} takes no ${unused}.`, "conflict");
  const causes = entriesOf<unknown>(source, options[source]!).map(([cause]) => cause);
  checkNumber(source, causes.length, {min: 1, max: 20}, "number of causes");
  const years = source === "forces" ? fromForces(options) : fromRates(source, options, age);
  let next = checkNumber("radix", radix, {above: 0, max: MAX_AMOUNT});
  return years.flatMap(({dependent, single}, k) => {
    const lx = next;
    next *= Math.max(0, 1 - sum(dependent));
    return dependent.map((qx, j) => ({age: age + k, cause: causes[j], lx, dx: lx * qx, qx, singleQx: single[j]}));
  });
}

function fromForces({forces, term, jumps}: DecrementOptions): Year[] {
  const length = checkNumber("term", term, {min: 0, max: MAX_YEARS, whole: true});
  const exits = Object.entries(forces!);
  // The state that is left needs a name that no cause has.
  let present = "present";
  while (present in forces!) present += " still";
  const together = markovModel({[present]: forces!}, {jumps});
  const alone = exits.map(([cause, force]) => markovModel({[present]: {[cause]: force}}, {jumps}));
  const leaving = (model: MarkovModel, k: number): number[] =>
    StatePath.from(model, 0, k)
      .at(k + 1)
      .slice(1);
  return Array.from({length}, (_, k) => ({
    dependent: leaving(together, k),
    single: alone.flatMap((one) => leaving(one, k))
  }));
}

function fromRates(source: "rates" | "singleRates", options: DecrementOptions, age: number): Year[] {
  const {assumption = "constant-force"} = options;
  checkChoice("assumption", assumption, ["constant-force", "udd", "udd-single"]);
  const columns = Object.entries(options[source]!).map(([cause, rates]) =>
    checkList(source, rates, {min: 0, max: 1}, (k) => `rate of ${quote(cause)} at age ${age + k}`)
  );
  if (columns.some(({length}) => length !== columns[0].length)) {
    throw new InputError(source, "Every cause needs a rate for each year, but the lists differ in length.", "conflict");
  }
  checkYears(source, columns[0].length, "number of years");
  return columns[0].map((_, k) => {
    const given = columns.map((column) => column[k]);
    if (source === "singleRates") return {single: given, dependent: toDependent(given, assumption)};
    if (sum(given) <= 1 + 1e-12) return {dependent: given, single: toSingle(given, assumption)};
    throw new InputError(
      source,
      `The rates at age ${age + k} add up to ${quote(sum(given))}, which is more than 1.`,
      "out-of-range"
    );
  });
}
