import type {SpotCurve} from "../../lib/interest/spot-curve.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {ultimateRows} from "../../lib/life/rate-rows.js";
import {chart} from "./chart.js";
import type {Chart, Quantity} from "./spec.js";

/** Seven colours against five dashes: no two of the first 35 lines look alike. */
const COLOURS: readonly Quantity[] = ["death", "survival", "premium", "reserve", "interest", "benefit", "ink"];

const line = (key: string, label: string, rows: readonly object[], k: number) =>
  ({key, label, rows, quantity: COLOURS[k % COLOURS.length], mark: rows.length > 1 ? "line" : "dot"}) as const;

/** Ultimate death rates by age, on a logarithmic scale. */
export function mortalityChart(tables: readonly {label: string; value: Mortality}[]): Chart {
  return chart([], {
    x: {key: "age", label: "Age (years)"},
    y: {label: "Death rate (log scale)", unit: "probability", log: true},
    series: tables.map(({label, value}, k) => line("qx", label, ultimateRows(value), k)),
    height: 340
  });
}

export function curveChart(curves: readonly SpotCurve[]): Chart {
  return chart([], {
    x: {key: "year", label: "Maturity (years)"},
    y: {label: "Spot rate", unit: "percent"},
    series: curves.map(({name, rates}, k) => line("spot", name, rates, k))
  });
}

/** Yearly improvement by age. A scale that runs by year too has a line for its first year, its middle one and its last. */
export function scaleChart(scales: readonly ImprovementScale[]): Chart {
  const lines = scales.flatMap(({name, firstAge, firstYear, rates}) => {
    const last = rates[0].length - 1;
    return [...new Set([0, Math.round(last / 2), last])].map((k) => ({
      label: firstYear === undefined ? name : `In ${firstYear + k}`,
      rows: rates.map((row, r) => ({age: firstAge + r, rate: row[k]}))
    }));
  });
  return chart([], {
    x: {key: "age", label: "Age (years)"},
    y: {label: "Yearly fall in the death rate", unit: "percent"},
    series: lines.map(({label, rows}, k) => line("rate", label, rows, k))
  });
}
