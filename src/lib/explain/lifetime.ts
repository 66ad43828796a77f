import type {Life} from "../life/status.js";
import * as engine from "../life/survival.js";
import {abridged, equation} from "../notation/equation.js";
import {formatNumber, texNumber} from "../notation/format.js";
import {texTerm} from "../notation/tex-term.js";
import {isTwoLives} from "./symbol.js";
import {type ExpectationOptions, yearsLived} from "../valuation/expectation.js";
import {termsOf, valueOf, viewpoint} from "../valuation/present-value.js";
import {anniversaries} from "../valuation/value-path.js";
import {assumptionAt, assumptionFor, sentences} from "./within-year.js";
import type {Working, WorkingColumn} from "./working.js";

const DEATH_COLUMNS: readonly WorkingColumn[] = [
  {key: "event", label: "Ages", unit: "text"},
  {key: "alive", label: "Alive at the start", unit: "probability"},
  {key: "q", label: "Then dying", unit: "probability"},
  {key: "value", label: "Probability", unit: "probability"}
];

/** A row for each year, or part of one, from `from` to `to`: the chance of dying in it. */
function deathRows(x: Life, from: number, to: number): {event: string; alive: number; q: number; value: number}[] {
  const times = anniversaries(to - from).map((t) => from + t);
  return times.slice(1).flatMap((end, k) => {
    const alive = x.survival(times[k]);
    const event = `${formatNumber(x.age + times[k])} to ${formatNumber(x.age + end)}`;
    return alive === 0 ? [] : [{event, alive, q: 1 - x.survival(end, times[k]), value: alive - x.survival(end)}];
  });
}

export function survival(x: Life, t: number): Working {
  const value = engine.survival(x, t);
  const deaths = deathRows(x, 0, t);
  const symbol = `\\px{${texNumber(t)}}{${x.symbol()}}`;
  const {letter} = x;
  const factors = deaths.map(({q}) => texTerm(1 - q));
  return {
    id: "survival",
    name: "Chance of surviving",
    value,
    unit: "probability",
    symbol,
    formula: isTwoLives(letter)
      ? `\\px{n}{${letter}} = 1 - \\sum_{k=0}^{n-1} \\qx{k|}{${letter}}`
      : Number.isInteger(t)
        ? `\\px{n}{${letter}} = \\prod_{k=0}^{n-1} p_{${letter}+k} = 1 - \\sum_{k=0}^{n-1} \\px{k}{${letter}}\\,q_{${letter}+k}`
        : `\\px{n+s}{${letter}} = p_{${letter}}\\,p_{${letter}+1} \\cdots p_{${letter}+n-1} \\cdot \\px{s}{${letter}+n}`,
    substituted: equation(symbol, abridged(factors, "\\times", 4, "1"), texNumber(value, "probability")),
    rowNote: sentences(
      "Start from certainty and take away the chance of dying in each year. What is left is the product above.",
      assumptionAt(x, t)
    ),
    columns: DEATH_COLUMNS,
    rows: [{event: "Alive now", alive: "", q: "", value: 1}, ...deaths.map((row) => ({...row, value: -row.value}))],
    parts: []
  };
}

export function deathProbability(x: Life, t: number, options: engine.DeathOptions = {}): Working {
  const value = engine.deathProbability(x, t, options);
  const {defer = 0} = options;
  const {letter} = x;
  const symbol = `\\qx{${defer > 0 ? `${texNumber(defer)}|` : ""}${t === 1 ? "" : texNumber(t)}}{${x.symbol()}}`;
  const [before, after] = [defer, defer + t].map((time) => texTerm(x.survival(time)));
  return {
    id: "death-probability",
    name: defer > 0 ? "Chance of surviving, then dying" : "Chance of dying",
    value,
    unit: "probability",
    symbol,
    formula:
      defer > 0
        ? `\\qx{u|n}{${letter}} = \\px{u}{${letter}} - \\px{u+n}{${letter}}`
        : `\\qx{n}{${letter}} = 1 - \\px{n}{${letter}}`,
    substituted: equation(symbol, `${defer > 0 ? before : "1"} - ${after}`, texNumber(value, "probability")),
    rowNote: sentences(
      "Each row is one year in which death could come: the chance of reaching it, times the chance of dying in it.",
      assumptionAt(x, defer, t)
    ),
    columns: DEATH_COLUMNS,
    rows: deathRows(x, defer, defer + t),
    parts: []
  };
}

export function expectation(x: Life, options: ExpectationOptions = {}): Working {
  const [view, payments] = [viewpoint(x, 0), yearsLived(options)];
  const {complete = false, term} = options;
  const value = valueOf(view, payments);
  const rows = termsOf(view, payments).map(({time, value}) => ({time, age: x.age + time, value}));
  const named = (life: string, years: string): string =>
    `${complete ? "\\mathring{e}" : "e"}_{${life}${term === undefined ? "" : `:\\yrs{${years}}`}}`;
  const symbol = named(x.symbol(), texNumber(term ?? 0));
  const end = term === undefined ? "\\infty" : "n";
  const sum = complete ? `\\int_0^{${end}} \\px{t}{${x.letter}}\\,dt` : `\\sum_{k=1}^{${end}} \\px{k}{${x.letter}}`;
  const terms = rows.map((row) => texTerm(row.value));
  return {
    id: complete ? "complete-expectation" : "curtate-expectation",
    name: complete ? "Complete expectation of life" : "Curtate expectation of life",
    value,
    unit: "years",
    symbol,
    formula: `${named(x.letter, "n")} = ${sum}`,
    substituted: equation(symbol, abridged(terms, "+", 4, "0"), texNumber(value, "years")),
    rowNote: sentences(
      complete
        ? "Each row is the part of one future year that the life can expect to live."
        : "Each row is one future year, which counts in full if the life completes it.",
      assumptionFor(view, payments)
    ),
    columns: [
      {key: "time", label: "Year", unit: "plain"},
      {key: "age", label: "Age at its end", unit: "plain"},
      {key: "value", label: complete ? "Years lived in it" : "Chance of completing it", unit: "probability"}
    ],
    rows,
    parts: []
  };
}
