import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {euros, formatRate, texNumber} from "../../lib/notation/format.js";
import {sum} from "../../lib/numeric/sum.js";
import {annuity} from "../../lib/valuation/annuity.js";
import {singlePremium} from "../../lib/valuation/premium.js";
import {premium} from "../../lib/explain/premiums.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate, shortTable, shown} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [{age, x, given}, rate, benefit] = [shortTable(draw, 2), drawRate(draw), draw(20_000, 100_000, 10_000)];
    const working = premium(x, rate, {benefit, term: 2});
    const single = singlePremium(x, rate, {benefit, term: 2});
    return {
      question: `A two-year term insurance on a life aged ${age} pays ${euros(benefit)} at the end of the year of death. Interest is ${formatRate(rate)}, and ${given}. Find the net premium, paid at the start of each year.`,
      decimals: 2,
      answer: working.value,
      mistakes: [
        {
          value: single / 2,
          why: "You divided by the number of years. The second premium comes later and may not come at all, so divide by the annuity."
        },
        {
          value: single / annuity(x, rate, {term: 2, timing: "immediate"}),
          why: "You used the annuity-immediate. Premiums are paid in advance."
        },
        {
          value: single / sum([1, 1 / (1 + rate)]),
          why: "You forgot survival in the annuity. The dead pay no premiums."
        },
        {value: single, why: "That is the single premium. Now spread it over the two years."}
      ],
      solution: [
        "Value the benefit, value a premium of 1 a year, and divide.",
        ...[...working.parts, working].map(shown)
      ],
      working
    };
  },
  (draw) => {
    const [{age, x, given}, rate, benefit] = [shortTable(draw, 3), drawRate(draw), draw(20_000, 100_000, 10_000)];
    const working = premium(x, rate, {benefit, term: 3, premiumTerm: 2});
    return {
      question: `Three years of cover of ${euros(benefit)} on a life aged ${age}, paid at the end of the year of death, are bought with two yearly premiums in advance. Interest is ${formatRate(rate)}, and ${given}. Find the net premium.`,
      decimals: 2,
      answer: working.value,
      mistakes: [
        {
          value: premium(x, rate, {benefit, term: 3}).value,
          why: "You used the term of the cover for the annuity. There are only two premiums."
        },
        {
          value: premium(x, rate, {benefit, term: 2}).value,
          why: "That is a year of cover too few. The cover goes on after the premiums stop."
        }
      ],
      solution: [
        "The insurance runs for three years, and the annuity for two.",
        ...[...working.parts, working].map(shown)
      ],
      working
    };
  },
  (draw) => {
    const [age, rate, due, benefit] = [
      draw(35, 55),
      draw(0.03, 0.05, 0.005),
      draw(14, 18, 0.05),
      draw(50_000, 200_000, 10_000)
    ];
    const {d} = equivalentRates(rate);
    const cover = 1 - d * due;
    const answer = (benefit * cover) / due;
    return {
      question: `At ${formatRate(rate)}, \\(\\ddot{a}_{${age}} = ${due}\\). Find the net premium, paid yearly in advance for life, for whole-life cover of ${euros(benefit)} on a life aged ${age}, paid at the end of the year of death.`,
      decimals: 2,
      answer,
      mistakes: [
        {
          value: (benefit * (1 - rate * due)) / due,
          why: "You used \\(i\\) for \\(d\\) in \\(A = 1 - d\\,\\ddot{a}\\)."
        },
        {
          value: (benefit * cover) / (due - 1),
          why: "You divided by the annuity-immediate. Premiums are paid in advance."
        },
        {
          value: benefit / due,
          why: "You left out \\(A\\). The benefit is paid years from now, so it is worth less than its face value."
        }
      ],
      solution: [
        `The annuity gives the insurance: \\(A_{${age}} = 1 - d\\,\\ddot{a}_{${age}} = ${texNumber(cover, "factor", 7)}\\). Then`,
        `\\[P = \\frac{${texNumber(benefit)} \\times ${texNumber(cover, "factor", 7)}}{${due}} = ${texNumber(answer, "money")}\\]`
      ]
    };
  }
];
