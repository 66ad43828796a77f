// The best estimate: the projection again, with lapses at the end of each month and what a lapsing policy is paid.
import {monthlyLapses} from "../../lib/assumptions/lapse.js";
import type {Surrender} from "../../lib/assumptions/surrender.js";
import {INSTANT} from "../../lib/input/check.js";
import {LEGS} from "../../lib/valuation/legs.js";
import type {WorkbookModel} from "./model.js";
import {worthKey} from "./payments.js";
import {legsIn} from "./projection.js";
import {finalMaturity, netOutgo, soldKind} from "./reserves.js";
import {timeColumn} from "./survival.js";
import {column, type FormulaTable} from "./formula-tables.js";
import {inSteps, isDue, wholeYears} from "./timeline.js";

/** Surrender values as the workbook's inputs: a share of the reserve, or a list by anniversary. */
export function surrenderInputs(surrender: Surrender = {share: 0}): {
  share?: number;
  list?: readonly number[];
  perBenefit?: boolean;
} {
  if ("share" in surrender) return surrender;
  return "perBenefit" in surrender ? {list: surrender.perBenefit, perBenefit: true} : {list: surrender};
}

export function lapsesTable(model: WorkbookModel): FormulaTable {
  const {timeline, basis, contract, file} = model;
  const {times, last} = timeline;
  const sold = soldKind(model);
  const [listedYears, everyone] = [[basis.lapse].flat().length, monthlyLapses(1, contract.lapsesUntil)];
  const lapsesAfter = (row: number): boolean =>
    row < last && (isDue(times[row + 1], 12) || row + 1 === last) && everyone(wholeYears(12 * times[row])) > 0;
  const whenLapsing = (cell: (row: number) => string) => (row: number) => (lapsesAfter(row) ? cell(row) : undefined);
  const outgo = `[persistency]*(${netOutgo(model, sold, (stream) => `[${worthKey(stream)}]`)})`;
  return {
    name: "Lapses",
    title: `Best estimate, with lapses, in ${file.currency}`,
    about: `Cash flows are the Projection's, times the chance of not having lapsed: for one policy issued, at ${sold.premiumWords}.`,
    length: times.length,
    columns: [
      timeColumn(model, "lapseTime"),
      column(
        "lapse",
        "Share that lapse at the end of the step",
        "probability",
        whenLapsing((row) => `1-(1-Lapse_rate_${Math.min(listedYears, wholeYears(times[row]) + 1)})^(1/12)`)
      ),
      column("persistency", "Chance of not having lapsed by t", "probability", (row) =>
        row === 0 ? 1 : "[persistency-1]*(1-[lapse-1])"
      ),
      ...legsIn(model).map((leg) =>
        column(`left_${leg}`, LEGS[leg].label, "money", () => `[persistency]*[cash_${leg}]`)
      ),
      column(
        "surrenderValue",
        "Surrender value at the end of the step",
        "money",
        whenLapsing((row) => surrenderValue(model, times[row + 1]))
      ),
      column(
        "surrenders",
        "Surrenders",
        "money",
        inSteps(timeline, () => "[persistency]*[lapse]*[inForce+1]*[surrenderValue]")
      ),
      column("lapseOutgo", "Value at t of the step's outgo less premiums", "money", (row) =>
        row < last ? `${outgo}+[v]*[surrenders]` : outgo
      ),
      column("liability", "Best estimate, for one policy issued", "money", (row) =>
        row < last ? "[lapseOutgo]+[v]*[liability+1]" : "[lapseOutgo]"
      ),
      column(
        "liabilityEach",
        "Best estimate, for one policy in force",
        "money",
        () => "IF([persistency]*[inForce]>0,[liability]/([persistency]*[inForce]),0)"
      )
    ]
  };
}

/** A list is read along a straight line. One that stops at the last anniversary runs up to what is owed at the end. */
function surrenderValue(model: WorkbookModel, t: number): string {
  const {list, perBenefit} = surrenderInputs(model.basis.surrender);
  if (!list) return `Surrender_share*MAX(0,[${soldKind(model).key}+1])`;
  const listed = (year: number): string => `${perBenefit ? "Benefit*" : ""}Surrender_value_${year}`;
  const [lastListed, year, {term}] = [list.length - 1, wholeYears(t), model.contract];
  if (year < lastListed) return `${listed(year)}+([t+1]-${year})*(${listed(year + 1)}-${listed(year)})`;
  // A list need go no further than anybody does.
  if (t < lastListed + INSTANT || term > lastListed + 1) return listed(lastListed);
  const from = listed(lastListed);
  return `${from}+([t+1]-${lastListed})/(${term}-${lastListed})*(${finalMaturity(model)}-${from})`;
}
