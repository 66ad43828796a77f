import {listOf} from "../../lib/input/check.js";
import {euros, formatNumber, formatRate, texMoney} from "../../lib/notation/format.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [net, loading] = [draw(400_000, 800_000, 20_000), draw(0.02, 0.05, 0.01)];
    const [priced, earned] = [draw(0.04, 0.05, 0.005), draw(0.02, 0.035, 0.005)];
    const [first, second] = [draw(20_000, 60_000, 5000), draw(40_000, 90_000, 5000)];
    const opening = net * (1 + loading);
    const after = (start: number, rate: number): number => (start * (1 + rate) - first) * (1 + rate) - second;
    const [middle, answer] = [opening * (1 + earned) - first, after(opening, earned)];
    return {
      question: `Clients' net single premiums, priced at ${formatRate(priced)}, come to ${euros(net)}. They pay them with a loading of ${formatRate(loading)}, into a fund that earns ${formatRate(earned)}. Claims are ${euros(first)} at the end of the first year, and ${euros(second)} at the end of the second. Find \\(F_2\\), the fund just after those claims.`,
      decimals: 0,
      answer,
      mistakes: [
        {value: after(opening, priced), why: "You used the pricing rate. The fund earns the investment rate."},
        {value: after(net, earned), why: "You left out the loading."},
        {
          value: ((opening - first) * (1 + earned) - second) * (1 + earned),
          why: "You paid the claims before adding interest. They fall at the end of the year."
        }
      ],
      solution: [
        "Load the premiums. Then, each year, add interest and pay the claims.",
        worked("F_0", times(net, 1 + loading), plain(opening)),
        worked("F_1", `${times(opening, 1 + earned)} - ${plain(first)}`, texMoney(middle)),
        worked("F_2", `${times(texMoney(middle), 1 + earned)} - ${plain(second)}`, texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [scenarios, ruined] = [draw(400, 1000, 100), draw(60, 150)];
    const p = ruined / scenarios;
    const answer = 100 * Math.sqrt((p * (1 - p)) / scenarios);
    return {
      question: `A fund is ruined in ${ruined} of ${formatNumber(scenarios)} independent scenarios. Find the standard error of the estimated chance of ruin, in percentage points.`,
      inPerCent: true,
      decimals: 2,
      answer,
      mistakes: [
        {value: 100 * p, why: "That is the estimate itself."},
        {
          value: 100 * Math.sqrt(p * (1 - p)),
          why: "That is the spread of one scenario. Averaging divides it by the root of their number."
        },
        {
          value: answer / Math.sqrt(scenarios),
          why: "You divided by the number of scenarios, and not by its square root."
        },
        {value: 2 * answer, why: "That is two standard errors."}
      ],
      solution: [
        `The estimate is \\(p = ${ruined}/${plain(scenarios)} = ${plain(p)}\\). Each scenario is ruined or not, so it has a variance of \\(p\\,(1 - p)\\).`,
        worked(
          "\\text{standard error}",
          `\\sqrt{${over(times(p, 1 - p), plain(scenarios))}}`,
          `${factor(answer, 2)}\\%`
        )
      ]
    };
  },
  (draw) => {
    const [net, allowed] = [draw(400_000, 800_000, 20_000), draw(2, 4)];
    const costs = [net + draw(8000, 16_000, 500)];
    while (costs.length < 6) costs.unshift(costs[0] + draw(1500, 6000, 500));
    const loading = (cost: number): number => 100 * (cost / net - 1);
    const answer = loading(costs[allowed]);
    return {
      question: `A portfolio's net premiums are ${euros(net)}. In 100 scenarios, the six highest costs of the claims, discounted at the investment rate, are ${listOf(costs.map(euros), "and")}. What is the least loading, in per cent, at which no more than ${allowed}% of these scenarios are ruined?`,
      inPerCent: true,
      decimals: 2,
      answer,
      mistakes: [
        {value: loading(costs[0]), why: "That pays for every scenario. Some are allowed to fail."},
        {
          value: loading(costs[allowed - 1]),
          why: "You set aside one too few. A fund that ends at exactly zero is not ruined."
        },
        {value: loading(costs[allowed + 1]), why: "You set aside one too many, so too many scenarios are ruined."}
      ],
      solution: [
        `Set aside the ${allowed} dearest scenarios, and charge just enough to pay for the next.`,
        worked("\\theta", `${over(plain(costs[allowed]), plain(net))} - 1`, `${factor(answer, 2)}\\%`)
      ]
    };
  }
];
