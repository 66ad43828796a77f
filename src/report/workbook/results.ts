// The premiums, and the yearly table for the whole portfolio.
import type {BasisFile} from "../basis/schema.js";
import {inForceKey, integralOf} from "./projection.js";
import {type Address, type Column, column, type Table} from "./tables.js";
import type {Timeline} from "./timeline.js";
import {isPaying, keptPremiums, outgo, reserveKinds} from "./values.js";
import {figure, type Format, type Row, type Sheet, text} from "./xlsx/sheet.js";

export function premiumsSheet({product, expenses, currency}: BasisFile, address: Address): Sheet {
  const line = (label: string, name: string, formula: string, about: string, format: Format = "money"): Row => [
    text(label),
    figure(address(formula, "Premiums"), format, name),
    text(`   ${about}`)
  ];
  const m = product.premiumFrequency;
  const instalment = (label: string, kind: string): Row[] =>
    m === 1 || m === "continuous"
      ? []
      : [line(label, `${kind}_instalment`, `${kind}_premium/${m}`, `Paid ${m} times a year`)];
  const rows = [
    [text(`Premiums for one policy, in ${currency}`, "title")],
    [],
    line("Value of cover of 1: A", "Cover_value", "[cover]", "From the first row of the projection", "factor"),
    line("Value of premiums of 1 a year: a", "Annuity_value", "[annuity]", "From the same row", "factor"),
    line("Net single premium", "Single_premium", "Benefit*Cover_value", "Benefit × A"),
    line("Net level premium, for a year", "Level_premium", "Single_premium/Annuity_value", "Single premium ÷ a"),
    ...instalment("Net instalment", "Level")
  ];
  if (expenses) {
    const kept = `${keptPremiums("")}-Profit_share*Annuity_value`;
    rows.push(
      [],
      line(
        "Value of benefits and fixed expenses",
        "Outgo_value",
        outgo("", 0),
        "With acquisition, maintenance and claims"
      ),
      line(
        "Value of what is kept of 1 a year",
        "Kept_value",
        kept,
        "a, less the shares for expenses and profit",
        "factor"
      ),
      line("Gross premium, for a year", "Gross_premium", "Outgo_value/Kept_value", "The first of these ÷ the second"),
      ...instalment("Gross instalment", "Gross")
    );
  }
  if (product.premium !== undefined) {
    const about = "Below zero, the premiums are worth more than the outgo";
    rows.push([], line("Reserve at issue, at the premium charged", "Reserve_at_issue", "[charged]", about));
  }
  return {name: "Premiums", widths: [40, 20, 54], rows};
}

export function portfolioTable(basis: BasisFile, timeline: Timeline): Table {
  const {yearly} = timeline;
  const inForce = inForceKey(basis);
  const continuous = basis.product.premiumFrequency === "continuous";
  const linked =
    (key: string): Column["cell"] =>
    (k) =>
      `[${key}@${yearly[k]}]`;
  const premiums = (k: number): number | string => {
    if (k === yearly.length - 1) return 0;
    const [from, to] = [yearly[k], yearly[k + 1] - 1];
    if (continuous) return `Lives*Level_premium*SUM([collected@${from}:collected@${to}])`;
    if (from === to) return `[lives]*Level_premium*[due@${from}]`;
    return `Lives*Level_premium*SUMPRODUCT([${inForce}@${from}:${inForce}@${to}],[due@${from}:due@${to}])`;
  };
  return {
    name: "Portfolio",
    title: `The whole portfolio, year by year, in ${basis.currency}`,
    about:
      "Premiums, fund and reserve are on the net level premium. Claims are death claims; a maturity is the last reserve.",
    length: yearly.length,
    width: Math.ceil(1.34 * Math.log10(basis.lives * basis.product.benefit)) + 7,
    columns: [
      column("anniversary", "Time t, in years", "plain", linked("t")),
      column("age", basis.secondLife ? "Age of the first life" : "Age", "plain", linked("ageX")),
      column("lives", "Policies in force", "money", (k) => `Lives*[${inForce}@${yearly[k]}]`),
      column("premiums", "Premiums of the year from t", "money", premiums),
      column("claims", "Claims of the year to t", "money", (k) => (k === 0 ? 0 : "Benefit*([lives-1]-[lives])")),
      column("fund", "Fund, with the premiums due at t", "money", (k) =>
        continuous || k === yearly.length - 1 ? "[reserve]" : `[reserve]+[lives]*Level_premium*[due@${yearly[k]}]`
      ),
      column("reserve", "Reserve", "money", () => "[lives]*[netEach]"),
      ...reserveKinds(basis).map(({key, heading}) =>
        column(`${key}Each`, `${heading}, for one policy`, "money", linked(key))
      )
    ]
  };
}

/** Continuous premiums at face value, which the yearly table adds up. */
export function collectedColumn(basis: BasisFile, timeline: Timeline): Column {
  return column("collected", "Premiums of 1 a year expected in the step, per policy issued", "factor", (row) =>
    row < timeline.last && isPaying(timeline, row) ? `[${inForceKey(basis)}]*${integralOf(basis, "lived")}` : 0
  );
}
