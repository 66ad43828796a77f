import {equivalentRates} from "../../lib/interest/equivalent-rates.js";
import {euros, formatRate, texMoney} from "../../lib/notation/format.js";
import {loadedPremium} from "../../lib/valuation/gross-premium.js";
import {over, plain, rounded, times, worked} from "../shared/arithmetic.js";
import type {ExerciseSet} from "../shared/exercise.js";

export const exerciseSet: ExerciseSet = [
  (draw) => {
    const [net, fixed] = [draw(300, 900, 10), draw(30, 80, 5)];
    const [variableShare, profitShare] = [draw(0.04, 0.1, 0.01), draw(0.03, 0.08, 0.01)];
    const answer = loadedPremium(net, {fixed, variableShare, profitShare});
    return {
      question: `A policy's net premium is ${euros(net)} a year. Maintenance of ${euros(fixed)} falls due with each premium. Commission takes ${formatRate(variableShare)} of every gross premium, and the profit margin ${formatRate(profitShare)}. There are no other costs. Find the gross premium.`,
      decimals: 2,
      answer,
      mistakes: [
        {
          value: (net + fixed) * (1 + variableShare + profitShare),
          why: "You multiplied by 1 plus the shares. They are shares of the gross premium, so divide by 1 less them."
        },
        {
          value: loadedPremium(net, {variableShare, profitShare}) + fixed,
          why: "The shares are taken from the whole premium, including the part that pays for maintenance."
        },
        {value: loadedPremium(net, {fixed, variableShare}), why: "You left out the profit margin."}
      ],
      solution: [
        "Every year is alike, so the simple loading is exact.",
        worked("G", over(`${net} + ${fixed}`, `1 - ${variableShare} - ${profitShare}`), texMoney(answer))
      ]
    };
  },
  (draw) => {
    const [age, benefit, cover] = [draw(40, 50), draw(50_000, 200_000, 10_000), draw(0.04, 0.08, 0.002)];
    const [short, long] = [draw(8.2, 8.6, 0.05), draw(13.5, 14.5, 0.05)];
    const [setUp, upkeep, f, r] = [draw(200, 600, 50), draw(30, 60, 5), draw(0.3, 0.6, 0.05), draw(0.03, 0.08, 0.01)];
    const [outgo, kept] = [benefit * cover + setUp + upkeep * long, (1 - r) * short - (f - r)];
    return {
      question: `A 20-year term insurance of ${euros(benefit)} at age ${age} has ten yearly premiums in advance. Acquisition costs ${euros(setUp)}, and maintenance ${euros(upkeep)} at the start of every year in force. Commission is ${formatRate(f)} of the first premium and ${formatRate(r)} of the others. There is no claim expense or profit margin. Given \\(A_{\\first{${age}}:\\yrs{20}} = ${cover}\\), \\(\\ddot{a}_{${age}:\\yrs{10}} = ${short}\\) and \\(\\ddot{a}_{${age}:\\yrs{20}} = ${long}\\), find the gross premium.`,
      decimals: 2,
      answer: outgo / kept,
      mistakes: [
        {
          value: outgo / (kept - r),
          why: "You counted the first year twice. Its extra share is \\(f - r\\), not \\(f\\)."
        },
        {
          value: (outgo - upkeep * (long - short)) / kept,
          why: "You stopped maintenance with the premiums. It goes on for as long as the cover."
        },
        {value: outgo / (kept + f - r), why: "You left out the higher commission on the first premium."},
        {
          value: outgo / (kept + (1 - r) * (long - short)),
          why: "There are only ten premiums, so use the shorter annuity."
        }
      ],
      solution: [
        "Value the benefit and the fixed expenses. Then value what is kept from a premium of 1, and divide.",
        worked(
          "\\text{outgo}",
          `${times(benefit, cover)} + ${setUp} \\\\ &\\quad + ${times(upkeep, long)}`,
          plain(outgo)
        ),
        worked("\\text{kept}", `${times(1 - r, short)} - (${f} - ${r})`, plain(kept)),
        worked("G", over(plain(outgo), plain(kept)), texMoney(outgo / kept))
      ]
    };
  },
  (draw) => {
    const [age, benefit, due] = [draw(35, 45), draw(50_000, 200_000, 10_000), draw(16, 18, 0.05)];
    const [setUp, upkeep, r] = [draw(300, 900, 50), draw(30, 60, 5), draw(0.03, 0.08, 0.01)];
    const coverFrom = (annuity: number): number => 1 - equivalentRates(0.04).d * annuity;
    const [cover, atSale] = [rounded(coverFrom(due), 4), due + 2];
    const gross = Math.round((benefit * coverFrom(atSale) + setUp + upkeep * atSale) / ((1 - r) * atSale));
    const income = (1 - r) * gross - upkeep;
    const answer = benefit * cover - income * due;
    return {
      question: `Whole-life cover of ${euros(benefit)} was sold at age ${age}, at an acquisition cost of ${euros(setUp)}. The gross premium is ${euros(gross)} a year in advance, and each one bears ${formatRate(r)} commission and ${euros(upkeep)} of maintenance. Given \\(A_{${age + 10}} = ${cover}\\) and \\(\\ddot{a}_{${age + 10}} = ${due}\\), find the gross premium reserve after ten years, just before the premium.`,
      decimals: 2,
      answer,
      mistakes: [
        {value: answer + setUp, why: "You reserved for the acquisition cost. That money is already spent."},
        {
          value: benefit * cover - gross * due,
          why: "You took credit for the gross premiums, but left out their expenses."
        },
        {value: answer - r * gross * due, why: "You left out the commission on the premiums to come."},
        {value: answer + income, why: "You used the annuity-immediate. A premium is due today."}
      ],
      solution: [
        "A reserve looks forwards, so the acquisition cost plays no part. After its expenses, each premium leaves",
        worked("\\text{income}", `${times(1 - r, gross)} - ${upkeep}`, texMoney(income)),
        worked("{}_{10}V", `${times(benefit, cover)} - ${times(texMoney(income), due)}`, texMoney(answer))
      ]
    };
  }
];
