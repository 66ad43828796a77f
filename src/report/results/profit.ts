import {type Basis, statusOf} from "../../lib/assumptions/basis.js";
import {shocked} from "../../lib/assumptions/shocked.js";
import {InputError} from "../../lib/input/input-error.js";
import type {ProfitOptions} from "../../lib/projection/profit/bases.js";
import {hurdlePremium, type ProfitTest, profitTest} from "../../lib/projection/profit/profit-test.js";
import {inBasis} from "../basis/basis-error.js";
import type {Resolved} from "../basis/resolve.js";

export const PURPOSES = ["pricing", "reserving", "experience"] as const;

export interface TestedProfit {
  readonly bases: Readonly<Record<(typeof PURPOSES)[number], Basis>>;
  readonly test: ProfitTest;
  /** The premium that would just meet the hurdle, if any would. */
  readonly breakEven?: number;
}

export function testedProfit({file, basis, insured, policy}: Resolved): TestedProfit | undefined {
  const asked = file.profitTest;
  if (!asked) return undefined;
  const {hurdle, floor, surrender = basis.surrender} = asked;
  const [pricing, reserving, experience] = PURPOSES.map((purpose) => {
    const changes: typeof asked.experience = asked[purpose];
    const {expenses = basis.expenses, lapses: lapse = basis.lapse, ...shock} = changes ?? {};
    return inBasis(() => shocked({...basis, expenses, lapse, surrender}, shock), `profitTest.${purpose}`);
  });
  const on = (one: Basis) => ({life: statusOf(one, insured), rate: one.interest, expenses: one.expenses ?? {}});
  return inBasis(() => {
    const options: ProfitOptions = {
      pricing: on(pricing),
      reserving: {...on(reserving), ...(asked.reserves === "net" && {expenses: undefined})},
      experience: {...on(experience), lapse: experience.lapse},
      surrender,
      floor,
      hurdle
    };
    const test = profitTest({...policy, premium: file.product.premium}, options);
    return {bases: {pricing, reserving, experience}, test, breakEven: ifAny(() => hurdlePremium(policy, options))};
  }, "profitTest");
}

function ifAny(search: () => number): number | undefined {
  try {
    return search();
  } catch (error) {
    if (error instanceof InputError && error.code === "no-answer") return undefined;
    throw error;
  }
}
