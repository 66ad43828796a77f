import {formatNumber, formatSignificant, type Unit} from "../../lib/notation/format.js";
import type {ChartSpec} from "./spec.js";
import {positionsOf, type Trace} from "./traces.js";

const LARGE = [
  [1e12, "tn"],
  [1e9, "bn"],
  [1e6, "m"]
] as const;

/** Writes the ticks of an axis that reaches `largest`: "250,000", "1.5m", "12%". */
export function tickFormat(largest: number, unit?: Unit): (value: number) => string {
  const [size, suffix] = unit === "percent" ? [0.01, "%"] : (LARGE.find(([size]) => largest >= size) ?? [1, ""]);
  return (value) => {
    if (value === 0) return unit === "percent" ? "0%" : "0";
    const scaled = value / size;
    const extreme = Math.abs(scaled) >= 1e7 || Math.abs(scaled) < 1e-6;
    if (!extreme) return formatSignificant(scaled) + suffix;
    const [digits, power] = value.toExponential(3).split("e");
    return `${formatNumber(Number(digits))}e${power.replace("-", "−")}`;
  };
}

function place(x: number, spec: ChartSpec, names: readonly string[]): string {
  return names.length ? names[x] : formatNumber(x, spec.x.unit);
}

/** One tip for each x, listing every series there. */
export function tipsOf(traces: readonly Trace[], spec: ChartSpec, names: readonly string[]) {
  const lookups = traces.map(({label, samples}) => ({label, at: new Map(samples.map(({x, y}) => [x, y]))}));
  return positionsOf(traces).flatMap((x) => {
    const values = lookups.map(({label, at}) => ({label, y: at.get(x) ?? NaN})).filter(({y}) => !Number.isNaN(y));
    if (!values.length) return [];
    const lines = values.map(({label, y}) => `${label}: ${formatNumber(y, spec.y.unit)}`);
    const heading = names.length ? names[x] : `${spec.x.label}: ${place(x, spec, names)}`;
    return {x, y: Math.max(...values.map(({y}) => y)), text: [heading, ...lines].join("\n")};
  });
}

/** The chart in words: where each series starts and ends, and any peak or trough between. */
export function describe(traces: readonly Trace[], spec: ChartSpec, names: readonly string[]): string {
  const sentences = traces.map(({label, samples}) => {
    const drawn = samples.filter(({y}) => !Number.isNaN(y));
    const say = ({x, y}: (typeof drawn)[number]) => `${formatNumber(y, spec.y.unit)} at ${place(x, spec, names)}`;
    if (drawn.length <= 2 || names.length) return `${label}: ${drawn.map(say).join(", ") || "no values"}.`;
    const [first, last] = [drawn[0], drawn[drawn.length - 1]];
    const peak = drawn.reduce((a, b) => (b.y > a.y ? b : a));
    const trough = drawn.reduce((a, b) => (b.y < a.y ? b : a));
    const high = peak.y > Math.max(first.y, last.y) ? `, with a high of ${say(peak)}` : "";
    const low = trough.y < Math.min(first.y, last.y) ? `, with a low of ${say(trough)}` : "";
    return `${label} goes from ${say(first)} to ${say(last)}${high}${low}.`;
  });
  return [`Chart of ${spec.y.label} against ${spec.x.label}.`, ...sentences].join(" ");
}
