import {texNumber} from "../../lib/notation/format.js";
import {StatePath} from "../../lib/models/states/kolmogorov.js";
import type {MarkovModel} from "../../lib/models/states/model.js";
import {stateReserves} from "../../lib/models/states/state-policy.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import {statePremium, stateValue} from "../../lib/explain/states.js";
import type {Working} from "../../lib/explain/working.js";
import {sicknessModel} from "./sickness-model.js";

export interface StatesInputs {
  readonly age: number;
  readonly term: number;
  readonly income: number;
  readonly rate: number;
  readonly sickness: number;
  readonly recovery: number;
}

export interface StatesLesson {
  readonly model: MarkovModel;
  readonly years: Record<"t" | "age" | "healthy" | "sick" | "dead" | "healthyReserve" | "sickReserve", number>[];
  readonly workings: Record<"sick" | "whileSick" | "whileHealthy" | "premium" | "claim", Working>;
}

export function statesLesson({age, term, income, rate, sickness, recovery}: StatesInputs): StatesLesson {
  const model = sicknessModel(age, sickness, recovery);
  const frequency = "continuous";
  const policy = {term, benefits: {in: "sick", amount: income, frequency}, premiumFrequency: frequency} as const;
  const premium = statePremium(model, rate, policy);
  const rows = stateReserves(model, rate, policy);
  const years = rows.flatMap(({t, state}, k) => {
    if (state !== "healthy") return [];
    const [healthy, sick, dead] = rows.slice(k, k + 3);
    const chances = {healthy: healthy.probability, sick: sick.probability, dead: dead.probability};
    return [{t, age: age + t, ...chances, healthyReserve: healthy.reserve, sickReserve: sick.reserve}];
  });
  const annuity = (state: string, from: string): Working => ({
    ...stateValue(model, rate, {in: state, term, frequency}, {from}),
    id: `annuity-${from}-${state}`,
    name: `1 a year while ${state}, from ${from}`
  });
  const path = StatePath.from(model, 0, 0, () => [term]);
  const moves = (m: number): number => path.integral(0, term, model.transitions[m].from, () => 1, m);
  const [paid, paying] = [annuity("sick", "sick"), annuity("healthy", "sick")];
  return {
    model,
    years,
    workings: {
      sick: partsWorking({
        id: "chance-of-being-sick-at-end",
        name: "Chance of being sick at the end",
        symbol: `\\px{${texNumber(term)}}{${texNumber(age)}}^{01}`,
        formula:
          "\\int_0^n \\bigl(\\px{t}{x}^{00}\\mu^{01} - \\px{t}{x}^{01}\\mu^{10} - \\px{t}{x}^{01}\\mu^{12}\\bigr)\\,dt",
        rowNote:
          "Each row is the expected number of moves into or out of sickness over the term, for one healthy life.",
        amounts: {"Falling sick": moves(0), Recovering: -moves(2), "Dying while sick": -moves(3)},
        unit: "factor"
      }),
      whileSick: annuity("sick", "healthy"),
      whileHealthy: annuity("healthy", "healthy"),
      premium,
      claim: partsWorking({
        id: "sick-reserve",
        name: "Reserve for a life who falls sick at once",
        symbol: "{}_0V^{(1)}",
        formula: `B\\,${paid.symbol} - P\\,${paying.symbol}`,
        rowNote: "The income that a sick life can expect, less the premiums that it will pay if it recovers.",
        amounts: {Income: income * paid.value, "Premiums after recovery": -premium.value * paying.value},
        parts: [paid, paying]
      })
    }
  };
}
