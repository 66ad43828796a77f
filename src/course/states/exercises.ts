import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {factor, over, plain, times, worked} from "../shared/arithmetic.js";
import type {Draw, ExerciseSet} from "../shared/exercise.js";

/** The four forces of a sickness model. */
function drawForces(draw: Draw) {
  const [sicken, recover] = [draw(0.06, 0.12, 0.01), draw(0.3, 0.6, 0.05)];
  const [die, dieSick] = [draw(0.01, 0.03, 0.005), draw(0.06, 0.12, 0.01)];
  const given = `States 0, 1 and 2 are healthy, sick and dead. The forces are \\(\\mu^{01} = ${sicken}\\), \\(\\mu^{10} = ${recover}\\), \\(\\mu^{02} = ${die}\\) and \\(\\mu^{12} = ${dieSick}\\).`;
  return {sicken, recover, die, dieSick, given};
}

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [{sicken, recover, die, dieSick, given}, h] = [drawForces(draw), 0.5];
    const [healthy, sick] = [1 - h * (sicken + die), h * sicken];
    const [flowIn, flowOut] = [healthy * sicken, sick * (recover + dieSick)];
    const answer = sick + h * (flowIn - flowOut);
    return {
      question: `${given} They do not change with age. Use Euler's method on the forward equations, with two steps of half a year, to estimate \\(\\px{1}{x}^{01}\\).`,
      decimals: 5,
      answer,
      mistakes: [
        {value: sicken, why: "That is one step of a whole year, which reads the force as a probability."},
        {value: sick + h * flowIn, why: "You counted only what flows in. Some of the sick recover or die."},
        {value: answer + h * sick * dieSick, why: "The sick leave by death as well as by recovery."},
        {value: sick + h * (sicken - flowOut), why: "Only those still healthy can fall sick in the second step."}
      ],
      solution: [
        "The life starts healthy, so in the first step nothing flows out of sickness.",
        worked("\\px{0.5}{x}^{00}", `1 - ${times(h, sicken + die)}`, plain(healthy)),
        worked("\\px{0.5}{x}^{01}", times(h, sicken), plain(sick)),
        "In the second, add what flows in and take off what flows out.",
        worked(
          "\\px{1}{x}^{01}",
          `${plain(sick)} + ${times(h, healthy, sicken)} \\\\ &\\quad - ${times(h, sick, recover + dieSick)}`,
          factor(answer, 5)
        )
      ]
    };
  },
  (draw) => {
    const [age, income] = [draw(45, 55), draw(12_000, 30_000, 1000)];
    const [healthy, sick, recovered] = [draw(6.4, 7, 0.05), draw(0.4, 0.8, 0.02), draw(2.5, 3.5, 0.05)];
    const symbol = (states: string): string => `\\bar{a}^{${states}}_{${age}:\\yrs{10}}`;
    const answer = (income * sick) / healthy;
    return {
      question: `For ten years, a policy pays ${euros(income)} a year during sickness (state 1), for a premium paid while healthy (state 0). Both are paid continuously. Given \\(${symbol("00")} = ${healthy}\\), \\(${symbol("01")} = ${sick}\\) and \\(${symbol("10")} = ${recovered}\\), find the yearly net premium for a healthy life aged ${age}.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: (income * sick) / (healthy + sick), why: "You charged premiums while alive. They stop during a claim."},
        {value: (income * recovered) / healthy, why: "The first digit is the state today, and this life is healthy."},
        {value: income * sick, why: "That is the single premium. Spread it over the healthy years."}
      ],
      solution: [
        "The life starts in state 0, so only the annuities that begin with a 0 are needed.",
        worked("P", over(times(income, sick), plain(healthy)), texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [{recover, dieSick, given}, delta, income] = [
      drawForces(draw),
      draw(0.03, 0.05, 0.005),
      draw(15_000, 20_000, 1000)
    ];
    const [healthy, sick, paid] = [draw(500, 1500, 100), draw(20_000, 28_000, 500), draw(2000, 3000, 100)];
    const answer = delta * sick - income + recover * (sick - healthy) + dieSick * sick;
    return {
      question: `${given} A policy pays ${euros(income)} a year during sickness, for ${euros(paid)} a year while healthy, both continuously. Today \\(V^{(0)} = ${plain(healthy)}\\) and \\(V^{(1)} = ${plain(sick)}\\), and the force of interest is ${formatRate(delta)}. Find the rate of change of \\(V^{(1)}\\), in euros a year.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: answer + paid, why: "The premium is waived during sickness."},
        {
          value: answer + recover * healthy,
          why: "A recovery does not release it all. The life then needs \\(V^{(0)}\\)."
        },
        {value: answer - dieSick * sick, why: "You left out the reserve that a death releases."},
        {value: answer - delta * sick, why: "You left out the interest on the reserve."}
      ],
      solution: [
        "The reserve earns interest and pays the income. It also gains what recoveries and deaths release.",
        worked(
          "\\frac{d}{dt}V^{(1)}",
          [`${times(delta, sick)} - ${plain(income)}`, times(recover, sick - healthy), times(dieSick, sick)].join(
            " \\\\ &\\quad + "
          ),
          texMoney(answer)
        )
      ]
    };
  }
];
