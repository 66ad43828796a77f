import type {Bin} from "../../lib/models/simulation/sample-statistics.js";
import {chart} from "./chart.js";
import type {ChartAxis, Chart, ChartSpec, Quantity} from "./spec.js";

export interface HistogramSpec extends Pick<ChartSpec, "rules" | "height" | "description"> {
  readonly x: ChartAxis;
  /** What is counted: "Clients". */
  readonly counting: string;
  readonly quantity: Quantity;
}

/** A bar for each bin, standing over the bin's middle. */
export function histogram(bins: readonly Bin[], {x, counting, quantity, ...spec}: HistogramSpec): Chart {
  return chart(bins, {
    height: 220,
    ...spec,
    x: {...x, key: "middle"},
    y: {label: counting, unit: bins.every(({count}) => Number.isInteger(count)) ? "plain" : "count"},
    series: [{key: "count", label: counting, quantity, mark: "bar"}]
  });
}
