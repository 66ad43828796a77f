import type {ChartSpec, Quantity, ChartSeries} from "./spec.js";

export interface TracePoint {
  readonly x: number;
  /** NaN where there is nothing to draw. */
  readonly y: number;
}

/** A series with its values read and its look settled. */
export interface Trace {
  readonly label: string;
  readonly colour: string;
  readonly mark: NonNullable<ChartSeries["mark"]>;
  readonly pattern: number;
  readonly samples: readonly TracePoint[];
}

export interface LaidBar {
  readonly trace: Trace;
  readonly x1: number;
  readonly x2: number;
  readonly y1: number;
  readonly y2: number;
}

export function colourOf(quantity: Quantity = "ink"): string {
  return `var(--${quantity === "ink" || quantity === "muted" ? "" : "q-"}${quantity}, currentColor)`;
}

/** Reads each series from its rows. Names on the x axis are numbered from 0, in the order they appear. */
export function readTraces(rows: readonly object[], spec: ChartSpec): {traces: Trace[]; names: string[]} {
  const names: string[] = [];
  const position = (x: unknown) => {
    if (typeof x !== "string") return Number(x);
    return names.includes(x) ? names.indexOf(x) : names.push(x) - 1;
  };
  const drawable = (y: unknown): y is number => Number.isFinite(y) && (!spec.y.log || (y as number) > 0);
  const used = {line: 0, dot: 0, bar: 0};

  const ghosts = (spec.ghost ? spec.series : []).map(({key, label, mark}, k): ChartSeries => ({
    key,
    label: `${label}, pinned`,
    quantity: "muted",
    mark: mark === "bar" ? "dot" : "line",
    rows: spec.ghost,
    ...(mark !== "bar" && {pattern: [4, 2, 3][k % 3]})
  }));
  const traces = [...spec.series, ...ghosts].map(({key, label, quantity, mark = "line", rows: own = rows, pattern}) => {
    const next = used[mark === "bar" || mark === "dot" ? mark : "line"]++;
    const samples = (own as readonly Record<string, unknown>[]).map((row) => {
      const y = row[key];
      return {x: position(row[spec.x.key]), y: drawable(y) ? y : NaN};
    });
    return {label, colour: colourOf(quantity), mark, pattern: pattern ?? next, samples};
  });
  return {traces, names};
}

/** Every x that has a value, in order. */
export function positionsOf(traces: readonly Trace[]): number[] {
  return [...new Set(traces.flatMap(({samples}) => samples.map(({x}) => x)))].sort((a, b) => a - b);
}

/** The corners of every bar, rising or falling from `base`. */
export function layBars(traces: readonly Trace[], layout: ChartSpec["bars"], base: number): LaidBar[] {
  const barred = traces.filter(({mark}) => mark === "bar");
  const xs = positionsOf(barred);
  const gap = xs.length > 1 ? xs.slice(1).reduce((least, x, k) => Math.min(least, x - xs[k]), Infinity) : 1;
  const span = gap * (xs.length > 150 ? 1 : 0.8);
  const grouped = layout === "grouped";
  const width = grouped ? span / barred.length : span;
  const gains = new Map<number, number>();
  const losses = new Map<number, number>();

  return barred.flatMap((trace, index) =>
    trace.samples.flatMap(({x, y}) => {
      if (Number.isNaN(y)) return [];
      const pile = y < 0 ? losses : gains;
      const below = grouped ? 0 : (pile.get(x) ?? 0);
      pile.set(x, below + y);
      const x1 = x - span / 2 + (grouped ? index * width : 0);
      return {trace, x1, x2: x1 + width, y1: below || base, y2: below + y};
    })
  );
}

/** The least and the greatest of the finite values, or 0 and 1 if there are none. */
export function extent(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  return finite.length ? [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))] : [0, 1];
}
