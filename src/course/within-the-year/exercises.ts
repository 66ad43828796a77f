import {uniformDeathsFactors} from "../../lib/valuation/classical/uniform-deaths.js";
import {life} from "../../lib/life/life.js";
import {deathProbability} from "../../lib/life/survival.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {factor, over, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [age, q, months] = [draw(88, 98), draw(0.15, 0.35, 0.01), draw(3, 6, 3)];
    const [table, r] = [lifeTable({firstAge: age, qx: [q, 1]}), months / 12];
    const answer = deathProbability(life(table, age + r), 0.5);
    return {
      question: `Deaths are uniform over the year from age ${age}, and \\(q_{${age}} = ${q}\\). What is the probability that someone aged ${age} years and ${months} months dies within the next six months?`,
      decimals: 5,
      answer,
      mistakes: [
        {value: q / 2, why: "That holds from a birthday. Divide by the chance of having lived this far into the year."},
        {
          value: deathProbability(life(table, age + r, {fractional: "constant-force"}), 0.5),
          why: "That is for a constant force. Here the same number die each day."
        },
        {value: 1 - answer, why: "That is the chance of surviving."}
      ],
      solution: [
        "Any six months hold half of the year's deaths. Divide by the share who are still alive when they begin.",
        worked(`\\qx{0.5}{${age + r}}`, over(times(0.5, q), `1 - ${times(r, q)}`), factor(answer, 5))
      ]
    };
  },
  (draw) => {
    const [age, term, monthly] = [draw(55, 65), 10, draw(400, 1500, 50)];
    const [due, endowment] = [draw(7.7, 8.1, 0.01), draw(0.53, 0.6, 0.005)];
    const often = due - (11 / 24) * (1 - endowment);
    const [yearly, symbol] = [12 * monthly, `_{${age}:\\yrs{${term}}}`];
    return {
      question: `A life aged ${age} receives ${euros(monthly)} at the start of each month, for at most ${term} years. Given \\(\\ddot{a}${symbol} = ${due}\\) and \\(\\Ex{${term}}{${age}} = ${endowment}\\), value the pension by Woolhouse's formula with two terms.`,
      decimals: 0,
      answer: yearly * often,
      mistakes: [
        {value: monthly * often, why: "The annuity is for 1 a year, in twelfths. Multiply by a year's pension."},
        {
          value: yearly * (due - 11 / 24),
          why: "That is the whole-life correction. With a term, multiply it by \\(1 - \\Ex{n}{x}\\)."
        },
        {value: yearly * due, why: "That pays each year's pension at its start. Monthly payments come later."},
        {
          value: yearly * (due - (13 / 24) * (1 - endowment)),
          why: "That is the annuity-immediate. These payments are in advance, so the fraction is 11/24."
        }
      ],
      solution: [
        "With \\(m = 12\\), the fraction \\((m-1)/2m\\) is 11/24.",
        worked(`\\ddot{a}^{(12)}${symbol}`, `${due} - ${times(over("11", "24"), `(1 - ${endowment})`)}`, factor(often)),
        worked("\\text{value}", times(12, monthly, factor(often)), texMoney(yearly * often))
      ]
    };
  },
  (draw) => {
    const [age, rate, benefit] = [draw(55, 65), drawRate(draw), draw(20_000, 100_000, 10_000)];
    const surviving = draw(0.75, 0.88, 0.01);
    const [cover, endowment] = [(1 - surviving) / (1 + rate) ** 6, surviving / (1 + rate) ** 10].map((value) =>
      rounded(value, 4)
    );
    const sooner = uniformDeathsFactors(rate, "continuous").claims;
    const answer = benefit * (sooner * cover + endowment);
    return {
      question: `At ${formatRate(rate)}, \\(A_{\\first{${age}}:\\yrs{10}} = ${cover}\\) and \\(\\Ex{10}{${age}} = ${endowment}\\). Deaths are uniform in each year of age. Find the net single premium for a ten-year endowment insurance of ${euros(benefit)} at age ${age}, with a death claim paid at the moment of death.`,
      decimals: 0,
      answer,
      mistakes: [
        {
          value: benefit * sooner * (cover + endowment),
          why: "You accelerated the whole endowment. The survivors are paid on the same day as before."
        },
        {value: benefit * (cover + endowment), why: "That pays a death claim at the end of its year."},
        {
          value: benefit * (cover / sooner + endowment),
          why: "The factor is upside down. Paying sooner costs more, so it is \\(i/\\delta\\)."
        }
      ],
      solution: [
        "Only the death benefit comes sooner.",
        worked("i/\\delta", over(plain(rate), `\\ln(${plain(1 + rate)})`), factor(sooner)),
        worked("\\text{premium}", times(benefit, `(${times(factor(sooner), cover)} + ${endowment})`), texMoney(answer))
      ]
    };
  }
];
