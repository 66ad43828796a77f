import {formatNumber, texMoney} from "../../lib/notation/format.js";
import {toDependent, toSingle} from "../../lib/models/states/decrement-rates.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [years, w, i, d] = [draw(3, 8), draw(0.05, 0.12, 0.01), draw(0.004, 0.009, 0.001), draw(0.01, 0.02, 0.002)];
    const all = w + i + d;
    const leaving = -Math.expm1(-all * years);
    const answer = (d / all) * leaving;
    return {
      question: `A scheme's forces are constant: ${w} for withdrawal, ${i} for disability and ${d} for death. What is the probability that a member dies in service within ${years} years?`,
      decimals: 4,
      answer,
      mistakes: [
        {
          value: -Math.expm1(-d * years),
          why: "That is for death on its own. The other causes take some members first."
        },
        {value: d * years, why: "You forgot survival. The force acts only on those still in service."},
        {value: leaving, why: "That is the chance of leaving by any cause."},
        {value: d / all, why: "That is death's share of those who leave. Not everyone has left by then."}
      ],
      solution: [
        `The forces add up to ${formatNumber(all)}. Find the chance of leaving, and give death its share of the total force.`,
        worked(`\\qx{${years}}{x}^{(\\tau)}`, `1 - \\exp(-${times(all, years)})`, factor(leaving)),
        worked(`\\qx{${years}}{x}^{(d)}`, times(over(plain(d), plain(all)), factor(leaving)), factor(answer, 4))
      ]
    };
  },
  (draw) => {
    const [members, w, d] = [draw(50_000, 100_000, 10_000), draw(0.15, 0.3, 0.01), draw(0.01, 0.03, 0.002)];
    const answer = members * toDependent([d, w], "udd-single")[0];
    return {
      question: `A service table has ${formatNumber(members)} members at the start of a year, and two decrements. The single-decrement rates are \\(q'^{(w)} = ${w}\\) and \\(q'^{(d)} = ${d}\\), and exits are uniform in each cause's own table. How many are expected to die in service in the year?`,
      decimals: 1,
      answer,
      mistakes: [
        {
          value: members * d,
          why: "You put a single rate straight into the service table. Some resign before they die."
        },
        {
          value: members * d * (1 - w),
          why: "That has all the withdrawals coming first. They are spread over the year."
        },
        {
          value: members * toDependent([d, w], "constant-force")[0],
          why: "That is for constant forces, or for exits that are uniform in the service table."
        }
      ],
      solution: [
        "By time \\(t\\), withdrawal has spared a share \\(1 - t\\,q'^{(w)}\\). Its average over the year is the value halfway.",
        worked("q^{(d)}", times(d, `(1 - ${w}/2)`), factor(answer / members)),
        worked("\\text{deaths}", times(members, factor(answer / members)), texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [members, left, died] = [10_000, draw(1500, 3000, 100), draw(150, 300, 10)];
    const [w, d] = [left / members, died / members];
    const answer = toSingle([d, w], "constant-force")[0];
    return {
      question: `Of ${formatNumber(members)} members, ${formatNumber(left)} withdraw in a year and ${died} die in service. There is no other way out, and each force is constant. Find the single-decrement rate of death, \\(q'^{(d)}\\).`,
      decimals: 5,
      answer,
      mistakes: [
        {value: d, why: "That is the dependent rate. With no withdrawals, more would have stayed to die."},
        {
          value: d / (1 - w),
          why: "That has all the withdrawals on the first day. They were at risk for part of the year."
        },
        {value: -Math.log1p(-answer), why: "That is the force of death. Turn it into a probability."}
      ],
      solution: [
        `A share ${formatNumber(1 - w - d)} stay. Death has the same share of the total force as it has of the exits.`,
        worked("q'^{(d)}", `1 - ${plain(1 - w - d)}^{${died}/${left + died}}`, factor(answer, 5))
      ]
    };
  }
];
