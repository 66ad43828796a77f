import {listOf} from "../../lib/input/check.js";
import {life} from "../../lib/life/life.js";
import {survival} from "../../lib/life/survival.js";
import {lifeTable} from "../../lib/mortality/life-table.js";
import {euros, formatNumber, formatRate, texMoney} from "../../lib/notation/format.js";
import {singlePremium} from "../../lib/valuation/premium.js";
import * as explain from "../../lib/explain/premiums.js";
import {partOf} from "../../lib/explain/working.js";
import {factor, over, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {Draw, ExerciseSet} from "../shared/exercise.js";
import {drawRate, shortTable, shown} from "../shared/setting.js";

/** Two rows of a table with a select period of two years, and four ultimate rates. */
function selectTable(draw: Draw) {
  const {age, qx} = shortTable(draw, 4);
  const shares = [draw(0.4, 0.55, 0.05), draw(0.7, 0.85, 0.05)];
  const rows = [0, 1].map((row) => shares.map((share, k) => rounded(share * qx[row + k], 3)));
  const rates = [
    ...rows.flatMap(([first, second], row) => [
      `\\(q_{[${age + row}]} = ${first}\\)`,
      `\\(q_{[${age + row}]+1} = ${second}\\)`
    ]),
    ...qx.map((q, k) => `\\(q_{${age + k}} = ${q}\\)`)
  ];
  return {
    age,
    qx,
    rows,
    table: lifeTable({name: "The rates given", firstAge: age, qx, select: {firstAge: age, qx: rows}}),
    ultimate: lifeTable({firstAge: age, qx}),
    given: `A table with a select period of two years has ${listOf(rates, "and")}.`
  };
}

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const {age, qx, rows, table, ultimate, given} = selectTable(draw);
    const answer = survival(life(table, age + 1, {selectedAt: age}), 3);
    return {
      question: `${given} A life now aged ${age + 1} was selected a year ago. What is the probability that it reaches ${age + 4}?`,
      decimals: 5,
      answer,
      mistakes: [
        {value: survival(life(ultimate, age + 1), 3), why: "You forgot selection. It still has a year to run."},
        {
          value: survival(life(table, age + 1), 3),
          why: `That is for a life selected today. This one was selected at ${age}, so stay in that row.`
        },
        {
          value: survival(life(table, age), 3),
          why: `That starts from age ${age}. The life has already survived that year.`
        }
      ],
      solution: [
        `Read along the row and then down the ultimate rates: \\(q_{[${age}]+1}\\), \\(q_{${age + 2}}\\) and \\(q_{${age + 3}}\\).`,
        worked(`\\px{3}{[${age}]+1}`, times(1 - rows[0][1], 1 - qx[2], 1 - qx[3]), factor(answer, 5))
      ]
    };
  },
  (draw) => {
    const [{age, rows, table, ultimate, given}, rate] = [selectTable(draw), drawRate(draw)];
    const policy = {benefit: draw(10_000, 50_000, 5000), term: 2};
    const working = explain.singlePremium(life(table, age), rate, policy);
    const priced = (qx: number[]): number => singlePremium(life(lifeTable({qx}), 0), rate, policy);
    return {
      question: `${given} A life aged ${age} has just been selected. At ${formatRate(rate)}, find the net single premium for two years of cover of ${euros(policy.benefit)}, paid at the end of the year of death.`,
      decimals: 2,
      answer: working.value,
      mistakes: [
        {
          value: singlePremium(life(ultimate, age), rate, policy),
          why: "You forgot selection, and used ultimate rates."
        },
        {
          value: priced([rows[0][0], rows[1][0]]),
          why: `You read down the select column. \\(q_{[${age + 1}]}\\) is for someone who has just passed another medical.`
        },
        {
          value: priced([rows[0][0], rows[0][1] / (1 - rows[0][0])]),
          why: "You forgot survival. A claim in the second year needs the life to get through the first."
        }
      ],
      solution: [
        `The life's rates are \\(q_{[${age}]}\\) and then \\(q_{[${age}]+1}\\).`,
        ...[partOf(working, "cover"), working].map(shown)
      ],
      working
    };
  },
  (draw) => {
    const [buyers, benefit] = [draw(10_000, 40_000, 10_000), draw(50_000, 100_000, 10_000)];
    const [aggregate, select] = [draw(0.002, 0.004, 0.0005), draw(0.0008, 0.0016, 0.0002)];
    const [healthy, moving] = [draw(0.5, 0.8, 0.1), draw(0.2, 0.8, 0.1)];
    const leavers = buyers * healthy * moving;
    const [deaths, stayers] = [buyers * aggregate - leavers * select, buyers - leavers];
    const answer = (benefit * deaths) / stayers;
    return {
      question: `An insurer sells one year's cover of ${euros(benefit)} to ${formatNumber(buyers)} people, whose aggregate death rate is ${aggregate}. Of these, ${formatRate(healthy)} would pass a medical, and their rate is ${select}. A rival then takes ${formatRate(moving)} of those who would pass. With no interest or expenses, what premium must the first insurer now charge to break even?`,
      decimals: 2,
      answer,
      mistakes: [
        {value: benefit * aggregate, why: "That is the old premium. Those who left were healthier than the average."},
        {
          value: (benefit * (aggregate - healthy * select)) / (1 - healthy),
          why: "That is the cost when no healthy buyer is left. Some of them stay."
        },
        {
          value: (benefit * deaths) / buyers,
          why: "Share the claims among those who stay, and not among all the buyers."
        },
        {value: (benefit * buyers * aggregate) / stayers, why: "Those who leave take their own claims with them."}
      ],
      solution: [
        `The rival takes ${formatNumber(leavers)} customers, and their expected deaths with them.`,
        worked("\\text{deaths left}", `${times(buyers, aggregate)} - ${times(leavers, select)}`, plain(deaths)),
        worked("P", over(times(benefit, deaths), plain(stayers)), texMoney(answer))
      ]
    };
  }
];
