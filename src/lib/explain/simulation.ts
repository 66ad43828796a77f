import {abridged, equation, operand} from "../notation/equation.js";
import {formatNumber, texMoney, texNumber} from "../notation/format.js";
import {sumOf} from "../numeric/sum.js";
import type {SimulatedBook} from "../models/simulation/cohorts.js";
import type {FundYear} from "../models/simulation/portfolio.js";
import type {Scenarios} from "../models/simulation/scenarios.js";
import {partsWorking} from "./named-parts.js";
import type {Working} from "./working.js";

/** The premiums of a portfolio, added up an age at a time. */
export function openingFund({cohorts, premiums}: SimulatedBook, loading: number): Working {
  const rows = cohorts
    .map(({age, members, totalBenefit: benefits, A}) => {
      return {age, clients: members.length, benefits, A, value: (1 + loading) * benefits * A};
    })
    .sort((a, b) => a.age - b.age);
  const terms = rows.map(({value}) => texMoney(value));
  return {
    id: "fund-at-start",
    name: "Fund at the start",
    value: premiums,
    unit: "money",
    symbol: "F_0",
    formula: "F_0 = (1 + \\theta) \\sum_j S_j \\, A_{x_j}",
    substituted: equation("F_0", abridged(terms, "+", 1, "0"), texMoney(premiums)),
    rowNote: "Each row is the premiums of all the clients of one age, with the loading.",
    columns: [
      {key: "age", label: "Age", unit: "plain"},
      {key: "clients", label: "Clients", unit: "plain"},
      {key: "benefits", label: "Benefits", unit: "money"},
      {key: "A", label: "A", unit: "factor"},
      {key: "value", label: "Premiums", unit: "money"}
    ],
    rows,
    parts: []
  };
}

/** What is left after the last claim. The value is the projection's own, so a fund that ends at 0 shows as 0. */
export function closingFund(fund: readonly FundYear[]): Working {
  const total = (key: "interest" | "claims") => sumOf(fund, (row) => row[key]);
  const [start, interest, claims, value] = [fund[0].start, total("interest"), total("claims"), fund.at(-1)!.end];
  const sum = partsWorking({
    id: "fund-after-last-claim",
    name: "Fund after the last claim",
    symbol: "F_n",
    formula: "F_0 + \\sum_t I_t - \\sum_t C_t",
    rowNote: "Everything that came into the fund, and everything that left it.",
    amounts: {Premiums: start, Interest: interest, Claims: -claims}
  });
  const step = abridged([start, interest, -claims].map(texMoney), "+", 1, "0");
  return {...sum, value, substituted: equation("F_n", step, texMoney(value))};
}

/** The share of the scenarios that were ruined. */
export function chanceOfRuin({ruin: {count, probability}, presentValues: {length}}: Scenarios): Working {
  const symbol = "\\hat{p}";
  const step = `\\frac{${texNumber(count)}}{${texNumber(length)}}`;
  return {
    id: "chance-of-ruin",
    name: "Chance of ruin",
    value: probability,
    unit: "percent",
    symbol,
    formula: `${symbol} = \\frac{\\text{scenarios with } Z > F_0}{N}`,
    substituted: equation(symbol, step, texNumber(probability, "percent")),
    rowNote: "A scenario counts as 1 if its fund fell below zero, and otherwise as 0.",
    columns: [
      {key: "outcome", label: "The fund", unit: "text"},
      {key: "scenarios", label: "Scenarios", unit: "plain"},
      {key: "value", label: "Adds", unit: "percent"}
    ],
    rows: [
      {outcome: "Fell below zero", scenarios: count, value: probability},
      {outcome: "Paid every claim", scenarios: length - count, value: 0}
    ],
    parts: []
  };
}

export function errorOfRuin({ruin: {probability, standardError: value}, presentValues: {length}}: Scenarios): Working {
  const symbol = "\\mathrm{se}[\\hat{p}]";
  const [p, q] = [probability, 1 - probability].map((share) => texNumber(share));
  const one = Math.sqrt(probability * (1 - probability));
  return {
    id: "standard-error",
    name: "Its standard error",
    value,
    unit: "percent",
    symbol,
    formula: `${symbol} = \\sqrt{\\frac{\\hat{p}\\,(1 - \\hat{p})}{N}}`,
    substituted: equation(
      symbol,
      `\\sqrt{\\frac{${p} \\times ${q}}{${texNumber(length)}}}`,
      texNumber(value, "percent")
    ),
    rowNote: "The spread of a single scenario's 0 or 1, and how much of it averaging takes away.",
    columns: [
      {key: "part", label: "Part", unit: "text"},
      {key: "value", label: "Adds", unit: "percent"}
    ],
    rows: [
      {part: "One scenario alone", value: one},
      {part: "Removed by averaging", value: value - one}
    ],
    parts: []
  };
}

/** The loading that just pays for the dearest scenario but `allowed`. */
export function loadingNeeded({requiredLoading: value, netPremiums, exact}: Scenarios, allowed: number): Working {
  const symbol = "\\theta^*";
  const covered = netPremiums * (1 + value);
  const basis = exact.mean / netPremiums - 1;
  const step = `\\frac{${operand(texMoney(covered))}}{${texMoney(netPremiums)}} - 1`;
  return {
    id: "loading-needed",
    name: "Loading needed",
    value,
    unit: "percent",
    symbol,
    formula: `${symbol} = \\frac{Z^*}{\\sum_j S_j \\, A_{x_j}} - 1`,
    substituted: equation(symbol, step, texNumber(value, "percent", 4)),
    rowNote: `Z* is the cost of scenario number ${formatNumber(allowed + 1)}, counting from the dearest. Each row is a share of the net premiums.`,
    columns: [
      {key: "part", label: "Part", unit: "text"},
      {key: "amount", label: "Amount", unit: "money"},
      {key: "value", label: "Loading", unit: "percent"}
    ],
    rows: [
      {part: "Expected cost less net premiums", amount: exact.mean - netPremiums, value: basis},
      {part: "Margin for chance", amount: covered - exact.mean, value: value - basis}
    ],
    parts: []
  };
}
