import {euros, formatNumber, formatRate, texMoney} from "../../lib/notation/format.js";
import {onDeath} from "../../lib/payments/build.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {distribution} from "../../lib/valuation/risk/distribution.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {shortTable} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [{age, qx, x, given}, rate] = [shortTable(draw, 2), draw(0.04, 0.08, 0.005)];
    const benefit = draw(20_000, 100_000, 10_000);
    const at = (i: number): number => insurance(x, i, {term: 2});
    const [first, second] = [at(rate), at((1 + rate) ** 2 - 1)];
    const answer = distribution(x, rate, [onDeath(benefit, {term: 2})]).standardDeviation;
    const moment = (power: number): string =>
      [plain(qx[0]), times(1 - qx[0], qx[1])]
        .map((chance, k) => over(chance, plain(1 + rate) + (power * (k + 1) > 1 ? `^{${power * (k + 1)}}` : "")))
        .join(" + ");
    return {
      question: `A two-year term insurance on a life aged ${age} pays ${euros(benefit)} at the end of the year of death. Interest is ${formatRate(rate)}, and ${given}. Find the standard deviation of the present value of the benefit.`,
      decimals: 0,
      answer,
      mistakes: [
        {
          value: benefit * Math.sqrt(at(2 * rate) - first ** 2),
          why: "You doubled the rate. It is the force that doubles, so use \\((1+i)^2 - 1\\)."
        },
        {value: benefit * Math.sqrt(second), why: "You did not take off the square of the mean."},
        {value: answer / Math.sqrt(benefit), why: "You forgot to square the capital in the variance."},
        {value: benefit * first, why: "That is the mean."}
      ],
      solution: [
        "Find the mean for a benefit of 1, and then the second moment, with each discount factor squared.",
        worked("A", moment(1), factor(first, 7)),
        worked("{}^2A", moment(2), factor(second, 7)),
        worked(
          "\\mathrm{sd}[Z]",
          `${plain(benefit)} \\sqrt{${factor(second, 7)} - ${factor(first, 7)}^{2}}`,
          texMoney(answer)
        )
      ]
    };
  },
  (draw) => {
    const [lives, q, benefit] = [draw(2000, 10_000, 1000), draw(0.01, 0.03, 0.002), draw(50_000, 100_000, 10_000)];
    const [z, net, spread] = [1.645, benefit * q, benefit * Math.sqrt(q * (1 - q))];
    const answer = net + (z * spread) / Math.sqrt(lives);
    return {
      question: `An insurer sells one year's cover of ${euros(benefit)} to ${formatNumber(lives)} independent lives, each with a death rate of ${q}. Leave out interest and expenses. By the normal approximation, with \\(z_{0.95} = ${z}\\), what premium gives the pool a 95% chance of making no loss?`,
      decimals: 2,
      answer,
      mistakes: [
        {value: net, why: "That is the net premium, at which the pool loses money about half the time."},
        {
          value: net + z * spread,
          why: "You added standard deviations. For independent lives it is variances that add."
        },
        {value: net + (z * spread) / lives, why: "The spread per policy falls with \\(\\sqrt{N}\\), not \\(N\\)."},
        {value: answer - net, why: "That is the margin alone. Add the net premium."}
      ],
      solution: [
        "One policy costs \\(S\\) with probability \\(q\\), so its variance is \\(S^2\\,q\\,(1 - q)\\).",
        worked("\\mathrm{sd}[L]", `${plain(benefit)} \\sqrt{${times(q, 1 - q)}}`, texMoney(spread)),
        `The net premium is ${euros(Math.round(net))}. Add \\(z\\) times the spread of the average loss.`,
        worked("P", `${plain(net)} + ${times(z, over(texMoney(spread), `\\sqrt{${plain(lives)}}`))}`, texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [lives, spread, error] = [draw(5000, 20_000, 1000), draw(10_000, 20_000, 500), draw(100, 250, 10)];
    const chance = spread / Math.sqrt(lives);
    const answer = Math.hypot(chance, error);
    return {
      question: `Mortality will be either heavy or light for everyone, with equal chances. A policy's expected loss is ${euros(error)} if it is heavy, and ${euros(-error)} if it is light. In either case the lives are independent, and one policy's loss has a standard deviation of ${euros(spread)}. Find the standard deviation of the average loss on ${formatNumber(lives)} policies.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: chance, why: "That is chance alone. The doubt about the table adds to it."},
        {value: chance + error, why: "You added standard deviations. Add the variances, and then take the root."},
        {value: error, why: "That is the systematic risk alone, which is all that an endless pool would have."},
        {value: Math.hypot(chance, 2 * error), why: "Measure each expected loss from their mean, which is 0."}
      ],
      solution: [
        `The expected loss is ${euros(error)} from its mean either way, so its variance is \\(${error}^2\\). Pooling does not shrink that part.`,
        worked(
          "\\mathrm{sd}[\\bar{L}]",
          `\\sqrt{${over(`${plain(spread)}^{2}`, plain(lives))} + ${error}^{2}}`,
          texMoney(answer)
        )
      ]
    };
  }
];
