import type {GuaranteeContract} from "../models/guarantees/variable-annuity.js";
import type {SimulatedGuarantees} from "../models/guarantees/simulate.js";
import {type PricedYear, pricedYears} from "../models/guarantees/closed-form.js";
import type {Solution} from "../models/guarantees/withdrawal-fee.js";
import {abridged, equation} from "../notation/equation.js";
import {formatNumber, texMoney, texNumber} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {sumOf} from "../numeric/sum.js";
import {partsWorking} from "./named-parts.js";
import type {Working, WorkingColumn} from "./working.js";

const BASIS_POINTS = 10_000;

interface Weighted extends Pick<Working, "id" | "name" | "symbol" | "formula" | "rowNote"> {
  /** The headings of the probability and of the amount. */
  readonly labels: readonly [string, string];
  readonly rows: readonly {time: number; probability: number; amount: number}[];
  readonly parts?: readonly Working[];
}

/** A sum over years of a probability times an amount that is already discounted. */
function weighted({labels, formula, parts = [], rows: given, ...words}: Weighted): Working {
  const rows = given.map((row) => ({...row, value: row.probability * row.amount}));
  const value = sumOf(rows, (row) => row.value);
  const terms = rows.map(({probability, amount}) => `${texTerm(probability)} \\times ${texMoney(amount)}`);
  const columns: WorkingColumn[] = [
    {key: "time", label: "Year", unit: "plain"},
    {key: "probability", label: labels[0], unit: "probability"},
    {key: "amount", label: labels[1], unit: "money"},
    {key: "value", label: "Adds", unit: "amount"}
  ];
  const substituted = equation(words.symbol, abridged(terms, "+", 1, "0"), texMoney(value));
  return {...words, value, unit: "money", formula: `${words.symbol} = ${formula}`, substituted, columns, rows, parts};
}

function putWorking({time, asset, strike, put: {d1, d2, bonds, shares}}: PricedYear): Working {
  const phi = (d: number) => (Number.isFinite(d) ? `\\Phi(${texNumber(-d, "factor")})` : d < 0 ? "1" : "0");
  return partsWorking({
    id: `put-${time}`,
    name: `A put that expires at time ${time}`,
    symbol: `p(${time})`,
    formula: "G e^{-rt}\\,\\Phi(-d_2) - P e^{-mt}\\,\\Phi(-d_1)",
    step: `${texMoney(strike)} \\times ${phi(d2)} \\\\ &\\quad - ${texMoney(asset)} \\times ${phi(d1)}`,
    rowNote: "The portfolio that copies the put.",
    amounts: {"Lent at the risk-free rate": bonds, "Fund sold short": -shares}
  });
}

/** The Black–Scholes values of a variable annuity's guarantees, its fees, and the hedge to start with. */
export function guaranteeWorkings(contract: GuaranteeContract) {
  const years = pricedYears(contract);
  const last = years.at(-1)!;
  const put = putWorking(last);
  const death = weighted({
    id: "death-guarantee",
    name: "Death guarantee",
    symbol: "V_D",
    formula: "\\sum_{k=0}^{n-1} \\px{k}{x}\\,q_{x+k}\\; p(k+1)",
    rowNote: "Each row is the put that expires at the end of one year, and the chance of dying in that year.",
    labels: ["Chance of dying", "Put"],
    rows: years.map(({time, dying, put}) => ({time, probability: dying, amount: put.value}))
  });
  const maturity = weighted({
    id: "maturity-guarantee",
    name: "Maturity guarantee",
    symbol: "V_M",
    formula: "\\px{n}{x}\\; p(n)",
    rowNote: "One put, which only the survivors hold.",
    labels: ["Chance of maturing", "Put"],
    rows: [{time: last.time, probability: last.maturing, amount: last.put.value}],
    parts: [put]
  });
  const total = partsWorking({
    id: "both-guarantees",
    name: "Both guarantees",
    symbol: "V",
    formula: "V_D + V_M",
    rowNote: "A policy can claim on only one of them.",
    amounts: {"On death": death.value, "At maturity": maturity.value}
  });
  const fees = weighted({
    id: "fees",
    name: "Fees",
    symbol: "V_F",
    formula: "\\sum_{k=0}^{n-1} \\px{k}{x}\\; P e^{-mk}\\,(1 - e^{-m})",
    rowNote: "Each row is one year's fees, which are paid in full by those alive at its start.",
    labels: ["Chance in force", "Fees, worth today"],
    rows: years.map(({time, inForce, fees}) => ({time, probability: inForce, amount: fees}))
  });
  const short = weighted({
    id: "initial-hedge",
    name: "Fund to sell short at the start",
    symbol: "H_0",
    formula: "\\sum_t \\Pr[\\text{paid at } t]\\; P e^{-mt}\\,\\Phi(-d_1)",
    rowNote: "Each row is the hedge of one put, and the chance that the policy pays at that date.",
    labels: ["Chance of paying", "Short, for one put"],
    rows: years.map(({time, dying, maturing, put}) => ({time, probability: dying + maturing, amount: put.shares}))
  });
  return {put, death, maturity, total, fees, short};
}

export function simulatedWorking({years}: SimulatedGuarantees): Working {
  return weighted({
    id: "both-guarantees-simulated",
    name: "Both guarantees, simulated",
    symbol: "\\hat{V}",
    formula: "\\sum_t \\Pr[\\text{paid at } t]\\; \\overline{e^{-rt} \\max(G - F_t, 0)}",
    rowNote: "In each row, the average discounted shortfall over all the scenarios stands in for the put.",
    labels: ["Chance of paying", "Average shortfall"],
    rows: years.map(({time, probability, shortfall}) => ({time, probability, amount: shortfall}))
  });
}

/** The fair fee of a withdrawal guarantee and its standard error, in basis points. */
export function withdrawalWorkings(solution: Solution, premium: number): Record<"fee" | "error", Working> {
  const {fee, standardError, guarantee, balance, slope} = solution;
  const cost = premium * guarantee.value;
  const yearly = balance.yearly.map((claims, k) => [`Year ${k + 1}`, premium * claims] as const);
  const average = premium * balance.claims.plain.value;
  const correction = cost - average;
  const claims = partsWorking({
    id: "withdrawal-claims",
    name: "Withdrawals that the insurer pays",
    symbol: "C",
    formula: "\\text{average} + \\text{correction}",
    step: `${texMoney(average)} ${correction < 0 ? "-" : "+"} ${texMoney(Math.abs(correction))}`,
    rowNote:
      "Each year's discounted claims, averaged over the scenarios. The correction is for the control variates, and for the last small step to the fair fee.",
    amounts: {...Object.fromEntries(yearly), Correction: correction}
  });
  const points = fee * BASIS_POINTS;
  // With no fee there are no claims, and the slope is all income.
  const perPoint = points > 0 && cost > 0 ? cost / points : (premium * slope) / BASIS_POINTS;
  const inPoints = (
    id: string,
    name: string,
    symbol: string,
    formula: string,
    step: string,
    amounts: Record<string, number>
  ) => {
    const sum = partsWorking({
      id,
      name: `${name}, in basis points`,
      symbol,
      formula,
      rowNote: "",
      amounts,
      unit: "factor"
    });
    return {...sum, unit: "count" as const, substituted: equation(symbol, step, texNumber(sum.value, "count"))};
  };
  const ratio = (top: number, bottom: number) => `\\frac{${texMoney(top)}}{${texMoney(bottom)}}`;
  const plainError = (balance.net.plain.standardError / slope) * BASIS_POINTS;
  const fall = (premium * slope) / BASIS_POINTS;
  return {
    fee: {
      ...inPoints(
        "fair-fee",
        "Fair fee",
        "m^*",
        "\\frac{C}{\\text{fees for each basis point}}",
        ratio(cost, perPoint),
        {
          "For the average claims": average / perPoint,
          "For the correction": points - average / perPoint
        }
      ),
      rowNote: `At the fair fee, each basis point brings in fees worth ${formatNumber(perPoint, "money")}.`,
      parts: [claims]
    },
    error: {
      ...inPoints(
        "standard-error",
        "Its standard error",
        "\\mathrm{se}[m^*]",
        "\\frac{\\mathrm{se}[\\text{claims} - \\text{fees}]}{\\text{their fall for each basis point}}",
        ratio(premium * balance.net.standardError, fall),
        {"With a plain average": plainError, "Removed by the controls": standardError * BASIS_POINTS - plainError}
      ),
      rowNote: "The error that the same scenarios would leave without control variates, and how much those take away."
    }
  };
}
