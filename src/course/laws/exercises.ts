import {life} from "../../lib/life/life.js";
import {deathProbability, survival} from "../../lib/life/survival.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import {gompertz, makeham} from "../../lib/mortality/makeham.js";
import {formatRate} from "../../lib/notation/format.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {shortTable} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [age, t] = [draw(55, 70), draw(10, 20, 5)];
    const [a, b, c] = [draw(0.0005, 0.002, 0.0001), draw(0.00002, 0.00005, 0.00001), draw(1.08, 1.1, 0.005)];
    const x = life(makeham({a, b, c}), age);
    const answer = survival(x, t);
    const ageing = (b * c ** age * (c ** t - 1)) / Math.log(c);
    return {
      question: `Mortality follows Makeham's law, with \\(A = ${a}\\), \\(B = ${b}\\) and \\(c = ${c}\\). Find \\(\\px{${t}}{${age}}\\).`,
      decimals: 4,
      answer,
      mistakes: [
        {
          value: Math.exp(-t * (a + b * c ** age)),
          why: `You held the force at its value for age ${age}. It grows as the life ages, so integrate it.`
        },
        {value: Math.exp(-ageing), why: "That is Gompertz's law. You left out \\(A\\)."},
        {value: Math.exp(-a - ageing), why: "The constant \\(A\\) acts in every year, so multiply it by \\(t\\)."},
        {value: 1 - answer, why: "That is the chance of dying."}
      ],
      solution: [
        "Integrate the force over the years. The part due to ageing, \\(H\\), comes to",
        worked("H", over(`${b} \\times ${c}^{${age}}\\,(${c}^{${t}} - 1)`, `\\ln(${c})`), factor(ageing)),
        "Add \\(A\\,t\\) for the constant part, and take the exponential.",
        worked(`\\px{${t}}{${age}}`, `\\exp(-${times(a, t)} - ${factor(ageing)})`, factor(answer, 4))
      ]
    };
  },
  (draw) => {
    const [age, force, c] = [draw(88, 98), draw(0.15, 0.35, 0.01), draw(1.08, 1.12, 0.01)];
    const x = life(gompertz({b: force / c ** age, c}), age);
    const [answer, average] = [deathProbability(x, 1), (force * (c - 1)) / Math.log(c)];
    return {
      question: `Under Gompertz's law with \\(c = ${c}\\), the force of mortality at age ${age} is \\(\\mu_{${age}} = ${force}\\). Find \\(q_{${age}}\\).`,
      decimals: 4,
      answer,
      mistakes: [
        {value: force, why: "That is the force. It is a rate at an instant, and not a probability."},
        {value: -Math.expm1(-force), why: "You held the force level. It grows by a factor of \\(c\\) over the year."},
        {value: average, why: "That is the force integrated over the year. It equals \\(-\\ln p_x\\), not \\(q_x\\)."},
        {value: 1 - answer, why: "That is the chance of surviving."}
      ],
      solution: [
        `You are given \\(B\\,c^{${age}}\\), so you do not need \\(B\\). Integrate the force over the year.`,
        worked(`-\\ln p_{${age}}`, over(times(force, `(${c} - 1)`), `\\ln(${c})`), factor(average)),
        worked(`q_{${age}}`, `1 - \\exp(-${factor(average)})`, factor(answer, 4))
      ]
    };
  },
  (draw) => {
    const [{age, qx, x, given}, r] = [shortTable(draw, 3), draw(0.015, 0.03, 0.005)];
    const cohort = life(lifeTable({firstAge: age, qx}), age, {improvement: r});
    const improved = (years: (k: number) => number): number =>
      qx.reduce((p, q, k) => p * (1 - q * (1 - r) ** years(k)), 1);
    const answer = survival(cohort, 3);
    return {
      question: `This year's period table has ${given}. From next year on, every death rate falls by ${formatRate(r)} of itself each year. What is the probability that a life aged ${age} today survives three years?`,
      decimals: 5,
      answer,
      mistakes: [
        {value: survival(x, 3), why: "That is on the period table. The later ages will be met in later years."},
        {value: improved((k) => k + 1), why: "You improved each rate a year too much. The first year is unimproved."},
        {value: improved((k) => Math.min(k, 1)), why: "The falls build up. The third rate has had two of them."}
      ],
      solution: [
        "The rate that is met in \\(k\\) years' time has fallen \\(k\\) times.",
        ...[1, 2].map((k) =>
          worked(
            `q^{\\text{cohort}}_{${age + k}}`,
            times(qx[k], plain(1 - r) + (k > 1 ? `^{${k}}` : "")),
            factor(qx[k] * (1 - r) ** k)
          )
        ),
        worked(`\\px{3}{${age}}`, times(...qx.map((q, k) => 1 - q * (1 - r) ** k)), factor(answer, 5))
      ]
    };
  }
];
