import * as Plot from "@observablehq/plot";
import {lookOf} from "./patterns.js";
import type {ChartPoint, Rule} from "./spec.js";
import {colourOf, type LaidBar, type Trace} from "./traces.js";

export const PAPER = "var(--paper, white)";
const halo = {stroke: PAPER, strokeWidth: 4, fontWeight: 600};

export function barMark(trace: Trace, bars: readonly LaidBar[], clip: boolean): Plot.Markish {
  const own = bars.filter((bar) => bar.trace === trace && bar.y1 !== bar.y2);
  const outline = trace.pattern > 0 && own.length <= 150 ? {stroke: trace.colour, strokeWidth: 0.75} : {};
  const {fillOpacity} = lookOf(trace);
  return Plot.rect(own, {x1: "x1", x2: "x2", y1: "y1", y2: "y2", fill: trace.colour, fillOpacity, clip, ...outline});
}

export function lineMark(trace: Trace, base: number, clip: boolean): Plot.Markish {
  const {samples, mark, colour} = trace;
  const {dash, symbol} = lookOf(trace);
  const shared = {x: "x", y: "y", stroke: colour, clip};
  if (mark === "dot" || samples.length === 1) return Plot.dot(samples, {...shared, symbol: symbol.name, r: 3.5});
  const curve = mark === "step" ? "step-after" : "linear";
  return [
    mark === "area" ? Plot.areaY(samples, {x: "x", y1: base, y2: "y", fill: colour, fillOpacity: 0.14, clip}) : null,
    Plot.line(samples, {...shared, curve, strokeWidth: 2, strokeDasharray: dash})
  ];
}

/** A label beside x goes on whichever side has more room. */
function beside(x: number, middle: number) {
  return x > middle ? ({textAnchor: "end", dx: -7} as const) : ({textAnchor: "start", dx: 7} as const);
}

export function ruleMark({x, y, label, quantity}: Rule, middle: number): Plot.Markish {
  const line = {stroke: colourOf(quantity), strokeWidth: 1.25, strokeDasharray: "4 3"};
  const text = {text: () => label, fill: colourOf(quantity), ...halo};
  if (x === undefined) {
    return [Plot.ruleY([y], line), label ? Plot.text([0], {...text, y, frameAnchor: "right", dy: -9}) : null];
  }
  const top = {...text, x, frameAnchor: "top", ...beside(x, middle)} as const;
  return [Plot.ruleX([x], line), label ? Plot.text([0], top) : null];
}

export function pointMark({x, y, label, quantity}: ChartPoint, middle: number): Plot.Markish {
  const fill = colourOf(quantity);
  return [
    Plot.dot([0], {x, y, r: 5, fill, stroke: PAPER}),
    label ? Plot.text([0], {x, y, text: () => label, fill, dy: -11, ...beside(x, middle), ...halo}) : null
  ];
}
