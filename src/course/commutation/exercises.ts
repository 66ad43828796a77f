import {commutation, type CommutationRow} from "../../lib/valuation/classical/commutation.js";
import {listOf} from "../../lib/input/check.js";
import {grm95} from "../../lib/tables.js";
import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {factor, over, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {drawRate} from "../shared/setting.js";

type Letter = "D" | "N" | "M";

/** A book of columns, rounded as a printed one is. */
function book(rate: number) {
  const rows = new Map<number, CommutationRow>(commutation(grm95, rate).map((row) => [row.age, row]));
  const column = (letter: Letter) => (age: number) => rounded(rows.get(age)![`${letter}x`], 1);
  const entries = (letters: readonly Letter[], ages: readonly number[]): string => {
    const all = ages.flatMap((age) =>
      letters.map((letter) => `\\(${letter}_{${age}} = ${plain(column(letter)(age))}\\)`)
    );
    return `A book at ${formatRate(rate)} gives ${listOf(all, "and")}.`;
  };
  return {D: column("D"), N: column("N"), M: column("M"), entries};
}

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [age, term, benefit] = [draw(35, 50), draw(10, 20, 5), draw(20_000, 100_000, 10_000)];
    const [{D, N, M, entries}, end] = [book(drawRate(draw)), age + term];
    const [cover, premiums] = [M(age) - M(end), N(age) - N(end)];
    const answer = (benefit * (cover + D(end))) / premiums;
    return {
      question: `${entries(["D", "N", "M"], [age, end])} Find the net premium, paid yearly in advance, for an endowment insurance of ${euros(benefit)} from age ${age} to ${end}. A death claim is paid at the end of its year.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: (benefit * cover) / premiums, why: `That is term insurance. Add \\(D_{${end}}\\) for the survivors.`},
        {
          value: (benefit * (cover + D(end))) / N(age),
          why: `The premiums stop at ${end}, so take off \\(N_{${end}}\\).`
        },
        {value: (benefit * (cover + D(end))) / D(age), why: "That is the single premium."},
        {
          value: (benefit * (M(age) + D(end))) / premiums,
          why: `The cover stops at ${end}, so take off \\(M_{${end}}\\).`
        }
      ],
      solution: [
        `Put the deaths within the term and the survivors over the premiums. \\(D_{${age}}\\) cancels.`,
        worked(
          "P",
          times(
            benefit,
            over(`${plain(M(age))} - ${plain(M(end))} + ${plain(D(end))}`, `${plain(N(age))} - ${plain(N(end))}`)
          ),
          texMoney(answer)
        )
      ]
    };
  },
  (draw) => {
    const [age, start, {D, N, entries}] = [draw(40, 55), draw(60, 67), book(drawRate(draw))];
    const answer = N(start) / D(age);
    return {
      question: `${entries(["D", "N"], [age, start])} A life aged ${age} will receive 1 a year for life, with the first payment at age ${start}. What is that worth today?`,
      decimals: 4,
      answer,
      mistakes: [
        {
          value: N(start) / D(start),
          why: `That is the value at age ${start}. The divisor sets the date of the valuation.`
        },
        {value: (N(age) - N(start)) / D(age), why: `That is the temporary annuity, paid until age ${start}.`},
        {
          value: (N(start) - D(start)) / D(age),
          why: `That is in arrears. The first payment is at age ${start} itself.`
        }
      ],
      solution: [
        `\\(N_{${start}}\\) counts the payments from age ${start} on, and dividing by \\(D_{${age}}\\) values them today.`,
        worked(`{}_{${start - age}|}\\ddot{a}_{${age}}`, over(plain(N(start)), plain(D(age))), factor(answer, 4))
      ]
    };
  },
  (draw) => {
    const [age, rate, alive, deaths] = [draw(55, 70), drawRate(draw), draw(75_000, 90_000, 500), draw(800, 1600, 10)];
    const discounted = (years: number): number => deaths / (1 + rate) ** years;
    return {
      question: `A table has \\(l_{${age}} = ${plain(alive)}\\) and \\(l_{${age + 1}} = ${plain(alive - deaths)}\\). Find \\(C_{${age}}\\) at ${formatRate(rate)}.`,
      decimals: 2,
      answer: discounted(age + 1),
      mistakes: [
        {value: discounted(age), why: "That is a year too few. Deaths are paid for at the end of their year."},
        {value: discounted(1), why: `That is discounted to age ${age}. The columns discount everything to birth.`},
        {
          value: alive / (1 + rate) ** age,
          why: `That is \\(D_{${age}}\\), for the survivors. \\(C\\) is for the deaths.`
        }
      ],
      solution: [
        `The year's deaths are paid for at age ${age + 1}. Discount them from there to age 0.`,
        worked(
          `C_{${age}}`,
          over(`${plain(alive)} - ${plain(alive - deaths)}`, `${plain(1 + rate)}^{${age + 1}}`),
          texMoney(discounted(age + 1))
        )
      ]
    };
  }
];
