import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {forwardRate, spotCurve} from "../../lib/interest/spot-curve.js";
import {formatRate} from "../../lib/notation/format.js";
import {sum} from "../../lib/numeric/sum.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {factor, over, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {shortTable} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const rate = draw(0.04, 0.09, 0.0025);
    const {nominalInterest, nominalDiscount, d} = equivalentRates(rate, 12);
    return {
      question: `The effective rate of interest is ${formatRate(rate)} a year. Find the nominal rate \\(i^{(12)}\\), in per cent.`,
      inPerCent: true,
      decimals: 3,
      answer: 100 * nominalInterest,
      mistakes: [
        {value: (100 * rate) / 12, why: "You divided the effective rate by 12. Monthly interest compounds."},
        {value: (100 * nominalInterest) / 12, why: "That is one month's interest. The nominal rate is 12 times it."},
        {
          value: 100 * nominalDiscount,
          why: "That is \\(d^{(12)}\\), with the interest paid at the start of each month."
        },
        {value: 100 * d, why: "That is \\(d\\), the yearly rate of discount."},
        {
          value: 100 * ((1 + rate / 12) ** 12 - 1),
          why: "You went the other way, from a nominal rate to an effective one."
        }
      ],
      solution: [
        "Find the interest for one month that compounds to the year's, and multiply it by 12.",
        worked("i^{(12)}", times(12, `(${plain(1 + rate)}^{1/12} - 1)`), `${factor(100 * nominalInterest, 3)}\\%`)
      ]
    };
  },
  (draw) => {
    const [t, near] = [draw(2, 9), draw(0.015, 0.035, 0.001)];
    const far = rounded(near + draw(0.002, 0.005, 0.001), 3);
    const curve = spotCurve([near, far].map((spot, k) => ({year: t + k, spot})));
    const answer = 100 * forwardRate(curve, t);
    return {
      question: `The spot rate is ${formatRate(near)} for ${t} years, and ${formatRate(far)} for ${t + 1}. Find the forward rate \\(f_{${t}}\\), from time ${t} to time ${t + 1}, in per cent.`,
      inPerCent: true,
      decimals: 3,
      answer,
      mistakes: [
        {value: 100 * far, why: "That is the spot rate, which is an average over all the years from today."},
        {
          value: 100 * ((1 + far) / (1 + near) - 1),
          why: "A spot rate is a yearly rate. Compound each over its own term before you divide."
        },
        {
          value: 100 * ((1 + far) ** t / (1 + near) ** (t - 1) - 1),
          why: "Each power is a year too few. The spot rate \\(y_t\\) compounds for \\(t\\) years."
        }
      ],
      solution: [
        `Lending for ${t} years and then for one more must earn the same as lending for ${t + 1} at once.`,
        worked(
          `f_{${t}}`,
          `${over(`${plain(1 + far)}^{${t + 1}}`, `${plain(1 + near)}^{${t}}`)} - 1`,
          `${factor(answer, 3)}\\%`
        )
      ]
    };
  },
  (draw) => {
    const [{age, x, given}, first, step] = [shortTable(draw, 3), draw(0.01, 0.03, 0.005), draw(0.005, 0.015, 0.0025)];
    const spots = [0, 1, 2].map((k) => first + k * step);
    const curve = spotCurve(spots.map((spot, k) => ({year: k + 1, spot})));
    const arrears = {term: 3, timing: "immediate"} as const;
    const answer = annuity(x, curve, arrears);
    const [one, two, three] = spots.map((spot) => formatRate(spot));
    return {
      question: `The spot rates for one, two and three years are ${one}, ${two} and ${three}, and ${given}. Find \\(a_{${age}:\\yrs{3}}\\), the value of 1 at the end of each of three years while a life aged ${age} is alive.`,
      decimals: 4,
      answer,
      mistakes: [
        {
          value: annuity(x, spots[2], arrears),
          why: "You discounted everything at the three-year rate. It is right for the last payment only."
        },
        {
          value: sum(spots.map((_, k) => spots.slice(0, k + 1).reduce((v, y) => v / (1 + y), x.survival(k + 1)))),
          why: "You compounded the spot rates year by year. It is forward rates that multiply."
        },
        {value: annuity(x, curve, {term: 3}), why: "That is the annuity-due. These payments are at times 1, 2 and 3."},
        {value: sum([1, 2, 3].map((t) => curve.discount(t))), why: "You forgot survival."}
      ],
      solution: [
        "Take the chance of being alive for each payment, and discount it at the spot rate for its own date.",
        worked(
          `a_{${age}:\\yrs{3}}`,
          spots.map((y, k) => over(plain(x.survival(k + 1)), plain(1 + y) + (k ? `^{${k + 1}}` : ""))).join(" + "),
          factor(answer, 4)
        )
      ]
    };
  }
];
