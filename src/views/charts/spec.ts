import type {Markish} from "@observablehq/plot";
import type {Unit} from "../../lib/notation/format.js";

/** Where a chart is drawn: a browser's document or one made without a browser, and a width in pixels. */
export interface Canvas {
  readonly document: Document;
  readonly width: number;
}

/** A chart that is ready to be drawn at any width. */
export interface Chart {
  (canvas: Canvas & {readonly height?: number}): Element;
  /** The room to keep for it, in pixels. */
  readonly height?: number;
  /** Whether it can be drawn at another height than that. */
  readonly stretches?: boolean;
}

/** A quantity has one colour in prose, formulas and charts. */
export type Quantity =
  "survival" | "death" | "premium" | "benefit" | "reserve" | "fund" | "interest" | "expense" | "ink" | "muted";

export interface ChartAxis {
  /** With its unit: "Age (years)". */
  readonly label: string;
  /** How a value is shown in a tip. With `percent`, the ticks are percentages too. */
  readonly unit?: Unit;
  readonly domain?: readonly [number, number];
}

export interface ChartSeries {
  /** The column that holds the values. A row without a number there leaves a gap. */
  readonly key: string;
  readonly label: string;
  readonly quantity: Quantity;
  /** A line by default. */
  readonly mark?: "line" | "step" | "area" | "dot" | "bar";
  /** Rows of its own, in place of the chart's. */
  readonly rows?: readonly object[];
  /** Which dash, symbol or fill: 0 is solid. By default each series of a kind takes the next one. */
  readonly pattern?: number;
}

/** A level line at `y`, or an upright one at `x`. */
export interface Rule {
  readonly x?: number;
  readonly y?: number;
  readonly label?: string;
  readonly quantity?: Quantity;
}

export interface ChartPoint extends Rule {
  readonly x: number;
  readonly y: number;
}

export interface ChartSpec {
  /** The column may hold numbers, or names for a bar each. */
  readonly x: ChartAxis & {readonly key: string};
  /** The axis includes zero unless `zero` is false or the scale is logarithmic. */
  readonly y: ChartAxis & {readonly log?: boolean; readonly zero?: boolean};
  readonly series: readonly ChartSeries[];
  /** Bars are stacked by default, gains upwards and losses downwards. */
  readonly bars?: "stacked" | "grouped";
  /** Earlier rows, such as a pinned result's. Each series is drawn again from them, in grey. */
  readonly ghost?: readonly object[];
  readonly rules?: readonly Rule[];
  readonly points?: readonly ChartPoint[];
  /** Any further Plot marks, drawn on top. */
  readonly marks?: readonly Markish[];
  readonly height?: number;
  /** The text alternative. By default it says where each series starts, peaks and ends. */
  readonly description?: string;
}
