// Whom the general calculator insures.
import type {LifeAssumptions} from "../../lib/assumptions/basis.js";
import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import type {Fractional} from "../../lib/life/fractional.js";
import {life} from "../../lib/life/life.js";
import {type RiskClass, riskClasses} from "../../lib/life/risk-class.js";
import type {Life} from "../../lib/life/status.js";
import {jointLife, lastSurvivor} from "../../lib/life/two-lives.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {type ChosenImprovement, chosenImprovement} from "../shared/chosen-improvement.js";

export type LivesInsured = "single" | "joint" | "last";

export interface PeopleInputs extends ChosenImprovement {
  readonly table: Mortality;
  readonly age: number;
  readonly selectedAt?: number;
  readonly fractional: Fractional;
  readonly class: RiskClass;
  readonly multiple: number;
  readonly add: number;
  readonly ageShift: number;
  readonly secondAge: number;
  readonly secondTable: Mortality;
  /** In place of `scale`, for the second life. */
  readonly secondScale?: ImprovementScale;
}

/** The second life is independent of the first and standard, but shares its fractional assumption and improvement. */
export function peopleOf(inputs: PeopleInputs, status: LivesInsured): LifeAssumptions[] {
  const {table, age, selectedAt, fractional, multiple, add, ageShift, secondTable, secondAge} = inputs;
  const rated = {selectedAt, selection: riskClasses[inputs.class], rating: {multiple, add, ageShift}};
  const first = {mortality: table, age, lifeOptions: {fractional, improvement: chosenImprovement(inputs), ...rated}};
  if (status === "single") return [first];
  const improvement = chosenImprovement({...inputs, scale: inputs.secondScale ?? inputs.scale});
  return [first, {mortality: secondTable, age: secondAge, lifeOptions: {fractional, improvement}}];
}

export function lifeInsured([first, second]: readonly LifeAssumptions[], status: LivesInsured): Life {
  const x = life(first.mortality, first.age, first.lifeOptions);
  return second ? (status === "joint" ? jointLife : lastSurvivor)(x, secondLife(second)) : x;
}

function secondLife({mortality, age, lifeOptions}: LifeAssumptions): Life {
  try {
    return life(mortality, age, lifeOptions);
  } catch (error) {
    throw error instanceof InputError && error.field === "baseYear" ? error : inContext(error, {field: "secondAge"});
  }
}
