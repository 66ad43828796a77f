import {checkNumber} from "../../lib/input/check.js";
import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {texNumber} from "../../lib/notation/format.js";
import {toDependent} from "../../lib/models/states/decrement-rates.js";
import {decrementTable} from "../../lib/models/states/decrements.js";
import {markovModel} from "../../lib/models/states/model.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import {stateValue} from "../../lib/explain/states.js";
import {assumptionOf, withNote} from "../../lib/explain/within-year.js";
import type {Working} from "../../lib/explain/working.js";

export interface DecrementInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly retirement: number;
  /** A multiple of the standard forces of withdrawal. */
  readonly turnover: number;
  readonly disability: number;
  readonly rate: number;
  readonly capital: number;
}

type ByCause = Record<"withdrawal" | "disability" | "death", number>;

export interface DecrementLesson {
  /** The forces of withdrawal below 35, from 35 to 45, and later. */
  readonly withdrawal: number[];
  readonly term: number;
  /** The service table: those present at each age, and those who leave within the year. */
  readonly service: (ByCause & {age: number; lx: number})[];
  /** The share of the entrants who have left by each cause by the end of each year, and the share still there. */
  readonly fates: (ByCause & {time: number; present: number})[];
  /** The first year's rates, and the dependent ones as each assumption would rebuild them. */
  readonly rates: {cause: string; single: number; exact: number; constant: number; uniform: number}[];
  readonly retiring: number;
  readonly workings: Record<"leaving" | "dying" | "benefit" | "alone", Working>;
}

export const ENTRANTS = 1_000_000;

export function decrementLesson(inputs: DecrementInputs): DecrementLesson {
  const {table, age, retirement, turnover, disability, rate, capital} = inputs;
  const term = checkNumber("retirement", retirement, {above: age, whole: true}, "retirement age") - age;
  const death = life(table, age);
  const bands = [0.1, 0.05, 0.02].map((force) => turnover * force);
  const withdrawal = (t: number): number => bands[age + t < 35 ? 0 : age + t < 45 ? 1 : 2];
  const forces = {withdrawal, disability, death};
  const rows = decrementTable({age, term, forces, radix: ENTRANTS});
  const service = Array.from({length: term}, (_, k) => {
    const [{lx, dx}, disabled, dead] = rows.slice(3 * k);
    return {age: age + k, lx, withdrawal: dx, disability: disabled.dx, death: dead.dx};
  });
  const gone = {withdrawal: 0, disability: 0, death: 0};
  const fates = service.map((year, k) => {
    for (const cause of ["withdrawal", "disability", "death"] as const) gone[cause] += year[cause] / ENTRANTS;
    return {time: k + 1, ...gone, present: Math.max(0, 1 - gone.withdrawal - gone.disability - gone.death)};
  });
  const first = rows.slice(0, 3);
  const single = first.map(({singleQx}) => singleQx);
  const [constant, uniform] = [toDependent(single, "constant-force"), toDependent(single, "udd-single")];
  const names = ["Withdrawal", "Disability", "Death"];
  const model = markovModel({service: forces});
  const cover = {to: "death", term, frequency: "continuous"} as const;
  const alone = markovModel({service: {...forces, withdrawal: 0, disability: 0}});
  const covering = (states: typeof model, name: string): Working =>
    withNote({...stateValue(states, rate, {...cover, amount: capital}), name}, assumptionOf(death));
  return {
    withdrawal: bands,
    term,
    service,
    fates,
    rates: names.map((cause, j) => ({
      cause,
      single: single[j],
      exact: first[j].qx,
      constant: constant[j],
      uniform: uniform[j]
    })),
    retiring: fates.at(-1)!.present,
    workings: {
      leaving: partsWorking({
        id: "chance-of-leaving-in-first-year",
        name: "Chance of leaving in the first year",
        symbol: `q^{(\\tau)}_{${texNumber(age)}}`,
        formula: "q^{(w)}_x + q^{(i)}_x + q^{(d)}_x",
        rowNote: "Each row is the chance of leaving by one cause, with all three at work.",
        amounts: Object.fromEntries(names.map((cause, j) => [cause, first[j].qx])),
        unit: "factor"
      }),
      dying: partsWorking({
        id: "chance-of-dying-in-service",
        name: "Chance of dying in service",
        symbol: `\\qx{${term}}{${age}}^{(d)}`,
        formula: "\\sum_{k=0}^{n-1} d^{(d)}_{x+k} \\big/ \\ell^{(\\tau)}_x",
        step: `${texNumber(gone.death * ENTRANTS, "count")} / ${texNumber(ENTRANTS)}`,
        rowNote: "Each row is one year's deaths in service, as a share of those who joined.",
        amounts: Object.fromEntries(service.map((year) => [`Age ${year.age}`, year.death / ENTRANTS])),
        unit: "factor"
      }),
      benefit: covering(model, "Death-in-service benefit"),
      alone: covering(alone, "If nobody left in any other way")
    }
  };
}
