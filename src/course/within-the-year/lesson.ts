import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {ASSUMPTIONS, type Fractional, FRACTIONALS} from "../../lib/life/fractional.js";
import {life} from "../../lib/life/life.js";
import type {Life} from "../../lib/life/status.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {ultimate} from "../../lib/mortality/ultimate.js";
import {capitalised} from "../../lib/notation/format.js";
import {FREQUENCIES, PERIODS} from "../../lib/payments/build.js";
import type {Frequency} from "../../lib/payments/payments.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {claimsAcceleration, woolhouse} from "../../lib/explain/classical.js";
import {survival} from "../../lib/explain/lifetime.js";
import * as explain from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";
import {
  errorOf,
  type Errors,
  errorsAt,
  type ApproximationPair,
  uniformAnnuity,
  uniformInsurance
} from "./approximations.js";
import {answered, section, type Answer} from "../shared/answer.js";

export interface WithinTheYearInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly rate: number;
  readonly frequency: Frequency;
  readonly fractional: Fractional;
  /** The year of age in which the assumptions are compared. */
  readonly closeUp: number;
}

/** One year of age under each assumption, and under the law itself if there is one. */
export interface CloseUp {
  readonly q: number;
  readonly survival: readonly Record<string, number | undefined>[];
  readonly force: readonly Record<string, number | undefined>[];
  readonly halfway: readonly Working[];
}

export interface MethodComparison extends ApproximationPair {
  readonly methods: readonly Working[];
  /** The exact value, then each method with its error in parts per million. */
  readonly rows: readonly {name: string; value: number; error?: number}[];
}

export interface WithinTheYearLesson {
  readonly year: Answer<CloseUp>;
  /** Surviving a year and a half, from a quarter past the reader's age. */
  readonly broken: Answer<Working>;
  /** Woolhouse's formula with three terms, which needs a finite force of mortality. */
  readonly threeTerms: Answer<Working>;
  readonly frequencies: readonly {frequency: Frequency; name: string; due: number; immediate: number; cover: number}[];
  readonly annuity: MethodComparison;
  readonly insurance: MethodComparison;
  readonly errors: readonly (Errors & {age: number})[];
  /** The errors without their signs, and with gaps for the zeros, for a logarithmic scale. */
  readonly sizes: readonly Record<string, number | undefined>[];
}

const STEPS = 40;
const ANOTHER_AGE = "Choose another “Age in the close-up”.";
const AGES = Array.from({length: 17}, (_, k) => 20 + 5 * k);

export function withinTheYearLesson(inputs: WithinTheYearInputs): WithinTheYearLesson {
  const {table, age, rate, frequency, fractional, closeUp} = inputs;
  const x = life(table, age, {fractional});
  const pair = (working: typeof explain.annuity): ApproximationPair => ({
    yearly: working(x, rate),
    exact: working(x, rate, {frequency})
  });
  const [annuities, insurances] = [pair(explain.annuity), pair(explain.insurance)];
  const covered = AGES.filter((at) => table.kind === "law" || (at >= table.firstAge && at < table.lastAge));
  const errors = covered.map((at) => ({age: at, ...errorsAt(life(table, at, {fractional}), rate, frequency)}));
  const threeTerms = section(() => woolhouse(x, rate, {frequency, terms: 3}));
  return {
    year: section(() => closeUpOf(ultimate(table), closeUp)),
    broken: section(() => survival(life(ultimate(table), age + 0.25, {fractional}), 1.5)),
    threeTerms,
    frequencies: FREQUENCIES.map((frequency) => ({
      frequency,
      name: frequency === "continuous" ? "Continuously" : `Each ${PERIODS[frequency]}`,
      due: annuity(x, rate, {frequency}),
      immediate: annuity(x, rate, {frequency, timing: "immediate"}),
      cover: insurance(x, rate, {frequency})
    })),
    annuity: compare(annuities, [
      uniformAnnuity(annuities, rate, frequency),
      woolhouse(x, rate, {frequency, terms: 2}),
      ...answered([threeTerms])
    ]),
    insurance: compare(insurances, [
      uniformInsurance(insurances, rate, frequency),
      claimsAcceleration(x, rate, {frequency})
    ]),
    errors,
    sizes: errors.map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, error]) => [key, Math.abs(error) || undefined]))
    )
  };
}

function compare(pair: ApproximationPair, methods: readonly Working[]): MethodComparison {
  const exact = pair.exact.value;
  const rows = methods.map(({name, value}) => ({name, value, error: errorOf(value, exact)}));
  return {...pair, methods, rows: [{name: "Exact", value: exact}, ...rows]};
}

function closeUpOf(mortality: Mortality, age: number): CloseUp {
  const x = closeUpLife(mortality, age);
  const q = 1 - x.survival(1);
  if (q === 1)
    throw new InputError("closeUp", `Nobody survives the year from age ${age}. ${ANOTHER_AGE}`, "beyond-table");
  const year = lifeTable({firstAge: age, qx: [q]});
  const trace = (assumed: (key: Fractional, s: number) => number, exact: (s: number) => number) =>
    Array.from({length: STEPS + 1}, (_, k) => k / STEPS).map((s) => ({
      s,
      ...Object.fromEntries(FRACTIONALS.map((key) => [key, assumed(key, s)])),
      law: mortality.kind === "law" ? exact(s) : undefined
    }));
  return {
    q,
    survival: trace(
      (key, s) => ASSUMPTIONS[key].survival(q, 0, s),
      (s) => x.survival(s)
    ),
    force: trace(
      (key, s) => ASSUMPTIONS[key].force(q, s),
      (s) => x.force(s)
    ),
    halfway: FRACTIONALS.map((fractional) => ({
      ...survival(life(year, age, {fractional}), 0.5),
      id: `premium-${fractional}`,
      name: capitalised(ASSUMPTIONS[fractional].name)
    }))
  };
}

/** An age that the table lacks is the fault of the close-up, not of the reader's own age. */
function closeUpLife(mortality: Mortality, age: number): Life {
  try {
    return life(mortality, age);
  } catch (error) {
    throw inContext(error, {field: "closeUp", after: ` ${ANOTHER_AGE}`});
  }
}
