import * as Plot from "@observablehq/plot";
import type {FanRow} from "../../lib/models/simulation/sample-statistics.js";
import {chart} from "./chart.js";
import type {ChartAxis, Chart, ChartSpec, Quantity, ChartSeries} from "./spec.js";
import {colourOf} from "./traces.js";

export interface FanSpec extends Pick<ChartSpec, "y" | "rules" | "height" | "description"> {
  readonly x: ChartAxis;
  readonly quantity: Quantity;
  /** Lines to draw with it, such as a single scenario. Their rows have the time in `t`. */
  readonly series?: readonly ChartSeries[];
}

/** Many scenarios at once: the median, a dark band that holds half of them and a pale one that holds nine in ten. */
export function fan(rows: readonly FanRow[], {x, quantity, series = [], ...spec}: FanSpec): Chart {
  const band = (y1: keyof FanRow, y2: keyof FanRow, fillOpacity: number) =>
    Plot.areaY(rows, {x: "t", y1, y2, fill: colourOf(quantity), fillOpacity});
  return chart(rows, {
    height: 340,
    ...spec,
    x: {...x, key: "t"},
    series: [
      {key: "p95", label: "95th percentile", quantity, pattern: 1},
      {key: "p50", label: "Median", quantity, pattern: series.length ? 3 : 0},
      {key: "p5", label: "5th percentile", quantity, pattern: 2},
      ...series
    ],
    marks: [band("p5", "p95", 0.12), band("p25", "p75", 0.22)]
  });
}
