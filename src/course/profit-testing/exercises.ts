import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {internalRates, netPresentValue} from "../../lib/projection/profit/signature.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [held, paid, cost, rate] = [draw(2000, 4000, 100), draw(1400, 1800, 50), draw(50, 120, 10), drawRate(draw)];
    const [benefit, q, w] = [100_000, draw(0.006, 0.01, 0.001), draw(0.04, 0.1, 0.01)];
    const [next, surrender] = [held + draw(300, 600, 50), held - draw(500, 1000, 100)];
    const fund = (held + paid - cost) * (1 + rate);
    const [claims, leaving, staying] = [q * benefit, (1 - q) * w * surrender, (1 - q) * (1 - w) * next];
    const answer = fund - claims - leaving - staying;
    return {
      question: `A policy starts a year with a reserve of ${euros(held)}, a premium of ${euros(paid)} and expenses of ${euros(cost)}, and earns ${formatRate(rate)}. At the end of the year, a share ${q} have died and are paid ${euros(benefit)}. Then ${formatRate(w)} of the survivors lapse and are paid ${euros(surrender)}. Each policy that is left needs a reserve of ${euros(next)}. Find the year's entry in the profit vector.`,
      decimals: 2,
      answer,
      tolerance: 0.05,
      mistakes: [
        {value: answer + staying - next, why: "You held a reserve for everybody. Only those who stay need one."},
        {
          value: answer + staying - (1 - q) * next,
          why: "You held a reserve for those who lapse, as well as paying them."
        },
        {value: answer + leaving, why: "You left out the surrender values."},
        {value: answer - held * rate, why: "The opening reserve earns interest too."},
        {
          value: answer + cost * rate,
          why: "The expenses are paid at the start of the year, so that money earns nothing."
        }
      ],
      solution: [
        `Find what is in hand at the end of the year. From it come claims of ${euros(Math.round(claims))}, the surrender values and the new reserves.`,
        worked("\\text{in hand}", times(held + paid - cost, 1 + rate), texMoney(fund)),
        worked("\\text{surrenders}", times(1 - q, w, surrender), texMoney(leaving)),
        worked("\\text{reserves}", times(1 - q, 1 - w, next), texMoney(staying)),
        worked(
          "\\mathrm{Pr}",
          `${texMoney(fund)} - ${plain(claims)} \\\\ &\\quad - ${texMoney(leaving)} - ${texMoney(staying)}`,
          texMoney(answer)
        )
      ]
    };
  },
  (draw) => {
    const vector = [-draw(250, 350, 10), draw(150, 200, 5), draw(160, 220, 5), draw(180, 240, 5)];
    const [q, w, hurdle, earned] = [
      draw(0.01, 0.02, 0.005),
      draw(0.05, 0.1, 0.01),
      draw(0.08, 0.12, 0.01),
      drawRate(draw)
    ];
    const stay = (1 - q) * (1 - w);
    const signature = vector.map((profit, t) => profit * stay ** Math.max(0, t - 1));
    const answer = netPresentValue(signature, hurdle);
    const terms = signature
      .slice(1)
      .map((amount, k) => over(texMoney(amount), plain(1 + hurdle) + (k ? `^{${k + 1}}` : "")));
    return {
      question: `A three-year policy has a profit vector of ${euros(vector[0])} at time 0, and then ${euros(vector[1])}, ${euros(vector[2])} and ${euros(vector[3])} at the ends of the years. In each of the first two years a share ${q} die, and then ${formatRate(w)} of the survivors lapse. The insurer earns ${formatRate(earned)}, and its hurdle is ${formatRate(hurdle)}. Find the net present value.`,
      decimals: 2,
      answer,
      tolerance: 0.05,
      mistakes: [
        {value: netPresentValue(vector, hurdle), why: "You discounted the vector. Turn it into the signature first."},
        {
          value: netPresentValue(
            vector.map((profit, t) => profit * stay ** t),
            hurdle
          ),
          why: "You used the chance of lasting to the end of each year. Use the chance of being in force at its start."
        },
        {
          value: netPresentValue(signature, earned),
          why: "You discounted at the rate earned. The owners ask for the hurdle."
        }
      ],
      solution: [
        `Every policy is in force at the start of year 1. A share \\(${times(1 - q, 1 - w)} = ${plain(stay)}\\) stay from each year to the next.`,
        worked("\\Pi_2", times(vector[2], stay), texMoney(signature[2])),
        worked("\\Pi_3", times(vector[3], `${plain(stay)}^{2}`), texMoney(signature[3])),
        worked("\\mathrm{NPV}", `${vector[0]} + ${terms[0]} \\\\ &\\quad + ${terms[1]} + ${terms[2]}`, texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [strain, first, second] = [draw(300, 360, 10), draw(170, 220, 5), draw(200, 250, 5)];
    const answer = 100 * internalRates([-strain, first, second])[0];
    return {
      question: `A profit signature is ${euros(-strain)} at time 0, ${euros(first)} at time 1 and ${euros(second)} at time 2. Find its internal rate of return, in per cent.`,
      inPerCent: true,
      decimals: 2,
      answer,
      mistakes: [
        {
          value: 100 * ((first + second) / strain - 1),
          why: "That is the total gain on the strain, with no regard to dates."
        },
        {
          value: 100 * (Math.sqrt((first + second) / strain) - 1),
          why: "That has both profits arriving at time 2. The first comes a year sooner."
        },
        {value: 100 / (1 + answer / 100), why: "That is the discount factor. Turn it into a rate."}
      ],
      solution: [
        `Write \\(u\\) for 1 plus the rate. The net present value is zero when \\(${strain}\\,u^2 - ${first}\\,u - ${second} = 0\\), and only one root is positive.`,
        worked(
          "u",
          over(`${first} + \\sqrt{${first}^{2} + ${times(4, strain, second)}}`, times(2, strain)),
          factor(1 + answer / 100)
        ),
        `So the rate is \\(${factor(answer, 2)}\\%\\).`
      ]
    };
  }
];
