import {deathProbability, survival} from "../../lib/life/survival.js";
import {texNumber} from "../../lib/notation/format.js";
import {sum} from "../../lib/numeric/sum.js";
import * as explain from "../../lib/explain/lifetime.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {shortTable, shown} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const {age, qx, x, given} = shortTable(draw, 4);
    const working = explain.survival(x, 3);
    return {
      question: `You are given ${given}. What is the probability that a life aged ${age} reaches ${age + 3}?`,
      decimals: 5,
      answer: working.value,
      mistakes: [
        {
          value: 1 - sum(qx.slice(0, 3)),
          why: "You added the death rates. Each applies only to those still alive, so multiply the chances of surviving."
        },
        {value: survival(x, 2), why: "That is a year too few. There are three years to get through."},
        {
          value: survival(x, 4),
          why: `That is a year too many. The rate at ${age + 3} plays no part in reaching that age.`
        }
      ],
      solution: [
        `The life must survive the years from ${age}, ${age + 1} and ${age + 2}, so multiply those three factors.`,
        shown(working)
      ],
      working
    };
  },
  (draw) => {
    const {age, qx, x, given} = shortTable(draw, 3);
    const working = explain.deathProbability(x, 1, {defer: 2});
    return {
      question: `You are given ${given}. What is the probability that a life aged ${age} dies between ages ${age + 2} and ${age + 3}?`,
      decimals: 5,
      answer: working.value,
      mistakes: [
        {value: qx[2], why: `You forgot survival. That rate is for someone who has already reached ${age + 2}.`},
        {
          value: deathProbability(x, 3),
          why: "That is the chance of dying in any of the three years, not just the last."
        },
        {value: deathProbability(x, 1, {defer: 1}), why: "That is a year too early."}
      ],
      solution: [
        "First survive two years, and then die in the third.",
        `\\[${working.symbol} = ${qx.map((q, k) => texNumber(k < 2 ? 1 - q : q)).join(" \\times ")} = ${texNumber(working.value, "probability")}\\]`
      ],
      working
    };
  },
  (draw) => {
    const {age, qx, x, given} = shortTable(draw, 3);
    const working = explain.expectation(x, {term: 3});
    return {
      question: `You are given ${given}. How many of the next three years can a life aged ${age} expect to complete?`,
      decimals: 3,
      answer: working.value,
      mistakes: [
        {
          value: 3 - sum(qx),
          why: "You added each year's own chance of survival. To complete a year you must survive the earlier ones too."
        },
        {
          value: 1 + working.value - survival(x, 3),
          why: "You counted the years that are started. A year counts only once it is completed."
        }
      ],
      solution: ["Year \\(k\\) is completed with probability \\(\\px{k}{x}\\). Add those up.", shown(working)],
      working
    };
  }
];
