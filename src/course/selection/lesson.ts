import {life, type LifeOptions} from "../../lib/life/life.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import {deathProbability} from "../../lib/life/survival.js";
import {makeham} from "../../lib/mortality/makeham.js";
import {ultimate} from "../../lib/mortality/ultimate.js";
import {range} from "../../lib/numeric/range.js";
import {standardUltimate} from "../../lib/tables.js";
import * as lifetime from "../../lib/explain/lifetime.js";
import {premium} from "../../lib/explain/premiums.js";
import {market, type MarketInputs} from "./adverse-selection.js";

export interface SelectionInputs extends MarketInputs {
  readonly age: number;
  readonly term: number;
  readonly rate: number;
  /** The select period. */
  readonly years: number;
  readonly factor: number;
  readonly multiple: number;
  /** Extra deaths per thousand. */
  readonly add: number;
  readonly ageShift: number;
}

/** The fan has a branch every `FAN_STEP` years of age. */
const FAN_STEP = 4;
const BRANCHES = 4;

export function selectionLesson(inputs: SelectionInputs) {
  const {age, term, rate, capital, years, factor, multiple, add, ageShift} = inputs;
  const {a, b, c} = standardUltimate;
  const model = makeham({a, b, c, select: {years, factor}});
  const settled = ultimate(model);
  const q = (selectedAt: number, k: number): number => deathProbability(life(model, selectedAt + k, {selectedAt}), 1);
  const policy = {term, benefit: capital};
  const priced = (name: string, options: LifeOptions = {}) => ({
    ...premium(life(settled, age, options), rate, policy),
    name
  });
  const ratings = {multiple: {multiple}, add: {add: add / 1000}, ageShift: {ageShift}};
  const yearly = (options: LifeOptions, k: number): number => 1 - life(settled, age, options).survival(k + 1, k);

  return {
    model,
    rates: [
      {...lifetime.deathProbability(life(model, age), 1), id: "selected-today", name: "Selected today"},
      {...lifetime.deathProbability(life(model, age, {selectedAt: age - 1}), 1), id: "year-ago", name: "A year ago"},
      {...lifetime.deathProbability(life(settled, age), 1), id: "long-ago", name: "Long ago"}
    ],
    /** A row for each age at selection. The rate k years later is under the key `k`, and the last is ultimate. */
    grid: range(0, 5).map((row) => ({
      selectedAt: age - 1 + row,
      ...Object.fromEntries(range(0, years).map((k) => [k, q(age - 1 + row, k)]))
    })),
    durations: range(0, years),
    fan: range(0, BRANCHES - 1).map((branch) => {
      const selectedAt = age + FAN_STEP * branch;
      return {selectedAt, rows: range(0, years).map((k) => ({age: selectedAt + k, q: q(selectedAt, k)}))};
    }),
    trunk: range(0, FAN_STEP * (BRANCHES - 1) + years + 1).map((k) => ({
      age: age + k,
      q: deathProbability(life(settled, age + k), 1)
    })),
    premiums: [
      {...premium(life(model, age), rate, policy), id: "premium-selected-today", name: "Premium, selected today"},
      priced("Premium, ultimate")
    ],
    classes: [
      priced("Preferred", {selection: riskClasses.preferred}),
      priced("Standard"),
      priced("Aggravated", {selection: riskClasses.aggravated})
    ],
    rated: [
      priced("Multiple", {rating: ratings.multiple}),
      priced("Added rate", {rating: ratings.add}),
      priced("Age shift", {rating: ratings.ageShift})
    ],
    ratedRates: range(0, term - 1).map((k) => ({
      age: age + k,
      standard: yearly({}, k),
      multiple: yearly({rating: ratings.multiple}, k),
      add: yearly({rating: ratings.add}, k),
      ageShift: yearly({rating: ratings.ageShift}, k)
    })),
    market: market(inputs)
  };
}
