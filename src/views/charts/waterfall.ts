import * as Plot from "@observablehq/plot";
import {formatNumber} from "../../lib/notation/format.js";
import {keepingStyle} from "../../lib/notation/style.js";
import {asImage} from "./chart.js";
import {element} from "./element.js";
import {PAPER} from "./plot-marks.js";
import {linearDomain, linearTicks} from "./scales.js";
import type {Canvas, Chart} from "./spec.js";
import {colourOf} from "./traces.js";

interface Level {
  readonly label: string;
  readonly value: number;
}

export interface WaterfallSpec {
  /** The axis, with its unit. */
  readonly label: string;
  readonly start: Level;
  /** The amount that has been reached after each step. */
  readonly steps: readonly Level[];
  /** What the last amount is called. */
  readonly end: string;
}

/** A walk from one amount to another, a bar for each step. The ends are dots, so the axis need not include zero. */
export function waterfall({label, start, steps, end}: WaterfallSpec): Chart {
  const levels = [start, ...steps, {label: end, value: (steps.at(-1) ?? start).value}];
  const rows = levels.map(({label, value}, k) => {
    const isStep = k > 0 && k <= steps.length;
    const from = isStep ? levels[k - 1].value : value;
    const figure = isStep
      ? (value > from ? "+" : "") + formatNumber(value - from, "money")
      : formatNumber(value, "money");
    return {label, value, from, isStep, figure, next: levels[k + 1]?.label, middle: (from + value) / 2};
  });
  const values = levels.map(({value}) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const domain = linearDomain([least - (most - least) / 20, most + (most - least) / 20]);
  const height = 50 + 40 * rows.length;
  const draw = ({document, width}: Canvas): Element => {
    const ticks = linearTicks(domain, (width - 170) / 70);
    const [bars, ends] = [rows.filter((row) => row.isStep), rows.filter((row) => !row.isStep)];
    const tip = (row: (typeof rows)[number]): string => `${row.label}: ${row.figure}`;
    const svg = Plot.plot({
      document,
      width,
      height,
      marginLeft: 100,
      marginRight: 70,
      marginTop: 8,
      marginBottom: 42,
      style: {fontSize: "12px", fontFamily: "var(--sans-serif, sans-serif)", overflow: "visible"},
      x: {domain},
      y: {domain: rows.map((row) => row.label), padding: 0.35},
      marks: [
        Plot.gridX(ticks),
        Plot.axisX(ticks, {label, labelAnchor: "center", labelArrow: "none", tickFormat: (x) => formatNumber(x)}),
        Plot.axisY({label: null, tickSize: 0}),
        Plot.link(rows.slice(0, -1), {x: "value", y1: "label", y2: "next", stroke: colourOf("muted"), strokeWidth: 1}),
        Plot.barX(bars, {x1: "from", x2: "value", y: "label", fill: colourOf("reserve"), stroke: colourOf("reserve")}),
        Plot.dot(ends, {x: "value", y: "label", r: 6, fill: colourOf("ink")}),
        Plot.text(rows, {y: "label", text: "figure", frameAnchor: "right", dx: 68, fontVariant: "tabular-nums"}),
        Plot.tip(rows, Plot.pointerY({x: "middle", y: "label", title: tip, fill: PAPER}))
      ]
    });
    return element(document, "div", {class: "chart"}, asImage(svg, `${label}. ${rows.map(tip).join("; ")}.`));
  };
  return Object.assign(keepingStyle(draw), {height});
}
