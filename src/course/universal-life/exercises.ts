import {dollars, formatRate, texMoney} from "../../lib/notation/format.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {Draw, ExerciseSet} from "../shared/exercise.js";

/** One year of a policy. `start` is the account before the cost of insurance is taken. */
function drawYear(draw: Draw) {
  const [face, opening, paid] = [draw(100_000, 200_000, 10_000), draw(15_000, 30_000, 500), draw(2000, 4000, 100)];
  const [charges, q] = [draw(100, 300, 10), draw(0.008, 0.02, 0.001)];
  const [credited, guaranteed] = [draw(0.04, 0.06, 0.005), draw(0.02, 0.03, 0.005)];
  const given = `The account opens a year at ${dollars(opening)}. A premium of ${dollars(paid)} goes in, and expense charges of ${dollars(charges)} come out with the cost of insurance, which uses \\(q = ${q}\\) and discounts at ${formatRate(guaranteed)}. The rest is credited with ${formatRate(credited)}. The corridor does not apply. Find the account value at the end of the year.`;
  return {face, start: opening + paid - charges, q, credited, guaranteed, given};
}

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const {face, start, q, credited, guaranteed, given} = drawYear(draw);
    const cost = (q * face) / (1 + guaranteed);
    const answer = (start - cost) * (1 + credited);
    return {
      question: `A type B policy pays ${dollars(face)} plus the account on death. ${given}`,
      decimals: 2,
      answer,
      mistakes: [
        {value: answer / (1 - q), why: "You divided by the chance of survival. An account is one person's money."},
        {
          value: (start - q * face) * (1 + credited),
          why: "The cost of insurance is paid a year before the claim, so discount it."
        },
        {
          value: start * (1 + credited) - cost,
          why: "The cost of insurance comes out at the start, before any interest."
        }
      ],
      solution: [
        "Under type B the amount at risk is the face amount, whatever the account holds.",
        worked("\\mathit{CoI}", over(times(q, face), plain(1 + guaranteed)), texMoney(cost)),
        worked("\\mathit{AV}", times(`(${plain(start)} - ${texMoney(cost)})`, 1 + credited), texMoney(answer))
      ]
    };
  },
  (draw) => {
    const {face, start, q, credited, guaranteed, given} = drawYear(draw);
    const share = (q * (1 + credited)) / (1 + guaranteed);
    const charging = (atRisk: number): number => start * (1 + credited) - share * atRisk;
    const answer = charging(face) / (1 - share);
    return {
      question: `A type A policy pays a level ${dollars(face)} on death. ${given}`,
      decimals: 2,
      answer,
      mistakes: [
        {value: charging(face), why: "You charged for the whole death benefit. Only the amount at risk is insured."},
        {
          value: charging(face - start),
          why: "The amount at risk uses the closing account, so solve the two equations together."
        }
      ],
      solution: [
        "By the end of the year, each dollar at risk has cost the account \\(k = q\\,v\\,(1+i)\\).",
        worked("k", over(times(q, 1 + credited), plain(1 + guaranteed)), factor(share, 8)),
        `So \\(\\mathit{AV} = ${times(start, 1 + credited)} - k\\,(S - \\mathit{AV})\\). Gather the terms in \\(\\mathit{AV}\\).`,
        worked(
          "\\mathit{AV}",
          over(`${texMoney(start * (1 + credited))} - ${texMoney(share * face)}`, `1 - ${factor(share, 8)}`),
          texMoney(answer)
        )
      ]
    };
  },
  (draw) => {
    const [face, account, loan] = [100_000, draw(80_000, 98_000, 500), draw(5000, 15_000, 1000)];
    const [years, loanRate, corridor] = [draw(2, 5), draw(0.05, 0.08, 0.005), 1.3];
    const [benefit, debt] = [Math.max(face, corridor * account), loan * (1 + loanRate) ** years];
    return {
      question: `A type A policy has a face amount of ${dollars(face)}. At the end of the year of death its account is ${dollars(account)}, and the corridor factor is ${formatRate(corridor)}. The owner borrowed ${dollars(loan)} exactly ${years} years before, at ${formatRate(loanRate)} a year, and repaid nothing. How much is paid out?`,
      decimals: 2,
      answer: benefit - debt,
      mistakes: [
        {value: face - debt, why: "You forgot the corridor, which lifts the death benefit above the face amount."},
        {value: benefit, why: "The debt comes out of the death benefit."},
        {value: benefit - loan, why: "The debt has grown at the loan rate."},
        {value: face + account - debt, why: "That is type B. Under type A the account goes towards the face amount."}
      ],
      solution: [
        "The death benefit is the greater of the face amount and the corridor. The debt comes out of it.",
        worked("\\mathit{DB}", times(corridor, account), texMoney(benefit)),
        worked("L", times(loan, `${plain(1 + loanRate)}^{${years}}`), texMoney(debt)),
        worked("\\text{paid}", `${texMoney(benefit)} - ${texMoney(debt)}`, texMoney(benefit - debt))
      ]
    };
  }
];
