import * as Plot from "@observablehq/plot";
import {element} from "./element.js";
import {barMark, lineMark, PAPER, pointMark, ruleMark} from "./plot-marks.js";
import {legend} from "./patterns.js";
import {linearDomain, linearTicks, logDomain, logTicks, widen} from "./scales.js";
import type {Canvas, Chart, ChartSpec} from "./spec.js";
import {extent, layBars, positionsOf, readTraces} from "./traces.js";
import {describe, tickFormat, tipsOf} from "./chart-text.js";
import {keepingStyle} from "../../lib/notation/style.js";

/** The width of a digit in the charts' 12px type, with a little to spare. */
const DIGIT = 7.2;

/**
 * Lines, areas, dots and bars over one pair of axes.
 *
 * @example
 * chart(rows, {
 *   x: {key: "age", label: "Age (years)"},
 *   y: {label: "Claims (€)", unit: "money"},
 *   series: [{key: "claims", label: "Claims", quantity: "benefit", mark: "bar"}]
 * })({document, width: 640});
 */
export function chart(rows: readonly object[], spec: ChartSpec): Chart {
  const height = spec.height ?? 280;
  const drawn: Chart = (canvas) => draw(rows, spec, canvas, canvas.height ?? height);
  return Object.assign(keepingStyle(drawn), {height, stretches: true});
}

function draw(rows: readonly object[], spec: ChartSpec, {document, width}: Canvas, height: number): Element {
  const {x, y, rules = [], points = [], marks = []} = spec;
  const {traces, names} = readTraces(rows, spec);
  const notes = [...rules, ...points];
  const values = [...traces.flatMap(({samples}) => samples), ...notes].map(({y}) => y ?? NaN);
  const base = y.log ? (y.domain ?? logDomain(extent(values)))[0] : 0;
  const bars = layBars(traces, spec.bars, base);
  const positions = positionsOf(traces);

  const fromBase = bars.length > 0 || (!y.log && y.zero !== false);
  const heights = [...values, ...bars.map(({y2}) => y2), fromBase ? base : NaN];
  const [bottom, top] = y.domain ?? (y.log ? logDomain : linearDomain)(extent(heights));
  const edges = [...positions, ...bars.flatMap(({x1, x2}) => [x1, x2]), ...notes.map(({x}) => x ?? NaN)];
  const [left, right] = x.domain ?? (names.length ? [-0.5, names.length - 0.5] : widen(extent(edges)));
  const clip = Boolean(x.domain ?? y.domain) || Boolean(y.log && values.some((value) => value < bottom));

  const yTicks = y.log ? logTicks(bottom, top) : linearTicks([bottom, top], 5);
  const formatY = tickFormat(y.log ? 0 : Math.max(-bottom, top), y.unit);
  const marginLeft = Math.max(44, 12 + DIGIT * Math.max(...yTicks.map((tick) => formatY(tick).length)));

  const formatX = names.length ? (k: number) => names[k] : tickFormat(Math.max(-left, right), x.unit);
  const room = width - marginLeft - 20;
  const whole = positions.every(Number.isInteger);
  // Ticks can come half as close again as was asked for, and long labels need more than the usual room.
  const labelRoom = Math.max(70, 1.5 * (DIGIT * (formatX(Math.round(right)) ?? "").length + 8));
  const xTicks = names.length
    ? positions
    : linearTicks([left, right], room / labelRoom).filter((tick) => !whole || Number.isInteger(tick));
  const tips = {x: "x", y: "y", title: "text", fill: PAPER, lineWidth: 30, lineHeight: 1.25};

  const svg = Plot.plot({
    document,
    width,
    height,
    marginLeft,
    marginRight: 20,
    marginTop: 32,
    marginBottom: names.length ? 56 : 42,
    style: {fontSize: "12px", fontFamily: "var(--sans-serif, sans-serif)", overflow: "visible"},
    x: {type: "linear", domain: [left, right]},
    y: {type: y.log ? "log" : "linear", domain: [bottom, top]},
    marks: [
      Plot.gridY(yTicks),
      Plot.axisY(yTicks, {tickFormat: formatY, tickSize: 0, label: y.label, labelArrow: "none"}),
      Plot.axisX(xTicks, {
        tickFormat: formatX,
        label: x.label,
        labelAnchor: "center",
        labelArrow: "none",
        lineWidth: names.length ? room / names.length / 13 : undefined
      }),
      traces.map((trace) => (trace.mark === "bar" ? barMark(trace, bars, clip) : null)),
      bottom <= 0 && top >= 0 ? Plot.ruleY([0], {strokeOpacity: 0.6}) : null,
      traces.map((trace) => (trace.mark === "bar" ? null : lineMark(trace, fromBase ? base : bottom, clip))),
      rules.map((rule) => ruleMark(rule, (left + right) / 2)),
      points.map((point) => pointMark(point, (left + right) / 2)),
      ...marks,
      Plot.tip(tipsOf(traces, spec, names), Plot.pointerX(tips))
    ]
  });
  asImage(svg, spec.description ?? describe(traces, spec, names));
  return element(document, "div", {class: "chart"}, svg, traces.length > 1 && legend(document, traces));
}

/** Makes a Plot drawing one image with one description. Plot's labels on its groups mean nothing to a listener. */
export function asImage<Drawing extends Element>(svg: Drawing, description: string): Drawing {
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", description);
  return svg;
}
