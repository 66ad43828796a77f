import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {abridged, equation, operand} from "../notation/equation.js";
import {formatNumber, texNumber, type Unit} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {normalQuantile} from "../numeric/normal.js";
import {sumOf} from "../numeric/sum.js";
import type {Policy} from "../contracts/policy.js";
import type {Distribution, Outcome} from "../valuation/risk/distribution.js";
import * as engine from "../valuation/risk/loss.js";
import {grossPremium} from "./gross-premium.js";
import {premium, texAmount} from "./premiums.js";
import type {Working, WorkingColumn} from "./working.js";

function eventOf({from, to}: Outcome): string {
  const time = (t: number): string => formatNumber(Number(t.toFixed(3)));
  return to === undefined ? `Alive at ${time(from)}` : `Dies, ${time(from)} to ${time(to)}`;
}

function unitOf({outcomes}: Distribution): Unit {
  return outcomes.some(({value}) => Math.abs(value) >= 100) ? "money" : "factor";
}

const outcomeColumns = (unit: Unit): WorkingColumn[] => [
  {key: "event", label: "Years from now", unit: "text"},
  {key: "outcome", label: "Present value", unit},
  {key: "probability", label: "Probability", unit: "probability"}
];

/** The variance of a distribution, whose random variable is written `letter`. */
export function variance(of: Distribution, letter = "L"): Working {
  const unit = unitOf(of);
  const symbol = `\\mathrm{Var}[${letter}]`;
  const terms = of.outcomes.map(({probability, squaredDeviation}) => {
    return `${texTerm(probability)} \\times ${texNumber(Math.sqrt(squaredDeviation), unit)}^2`;
  });
  return {
    id: "variance",
    name: "Variance",
    value: of.variance,
    unit: unit === "money" ? "count" : unit,
    symbol,
    formula: `${symbol} = \\sum \\text{probability} \\times (${letter} - \\mathrm{E}[${letter}])^2`,
    substituted: equation(symbol, abridged(terms, "+", 1, "0"), texNumber(of.variance, unit)),
    rowNote: `Each row is one outcome: its probability, times its squared distance from the mean of ${formatNumber(of.mean, unit)}.`,
    columns: [...outcomeColumns(unit), {key: "value", label: "Adds to the variance", unit}],
    rows: of.outcomes.map((o) => ({
      event: eventOf(o),
      outcome: o.value,
      probability: o.probability,
      value: o.probability * o.squaredDeviation
    })),
    parts: []
  };
}

export function standardDeviation(of: Distribution, letter = "L"): Working {
  const [unit, squared, value] = [unitOf(of), variance(of, letter), of.standardDeviation];
  const symbol = `\\mathrm{sd}[${letter}]`;
  return {
    id: "standard-deviation",
    name: "Standard deviation",
    value,
    unit,
    symbol,
    formula: `${symbol} = \\sqrt{${squared.symbol}}`,
    substituted: equation(symbol, `\\sqrt{${texAmount(of.variance, unit)}}`, texNumber(value, unit)),
    rowNote: "Each row is one outcome's part of the standard deviation, in proportion to its part of the variance.",
    columns: [...outcomeColumns(unit), {key: "value", label: "Its part", unit}],
    rows: squared.rows.map((row) => ({...row, value: value > 0 ? row.value / value : 0})),
    parts: [squared]
  };
}

/** A percentile of a distribution, reached by climbing through the outcomes from the lowest. */
export function percentile(of: Distribution, p: number, letter = "L"): Working {
  const [unit, value] = [unitOf(of), of.percentile(p)];
  const symbol = `Q_{${texNumber(p)}}`;
  const lower = [...new Set(of.outcomes.map((outcome) => outcome.value))].filter((level) => level < value);
  const levels = [...lower.sort((a, b) => a - b), value];
  const covered = (level: number): string =>
    `\\Pr[${letter} \\le ${texNumber(level, unit)}] = ${texNumber(of.cdf(level), "probability")}`;
  return {
    id: "percentile",
    name: `Percentile at ${formatNumber(p * 100)}%`,
    value,
    unit,
    symbol,
    formula: `Q_p = \\min\\{y : \\Pr[${letter} \\le y] \\ge p\\}`,
    substituted: `\\begin{gathered}${levels.slice(-2).map(covered).join(" \\\\ ")} \\\\ ${symbol} = ${texNumber(value, unit)}\\end{gathered}`,
    rowNote: "Start at the lowest outcome, and step up until the chance of being no higher reaches p.",
    columns: [
      {key: "outcome", label: "Present value", unit},
      {key: "cdf", label: "Chance of no more", unit: "probability"},
      {key: "value", label: "Step up", unit}
    ],
    rows: levels.map((outcome, k) => ({outcome, cdf: of.cdf(outcome), value: outcome - (levels[k - 1] ?? 0)})),
    parts: []
  };
}

/** The chance that a loss is above zero, for payments at fixed dates. An amount within `rounding` of 0 is no loss. */
export function chanceOfLoss(of: Distribution, rounding: number): Working {
  const losing = of.outcomes.filter(({value}) => value > rounding);
  const value = sumOf(losing, ({probability}) => probability);
  const symbol = "\\Pr[L > 0]";
  const terms = losing.map(({probability}) => texTerm(probability));
  return {
    id: "chance-of-loss",
    name: "Chance of a loss",
    value,
    unit: "probability",
    symbol,
    formula: `${symbol} = \\sum_{\\text{outcomes with } L > 0} \\text{probability}`,
    substituted: equation(symbol, abridged(terms, "+", 2, "0"), texNumber(value, "probability")),
    rowNote: "Each row is an outcome in which the insurer pays out more than it takes in, both valued at issue.",
    columns: [...outcomeColumns(unitOf(of)).slice(0, 2), {key: "value", label: "Probability", unit: "probability"}],
    rows: losing.map((o) => ({event: eventOf(o), outcome: o.value, value: o.probability})),
    parts: []
  };
}

export function percentilePremium(x: Life, rate: Rate, policy: Policy, options: engine.PercentileOptions): Working {
  const value = engine.percentilePremium(x, rate, policy, options);
  const {lives, probability = 0.95, expenses} = options;
  const fair = expenses ? grossPremium(x, rate, policy, {...expenses, profitShare: 0}) : premium(x, rate, policy);
  const loss = engine.lossAtIssue(x, rate, {...policy, premium: value}, {expenses});
  const {unit} = fair;
  const [mean, spread] = [loss.mean, loss.standardDeviation].map((amount) => texAmount(amount, unit));
  const z = texNumber(normalQuantile(probability), "factor");
  const symbol = `P_{${texNumber(probability)}}`;
  const check = `${operand(mean)} + ${z} \\times \\frac{${spread}}{\\sqrt{${texNumber(lives)}}} = 0`;
  return {
    id: "percentile-premium",
    name: "Percentile premium",
    value,
    unit,
    symbol,
    formula: "P_\\alpha \\text{ solves } \\mathrm{E}[L] + z_\\alpha \\frac{\\mathrm{sd}[L]}{\\sqrt{N}} = 0",
    substituted: `\\begin{gathered}${check} \\\\ \\text{at } ${symbol} = ${texNumber(value, unit)}\\end{gathered}`,
    rowNote: "The mean and the spread of the loss both depend on the premium, so both are taken at the answer.",
    columns: [
      {key: "payment", label: "Part", unit: "text"},
      {key: "value", label: "A year", unit: unit === "money" ? "amount" : unit}
    ],
    rows: [
      {payment: "The premium that balances", value: fair.value},
      {payment: "Loading for chance", value: value - fair.value}
    ],
    parts: [fair, {...standardDeviation(loss), id: "loss-deviation", name: "Standard deviation of one policy's loss"}]
  };
}
