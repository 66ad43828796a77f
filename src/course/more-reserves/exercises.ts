import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {premium} from "../../lib/valuation/premium.js";
import {reserve} from "../../lib/valuation/reserve.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate, shortTable} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [k, months, held, paid] = [draw(4, 12), draw(3, 9, 6), draw(6000, 15_000, 100), draw(1000, 2000, 50)];
    const [s, next] = [months / 12, held + paid + draw(100, 400, 20)];
    const answer = (1 - s) * (held + paid) + s * next;
    return {
      question: `A policy has a premium of ${euros(paid)} on each anniversary. Just before the premiums, its reserves are \\({}_{${k}}V = ${plain(held)}\\) and \\({}_{${k + 1}}V = ${plain(next)}\\). Estimate the reserve after ${k} years and ${months} months, by interpolation.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: answer - (1 - s) * paid, why: "You left out the unearned premium. Start from the top of the jump."},
        {
          value: s * (held + paid) + (1 - s) * next,
          why: "The weights are swapped. The nearer anniversary counts more."
        },
        {
          value: answer + s * paid,
          why: "You added the whole premium. Only the part for the rest of the year is unearned."
        }
      ],
      solution: [
        `The line runs from just after one premium to just before the next, and \\(s = ${s}\\).`,
        worked(`{}_{${k + s}}V`, `${times(1 - s, held + paid)} + ${times(s, next)}`, texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [benefit, held, paid] = [draw(80_000, 120_000, 10_000), draw(20_000, 40_000, 500), draw(1500, 2500, 50)];
    const [rate, force] = [drawRate(draw), draw(0.008, 0.02, 0.001)];
    const delta = Math.log1p(rate);
    const answer = delta * held + paid - force * (benefit - held);
    return {
      question: `A policy pays ${euros(benefit)} at the moment of death, for a premium of ${euros(paid)} a year paid continuously. Today its reserve is ${euros(held)}, the force of mortality is ${force}, and the effective rate of interest is ${formatRate(rate)}. How fast is the reserve growing, in euros a year?`,
      decimals: 2,
      answer,
      tolerance: 0.5,
      mistakes: [
        {value: answer - force * held, why: "You charged for the whole capital. A death costs only the sum at risk."},
        {
          value: answer + (rate - delta) * held,
          why: "You used \\(i\\) for \\(\\delta\\). The equation is about an instant."
        },
        {value: answer - paid, why: "You left out the premium that is flowing in."}
      ],
      solution: [
        `The force of interest is \\(\\ln ${plain(1 + rate)} = ${factor(delta, 7)}\\), and the sum at risk is ${euros(benefit - held)}. By Thiele's equation,`,
        worked(
          "\\frac{d}{dt}\\,{}_tV",
          `${times(factor(delta, 7), held)} + ${plain(paid)} \\\\ &\\quad - ${times(force, benefit - held)}`,
          texMoney(answer)
        )
      ]
    };
  },
  (draw) => {
    const [{age, qx, x, given}, rate, benefit] = [shortTable(draw, 3), drawRate(draw), draw(10_000, 50_000, 5000)];
    const policy = {product: "endowment", benefit, term: 3} as const;
    const answer = reserve(x, rate, policy, 2, {method: "full-preliminary-term"});
    const [v, growth] = [1 / (1 + rate), plain(1 + rate)];
    const [cover, due] = [v * qx[1] + v * v * (1 - qx[1]), 1 + v * (1 - qx[1])];
    const beta = (benefit * cover) / due;
    return {
      question: `A three-year endowment insurance of ${euros(benefit)} at age ${age} has yearly premiums in advance, and pays a death claim at the end of its year. Interest is ${formatRate(rate)}, and ${given}. Find the full preliminary term reserve after two years, just before the last premium.`,
      decimals: 0,
      answer,
      mistakes: [
        {
          value: benefit * v - premium(x, rate, policy),
          why: "That is the net reserve. Value the later premiums at \\(\\beta\\), the premium for a sale a year later."
        },
        {value: 0, why: "The reserve is zero after one year. By the second it has begun to build."},
        {value: benefit * v, why: "You left out the premium that is due today."},
        {value: beta, why: "That is \\(\\beta\\). Now take it from the value of the benefit."}
      ],
      solution: [
        `First find \\(\\beta\\), the net premium for a two-year endowment at age ${age + 1}.`,
        worked("A", `${over(plain(qx[1]), growth)} + ${over(plain(1 - qx[1]), `${growth}^{2}`)}`, factor(cover, 7)),
        worked("\\ddot{a}", `1 + ${over(plain(1 - qx[1]), growth)}`, factor(due, 7)),
        worked("\\beta", times(benefit, over(factor(cover, 7), factor(due, 7))), texMoney(beta)),
        "With one year left, the capital is paid at its end whether the life dies or not.",
        worked("{}_2V", `${over(plain(benefit), growth)} - ${texMoney(beta)}`, texMoney(answer))
      ]
    };
  }
];
