import {InputError} from "../../lib/input/input-error.js";
import {life} from "../../lib/life/life.js";
import {texNumber} from "../../lib/notation/format.js";
import {annuity} from "../../lib/valuation/annuity.js";
import type {Expenses} from "../../lib/assumptions/expenses.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {reserves} from "../../lib/valuation/reserve.js";
import * as explain from "../../lib/explain/gross-premium.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import {premium} from "../../lib/explain/premiums.js";
import {reserve} from "../../lib/explain/reserves.js";
import type {Working} from "../../lib/explain/working.js";
import {type ChosenPolicy, chosenPolicy} from "../shared/chosen-policy.js";
import {mapAnswer, section, type Answer} from "../shared/answer.js";

export interface ExpenseInputs extends ChosenPolicy, Required<Omit<Expenses, "inflation">> {
  readonly premiumTerm?: number;
  readonly t: number;
}

export interface ExpenseLesson {
  readonly policy: Policy;
  readonly expenses: Required<Omit<Expenses, "inflation">>;
  readonly workings: Record<"net" | "gross" | "loaded" | "missed", Working> &
    Record<"grossReserve" | "split", Answer<Working>>;
  /** What the premium pays for, each as a share of the whole. */
  readonly uses: {short: string; benefits?: number; costs?: number; profit?: number}[];
  /** The expenses that are paid on the day of the sale. */
  readonly firstDaySpending: number;
  /** The gross premium is `fee`, plus `perThousand` for each 1,000 of capital. */
  readonly tariff: {fee: number; perThousand: number};
  /** The premium for each 1,000 of capital, in three parts, for policies of several sizes. */
  readonly sizes: {name: string; net: number; shares: number; fee: number}[];
  /** gross = net + expense + profit, where profit is minus the value of the margins still to come. */
  readonly path: {t: number; net: number; expense: number; profit: number; gross: number}[];
}

const THOUSANDS = [10, 25, 50, 100, 250, 500];
const SHORT_NAMES: Record<string, string> = {
  Benefits: "Benefit",
  Acquisition: "Set-up",
  Maintenance: "Upkeep",
  "Claim expenses": "Claim costs",
  "Share of premiums": "Shares"
};

export function expenseLesson(inputs: ExpenseInputs): ExpenseLesson {
  const {table, age, rate, capital, premiumTerm, t} = inputs;
  const {acquisition, maintenance, premiumShare, firstYearShare, claim, profitShare} = inputs;
  const expenses = {acquisition, maintenance, premiumShare, firstYearShare, claim, profitShare};
  const [x, policy] = [life(table, age), {...chosenPolicy(inputs), premiumTerm}];
  const [net, gross] = [premium(x, rate, policy), explain.grossPremium(x, rate, policy, expenses)];
  const claimsAYear = net.value / capital;
  const loading = {fixed: maintenance, claim: claim * claimsAYear, variableShare: premiumShare, profitShare};
  const loaded = explain.loadedPremium(net.value, loading);
  const grossReserve = section(() => {
    if (t <= (policy.term ?? t)) return reserve(x, rate, policy, t, {expenses});
    throw new InputError(
      "t",
      `The policy has ended by year ${t}. Choose an earlier time under “Reserve after”.`,
      "out-of-range"
    );
  });

  const [inForce, paying] = [policy.term, premiumTerm ?? policy.term].map((term) => annuity(x, rate, {term}));
  const spread = (value: number): number => value / paying / (1 - premiumShare - profitShare);
  const fee = grossPremium(x, rate, {...policy, benefit: 0}, expenses);
  const perThousand = grossPremium(x, rate, {...policy, benefit: 1000}, {premiumShare, firstYearShare, profitShare});

  const netPath = reserves(x, rate, policy);
  const path = reserves(x, rate, policy, {expenses}).map((row, k) => ({
    t: row.t,
    net: netPath[k].reserve,
    expense: row.expenses - (row.premiums * (1 - profitShare) - netPath[k].premiums),
    profit: -profitShare * row.premiums,
    gross: row.reserve
  }));
  const now = path[Math.min(t, path.length - 1)];
  return {
    policy,
    expenses,
    workings: {
      net: {...net, id: "net-premium", name: "Net annual premium"},
      gross,
      loaded,
      missed: partsWorking({
        id: "loading-shortfall",
        name: "What the simple loading misses",
        symbol: "G - G_{\\text{simple}}",
        formula:
          "\\frac{I + (f - r)\\,G + e\\,(\\ddot{a}_{x:\\yrs{n}} - \\ddot{a}_{x:\\yrs{h}})}{(1 - r - \\pi)\\,\\ddot{a}_{x:\\yrs{h}}}",
        rowNote: "Each row is a cost that is not level, spread over the premiums and loaded for the shares.",
        amounts: {
          Acquisition: spread(acquisition),
          "Extra share of the first premium": spread((firstYearShare - premiumShare) * gross.value),
          "Maintenance after the premiums stop": spread(maintenance * (inForce - paying))
        }
      }),
      grossReserve,
      split: mapAnswer(grossReserve, () =>
        partsWorking({
          id: "reserve-in-parts",
          name: "The same reserve, in three parts",
          symbol: `{}_{${texNumber(t)}}V`,
          formula: "V^{\\text{net}} + V^{\\text{expense}} - \\mathrm{EPV}(\\text{profit})",
          rowNote: "Each reserve is a future cost less the premiums meant for it. The profit margins meet no cost.",
          amounts: {"Net reserve": now.net, "Expense reserve": now.expense, "Profit still to come": now.profit},
          parts: [{...reserve(x, rate, policy, t), id: "net-premium-reserve", name: "Net premium reserve"}]
        })
      )
    },
    uses: gross.rows.map(({payment, value}) => {
      const kind = payment === "Benefits" ? "benefits" : payment === "Profit" ? "profit" : "costs";
      return {short: SHORT_NAMES[payment] ?? String(payment), [kind]: value / gross.value};
    }),
    firstDaySpending: acquisition + maintenance + firstYearShare * gross.value,
    tariff: {fee, perThousand},
    sizes: THOUSANDS.map((thousands) => ({
      name: `${thousands}k`,
      net: 1000 * claimsAYear,
      shares: perThousand - 1000 * claimsAYear,
      fee: fee / thousands
    })),
    path: path.filter(({t}) => x.survival(t) > 0)
  };
}
