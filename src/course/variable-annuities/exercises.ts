import {put} from "../../lib/models/guarantees/black-scholes.js";
import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {normalCdf} from "../../lib/numeric/normal.js";
import {factor, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";
import {shortTable} from "../shared/setting.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [premium, t, z] = [draw(50_000, 150_000, 10_000), draw(4, 9, 5), -draw(0.8, 1.6, 0.1)];
    const [r, mu, m, sigma] = [
      draw(0.02, 0.04, 0.005),
      draw(0.06, 0.08, 0.005),
      draw(0.01, 0.02, 0.005),
      draw(0.2, 0.3, 0.05)
    ];
    const drift = r - m - sigma ** 2 / 2;
    const account = (growth: number): number => premium * Math.exp(growth * t + sigma * Math.sqrt(t) * z);
    const answer = account(drift);
    return {
      question: `A premium of ${euros(premium)} buys a fund with an expected return of ${formatRate(mu)} and a volatility of ${formatRate(sigma)}. The fee is ${formatRate(m)} a year, and the risk-free rate ${formatRate(r)}. All rates are continuous. On a risk-neutral path with \\(Z = ${z}\\), what is the account after ${t} years?`,
      decimals: 0,
      answer,
      mistakes: [
        {
          value: account(drift + mu - r),
          why: "That is a real-world path. A risk-neutral one has \\(r\\) in place of \\(\\mu\\)."
        },
        {value: account(drift + m), why: "You left out the fee, which wears the account down."},
        {value: account(r - m), why: "You left out the term \\(-\\tfrac12\\sigma^2\\)."}
      ],
      solution: [
        "Put \\(r\\) in place of \\(\\mu\\), and find the logarithm of the account's growth.",
        worked(
          `\\ln(F_{${t}}/P)`,
          `${times(`(${r} - ${m} - ${plain(sigma ** 2 / 2)})`, t)} \\\\ &\\quad + ${times(sigma, Math.sqrt(t), z)}`,
          factor(Math.log(answer / premium))
        ),
        worked(`F_{${t}}`, `${plain(premium)} \\exp(${factor(Math.log(answer / premium))})`, texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [premium, t, alive] = [draw(50_000, 150_000, 10_000), draw(5, 10), draw(0.85, 0.95, 0.01)];
    const [r, m, sigma] = [draw(0.03, 0.05, 0.005), draw(0.01, 0.02, 0.005), draw(0.2, 0.3, 0.05)];
    const [asset, strike] = [premium * Math.exp(-m * t), premium * Math.exp(-r * t)];
    const {d1, d2} = put(asset, strike, sigma * Math.sqrt(t));
    const [one, two] = [d1, d2].map((d) => rounded(normalCdf(-d), 5));
    const value = strike * two - asset * one;
    return {
      question: `A premium of ${euros(premium)} is guaranteed back after ${t} years, if the client is then alive, which has a chance of ${alive}. The risk-free rate is ${formatRate(r)} and the fee ${formatRate(m)} a year, both continuous. At a volatility of ${formatRate(sigma)}, \\(\\Phi(-d_1) = ${one}\\) and \\(\\Phi(-d_2) = ${two}\\). Find the value of the maturity guarantee.`,
      decimals: 0,
      answer: alive * value,
      mistakes: [
        {value, why: "You forgot survival. That is the put, which only the living hold at maturity."},
        {value: alive * (strike * two - premium * one), why: "You left the fee out of the put."},
        {
          value: alive * ((premium * two) / (1 + r) ** t - asset * one),
          why: "You discounted at an effective rate. A continuous one gives \\(e^{-rt}\\)."
        }
      ],
      solution: [
        "Value the put by Black–Scholes, and weight it by the chance of being alive to claim it.",
        worked(
          `p(${t})`,
          `${times(premium, `\\exp(-${plain(r * t)})`, two)} \\\\ &\\quad - ${times(premium, `\\exp(-${plain(m * t)})`, one)}`,
          texMoney(value)
        ),
        worked("V_M", times(alive, texMoney(value)), texMoney(alive * value))
      ]
    };
  },
  (draw) => {
    const [{age, qx, given}, first, r] = [shortTable(draw, 2), draw(6000, 9000, 100), draw(0.03, 0.05, 0.005)];
    const second = first + draw(1500, 2500, 100);
    const answer = qx[0] * first + (1 - qx[0]) * qx[1] * second;
    const [early, late] = [qx[0] * first, answer - qx[0] * first];
    return {
      question: `A two-year contract on a life aged ${age} tops up the account at the end of the year of death. At a risk-free rate of ${formatRate(r)}, the puts for those dates are worth \\(p(1) = ${plain(first)}\\) and \\(p(2) = ${plain(second)}\\) today. Given ${given}, find the value of the death guarantee.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: early + qx[1] * second, why: "You forgot survival. To die in the second year, the life must reach it."},
        {
          value: early * Math.exp(-r) + late * Math.exp(-2 * r),
          why: "You discounted twice. The value of a put is already today's value."
        },
        {value: (1 - (1 - qx[0]) * (1 - qx[1])) * second, why: "A death in the first year claims on the one-year put."}
      ],
      solution: [
        "Weight each put by the chance that the life dies in its year.",
        worked("V_D", `${times(qx[0], first)} \\\\ &\\quad + ${times(1 - qx[0], qx[1], second)}`, texMoney(answer))
      ]
    };
  }
];
