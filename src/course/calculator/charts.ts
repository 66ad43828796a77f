import {LEGS, legsOn} from "../../lib/valuation/legs.js";
import type {ProductValues} from "./any-product.js";
import {chart} from "../../views/charts/chart.js";
import type {Chart, ChartSeries} from "../../views/charts/spec.js";

/** A bar for each kind of benefit, if there are several. */
function benefitBars(years: ProductValues["years"]): ChartSeries[] {
  const kinds = legsOn("benefits").filter((leg) => years.some((year) => year[leg] !== 0));
  const bars =
    kinds.length > 1 ? kinds.map((key) => ({key, label: LEGS[key].label})) : [{key: "benefits", label: "Benefits"}];
  return bars.map((bar) => ({...bar, quantity: "benefit", mark: "bar"}));
}

/** The general calculator's charts, with a pinned result as their ghost. `t` is the time of its headline reserve. */
export function productCharts(
  {years, path, reserve}: ProductValues,
  t: number,
  pinned?: ProductValues
): Record<"years" | "reserve", {chart: Chart; caption: string}> {
  return {
    years: {
      chart: chart(years, {
        x: {key: "year", label: "Policy year"},
        y: {label: "Worth today (€)", unit: "money"},
        series: [...benefitBars(years), {key: "premiums", label: "Net premiums", quantity: "premium", mark: "bar"}],
        ghost: pinned?.years
      }),
      caption:
        "What each year’s payments are worth today, with the insurer’s outgo above the line and its income below. " +
        "The two sets of bars have the same total."
    },
    reserve: {
      chart: chart(path, {
        x: {key: "t", label: "Years since the sale"},
        y: {label: "For each surviving policy (€)", unit: "money"},
        series: [
          {key: "reserve", label: "Reserve", quantity: "reserve", mark: "area"},
          {key: "benefits", label: "Future benefits", quantity: "benefit"},
          {key: "premiums", label: "Future premiums", quantity: "premium"}
        ],
        ghost: pinned?.path,
        points: [{x: t, y: reserve.value, quantity: "reserve"}]
      }),
      caption:
        "The reserve makes up what the premiums still to come will not pay for. The lines join the anniversaries, " +
        "each taken just before that day’s premium. The dot is the exact reserve at your time."
    }
  };
}
