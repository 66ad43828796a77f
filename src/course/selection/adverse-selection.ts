import {quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {equation} from "../../lib/notation/equation.js";
import {texMoney, texNumber} from "../../lib/notation/format.js";
import {sumOf} from "../../lib/numeric/sum.js";
import type {Working} from "../../lib/explain/working.js";

export interface MarketInputs {
  /** The death rate of all the buyers together, q40. */
  readonly aggregateRate: number;
  /** The death rate of those who would pass the rival's underwriting, q[40]. */
  readonly selectRate: number;
  /** The share of buyers who would pass. */
  readonly healthy: number;
  /** The share of those who go to the rival in the first year. */
  readonly moving: number;
  readonly capital: number;
}

/** One year's sales by the insurer that does not select. */
export interface MarketYear {
  readonly year: number;
  readonly premium: number;
  /** The share of healthy buyers who go to the rival. */
  readonly gone: number;
  /** The number of healthy buyers who stay. */
  readonly staying: number;
  readonly policies: number;
  /** The death rate of all who stay. */
  readonly q: number;
  /** The expected claims for each policy. */
  readonly cost: number;
  readonly loss: number;
}

const BUYERS = 100_000;
const YEARS = 8;

/** The death rate of those who would fail underwriting: whatever makes the two groups average to the aggregate. */
function impairedRateOf({aggregateRate, selectRate, healthy}: MarketInputs): number {
  if (selectRate > aggregateRate) {
    const rates = `${quote(selectRate)} is above the aggregate rate of ${quote(aggregateRate)}`;
    throw new InputError("selectRate", `Selected lives are the healthier ones, but ${rates}.`, "conflict");
  }
  const rate = (aggregateRate - healthy * selectRate) / (1 - healthy);
  if (rate <= 1) return rate;
  const need = `the others would need a death rate of ${quote(rate)}, which is above 1`;
  throw new InputError(
    "healthy",
    `With so many passing, ${need}. Lower this share, or the aggregate rate.`,
    "conflict"
  );
}

/**
 * One-year cover, without interest, sold to a fresh group of buyers each year. The insurer charges everyone last year's
 * cost. The share of the healthy who go to the rival is in proportion to what they save, until all have gone.
 */
export function market(inputs: MarketInputs) {
  const {aggregateRate, selectRate, healthy, moving, capital} = inputs;
  const impairedRate = impairedRateOf(inputs);
  const impaired = BUYERS * (1 - healthy);
  const firstSaving = aggregateRate - selectRate;
  const years: MarketYear[] = [];
  for (let year = 1; year <= YEARS; year++) {
    const charged = years.at(-1)?.q ?? aggregateRate;
    const gone = firstSaving === 0 ? 0 : Math.min(1, (moving * (charged - selectRate)) / firstSaving);
    const staying = BUYERS * healthy * (1 - gone);
    const policies = staying + impaired;
    const q = (staying * selectRate + impaired * impairedRate) / policies;
    const [premium, cost] = [capital * charged, capital * q];
    years.push({year, premium, gone, staying, policies, q, cost, loss: policies * (cost - premium)});
  }
  const [first] = years;
  const groups = [
    {group: "Would pass", lives: first.staying, q: selectRate},
    {group: "Would not", lives: impaired, q: impairedRate}
  ];
  return {
    buyers: BUYERS,
    leavers: BUYERS - first.policies,
    impairedRate,
    rivalPremium: capital * selectRate,
    ceiling: capital * impairedRate,
    years,
    totalLoss: sumOf(years, ({loss}) => loss),
    remaining: remainingRate(first, groups),
    loss: firstLoss(first, groups, capital)
  };
}

type Groups = readonly {readonly group: string; readonly lives: number; readonly q: number}[];

const GROUP_COLUMNS = [
  {key: "group", label: "Buyers", unit: "text"},
  {key: "lives", label: "Staying", unit: "count"},
  {key: "q", label: "Death rate", unit: "probability"}
] as const;

function remainingRate({q, policies}: MarketYear, groups: Groups): Working {
  const deaths = groups.map((group) => `${texNumber(group.lives)} \\times ${texNumber(group.q)}`).join(" + ");
  return {
    id: "death-rate-of-those-who-stay",
    name: "Death rate of those who stay",
    value: q,
    unit: "probability",
    symbol: "q^{\\text{stay}}",
    formula: "q^{\\text{stay}} = \\frac{\\text{expected deaths}}{\\text{policies}}",
    substituted: equation("q^{\\text{stay}}", `\\frac{${deaths}}{${texNumber(policies)}}`, texNumber(q, "probability")),
    rowNote: "Each row is one group's death rate, times its share of the policies.",
    columns: [...GROUP_COLUMNS, {key: "value", label: "Adds", unit: "probability"}],
    rows: groups.map((group) => ({...group, value: (group.lives * group.q) / policies})),
    parts: []
  };
}

function firstLoss({loss, policies, cost, premium}: MarketYear, groups: Groups, capital: number): Working {
  const sum = `${texNumber(policies)} \\times (${texNumber(cost)} - ${texNumber(premium)})`;
  return {
    id: "expected-loss-in-first-year",
    name: "Expected loss in the first year",
    value: loss,
    unit: "money",
    symbol: "L",
    formula: "L = \\text{policies} \\times (S\\,q^{\\text{stay}} - S\\,q_{40})",
    substituted: equation("L", sum, texMoney(loss)),
    rowNote: "Each row is one group's expected claims, less its premiums. A negative loss is a profit.",
    columns: [...GROUP_COLUMNS, {key: "value", label: "Loss", unit: "money"}],
    rows: groups.map((group) => ({...group, value: group.lives * (capital * group.q - premium)})),
    parts: []
  };
}
