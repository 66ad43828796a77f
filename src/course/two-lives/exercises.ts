import {life} from "../../lib/life/life.js";
import {deathProbability} from "../../lib/life/survival.js";
import {jointLife, lastSurvivor} from "../../lib/life/two-lives.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {insurance} from "../../lib/valuation/insurance.js";
import {factor, over, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [t, px, py] = [draw(10, 20, 5), draw(0.6, 0.75, 0.01), draw(0.78, 0.9, 0.01)];
    const answer = px + py - 2 * px * py;
    return {
      question: `Two independent lives have \\(\\px{${t}}{x} = ${px}\\) and \\(\\px{${t}}{y} = ${py}\\). What is the probability that, after ${t} years, the joint life has failed but the last survivor has not?`,
      decimals: 4,
      answer,
      mistakes: [
        {
          value: px + py - px * py,
          why: "That is the chance that at least one is alive. Take off the chance that both are."
        },
        {
          value: 1 - px * py,
          why: "That is the failure of the joint life. It includes the case in which both have died."
        },
        {value: (1 - px) * (1 - py), why: "That is the chance that both have died."},
        {value: (1 - px) * py, why: "That has \\(y\\) as the survivor. It could be \\(x\\)."}
      ],
      solution: [
        "Exactly one is alive. That is the last survivor's chance, less the joint life's.",
        worked(`\\px{${t}}{xy}`, times(px, py), plain(px * py)),
        worked(`\\px{${t}}{\\overline{xy}}`, `${px} + ${py} - ${plain(px * py)}`, plain(px + py - px * py)),
        worked("\\text{chance}", `${plain(px + py - px * py)} - ${plain(px * py)}`, factor(answer, 4))
      ]
    };
  },
  (draw) => {
    const [rate, benefit] = [drawRate(draw), draw(50_000, 200_000, 10_000)];
    const [qx, qy] = [draw(0.06, 0.1, 0.01), draw(0.03, 0.05, 0.01)].map((q) => [q, rounded(q + 0.01, 2)]);
    const [x, y] = [qx, qy].map((rates) => life(lifeTable({qx: rates}), 0));
    const gone = [1, 2].map((t) => deathProbability(lastSurvivor(x, y), t));
    const answer = benefit * insurance(lastSurvivor(x, y), rate, {term: 2});
    const v = 1 / (1 + rate);
    return {
      question: `Two independent lives have \\(q_x = ${qx[0]}\\), \\(q_{x+1} = ${qx[1]}\\), \\(q_y = ${qy[0]}\\) and \\(q_{y+1} = ${qy[1]}\\). A policy pays ${euros(benefit)} at the end of the year of the second death, if that comes within two years. Find its net single premium at ${formatRate(rate)}.`,
      decimals: 2,
      answer,
      tolerance: 0.25,
      mistakes: [
        {value: benefit * insurance(jointLife(x, y), rate, {term: 2}), why: "That pays on the first death."},
        {
          value: benefit * (v * gone[0] + v * v * x.survival(1) * y.survival(1) * qx[1] * qy[1]),
          why: "That has both dying in the same year. One may die in the first year, and the other in the second."
        },
        {
          value: benefit * (v * gone[0] + v * v * gone[1]),
          why: "You paid some claims twice. The second year has only those that the first did not."
        }
      ],
      solution: [
        "The last survivor has failed once both have died, so multiply their chances of dying.",
        ...gone.map((chance, k) =>
          worked(
            `\\qx{${k + 1}}{\\overline{xy}}`,
            times(deathProbability(x, k + 1), deathProbability(y, k + 1)),
            factor(chance, 8)
          )
        ),
        "The difference between the two is the chance of a claim in the second year.",
        worked(
          "A",
          `${over(plain(gone[0]), plain(1 + rate))} + ${over(factor(gone[1] - gone[0], 8), `${plain(1 + rate)}^{2}`)}`,
          factor(answer / benefit, 8)
        ),
        worked("\\text{premium}", times(benefit, factor(answer / benefit, 8)), texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [ax, ay, pension] = [draw(12, 13.5, 0.05), draw(14, 15.5, 0.05), draw(6000, 20_000, 1000)];
    const last = rounded(ay + draw(0.8, 1.6, 0.05), 2);
    const joint = ax + ay - last;
    return {
      question: `A couple have \\(\\ddot{a}_x = ${ax}\\), \\(\\ddot{a}_y = ${ay}\\) and \\(\\ddot{a}_{\\overline{xy}} = ${last}\\). Value a pension of ${euros(pension)} a year, paid to \\(y\\) on each anniversary at which \\(y\\) is alive and \\(x\\) has died.`,
      decimals: 0,
      answer: pension * (ay - joint),
      mistakes: [
        {value: pension * (ax - joint), why: "That pays \\(x\\) after \\(y\\) has died."},
        {value: pension * (ay - ax), why: "Take off the years when both are alive, and not all of \\(x\\)'s years."},
        {value: pension * (last - joint), why: "That pays whichever of them survives."}
      ],
      solution: [
        "The two statuses together are worth the two lives together, which gives the joint life.",
        worked("\\ddot{a}_{xy}", `${ax} + ${ay} - ${last}`, plain(joint)),
        "The pension is an annuity to \\(y\\), less the years when both are alive.",
        worked("\\text{value}", times(pension, `(${ay} - ${plain(joint)})`), texMoney(pension * (ay - joint)))
      ]
    };
  }
];
