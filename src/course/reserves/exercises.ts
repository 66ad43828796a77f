import {euros, formatRate, texNumber} from "../../lib/notation/format.js";
import {onDeath} from "../../lib/payments/build.js";
import {premium} from "../../lib/valuation/premium.js";
import {presentValue} from "../../lib/valuation/present-value.js";
import {reserve} from "../../lib/explain/reserves.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate, shortTable, shown} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [{age, x, given}, rate, benefit] = [shortTable(draw, 3), drawRate(draw), draw(20_000, 100_000, 10_000)];
    const charged = Number(premium(x, rate, {benefit, term: 3}).toFixed(2));
    const working = reserve(x, rate, {benefit, term: 3, premium: charged}, 1);
    const cover = presentValue(x, rate, onDeath(benefit, {term: 3}), {at: 1});
    return {
      question: `A three-year term insurance of ${euros(benefit)}, paid at the end of the year of death, was sold to a life aged ${age} for a net premium of ${euros(charged)} a year. Interest is ${formatRate(rate)}, and ${given}. Find the reserve after one year, just before the second premium.`,
      decimals: 2,
      answer: working.value,
      tolerance: 0.25,
      mistakes: [
        {value: cover - charged, why: "You took off one premium. Two are still to come, so multiply by the annuity."},
        {
          value: working.value + charged,
          why: "You left out the premium that is due today. The reserve is taken just before it is paid."
        },
        {
          value: working.value * x.survival(1),
          why: "That is for each policy sold. The reserve is for each policy still in force."
        }
      ],
      solution: [
        `The life is now ${age + 1}, with two years of cover and two premiums to come.`,
        ...[...working.parts, working].map(shown)
      ],
      working
    };
  },
  (draw) => {
    const [t, held, paid, benefit] = [
      draw(5, 15),
      draw(8000, 20_000, 100),
      draw(1500, 3000, 50),
      draw(50_000, 100_000, 10_000)
    ];
    const [q, rate] = [draw(0.008, 0.02, 0.001), drawRate(draw)];
    const left = (held + paid) * (1 + rate) - q * benefit;
    return {
      question: `A policy pays ${euros(benefit)} at the end of the year of death. Its reserve after ${t} years is ${euros(held)}, and a premium of ${euros(paid)} is then paid. In the next year, interest is ${formatRate(rate)} and the death rate is ${q}. Find the reserve after ${t + 1} years.`,
      decimals: 2,
      answer: left / (1 - q),
      mistakes: [
        {value: left, why: "You forgot survival. What is left is shared among the survivors, so divide by \\(p\\)."},
        {
          value: (left - paid * rate) / (1 - q),
          why: "The premium is paid at the start of the year, so it earns interest too."
        },
        {value: (left + q * benefit) / (1 - q), why: "You left out the year's claims."}
      ],
      solution: [
        "Add the premium and a year's interest, pay the expected claims, and share the rest among the survivors.",
        `\\[\\begin{aligned}{}_{${t + 1}}V &= \\frac{${texNumber(held + paid)} \\times ${texNumber(1 + rate)} - ${q} \\times ${texNumber(benefit)}}{${texNumber(1 - q)}} \\\\ &= ${texNumber(left / (1 - q), "money")}\\end{aligned}\\]`
      ]
    };
  },
  (draw) => {
    const [age, benefit, first] = [draw(35, 50), draw(50_000, 200_000, 10_000), draw(16, 18, 0.05)];
    const later = Number((first - draw(1.5, 3, 0.05)).toFixed(2));
    const answer = benefit * (1 - later / first);
    return {
      question: `Whole-life cover of ${euros(benefit)}, paid at the end of the year of death, was sold at age ${age} for net premiums yearly in advance for life. Given \\(\\ddot{a}_{${age}} = ${first}\\) and \\(\\ddot{a}_{${age + 10}} = ${later}\\), find the reserve after ten years. You do not need the rate of interest.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: 0, why: `You repriced the premium at age ${age + 10}. It was fixed at ${age}.`},
        {
          value: benefit * (1 - (later - 1) / (first - 1)),
          why: "You used annuities-immediate. Premiums are paid in advance."
        },
        {
          value: benefit * (first / later - 1),
          why: "Divide by the annuity at the age of sale, since that is where the premium was set."
        }
      ],
      solution: [
        "Put \\(A = 1 - d\\,\\ddot{a}\\) into both the premium and the prospective reserve, and \\(d\\) cancels.",
        `\\[\\begin{aligned}{}_{10}V &= S\\left(1 - \\frac{\\ddot{a}_{x+10}}{\\ddot{a}_x}\\right) \\\\ &= ${texNumber(benefit)} \\left(1 - \\frac{${later}}{${first}}\\right) \\\\ &= ${texNumber(answer, "money")}\\end{aligned}\\]`
      ]
    };
  }
];
