import {INSTANT, quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {Rate} from "../interest/interest.js";
import type {Life} from "../life/status.js";
import {equation, operand} from "../notation/equation.js";
import {texNumber, type Unit} from "../notation/format.js";
import {laterLetter} from "./symbol.js";
import {sumOf} from "../numeric/sum.js";
import {scaled} from "../payments/payments.js";
import {type CashFlows, netOutgo} from "../valuation/cash-flows.js";
import type {Policy} from "../contracts/policy.js";
import * as engine from "../valuation/reserve.js";
import * as backwards from "../valuation/retrospective.js";
import {type ByLeg, legsOn} from "../valuation/legs.js";
import {valueOf} from "../valuation/present-value.js";
import type {Viewpoint} from "../valuation/terms.js";
import {grossPremium} from "./gross-premium.js";
import {factorsOf, lessRefunds, premium, texAmount, texFactor} from "./premiums.js";
import {labelledRows, rowNote, sumWorking, termColumns} from "./sum-working.js";
import {assumptionFor, sentences} from "./within-year.js";
import {unitFor, type Working} from "./working.js";

type Options = engine.ReserveOptions;

/** A working before its result is written in: the right-hand side of the formula, and of each step with numbers. */
interface Draft extends Pick<Working, "id" | "name" | "rowNote" | "columns" | "rows" | "parts"> {
  readonly formula: string;
  readonly steps: readonly string[];
}

/** Completes a draft. If there is a floor it wraps the formula, and a last row makes up any difference. */
function finish(draft: Draft, value: number, unit: Unit, t: number, floor: number): Working {
  const {steps, formula, ...rest} = draft;
  const symbol = `{}_{${texNumber(t)}}V`;
  const result = texNumber(value, unit);
  if (floor === -Infinity) {
    return {
      ...rest,
      value,
      unit,
      symbol,
      formula: `{}_{t}V = ${formula}`,
      substituted: equation(symbol, ...steps, result)
    };
  }
  const unfloored = sumOf(draft.rows, (row) => row.value);
  const blank = Object.fromEntries(draft.columns.map(({key}) => [key, ""]));
  const atLeast = (tex: string): string => `\\max(${tex},\\ ${texNumber(floor, unit)})`;
  return {
    ...rest,
    value,
    unit,
    symbol,
    formula: `{}_{t}V = \\max(${formula},\\ \\text{floor})`,
    substituted: equation(symbol, ...steps.map(atLeast), result),
    rows:
      value === floor ? [...draft.rows, {...blank, payment: "Up to the floor", value: value - unfloored}] : draft.rows
  };
}

const OTHER_BENEFITS: Partial<ByLeg<string>> = {refunds: "Refund", spouseInstalments: "To the spouse"};

/** Outgo counts for the reserve and premiums against it. With `sign` −1 it is the other way round. */
function netRows(view: Viewpoint, flows: CashFlows, sign = 1): ReturnType<typeof labelledRows> {
  return [
    ...legsOn("benefits").flatMap((leg) =>
      labelledRows(view, scaled(flows.legs[leg], sign), OTHER_BENEFITS[leg] ?? "Benefit")
    ),
    ...labelledRows(view, scaled(flows.expenses, sign), "Expense"),
    ...labelledRows(view, scaled(flows.premiums, -sign), "Premium")
  ].sort((a, b) => (Math.abs(a.time - b.time) < INSTANT ? 0 : a.time - b.time));
}

const epv = (words: string): string => `\\mathrm{EPV}(\\text{${words}})`;

export function reserve(x: Life, rate: Rate, policy: Policy, t: number, options: Options = {}): Working {
  const value = engine.reserve(x, rate, policy, t, options);
  const {contract, flows, floor, viewAt} = engine.reserving(x, rate, policy, options);
  const later = viewAt(t);
  const unit = unitFor(flows.benefits);
  const common = {
    rowNote: sentences(rowNote(netOutgo(flows)), "Premiums count as negative.", assumptionFor(later, netOutgo(flows))),
    columns: termColumns(unit, true),
    rows: netRows(later, flows)
  };
  const preliminary = options.method === "full-preliminary-term";
  if (options.expenses || preliminary) {
    const sides = (["benefits", "expenses", "premiums"] as const).filter((side) => flows[side].length > 0);
    const parts = sides.map((side) =>
      sumWorking(later, flows[side], {id: `future-${side}`, name: `Future ${side}`, unit, symbol: epv(side)})
    );
    const joined = (terms: string[]): string => `${terms.slice(0, -1).join(" + ")} - ${terms.at(-1)}`;
    const priced =
      options.expenses && contract.premium === undefined ? [grossPremium(x, rate, policy, options.expenses)] : [];
    const draft = {
      ...common,
      id: preliminary ? "preliminary-term-reserve" : "gross-reserve",
      name: preliminary ? "Full preliminary term reserve" : "Gross premium reserve",
      formula: joined(sides.map(epv)),
      steps: [joined(parts.map((part) => texAmount(part.value, unit)))],
      parts: [...parts, ...priced]
    };
    return finish(draft, value, unit, t, floor(t));
  }
  const [cover, annuity, refund] = factorsOf(later, contract);
  const paying = annuity.rows.length > 0 || refund !== undefined;
  const less = (first: string, second: string): string => (paying ? `${first} - ${second}` : first);
  const [general, symbol, number] = lessRefunds(annuity, refund).map((tex) => (refund ? `(${tex})` : tex));
  const priced = contract.premium === undefined ? [premium(x, rate, policy)] : [];
  const [benefit, level] = [texNumber(contract.benefit), texAmount(flows.premium, unit)];
  const draft = {
    ...common,
    id: "reserve",
    name: "Reserve, looking forwards",
    formula: less(`S \\cdot ${cover.general}`, `P \\cdot ${general}`),
    steps: [
      less(`${benefit} \\times ${cover.symbol}`, `${level} \\times ${symbol}`),
      less(`${benefit} \\times ${texFactor(cover)}`, `${level} \\times ${number}`)
    ],
    parts: paying ? [cover, annuity, ...(refund ? [refund] : []), ...priced] : [cover]
  };
  return finish(draft, value, unit, t, floor(t));
}

export function retrospectiveReserve(x: Life, rate: Rate, policy: Policy, t: number, options?: Options): Working {
  const value = backwards.retrospectiveReserve(x, rate, policy, t, options);
  const reserved = engine.reserving(x, rate, policy, options);
  const {view, flows, floor} = reserved;
  const unit = unitFor(flows.benefits);
  const past = {...view, until: t};
  const summed = backwards.accumulation(reserved, t);
  if (summed.swamped) return finish(retrospectiveFromProspective(reserved, t, summed, unit), value, unit, t, floor(t));
  const {share} = summed;
  const [received, spent] = [flows.premiums, [...flows.benefits, ...flows.expenses]].map((payments) =>
    texAmount(valueOf(past, payments), unit)
  );
  const outgo = flows.expenses.length > 0 ? "past outgo" : "past benefits";
  const draft = {
    id: "retrospective-reserve",
    name: "Reserve, looking backwards",
    formula: `\\frac{${epv("past premiums")} - ${epv(outgo)}}{\\Ex{t}{${x.letter}}}`,
    steps: [`\\frac{${received} - ${spent}}{${texFactor({value: share})}}`],
    rowNote: sentences(
      "Each row is a past payment, valued at issue. Dividing by the pure endowment adds interest up to now and " +
        "shares the result among the survivors. What was paid out counts as negative.",
      assumptionFor(past, netOutgo(flows))
    ),
    columns: termColumns(unit, true, [{key: "share", label: "÷ pure endowment", unit: "factor"}]).map((column) =>
      column.key === "time" ? {...column, label: "Years from issue"} : column
    ),
    rows: netRows(past, flows, -1).map((row) => ({...row, share, value: row.value / share})),
    parts: []
  };
  return finish(draft, value, unit, t, floor(t));
}

/** Looking backwards at an age so great that the past payments cannot be added up accurately enough. */
function retrospectiveFromProspective(
  reserved: engine.Reserving,
  t: number,
  past: backwards.Accumulation,
  unit: Unit
): Draft {
  const {view, flows, viewAt} = reserved;
  const future = sumWorking(viewAt(t), netOutgo(flows), {
    id: "future-outgo-less-premiums",
    name: "Future outgo less premiums",
    unit,
    symbol: "F"
  });
  const carried = 0 - backwards.lossAtOutset(reserved, past) / past.share;
  return {
    id: "retrospective-reserve",
    name: "Reserve, looking backwards",
    formula: `F + \\frac{${epv("profit at issue")}}{\\Ex{t}{${view.life.letter}}}`,
    steps: [`${texAmount(future.value, unit)} + ${operand(texAmount(carried, unit))}`],
    rowNote:
      "So few survive this long that rounding error would swamp the sum of the past payments. That sum equals F, the " +
      "future outgo less premiums, plus any profit expected at issue, carried forward and shared among the survivors.",
    columns: [
      {key: "payment", label: "Part", unit: "text"},
      {key: "value", label: "Value", unit: unit === "money" ? "amount" : unit}
    ],
    rows: [
      {payment: future.name, value: future.value},
      {payment: "Profit at issue, carried forward", value: carried}
    ],
    parts: [future]
  };
}

/** One step of the backward pass of `reserves`: the reserve at an anniversary t, from the reserve at the next. */
export function reserveStep(x: Life, rate: Rate, policy: Policy, t: number, options: Options = {}): Working {
  const reserved = engine.reserving(x, rate, policy, options);
  const {view, contract, flows, floor, viewAt} = reserved;
  const now = viewAt(t);
  engine.checkPooled(reserved);
  const path = engine.reserves(x, rate, policy, {...options, floor: undefined});
  const k = path.findIndex((row) => row.t === t);
  if (k < 0)
    throw new InputError(
      "t",
      `The recursion steps between this policy's anniversaries, and ${quote(t)} is not one.`,
      "out-of-range"
    );
  const [id, name, value, next] = [
    "recursive-reserve",
    "Reserve, by recursion",
    Math.max(path[k].reserve, floor(t)),
    path[k + 1]
  ];
  if (!next) return {...reserve(x, rate, policy, t, options), id, name, value};

  const unit = unitFor(flows.benefits);
  const year = {...now, until: next.t};
  const [discount, probability] = [view.interest.discount(next.t, t), next.survival / path[k].survival];
  const carried = {payment: "Next reserve", time: next.t - t, amount: next.reserve, discount, probability};
  const rows = netRows(year, flows);
  const [claim, ...others] = rows.filter((row) => row.payment !== "Premium");
  const yearly = netOutgo(flows).every((p) => p.kind === "maturity" || p.frequency === 1);
  const textbook = yearly && contract.cover[0].kind === "death" && claim?.time === 1 && others.length === 0;
  const [v, age] = [texFactor({value: discount}), laterLetter(x.letter)];
  const kept = `${texFactor({value: probability})} \\times ${operand(texAmount(next.reserve, unit))}`;
  const [spent, paid] = [[...flows.benefits, ...flows.expenses], flows.premiums].map((payments) =>
    texAmount(valueOf(year, payments), unit)
  );
  const draft = {
    id,
    name,
    formula: textbook
      ? `v\\,(q_{${age}} \\cdot S + p_{${age}} \\cdot {}_{t+1}V) - P_t`
      : `${epv("year's outgo")} + v\\,p_{${age}} \\cdot {}_{t+1}V - ${epv("year's premiums")}`,
    steps: [
      textbook
        ? `${v} \\times (${texFactor({value: claim.probability})} \\times ${texNumber(claim.amount)} \\\\ &\\qquad + ${kept}) - ${paid}`
        : `${spent} + ${v} \\times ${kept} \\\\ &\\quad - ${paid}`
    ],
    rowNote: sentences(
      "The rows cover one year only. Everything after it is summed up in the reserve that a survivor will need.",
      assumptionFor(year, netOutgo(flows))
    ),
    columns: termColumns(unit, true),
    rows: [...rows, {...carried, value: next.reserve * discount * probability}],
    parts: []
  };
  return finish(draft, value, unit, t, floor(t));
}
