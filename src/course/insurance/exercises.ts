import {euros, formatRate, texNumber} from "../../lib/notation/format.js";
import {survival} from "../../lib/life/survival.js";
import {sum} from "../../lib/numeric/sum.js";
import {singlePremium} from "../../lib/valuation/premium.js";
import * as explain from "../../lib/explain/premiums.js";
import {partOf} from "../../lib/explain/working.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate, shortTable, shown} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [{age, qx, x, given}, rate, benefit] = [shortTable(draw, 3), drawRate(draw), draw(10_000, 50_000, 5000)];
    const working = explain.singlePremium(x, rate, {benefit, term: 3});
    return {
      question: `A three-year term insurance on a life aged ${age} pays ${euros(benefit)} at the end of the year of death. Interest is ${formatRate(rate)}, and ${given}. Find the net single premium.`,
      decimals: 2,
      answer: working.value,
      mistakes: [
        {
          value: benefit * sum(qx.map((q, k) => q / (1 + rate) ** (k + 1))),
          why: "You forgot survival. A claim in a later year needs the life to reach that year."
        },
        {
          value: working.value * (1 + rate),
          why: "You discounted each claim for a year too few. It is paid at the end of its year."
        },
        {value: singlePremium(x, rate, {benefit, term: 2}), why: "That is a year of cover too few."}
      ],
      solution: [
        "For each year, multiply the discount factor by the chance of a claim in it.",
        shown(partOf(working, "cover")),
        shown(working)
      ],
      working
    };
  },
  (draw) => {
    const [{age, x, given}, rate, benefit] = [shortTable(draw, 2), drawRate(draw), draw(10_000, 50_000, 5000)];
    const working = explain.singlePremium(x, rate, {product: "endowment", benefit, term: 2});
    const cover = singlePremium(x, rate, {benefit, term: 2});
    return {
      question: `A two-year endowment insurance of ${euros(benefit)} is sold to a life aged ${age}. A death claim is paid at the end of its year. Interest is ${formatRate(rate)}, and ${given}. Find the net single premium.`,
      decimals: 2,
      answer: working.value,
      mistakes: [
        {value: cover, why: "That is the term insurance alone. An endowment also pays those who survive."},
        {value: working.value - cover, why: "That is the pure endowment alone. This policy also pays on death."},
        {
          value: cover + benefit / (1 + rate) ** 2,
          why: "You forgot survival in the payment at maturity, which only the living receive."
        }
      ],
      solution: [
        `Add a term for death in each year, and one for survival, whose chance is \\(${texNumber(survival(x, 2), "probability")}\\).`,
        shown(partOf(working, "cover")),
        shown(working)
      ],
      working
    };
  },
  (draw) => {
    const [age, q, rate, next] = [draw(60, 80), draw(0.015, 0.05, 0.001), drawRate(draw), draw(0.45, 0.7, 0.005)];
    const answer = (q + (1 - q) * next) / (1 + rate);
    return {
      question: `At ${formatRate(rate)}, \\(A_{${age + 1}} = ${next}\\), and \\(q_{${age}} = ${q}\\). Find \\(A_{${age}}\\).`,
      decimals: 4,
      answer,
      mistakes: [
        {
          value: (q + next) / (1 + rate),
          why: "You forgot survival. The later cover is needed only if the life gets through this year."
        },
        {
          value: q / (1 + rate) + (1 - q) * next,
          why: `\\(A_{${age + 1}}\\) is a value a year from now, so it has to be discounted too.`
        },
        {value: ((1 - q) * next) / (1 + rate), why: "You left out the claim that may come in this first year."}
      ],
      solution: [
        "In a year's time the insurer either pays 1, or has a life a year older to cover.",
        `\\[A_{${age}} = \\frac{${q} + ${texNumber(1 - q)} \\times ${next}}{${texNumber(1 + rate)}} = ${texNumber(answer, "factor")}\\]`
      ]
    };
  }
];
