import {checkOptions} from "../input/check.js";
import {interestOf, type Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {abridged, equation} from "../notation/equation.js";
import {texNumber, type Unit} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {
  contingentCover,
  type ContingentOptions,
  reversion,
  type ReversionaryOptions
} from "../models/states/contingent.js";
import type {StartOptions} from "../models/states/kolmogorov.js";
import {checkModel, type MarkovModel, stateIndex, withJumps} from "../models/states/model.js";
import {type StateFlow, flowsOf, type StatePayment} from "../models/states/state-payments.js";
import {checkCollected, type StatePolicy, statePolicyOf} from "../models/states/state-policy.js";
import {stateTerms, totalOf} from "../models/states/state-value.js";
import {termColumns} from "./sum-working.js";
import {assumptionOf, withNote} from "./within-year.js";
import type {Working} from "./working.js";

/** A flow's symbol, and the sum that it stands for. States are numbered from 0, in the model's order. */
function notationOf(model: MarkovModel, flow: StateFlow, i: number): {symbol: string; sum: string; name: string} {
  const n = flow.term === Infinity ? "\\infty" : "n";
  const status = flow.term === Infinity ? "x" : `x:\\yrs{${texNumber(flow.term)}}`;
  const often = flow.m > 1 ? `(${flow.m})\\,` : "";
  const chance = (j: number | string, t = "t"): string => `\\px{${t}}{x}^{${i}${j}}`;
  const lagging = flow.kind === "instalments" && flow.lag > 0;
  const rising = flow.escalation ? `(1+e)^{${lagging ? "\\lceil t\\rceil-1" : "\\lfloor t\\rfloor"}}\\,` : "";
  if (flow.kind === "move") {
    const moves = flow.transitions.map((m) => model.transitions[m]);
    const {from, to} = moves[0];
    const one = moves.length === 1;
    const density = one
      ? `${chance(from)}\\,\\mu^{${from}${to}}_{x+t}`
      : `\\sum_j ${chance("j")}\\,\\mu^{j${to}}_{x+t}`;
    const paid = flow.atOnce ? "t" : flow.m > 1 ? `\\lceil ${flow.m}t \\rceil/${flow.m}` : "\\lceil t \\rceil";
    return {
      name: `Move ${one ? `from ${model.states[from]} ` : ""}to ${model.states[to]}`,
      symbol: `${escalating(flow.atOnce ? "\\bar{A}" : "A", flow.escalation)}^{${often}${i}${to}}_{${status}}`,
      sum: `\\int_0^{${n}} ${rising}v^{${paid}}\\,${density}\\,dt`
    };
  }
  const [j, state] = [flow.state, model.states[flow.state]];
  if (flow.kind === "lump") {
    return {name: `If ${state}`, symbol: `\\Ex{${texNumber(flow.term)}}{x}^{${i}${j}}`, sum: `v^n\\,${chance(j, "n")}`};
  }
  const letter = flow.kind !== "instalments" ? "\\bar{a}" : flow.lag ? "a" : "\\ddot{a}";
  const instalments = `${flow.m > 1 ? `\\tfrac{1}{${flow.m}}` : ""}\\sum_t ${rising}v^t\\,${chance(j)}`;
  const sum = flow.kind === "stream" ? `\\int_0^{${n}} ${rising}v^t\\,${chance(j)}\\,dt` : instalments;
  return {name: `While ${state}`, symbol: `${escalating(letter, flow.escalation)}^{${often}${i}${j}}_{${status}}`, sum};
}

function flowsWorking(
  model: MarkovModel,
  rate: Rate,
  flows: readonly StateFlow[],
  start: number,
  own?: string
): Working {
  const terms = stateTerms(model, interestOf(rate), flows, start);
  const notes = flows.map((flow) => notationOf(model, flow, start));
  const unit: Unit = flows.some(({amount}) => Math.abs(amount) >= 100) ? "money" : "factor";
  const single = flows.length === 1;
  const symbol = own ?? (single && flows[0].amount === 1 ? notes[0].symbol : "\\mathrm{EPV}");
  const sums = notes.map(({sum}, k) => (flows[k].amount === 1 ? sum : `${texNumber(flows[k].amount)} \\times ${sum}`));
  const rows = terms.flatMap((list, k) => list.map((term) => ({payment: notes[k].name, ...term})));
  const value = totalOf(rows);
  const products = (rows.length > 5 ? [...rows.slice(0, 4), rows.at(-1)!] : rows).map(
    ({amount, discount, probability}) =>
      `${amount === 1 ? "" : `${texNumber(amount)} \\times `}${texTerm(discount)} \\times ${texTerm(probability)}`
  );
  return {
    id: "present-value",
    name: single ? notes[0].name : "Expected present value",
    value,
    unit,
    symbol,
    formula: equation(symbol, sums.join(" \\\\ &\\quad + ") || "0"),
    substituted: equation(symbol, abridged(products, "+", 1, "0"), texNumber(value, unit)),
    rowNote:
      "Each row is an amount, times its discount factor, times the chance of being in the state (for a sum on a move, " +
      "the expected number of moves). Continuous payments take a row for each year, with averages over that year.",
    columns: termColumns(unit, !single),
    rows,
    parts: []
  };
}

export function stateValue(
  model: MarkovModel,
  rate: Rate,
  payments: StatePayment | readonly StatePayment[],
  options: Pick<StartOptions, "from" | "jumps"> = {}
): Working {
  const {from, jumps} = checkOptions("stateValue", options, ["from", "jumps"]);
  const start = stateIndex(checkModel(model), "from", from);
  return flowsWorking(withJumps(model, jumps), rate, flowsOf(model, payments), start);
}

export function statePremium(model: MarkovModel, rate: Rate, policy: StatePolicy): Working {
  const {benefits, premiums} = statePolicyOf(model, rate, policy);
  const owed = {...flowsWorking(model, rate, benefits, 0), id: "benefits", name: "Value of the benefits"};
  const annuity = {
    ...flowsWorking(model, rate, premiums, 0, premiums.length > 1 ? "a" : undefined),
    id: "premium-annuity",
    name: "Premiums of 1 a year"
  };
  const value = owed.value / checkCollected(annuity.value);
  const quotient = `\\frac{${texNumber(owed.value, owed.unit)}}{${texNumber(annuity.value, "factor")}}`;
  return {
    ...owed,
    id: "net-premium",
    name: "Net premium for a year",
    value,
    symbol: "P",
    formula: `P = \\frac{${owed.symbol}}{${annuity.symbol}}`,
    substituted: equation("P", quotient, texNumber(value, owed.unit)),
    rowNote: "Each row is a benefit that might be paid. The last column is its value divided by the premium annuity.",
    rows: owed.rows.map((row) => ({...row, value: row.value / annuity.value})),
    parts: [owed, annuity]
  };
}

export function contingentInsurance(x: Life, y: Life, rate: Rate, options: ContingentOptions = {}): Working {
  const [model, payment] = contingentCover(x, y, options);
  const {order = 1, frequency = 1, term} = options;
  const letter = frequency === "continuous" ? "\\bar{A}" : frequency === 1 ? "A" : `A^{\\lifted{(${frequency})}}`;
  const symbol = `${letter}_{${order === 1 ? "\\first" : "\\second"}{${x.symbol()}}{:}${y.symbol()}${termMark(term)}}`;
  return withNote(
    {
      ...flowsWorking(model, rate, flowsOf(model, payment), 0, symbol),
      id: "contingent-insurance",
      name: "Contingent insurance"
    },
    assumptionOf(x, y)
  );
}

export function reversionaryAnnuity(x: Life, y: Life, rate: Rate, options: ReversionaryOptions = {}): Working {
  const [model, payment] = reversion(x, y, options);
  const {timing = "due", frequency = 1, term, escalation} = options;
  const letter = escalating(frequency === "continuous" ? "\\bar{a}" : timing === "due" ? "\\ddot{a}" : "a", escalation);
  const often = frequency === 1 || frequency === "continuous" ? "" : `^{(${frequency})}`;
  const symbol = `${letter}${often}_{${x.symbol()}|${y.symbol()}${termMark(term)}}`;
  const note = frequency === 1 ? "" : assumptionOf(x, y);
  return withNote(
    {
      ...flowsWorking(model, rate, flowsOf(model, payment), 0, symbol),
      id: "reversionary-annuity",
      name: "Reversionary annuity"
    },
    note
  );
}

const termMark = (term?: number): string => (term === undefined ? "" : `:\\yrs{${texNumber(term)}}`);

const escalating = (letter: string, rate = 0): string => (rate ? `(G_{${texNumber(100 * rate)}\\%}${letter})` : letter);
