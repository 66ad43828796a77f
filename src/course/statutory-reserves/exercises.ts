import {listOf} from "../../lib/input/check.js";
import {dollars, formatNumber, formatRate, texMoney} from "../../lib/notation/format.js";
import {sum} from "../../lib/numeric/sum.js";
import {fullCredibility} from "../../lib/models/statutory/credibility.js";
import {tailExpectation} from "../../lib/models/statutory/tail-expectation.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [benefit, cover, due] = [100_000, draw(0.36, 0.42, 0.005), draw(15, 16.5, 0.05)];
    const beta = draw(1300, 1600, 10);
    const charged = beta - draw(50, 200, 10);
    const at = (premium: number): number => benefit * cover - premium * due;
    const cash = 100 * Math.round(at(beta) / 100 + draw(2, 5));
    return {
      question: `A whole-life policy for ${dollars(benefit)} has a yearly premium of ${dollars(charged)}, and one is about to be paid. On the prescribed basis, \\(\\beta = ${plain(beta)}\\), and at today's age \\(A = ${cover}\\) and \\(\\ddot{a} = ${due}\\). The cash value is ${dollars(cash)}. Find the prescribed reserve, including any deficiency reserve.`,
      decimals: 0,
      answer: Math.max(at(charged), cash),
      mistakes: [
        {value: at(beta), why: "You counted on \\(\\beta\\), which is more than the insurer charges."},
        {value: cash, why: "The cash value is only a floor. With the deficiency, the reserve is above it."},
        {
          value: at(beta) + beta - charged,
          why: "Every future premium falls short, so multiply the shortfall by the annuity."
        }
      ],
      solution: [
        "The premium charged is below \\(\\beta\\), so it is the one that counts.",
        worked("V^{\\text{pre}}", `${times(benefit, cover)} - ${times(charged, due)}`, texMoney(at(charged))),
        "That is more than the cash value, so the floor changes nothing."
      ]
    };
  },
  (draw) => {
    const [expected, own, industry] = [draw(300, 900, 100), draw(0.6, 0.8, 0.02), draw(0.9, 1, 0.05)];
    const deaths = Math.round(expected * own);
    const full = Math.round(fullCredibility());
    const credibility = (count: number): number => Math.sqrt(count / full);
    const z = credibility(deaths);
    const blend = (weight: number): number => 100 * (weight * own + (1 - weight) * industry);
    return {
      question: `A company has seen ${deaths} deaths where the table expected ${expected}. The industry's experience is ${formatRate(industry)} of the table, and full credibility takes ${formatNumber(full, "count", 0)} deaths. Find the best-estimate multiple \\(m\\), in per cent of the table.`,
      inPerCent: true,
      decimals: 2,
      answer: blend(z),
      mistakes: [
        {value: blend(z * z), why: "You left out the square root in the credibility."},
        {
          value: blend(credibility(expected)),
          why: "Credibility comes from the deaths that were seen, and not those expected."
        },
        {value: blend(1 - z), why: "The weights are swapped. \\(Z\\) goes on the company's own experience."},
        {value: blend(1), why: "That gives the company's own experience full credibility."}
      ],
      solution: [
        `The company's own ratio is \\(${deaths}/${expected} = ${own}\\). Give it the weight \\(Z\\), and the industry the rest.`,
        worked("Z", `\\sqrt{${over(plain(deaths), plain(full))}}`, factor(z)),
        worked("m", `${times(factor(z), own)} + ${times(factor(1 - z), industry)}`, `${factor(blend(z), 2)}\\%`)
      ]
    };
  },
  (draw) => {
    const least = draw(8000, 12_000, 100);
    const funds = Array.from({length: 10}, () => least + 10 * draw(0, 60) + draw(0, 20) ** 2 * 10);
    const [{value, threshold}, sorted] = [tailExpectation(funds, 0.7), funds.toSorted((a, b) => b - a)];
    return {
      question: `In ten equally likely scenarios, the least funds that would never be overdrawn are ${listOf(funds.map(dollars), "and")}. Find the stochastic reserve, at CTE 70.`,
      decimals: 0,
      answer: value,
      mistakes: [
        {value: threshold, why: "That is the 70th percentile. The CTE is the average of everything beyond it."},
        {
          value: sum(sorted.slice(0, 7)) / 7,
          why: "You averaged the worst 70%. CTE 70 is the average of the worst 30%."
        },
        {
          value: sum(sorted.slice(-3)) / 3,
          why: "Those are the best three. The worst scenarios need the largest funds."
        },
        {value: sum(funds) / 10, why: "That is the average of them all."}
      ],
      solution: [
        "The worst 30% are the three that need the largest funds. Take their average.",
        worked("\\mathrm{CTE}_{0.7}", over(sorted.slice(0, 3).map(plain).join(" + "), "3"), texMoney(value))
      ]
    };
  }
];
