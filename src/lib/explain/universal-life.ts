import type {Life} from "../life/status.js";
import {operand} from "../notation/equation.js";
import {texMoney, texNumber} from "../notation/format.js";
import {sum} from "../numeric/sum.js";
import {type AccountRow, universalLife} from "../models/universal-life/account.js";
import * as engine from "../models/universal-life/least-premium.js";
import type {Credited, UniversalLifePolicy} from "../models/universal-life/policy-terms.js";
import {partsWorking} from "./named-parts.js";
import type {Working} from "./working.js";

const at = (name: string, year: number | string): string => `\\mathit{${name}}_{${year}}`;

/** The cost of insurance in a year whose rate was declared in advance. */
export function costOfInsurance(row: AccountRow, discountRate: number): Working {
  const price = row.qx / (1 + discountRate);
  const gap = `(${texMoney(row.deathBenefit)} - ${texMoney(row.account)})`;
  return partsWorking({
    id: "cost-of-insurance",
    name: `Cost of insurance in year ${row.year}`,
    symbol: at("CoI", row.year),
    formula: `q\\,v\\,(${at("DB", row.year)} - ${at("AV", row.year)})`,
    step: `\\frac{${texNumber(row.qx, "probability", 9)}}{${texNumber(1 + discountRate)}} \\\\ &\\quad \\times ${gap}`,
    rowNote: "The price of a year's cover for the whole death benefit, less the part that the account pays itself.",
    amounts: {"Cover for the death benefit": price * row.deathBenefit, "Less the account": -price * row.account}
  });
}

/** The closing account in a year with no debt. */
export function accountValue(row: AccountRow, parts: readonly Working[] = []): Working {
  const {year, opening, premium, expenses, costOfInsurance: cost, rate, interest} = row;
  const paidIn = `${texMoney(opening)} + ${texMoney(premium)}`;
  return partsWorking({
    id: "account",
    name: `Account at the end of year ${year}`,
    symbol: at("AV", year),
    formula: `(${at("AV", year - 1)} + P - E - \\mathit{CoI})(1 + i)`,
    step: `(${paidIn} \\\\ &\\quad - ${texMoney(expenses)} - ${texMoney(cost)}) \\times ${texNumber(1 + rate)}`,
    rowNote: "Everything but the interest happens at the start of the year.",
    amounts: {
      "Opening account": opening,
      Premium: premium,
      "Expense charges": -expenses,
      "Cost of insurance": -cost,
      Interest: interest
    },
    parts
  });
}

export function deathBenefit(row: AccountRow, policy: Pick<UniversalLifePolicy, "benefit" | "deathBenefit">): Working {
  const {year, account, corridor} = row;
  const increasing = policy.deathBenefit === "increasing";
  const promised = policy.benefit + (increasing ? account : 0);
  return partsWorking({
    id: "death-benefit",
    name: `Death benefit in year ${year}`,
    symbol: at("DB", year),
    formula: `\\max(S${increasing ? ` + ${at("AV", year)}` : ""},\\; \\gamma\\,${at("AV", year)})`,
    step: `\\max(${texMoney(promised)}, \\\\ &\\quad ${texNumber(corridor)} \\times ${texMoney(account)})`,
    rowNote: "The corridor adds something only when the account is large.",
    amounts: {
      "Face amount": policy.benefit,
      ...(increasing && {Account: account}),
      "Added by the corridor": row.deathBenefit - promised
    }
  });
}

export function cashValue({year, account, surrenderCharge, debt}: AccountRow): Working {
  const shortfall = surrenderCharge + debt - account;
  return partsWorking({
    id: "cash-value",
    name: `Cash value at the end of year ${year}`,
    symbol: at("CV", year),
    formula: `\\max(0,\\; ${at("AV", year)} - ${at("SC", year)}${debt > 0 ? ` - ${at("L", year)}` : ""})`,
    step: `\\max(0,\\; ${texMoney(account)} \\\\ &\\quad - ${texMoney(surrenderCharge)}${debt > 0 ? ` - ${texMoney(debt)}` : ""})`,
    rowNote: "What the owner is paid on giving up the policy. It is never less than nothing.",
    amounts: {
      Account: account,
      "Surrender charge": -surrenderCharge,
      ...(debt > 0 && {Debt: -debt}),
      ...(shortfall > 0 && {"Not collected": shortfall})
    }
  });
}

/** The least premium, by what it pays for. Discounted at the rates credited, what goes in equals what comes out. */
export function leastPremium(x: Life, credited: Credited, policy: Omit<UniversalLifePolicy, "premium">): Working {
  const premium = engine.leastPremium(x, credited, policy);
  const {rows} = universalLife(x, credited, {...policy, premium});
  let [discount, annuity, cover, expenses, forgone] = [1, 0, 0, 0, 0];
  for (const row of rows) {
    if (!policy.skip?.includes(row.year)) annuity += discount;
    cover += discount * row.costOfInsurance;
    expenses += discount * row.expenses;
    discount /= 1 + row.rate;
    forgone += discount * ((row.account - row.interest) * row.rate - row.interest);
  }
  const values = {
    "Cost of insurance": cover,
    "Expense charges": expenses,
    ...(rows.some(({debt}) => debt > 0) && {"Interest given up on loans": forgone}),
    "Left in the account": discount * rows.at(-1)!.account
  };
  const total = sum(Object.values(values));
  const working = partsWorking({
    id: "least-premium",
    name: "Least level premium",
    symbol: "P",
    formula: "\\frac{\\mathrm{PV}(\\text{all that it pays for})}{\\mathrm{PV}(\\text{1 at each premium date})}",
    step: `\\frac{${operand(texMoney(total))}}{${texNumber(annuity, "factor")}}`,
    rowNote:
      "The premium is found by search. Each row is the share of it that goes to one use, discounted at the credited rate with no allowance for survival.",
    amounts: Object.fromEntries(Object.entries(values).map(([use, value]) => [use, annuity && value / annuity]))
  });
  return {...working, value: premium};
}
