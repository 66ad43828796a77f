import type {Life} from "../life/status.js";
import {abridged, equation, operand} from "../notation/equation.js";
import {texMoney, texNumber} from "../notation/format.js";
import type {Policy} from "../contracts/policy.js";
import {reserve} from "../valuation/reserve.js";
import {credibility, fullCredibility} from "../models/statutory/credibility.js";
import {tailExpectation} from "../models/statutory/tail-expectation.js";
import {partsWorking} from "./named-parts.js";
import * as explain from "./reserves.js";
import type {Working} from "./working.js";

const texSum = (values: readonly number[]): string => abridged(values.map(texMoney), "+", 2, "0");

/** Full preliminary term at t ≥ 1, raised if the premium charged is below the net one, and then to the floor. */
export function prescribedReserve(x: Life, rate: number, policy: Policy, t: number, floor: number): Working {
  const net = explain.reserve(x, rate, {...policy, premium: undefined}, t, {method: "full-preliminary-term"});
  const basic = Math.max(net.value, reserve(x, rate, policy, t));
  const amounts = {
    "Net premium reserve": net.value,
    "Deficiency reserve": basic - net.value,
    "Added by the floor": Math.max(0, floor - basic)
  };
  return partsWorking({
    id: "prescribed-reserve",
    name: "Prescribed reserve",
    symbol: "V^{\\text{pre}}",
    formula: "\\max(S\\,A - \\min(\\beta, G)\\,\\ddot{a},\\; \\mathrm{CV})",
    step: texSum(Object.values(amounts)),
    rowNote: "The second row is nothing unless the premium is too low, and the third unless the floor is reached.",
    amounts,
    parts: [{...net, id: "net-premium-reserve", name: "Net premium reserve"}]
  });
}

/** The multiple of the table that blends a company's ratio of actual to expected deaths with the industry's. */
export function blendedRatio(deaths: number, expected: number, industry: number): Working {
  const z = credibility(deaths);
  const weight = texNumber(z, "factor");
  const [own, full] = [`\\tfrac{${texNumber(deaths)}}{${texNumber(expected)}}`, texNumber(fullCredibility(), "count")];
  return partsWorking({
    id: "blended-multiple-of-table",
    name: "Blended multiple of the table",
    unit: "factor",
    symbol: "m",
    formula: "Z\\,\\frac{D}{D_{\\text{table}}} + (1 - Z)\\,m_{\\text{industry}}",
    step: `${weight} \\times ${own} \\\\ &\\quad + ${texNumber(1 - z, "factor")} \\times ${texNumber(industry)}`,
    rowNote: "Each source of evidence, times its weight.",
    amounts: {"The company's own": (z * deaths) / expected, "The industry's": (1 - z) * industry},
    parts: [
      partsWorking({
        id: "credibility",
        name: "Credibility",
        unit: "factor",
        symbol: "Z",
        formula: "\\min(1, \\sqrt{D / N})",
        step: `\\min(1, \\sqrt{${texNumber(deaths)} / ${full}})`,
        rowNote: "The weight given to the company's own deaths.",
        amounts: {"Full weight": 1, "Less the industry's share": z - 1}
      })
    ]
  });
}

/** A best estimate, and what each margin adds to it in turn. */
export function prudentReserve(best: Working, heavier: number, prudent: number): Working {
  const amounts = {
    "Best estimate": best.value,
    "Margin on mortality": heavier - best.value,
    "Margin on interest": prudent - heavier
  };
  return partsWorking({
    id: "deterministic-reserve",
    name: "Deterministic reserve",
    symbol: "V^{\\text{det}}",
    formula: "S\\,A - (G - e)\\,\\ddot{a}",
    step: texSum(Object.values(amounts)),
    rowNote: "The same formula three times: with no margins, with heavier mortality, and with lower interest as well.",
    amounts,
    parts: [{...best, id: "best-estimate", name: "Best estimate"}]
  });
}

/** The tail average, with a row for each scenario in the tail. One that straddles the threshold counts in part. */
export function tailReserve(values: Float64Array, level: number): Working {
  const {value} = tailExpectation(values, level);
  const size = values.length * (1 - level);
  const rows = Array.from(values, (needed, k) => ({scenario: k + 1, needed}))
    .sort((a, b) => b.needed - a.needed)
    .slice(0, Math.max(1, Math.ceil(size - 1e-9)))
    .map((row, rank) => ({...row, weight: Math.min(1, size - rank) / size}))
    .map((row) => ({...row, value: row.needed * row.weight}));
  const symbol = `\\mathrm{CTE}_{${texNumber(level)}}`;
  return {
    id: "stochastic-reserve",
    name: "Stochastic reserve",
    value,
    unit: "money",
    symbol,
    formula: `${symbol} = \\frac{\\text{sum of the worst } n(1 - \\alpha)}{n(1 - \\alpha)}`,
    substituted: equation(symbol, `\\frac{${operand(texMoney(value * size))}}{${texNumber(size)}}`, texMoney(value)),
    rowNote: "Each row is a scenario in the tail, the worst first.",
    columns: [
      {key: "scenario", label: "Scenario", unit: "plain"},
      {key: "needed", label: "Fund needed", unit: "money"},
      {key: "weight", label: "Weight", unit: "probability"},
      {key: "value", label: "Adds", unit: "amount"}
    ],
    rows,
    parts: []
  };
}
