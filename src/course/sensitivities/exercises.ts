import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {netPresentValue} from "../../lib/projection/profit/signature.js";
import {over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [benefit, q, cost, rate] = [100_000, draw(0.006, 0.012, 0.001), draw(80, 160, 10), draw(0.04, 0.06, 0.005)];
    const [paid, heavier, hurdle] = [
      Math.round(benefit * q) + draw(250, 400, 10),
      draw(0.1, 0.3, 0.05),
      draw(0.08, 0.12, 0.01)
    ];
    const dearer = draw(0.1, 0.3, 0.1);
    const profit = (deaths: number, costs: number): number => (paid - cost * costs) * (1 + rate) - q * deaths * benefit;
    const [base, shocked] = [profit(1, 1), profit(1 + heavier, 1 + dearer)];
    const answer = netPresentValue([0, shocked - base], hurdle);
    return {
      question: `One year's cover of ${euros(benefit)} has been sold for ${euros(paid)}. Expenses of ${euros(cost)} are paid with the premium, the rest earns ${formatRate(rate)}, and a share ${q} claim at the end of the year. No reserve is held, so the whole profit emerges then. The hurdle is ${formatRate(hurdle)}. Find the change in the net present value if the death rate is ${formatRate(heavier)} higher and expenses are ${formatRate(dearer)} higher.`,
      decimals: 2,
      answer,
      tolerance: 0.05,
      mistakes: [
        {value: 0, why: "You repriced the policy. It has been sold, and keeps its premium."},
        {value: shocked / (1 + hurdle), why: "That is the value after the shock. Take off the value before it."},
        {value: shocked - base, why: "That is the change in the profit at the end of the year. Discount it."},
        {value: (shocked - base) / (1 + rate), why: "You discounted at the rate earned, and not at the hurdle."}
      ],
      solution: [
        "Work out the year's profit twice, at the same premium.",
        worked("\\text{base}", `${times(paid - cost, 1 + rate)} - ${plain(q * benefit)}`, texMoney(base)),
        worked(
          "\\text{shocked}",
          `${times(paid - cost * (1 + dearer), 1 + rate)} - ${plain(q * (1 + heavier) * benefit)}`,
          texMoney(shocked)
        ),
        worked(
          "\\Delta\\mathrm{NPV}",
          over(`${texMoney(shocked)} - ${texMoney(base)}`, plain(1 + hurdle)),
          texMoney(answer)
        )
      ]
    };
  },
  (draw) => {
    const [held, q, w] = [draw(15_000, 30_000, 500), draw(0.01, 0.03, 0.002), draw(0.04, 0.08, 0.01)];
    const share = draw(0.1, 0.4, 0.1);
    const [fewer, gain] = [((1 - q) * w) / 2, held * (1 - share)];
    return {
      question: `At the end of a year, a share ${q} of the lives have died, and then ${formatRate(w)} of the survivors lapse. A policy that stays needs a reserve of ${euros(held)}, and one that lapses is paid ${formatRate(share)} of that. Lapses are now halved, and the reserve is left as it was. Find the change in that year's profit, for a policy in force at its start.`,
      decimals: 2,
      answer: -fewer * gain,
      mistakes: [
        {value: fewer * gain, why: "Fewer lapses are bad news here. Each releases more reserve than it is paid."},
        {value: -fewer * held, why: "You left out the surrender values that no longer have to be paid."},
        {value: (-w / 2) * gain, why: "You forgot survival. Only those who have not died can lapse."}
      ],
      solution: [
        `Each lapse releases the reserve and costs the surrender value, a gain of ${euros(Math.round(gain))}. The shock takes half of those gains away.`,
        worked("\\Delta\\mathrm{Pr}", `-${times(1 - q, w / 2, gain)}`, texMoney(-fewer * gain))
      ]
    };
  },
  (draw) => {
    const [first, second] = [draw(500, 900, 50), draw(200, 450, 50)];
    const inForce = [draw(0.88, 0.92, 0.01), draw(0.8, 0.86, 0.01)];
    const [rate, hurdle] = [drawRate(draw), draw(0.1, 0.14, 0.01)];
    const extra = [first * inForce[0], second * inForce[1]];
    const cost = ([one, two]: readonly number[], shortfall = hurdle - rate): number =>
      netPresentValue([0, 0, one * shortfall, two * shortfall], hurdle);
    const answer = cost(extra);
    const terms = extra.map((amount, k) => over(plain(amount), `${plain(1 + hurdle)}^{${k + 2}}`));
    return {
      question: `A policy's reserve is ${euros(-first)} at time 1, ${euros(-second)} at time 2, and never negative otherwise. The chances of being in force at those times are ${inForce[0]} and ${inForce[1]}. Reserves earn ${formatRate(rate)}, and the hurdle is ${formatRate(hurdle)}. By how much does a floor of zero lower the net present value?`,
      decimals: 2,
      answer,
      tolerance: 0.05,
      mistakes: [
        {value: cost([first, second]), why: "You forgot survival. Only policies in force need the extra reserve."},
        {value: cost(extra, hurdle), why: "The money held back still earns interest. Only the shortfall is lost."},
        {value: answer * (1 + hurdle), why: "That is a year too few. A year's shortfall is felt at its end."},
        {
          value: netPresentValue([0, ...extra], hurdle),
          why: "That is the money held back. The owners get it again later."
        }
      ],
      solution: [
        `For each policy sold, the floor holds back \\(${times(first, inForce[0])} = ${plain(extra[0])}\\) during year 2, and \\(${times(second, inForce[1])} = ${plain(extra[1])}\\) during year 3. Each year that money earns ${formatRate(rate)}, where the owners want ${formatRate(hurdle)}.`,
        worked("\\text{cost}", `${plain(hurdle - rate)} \\left(${terms.join(" + ")}\\right)`, texMoney(answer))
      ]
    };
  }
];
