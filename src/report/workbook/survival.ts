// From death rates and interest to the chance that each payment is made, and its discount.
import {INSTANT} from "../../lib/input/check.js";
import {isToSpouse} from "../../lib/payments/payments.js";
import {guaranteesRunning} from "../../lib/valuation/policy-states.js";
import {lifeColumns} from "./lives.js";
import type {WorkbookModel} from "./model.js";
import {column, type FormulaColumn, type FormulaTable} from "./formula-tables.js";
import {inSteps, wholeYears} from "./timeline.js";

/** Who must stay alive through a step: the first life, the second, both, or nobody, as under a guarantee. */
export type WhoSurvives = "X" | "Y" | "XY" | "Certain";

/** The formula for their chance of doing so. */
export const stepSurvival = (who: WhoSurvives): string => ({X: "[pX]", Y: "[pY]", XY: "[pX]*[pY]", Certain: "1"})[who];

/** The chance of being paid, seen from issue. */
export interface PaymentChance {
  /** At t. */
  readonly atStart: string;
  /** Weights something that happens within the step, given its formula for each set of lives that start the step. */
  within(each: (who: WhoSurvives) => string): string;
}

/** The key of the column with the chance that the life is alive, or that the status of the two holds. */
export const aliveKey = ({on}: WorkbookModel): string => (on === "first" ? "aliveX" : "status");

/** The chance of a payment to the life or to the spouse. One that is guaranteed is earned at the time `vests`. */
export function chanceOf(model: WorkbookModel, toSpouse: boolean, vests?: number): PaymentChance {
  const [own, both] = [aliveKey(model), "[aliveX]*[aliveY]"];
  if (vests !== undefined) {
    const earned = `[${own}@${model.timeline.rowAt(vests)}]`;
    const [atStart, who] = toSpouse ? [`[aliveY]*(1-${earned})`, "Y" as const] : [earned, "Certain" as const];
    return {atStart, within: (each) => `${atStart}*${each(who)}`};
  }
  if (toSpouse)
    return {atStart: "[aliveY]*(1-[aliveX])", within: (each) => `([aliveY]*${each("Y")}-${both}*${each("XY")})`};
  return {
    atStart: `[${own}]`,
    within: (each) =>
      model.on === "last"
        ? `([aliveX]*${each("X")}+[aliveY]*${each("Y")}-${both}*${each("XY")})`
        : `[${own}]*${each(model.on === "joint" ? "XY" : "X")}`
  };
}

/** The first column of any sheet that has the rows of the projection. */
export function timeColumn({timeline: {times}}: WorkbookModel, key: string): FormulaColumn {
  const format = times.every(Number.isInteger) ? "plain" : "years";
  return column(key, "Time t, in years", format, (row) => (key === "t" ? times[row] : "[t]"));
}

export function survivalTable(model: WorkbookModel): FormulaTable {
  const {lives, timeline, on} = model;
  const {times} = timeline;
  const [whoever, status] =
    on === "joint" ? ["both are", "[aliveX]*[aliveY]"] : ["either is", "[aliveX]+[aliveY]-[aliveX]*[aliveY]"];
  return {
    name: "Survival",
    title: "Survival and discount",
    about: "A step runs from one row to the next. Every chance of being alive or in force is seen from issue.",
    length: times.length,
    columns: [
      timeColumn(model, "t"),
      column(
        "year",
        "Policy year",
        "plain",
        inSteps(timeline, (row) => wholeYears(times[row]) + 1)
      ),
      ...lives.flatMap((insured) => lifeColumns(insured, timeline)),
      ...(on === "first" ? [] : [column("status", `Chance that ${whoever} alive at t`, "probability", () => status)]),
      column("inForce", "Chance that the policy is in force at t", "probability", (row) => inForce(model, times[row])),
      column("discount", "Value today of 1 at t", "factor", (row) => discountFormula(model, times[row], "[t]")),
      column(
        "v",
        "Discount over the step: v",
        "factor",
        inSteps(timeline, () => "[discount+1]/[discount]")
      )
    ]
  };
}

/** A policy is in force while there is somebody whom it may pay. */
function inForce(model: WorkbookModel, t: number): string {
  const {shape, live} = model.outline;
  const [vests] = guaranteesRunning(shape.cover, t);
  const own = chanceOf(model, false, vests).atStart;
  if (!shape.cover.some(isToSpouse)) return own;
  const spouse = chanceOf(model, true, vests).atStart;
  return `${own}+${live.reversion ? `IF(Spouse_share>0,${spouse},0)` : spouse}`;
}

/** The value at this row's time of 1 paid at a later one. */
export function discountFrom(model: WorkbookModel, row: number, paidAt: number): string {
  const paid = model.timeline.rowAt(paidAt);
  if (paid === row + 1) return "[v]";
  return `${paid < 0 ? discountFormula(model, paidAt, String(paidAt)) : `[discount@${paid}]`}/[discount]`;
}

/** On a curve: discount to the next maturity at its spot rate, and come back to t at the forward rate. */
function discountFormula({interest: {knots}}: WorkbookModel, t: number, time: string): string {
  if (knots.length === 0) return `1/(1+Interest_rate)^${time}`;
  const k = knots.findIndex((year) => year > t - INSTANT) + 1 || knots.length;
  if (Math.abs(knots[k - 1] - t) < INSTANT) return `1/(1+Spot_${k})^${time}`;
  return `(1+Forward_${k})^(Maturity_${k}-${time})/(1+Spot_${k})^Maturity_${k}`;
}
