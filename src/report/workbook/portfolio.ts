// The yearly table for the whole portfolio.
import {isContinuous} from "../../lib/payments/payments.js";
import {legsOn} from "../../lib/valuation/legs.js";
import type {WorkbookModel} from "./model.js";
import {inMoney} from "./projection.js";
import {reserveKinds} from "./reserves.js";
import {statesOf} from "./states.js";
import {keyOf} from "./streams.js";
import {column, type FormulaTable} from "./formula-tables.js";

export function portfolioTable(model: WorkbookModel): FormulaTable {
  const {file, lives, contract} = model;
  const {yearly} = model.timeline;
  const linked = (key: string) => (k: number) => `[${key}@${yearly[k]}]`;
  const inYear = (key: string, k: number): string => {
    const [from, to] = [`expected${key}@${yearly[k]}`, `expected${key}@${yearly[k + 1] - 1}`];
    return from === to ? `[${from}]` : `SUM([${from}:${to}])`;
  };
  const [closing, premiums] = [yearly.length - 1, keyOf("premiums")];
  const [atIssue] = statesOf(model);
  return {
    name: "Portfolio",
    title: `The whole portfolio, year by year, in ${file.currency}`,
    about:
      "Premiums, fund and reserve are on the net level premium. Claims take in annuities and refunds; whatever is due " +
      "on the last date is the last reserve.",
    length: yearly.length,
    width: Math.ceil(1.34 * Math.log10(file.lives * contract.benefit)) + 9,
    columns: [
      column("anniversary", "Time t, in years", "plain", linked("t")),
      column("age", lives.length > 1 ? "Age of the first life" : "Age", "plain", linked("ageX")),
      column("lives", "Policies in force", "money", (k) => `Lives*[inForce@${yearly[k]}]`),
      column("premiums", "Premiums of the year from t", "money", (k) =>
        k === closing ? 0 : `Lives*Level_premium*${inYear(premiums, k)}`
      ),
      column("claims", "Claims of the year to t", "money", (k) =>
        k === 0 ? 0 : `Lives*(${inMoney(model, legsOn("benefits"), "Level_premium", ({key}) => inYear(key, k - 1))})`
      ),
      column("fund", "Fund, with the premiums due at t", "money", (k) =>
        isContinuous(contract.premiums) || k === closing
          ? "[reserve]"
          : `[reserve]+Lives*Level_premium*[expected${premiums}@${yearly[k]}]`
      ),
      column("reserve", "Reserve", "money", () => "[lives]*[netEach]"),
      ...reserveKinds(model).flatMap(({key, heading}) => [
        column(`${key}Each`, `${heading}, for one policy`, "money", linked(key)),
        ...(atIssue ? [column(`${key}Living`, `${heading}, ${atIssue.words}`, "money", linked(key + atIssue.key))] : [])
      ])
    ]
  };
}
