import {deathProbability, explain, life, survival} from "../../lib/index.js";
import type {TermQuote} from "../term-insurance/quote.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import {formatMoney, formatNumber, formatRate, plural, texMoney, texNumber} from "../../lib/notation/format.js";
import {abridged} from "../../lib/notation/equation.js";
import {renderTable} from "../../views/table.js";
import {renderWorking} from "../../views/working.js";
import {block, display, inline} from "./markup.js";

const PREMIUM = String.raw`\htmlClass{q-premium}{P}`;
const SINGLE = String.raw`\htmlClass{q-benefit}{\Pi}`;

/** The calculation of a term insurance with its benefit at the year's end, step by step, as Markdown. */
export function termSteps(quote: TermQuote, document: Document): string {
  return [mortality, singlePremium, annuity, levelPremium, firstYear, reserve]
    .map((step, k) => `### ${k + 1}. ${step(quote, document)}`)
    .join("\n\n");
}

function mortality({inputs, life: x}: TermQuote, document: Document): string {
  const {age, term, table} = inputs;
  const factors = riskClasses[inputs.class];
  const rows = Array.from({length: term}, (_, k) => ({
    k,
    age: age + k,
    tabled: deathProbability(life(table, age + k), 1),
    factor: factors[k] ?? 1,
    q: 1 - x.survival(k + 1, k),
    alive: survival(x, k)
  }));
  const adjustment = [
    {key: "tabled", label: table.name, unit: "probability"},
    {key: "factor", label: "× class", decimals: 2}
  ] as const;
  const columns = [
    {key: "k", label: "Years gone", symbol: "k"},
    {key: "age", label: "Age", symbol: "{x+k}"},
    ...(factors.length ? adjustment : []),
    {key: "q", label: "Dying in the year", symbol: `q_{${x.letter}+k}`, unit: "probability"},
    {key: "alive", label: "Alive at its start", symbol: `\\px{k}{${x.letter}}`, unit: "probability"}
  ] as const;
  const classed = factors.length
    ? `The ${inputs.class} class multiplies the rates of the first ${plural(factors.length, "policy year")} by the factors shown, and leaves the later ones alone. Square brackets round the age mark such a life, newly selected.`
    : `The ${inputs.class} class takes those rates as they are.`;
  return `Read the chances of dying

${table.name} gives, for each age, the chance ${inline("q")} of dying within a year. ${classed} To be alive at the start of a year, the insured must have come through every year before it, so the last column is a running product of ${inline("1 - q")}.

${block(renderTable(rows, columns, {document, label: "The chances of dying and of surviving, year by year"}))}`;
}

function singlePremium({inputs, life: x, workings}: TermQuote): string {
  const {rows, value} = workings.singlePremium;
  const [first] = rows;
  const terms = rows.map((row) => texNumber(row.value, "amount"));
  return `Price each year's claim, and add

A death in the first year costs ${formatMoney(inputs.capital, "€", 0)} one year from now. Its chance is ${formatNumber(Number(first.probability), "probability", 8)}, and at ${formatRate(inputs.rate)} a euro due then is worth ${inline(`v = ${texNumber(Number(first.discount), "factor")}`)} today. Multiply the three, and that year's cover is worth ${formatMoney(first.value, "€", 4)}. Each later year is priced in the same way, except that the insured must first live to see it. The sum over all ${plural(inputs.term, "year")}, for a capital ${inline("S")}, is the single premium.

${display(SINGLE, String.raw`S \sum_{k=0}^{n-1} v^{k+1}\,\px{k}{${x.letter}}\,q_{${x.letter}+k}`, abridged(terms, "+", 4, "0"), texNumber(value, "amount"))}`;
}

function annuity({inputs, life: x, workings}: TermQuote): string {
  const {rows, value, symbol} = workings.annuity;
  const terms = rows.map((row) => texNumber(row.value));
  return `Value a premium of one euro a year

Premiums are due at the start of each of ${plural(inputs.premiumTerm, "year")}, and only from the living. The first is certain and is paid today, so it is worth exactly 1. The others are discounted, and may never be paid, so ${formatNumber(inputs.premiumTerm)} payments of a euro are worth a little less than ${formatMoney(inputs.premiumTerm, "€", 0)}.

${display(symbol, String.raw`\sum_{k=0}^{${inputs.premiumTerm - 1}} v^{k}\,\px{k}{${x.letter}}`, terms.join(" + "), texNumber(value, "factor"))}`;
}

function levelPremium({inputs, singlePremium, annuity, levelPremium, workings}: TermQuote): string {
  const ratio = String.raw`\frac{${SINGLE}}{${workings.annuity.symbol}} = \frac{${texNumber(singlePremium, "factor")}}{${texNumber(annuity, "factor")}}`;
  return `Divide

The level premium ${inline(PREMIUM)} is the one whose payments are worth as much as the cover. That is the [equivalence principle](./premiums).

${display(PREMIUM, `${ratio} = ${texNumber(levelPremium, "amount")}`)}

Someone who makes every payment hands over ${formatMoney(inputs.premiumTerm * levelPremium)} in all, against ${formatMoney(singlePremium)} at once. The difference makes up for the interest that the insurer forgoes, and for those who die before they have finished paying.`;
}

function firstYear({inputs, path: [start, next]}: TermQuote): string {
  const grown = `${texMoney(start.fund)} \\times ${texNumber(1 + inputs.rate)} - ${texMoney(next.claims)}`;
  return `Follow the money for a year

Sell the policy to ${formatNumber(start.lives)} people, and their first premiums make a <span class="q-fund">fund</span> of ${formatMoney(start.fund)}. It earns a year's interest. In that year ${formatNumber(start.lives - next.lives, "count")} of them are expected to die, and their <span class="q-benefit">claims</span> take ${formatMoney(next.claims)}. What is left is the <span class="q-reserve">reserve</span> at age ${next.age}.

${display("\\htmlClass{q-reserve}{\\text{Reserve}}", grown, texMoney(next.reserve))}

The survivors then pay ${formatMoney(next.premiums)}, which brings the fund to ${formatMoney(next.fund)}, and the next year goes the same way. Nothing is rounded until it is shown, so a sum redone from these figures can be a cent out.`;
}

function reserve({inputs, life: x, policy, path}: TermQuote, document: Document): string {
  const t = inputs.premiumTerm;
  const working = explain.reserve(x, inputs.rate, policy, t);
  const name = `Reserve for one policy at age ${path[t].age}`;
  return `Check that it is enough

By age ${path[t].age} the premiums have stopped, with ${plural(inputs.term - t, "year")} of cover still to run. The fund holds ${formatMoney(path[t].fund)} for ${formatNumber(path[t].lives, "count")} survivors, or ${formatMoney(path[t].fund / path[t].lives)} each. Now forget the past, and price their remaining cover afresh. The answer is the same, as [a reserve](./reserves) must be.

${block(renderWorking(working, {document, currency: "€", quantity: "reserve", name}))}`;
}
