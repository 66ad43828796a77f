import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [q, lapse, months] = [draw(0.001, 0.003, 0.0002), draw(0.08, 0.2, 0.01), draw(4, 10)];
    const w = 1 - (1 - lapse) ** (1 / 12);
    const after = (count: number, monthly = w): number => ((1 - q) * (1 - monthly)) ** count;
    return {
      question: `Each month a share ${q} of the lives die, and then some of the rest lapse. The yearly lapse rate is ${formatRate(lapse)}. Find \\(\\ell_{${months}}\\), the chance that a policy is still in force after ${months} months.`,
      decimals: 4,
      answer: after(months),
      mistakes: [
        {
          value: after(months, lapse / 12),
          why: "You divided the yearly rate by 12. Each month acts on those left by the last."
        },
        {value: (1 - w) ** months, why: "You left out the deaths."},
        {value: after(months - 1), why: "That is a month too few. The count starts from \\(\\ell_0 = 1\\)."}
      ],
      solution: [
        "Turn the yearly lapse rate into a monthly one. Each month, a policy must then escape both death and lapse.",
        worked("w", `1 - ${plain(1 - lapse)}^{1/12}`, factor(w)),
        worked(`\\ell_{${months}}`, `(${times(1 - q, 1 - w)})^{${months}}`, factor(after(months), 4))
      ]
    };
  },
  (draw) => {
    const [benefit, paid, cost] = [draw(100_000, 200_000, 10_000), draw(80, 160, 10), draw(5, 15)];
    const [q, w, v] = [draw(0.002, 0.004, 0.0002), draw(0.01, 0.03, 0.005), draw(0.995, 0.998, 0.001)];
    const [inForce, month] = [(1 - q) * (1 - w), q * benefit * v + cost - paid];
    const twoMonths = (first: number, staying = inForce): number => first * (1 + v * staying);
    const answer = twoMonths(month);
    return {
      question: `A term insurance of ${euros(benefit)} has two months to run. At the start of each, a premium of ${euros(paid)} comes in and expenses of ${euros(cost)} go out. A share ${q} then die, and are paid at the end of the month. Of the rest, ${formatRate(w)} lapse and get nothing. Each month's discount factor is ${v}. Find the best estimate, just before this month's premium.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: twoMonths(month, 1 - q), why: "You left out the lapses."},
        {
          value: twoMonths(month, 1),
          why: "You forgot survival. The second month counts only for policies still in force."
        },
        {
          value: twoMonths(q * benefit + cost - paid),
          why: "Claims are paid at the end of their month, so discount them."
        },
        {value: twoMonths(month - cost), why: "You left out the expenses."}
      ],
      solution: [
        "For a policy in force at its start, either month has the same net outgo, valued at that date.",
        worked("\\text{outgo}", `${times(q, benefit, v)} \\\\ &\\quad + ${cost} - ${paid}`, plain(month)),
        worked("\\ell_1", times(1 - q, 1 - w), plain(inForce)),
        worked("\\mathrm{BE}", times(month, `(1 + ${times(inForce, v)})`), texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [t, inForce, next, outgo] = [draw(60, 120, 12), draw(0.5, 0.8, 0.01), draw(2000, 6000, 50), draw(10, 40)];
    const [spot, forward] = [draw(0.015, 0.025, 0.001), draw(0.035, 0.045, 0.001)];
    const liability = (rate: number): number => outgo + next / (1 + rate) ** (1 / 12);
    const answer = liability(forward) / inForce;
    return {
      question: `A projection has \\(\\ell_{${t}} = ${inForce}\\) and \\(L_{${t + 1}} = ${plain(next)}\\). The month from time ${t} has a net outgo of ${euros(outgo)}, per policy at the start of the projection and valued at time ${t}. As effective yearly rates, the spot rate to that date is ${formatRate(spot)} and the month's forward rate is ${formatRate(forward)}. Find the reserve at time ${t} for a policy in force.`,
      decimals: 2,
      answer,
      mistakes: [
        {
          value: liability(forward),
          why: "That is the liability. For a policy known to be in force, divide by \\(\\ell_t\\)."
        },
        {value: liability(spot) / inForce, why: "You rolled back at the spot rate, which runs from today."},
        {value: (outgo + next / (1 + forward)) / inForce, why: "You discounted for a year. The step is one month."},
        {
          value: liability(forward) * inForce,
          why: "You counted the exits twice. The liability already allows for them."
        }
      ],
      solution: [
        "Roll the liability back a month at the forward rate, and share it among the policies in force.",
        worked(
          `L_{${t}}`,
          `${outgo} + ${over(plain(next), `${plain(1 + forward)}^{1/12}`)}`,
          texMoney(liability(forward))
        ),
        worked("\\text{reserve}", over(texMoney(liability(forward)), plain(inForce)), texMoney(answer))
      ]
    };
  }
];
