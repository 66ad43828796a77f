import {abridged, equation} from "../notation/equation.js";
import {texMoney, texNumber} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {sumOf} from "../numeric/sum.js";
import type {DeathCounts} from "../numeric/binomial.js";
import type {Distribution} from "../valuation/risk/distribution.js";
import {texAmount, texFactor} from "./premiums.js";
import {standardDeviation} from "./risk.js";
import {partsWorking} from "./named-parts.js";
import type {Working} from "./working.js";

/** The variance of an insurance of 1, from the workings of its first two moments. */
export function varianceByMoments(first: Working, second: Working): Working {
  return partsWorking({
    id: "unit-variance",
    name: "Variance, for a benefit of 1",
    unit: "factor",
    symbol: "\\mathrm{Var}[Z/S]",
    formula: "{}^{2}A - A^2",
    step: `${texFactor(second)} - ${texFactor(first)}^2`,
    rowNote: "The mean of the square, less the square of the mean.",
    amounts: {"Second moment": second.value, "Less the mean, squared": -(first.value ** 2)},
    parts: [first, second]
  });
}

/** The standard deviation of the average loss on independent policies. */
export function pooledSpread(loss: Distribution, lives: number): Working {
  const one = standardDeviation(loss);
  return partsWorking({
    id: "standard-deviation-per-policy",
    name: "Standard deviation per policy",
    symbol: "\\mathrm{sd}[\\bar{L}]",
    formula: "\\frac{\\mathrm{sd}[L]}{\\sqrt{N}}",
    step: `\\frac{${texAmount(one.value, "money")}}{\\sqrt{${texNumber(lives)}}}`,
    rowNote: "The spread of a policy on its own, and how much of it the pool takes away.",
    amounts: {"One policy alone": one.value, "Removed by pooling": one.value / Math.sqrt(lives) - one.value},
    parts: [one]
  });
}

/** The two parts of the variance of one policy's loss, when either of two tables is equally likely to be the truth. */
export function varianceParts(light: Distribution, heavy: Distribution): {own: number; shared: number} {
  return {own: (light.variance + heavy.variance) / 2, shared: ((heavy.mean - light.mean) / 2) ** 2};
}

/** The standard deviation of the average loss, when the same unknown table holds for every life. */
export function spreadWithTableRisk(light: Distribution, heavy: Distribution, lives: number): Working {
  const {own, shared} = varianceParts(light, heavy);
  const [floor, value] = [Math.sqrt(shared), Math.sqrt(own / lives + shared)];
  return partsWorking({
    id: "deviation-with-table-risk",
    name: "Standard deviation per policy, with the table in doubt",
    symbol: "\\mathrm{sd}[\\bar{L}]",
    formula: "\\sqrt{\\frac{\\mathrm{E}[\\mathrm{Var}[L \\mid M]]}{N} + \\mathrm{Var}[\\mathrm{E}[L \\mid M]]}",
    step: `\\sqrt{\\frac{${texMoney(Math.sqrt(own))}^2}{${texNumber(lives)}} + ${texAmount(floor, "money")}^2}`,
    rowNote: "The first row is half the gap between the expected losses on the two tables. No pool reduces it.",
    amounts: {"The table, with endless lives": floor, "Added by chance deaths": value - floor},
    parts: [
      {...standardDeviation(light), id: "one-policy-on-lighter-table", name: "One policy, on the lighter table"},
      {...standardDeviation(heavy), id: "one-policy-on-heavier-table", name: "One policy, on the heavier table"}
    ]
  });
}

/** The exact chance of more than `limit` deaths. */
export function chanceOfMoreDeaths({first, probabilities}: DeathCounts, limit: number): Working {
  const rows = probabilities.map((value, k) => ({deaths: first + k, value})).filter(({deaths}) => deaths > limit);
  const value = sumOf(rows, (row) => row.value);
  const symbol = `\\Pr[D > ${texNumber(Math.floor(limit))}]`;
  const terms = rows.map((row) => texTerm(row.value));
  return {
    id: "exact-chance-of-loss-on-year",
    name: "Exact chance of a loss on the year",
    value,
    unit: "probability",
    symbol,
    formula: "\\Pr[D > d] = \\sum_{k > d} \\binom{N}{k} q_x^k \\, p_x^{N-k}",
    substituted: equation(symbol, abridged(terms, "+", 2, "0"), texNumber(value, "probability")),
    rowNote: "Each row is a number of deaths that the premiums would not pay for.",
    columns: [
      {key: "deaths", label: "Deaths", unit: "plain"},
      {key: "value", label: "Probability", unit: "probability"}
    ],
    rows,
    parts: []
  };
}
