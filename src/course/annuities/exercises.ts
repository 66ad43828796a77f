import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {formatRate, texNumber} from "../../lib/notation/format.js";
import {sum} from "../../lib/numeric/sum.js";
import {annuity} from "../../lib/valuation/annuity.js";
import * as explain from "../../lib/explain/present-values.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate, shortTable, shown} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [{age, x, given}, rate] = [shortTable(draw, 3), drawRate(draw)];
    const working = explain.annuity(x, rate, {term: 3});
    return {
      question: `Interest is ${formatRate(rate)}, and ${given}. Find \\(${working.symbol}\\), the value of 1 at the start of each of three years while a life aged ${age} is alive.`,
      decimals: 4,
      answer: working.value,
      mistakes: [
        {
          value: annuity(x, rate, {term: 3, timing: "immediate"}),
          why: "That is the annuity-immediate. An annuity-due makes its first payment today."
        },
        {value: annuity(x, rate, {term: 2}), why: "That is a payment too few. They fall at times 0, 1 and 2."},
        {value: annuity(x, rate, {term: 4}), why: "That is a payment too many. The last is at time 2."},
        {
          value: sum([0, 1, 2].map((k) => (1 + rate) ** -k)),
          why: "You forgot survival. A payment is made only if the life is alive."
        }
      ],
      solution: [
        "The payments fall at times 0, 1 and 2. Multiply each one's discount factor by the chance of being alive for it.",
        shown(working)
      ],
      working
    };
  },
  (draw) => {
    const [{age, x, given}, rate] = [shortTable(draw, 3), drawRate(draw)];
    const working = explain.annuity(x, rate, {defer: 2, term: 2});
    const onceStarted = 1 + x.survival(3, 2) / (1 + rate);
    return {
      question: `A life aged ${age} will receive 1 at age ${age + 2} and 1 at age ${age + 3}, if then alive. Interest is ${formatRate(rate)}, and ${given}. What is that worth today?`,
      decimals: 4,
      answer: working.value,
      mistakes: [
        {value: onceStarted / (1 + rate) ** 2, why: "You forgot survival through the two years of waiting."},
        {
          value: onceStarted,
          why: `That is the value at age ${age + 2}. Bring it back to today, with interest and survival.`
        },
        {value: annuity(x, rate, {defer: 1, term: 2}), why: "Your payments come a year too early."}
      ],
      solution: ["This is a deferred annuity. Both the discounting and the survival run from today.", shown(working)],
      working
    };
  },
  (draw) => {
    const [age, rate, due] = [draw(55, 70), drawRate(draw), draw(10, 14, 0.05)];
    const {d} = equivalentRates(rate);
    return {
      question: `At ${formatRate(rate)}, \\(\\ddot{a}_{${age}} = ${due}\\). Find \\(A_{${age}}\\).`,
      decimals: 4,
      answer: 1 - d * due,
      mistakes: [
        {
          value: 1 - rate * due,
          why: "You used \\(i\\) for \\(d\\). The interest is drawn at the start of each year, so it is \\(i/(1+i)\\)."
        },
        {value: 1 - d * (due - 1), why: "You used the annuity-immediate. The identity takes the annuity-due."},
        {value: d * due, why: "That is the interest drawn while alive. The insurance is what is left of the 1."}
      ],
      solution: [
        `First, \\(d = ${rate}/${texNumber(1 + rate)} = ${texNumber(d, "factor")}\\). Then`,
        `\\[A_{${age}} = 1 - ${texNumber(d, "factor")} \\times ${due} = ${texNumber(1 - d * due, "factor", 4)}\\]`
      ]
    };
  }
];
