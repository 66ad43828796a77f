import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {checkClientOptions} from "../../lib/models/simulation/clients.js";
import {checkSize} from "../../lib/models/simulation/size-limits.js";
import {singlePremium} from "../../lib/explain/premiums.js";
import * as explain from "../../lib/explain/present-values.js";
import type {Working} from "../../lib/explain/working.js";
import {section, type Answer} from "../shared/answer.js";
import type {PortfolioRequest, ScenarioRequest} from "./portfolio-runs.js";

export interface SimulationInputs extends PortfolioRequest, ScenarioRequest {
  /** Of the one client who is priced as an example. */
  readonly age: number;
  readonly capital: number;
}

export interface SimulationLesson {
  /** A(x) at each age that the table can price. */
  readonly curve: {age: number; A: number}[];
  readonly workings: Record<"A" | "single", Working>;
  /** Each has only the inputs that it depends on, so that moving another does not run it again. */
  readonly portfolio: PortfolioRequest;
  readonly scenarios: ScenarioRequest;
}

/** The quick part of the chapter. It also checks the inputs of the rest, so that a message can go beside its field. */
export function simulationLesson(inputs: SimulationInputs): SimulationLesson {
  const {age, capital, expected, scenarios, ruinLevel, ...basis} = inputs;
  const {table, rate, lives, seed, minAge, maxAge, minBenefit, maxBenefit} = basis;
  checkClientOptions({lives, seed, minAge, maxAge, minBenefit, maxBenefit});
  checkSize(lives, scenarios);
  for (const field of ["minAge", "maxAge"] as const) {
    const A = priceAt(table, rate, basis[field]);
    if (A instanceof InputError) throw inContext(A, {field: A.field === "age" ? field : "table"});
  }
  const x = life(table, age);
  const lastAge = table.kind === "table" ? table.lastAge : Math.max(120, age);
  return {
    curve: Array.from({length: lastAge + 1}, (_, age) => ({age, A: priceAt(table, rate, age)})).filter(
      (row): row is {age: number; A: number} => typeof row.A === "number"
    ),
    workings: {A: explain.insurance(x, rate), single: singlePremium(x, rate, {product: "whole", benefit: capital})},
    portfolio: {...basis, expected},
    scenarios: {...basis, scenarios, ruinLevel}
  };
}

function priceAt(table: Mortality, rate: number, age: number): Answer<number> {
  return section(() => insurance(life(table, age), rate));
}
