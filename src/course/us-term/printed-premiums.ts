// The source's figures, recomputed from the slips that produced them. None of this belongs in a price.
import {csvParseRows} from "d3-dsv";
import type {Sex} from "../../lib/mortality/mortality.js";
import {formatNumber} from "../../lib/notation/format.js";
import {US_TABLES, type UsContract, usPremium} from "./lesson.js";

/** The rate of interest that the source uses. */
export const PRINTED_RATE = 0.02;

/** B · Σ q(a) v^(a+1) / Σ (1 − q(a)) v^a over `term` ages: no year is weighted by the chance of reaching it. */
function withoutSurvival(sex: Sex, age: number, {term, benefit, rate}: UsContract): number {
  const {qx, firstAge} = US_TABLES[sex];
  const v = 1 / (1 + rate);
  let [claims, premiums] = [0, 0];
  for (let a = age; a < age + term; a++) {
    claims += qx[a - firstAge] * v ** (a + 1);
    premiums += (1 - qx[a - firstAge]) * v ** a;
  }
  return (benefit * claims) / premiums;
}

/** Each figure of the printed grid, beside the right one, each slip alone, and both slips together. */
export function replayPrinted(csv: string) {
  return csvParseRows(csv)
    .slice(1)
    .flatMap((row) => {
      const [term, benefit, age, male, female] = row.map(Number);
      const contract = {term, benefit, rate: PRINTED_RATE};
      const shortened = {...contract, term: term - 1};
      return (["male", "female"] as const).map((sex) => {
        const printed = {male, female}[sex];
        const correct = usPremium(sex, age, contract);
        const replayed = withoutSurvival(sex, age, shortened);
        return {
          sex,
          term,
          benefit,
          age,
          printed,
          correct,
          replayed,
          yearShort: usPremium(sex, age, shortened),
          unweighted: withoutSurvival(sex, age, contract),
          error: printed / correct - 1,
          agrees: formatNumber(replayed, "money") === formatNumber(printed, "money")
        };
      });
    });
}
