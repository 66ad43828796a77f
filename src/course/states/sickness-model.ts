import {sumOf} from "../../lib/numeric/sum.js";
import {eulerProbabilities} from "../../lib/models/states/euler.js";
import {stateProbabilities} from "../../lib/models/states/kolmogorov.js";
import {type MarkovModel, markovModel} from "../../lib/models/states/model.js";
import {stateValue} from "../../lib/models/states/state-value.js";

/** The Standard Sickness–Death Model of the actuarial exams, with multiples of its forces of sickness and recovery. */
export function sicknessModel(age: number, sickness = 1, recovery = 1): MarkovModel {
  const death = (t: number): number => 0.0005 + 7.58e-5 * Math.exp(0.087 * (age + t));
  return markovModel({
    healthy: {sick: (t) => sickness * (0.0004 + 3.47e-6 * Math.exp(0.138 * (age + t))), dead: death},
    sick: {healthy: (t) => recovery * 3.47e-6 * Math.exp(0.138 * (110 - age - t)), dead: (t) => 1.4 * death(t)}
  });
}

export interface PrintedFigure {
  readonly name: string;
  readonly euler: number;
  readonly exact: number;
}

/** Figures for a life healthy at 60, made as the exam tables make them (steps of 0.01 to age 125), and exactly. */
export function printedFigures(): PrintedFigure[] {
  const [model, step, rate] = [sicknessModel(60), 0.01, 0.05];
  const path = eulerProbabilities(model, 65, {step});
  const exact = stateProbabilities(model, 10);
  const trapezium = (state: string): number =>
    sumOf(path, (p, k) => (k % (path.length - 1) ? step : step / 2) * p[state] * (1 + rate) ** (-k * step));
  const states = ["healthy", "sick"];
  return [
    ...states.map((state) => ({name: `Being ${state} at 70`, euler: path[1000][state], exact: exact[state]})),
    ...states.map((state) => ({
      name: `Annuity while ${state}`,
      euler: trapezium(state),
      exact: stateValue(model, rate, {in: state, frequency: "continuous"})
    }))
  ];
}
