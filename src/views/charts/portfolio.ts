import type {PortfolioRow} from "../../lib/projection/portfolio-path.js";
import {chart} from "./chart.js";
import type {Chart, ChartSpec} from "./spec.js";

/** A portfolio's expected path in four charts by age, each with a caption that says what to notice. */
export function portfolioCharts(
  path: readonly PortfolioRow[],
  currency = "€",
  ghost?: readonly PortfolioRow[],
  {claims = "Claims", lives = "Lives"}: {claims?: string; lives?: string} = {}
): Record<"premiums" | "claims" | "lives" | "fund", {chart: Chart; caption: string}> {
  const byAge = (y: ChartSpec["y"], ...series: ChartSpec["series"]) =>
    chart(path, {x: {key: "age", label: "Age (years)"}, y, series, ghost, height: 240});
  const money = (name: string) => ({label: `${name} (${currency})`, unit: "money"}) as const;
  const dips = path.some(({reserve}) => reserve <= -0.005);
  return {
    premiums: {
      chart: byAge(money("Premiums"), {key: "premiums", label: "Premiums", quantity: "premium", mark: "bar"}),
      caption: "Premiums come in at the start of each year of the premium period, and only from those still alive."
    },
    claims: {
      chart: byAge(money(claims), {key: "claims", label: claims, quantity: "benefit", mark: "bar"}),
      caption: "Claims follow the death rate. Each bar is the year just ended, so there is none at the age of entry."
    },
    lives: {
      chart: byAge({label: lives, unit: "count", zero: false}, {key: "lives", label: lives, quantity: "survival"}),
      caption:
        "The expected survivors. The axis is fitted to their range, so read its figures before judging the slope."
    },
    fund: {
      chart: byAge(
        money("Fund and reserve"),
        {key: "fund", label: "Fund", quantity: "fund"},
        {key: "reserve", label: "Reserve", quantity: "reserve"}
      ),
      caption: dips
        ? "The fund is the reserve plus that day’s premiums. Below zero, claims have run ahead of the premiums so far."
        : "The fund is the reserve plus that day’s premiums. The last claims use it up exactly."
    }
  };
}
