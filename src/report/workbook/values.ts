// The backward recursions for a policy on one status, and the reserves that are made from them.
import {INSTANT} from "../../lib/input/check.js";
import type {BasisFile} from "../basis/schema.js";
import {inSteps} from "./lives.js";
import {type Column, column} from "./tables.js";
import {isDue, type Timeline} from "./timeline.js";

/** What keeps a policy in force. */
export interface Status {
  /** Ends the keys of its columns. */
  readonly id: string;
  label(words: string): string;
  /** Formulas for the chance of surviving the step, and for the value of 1 a year paid continuously through it. */
  readonly p: string;
  readonly flow: string;
}

export const isPaying = ({times, premiumTerm}: Timeline, row: number): boolean => times[row] < premiumTerm - INSTANT;

export function valueColumns(
  {product, expenses}: BasisFile,
  timeline: Timeline,
  {id, label, p, flow}: Status
): Column[] {
  const {times, last, rowAt} = timeline;
  const {frequency, premiumFrequency} = product;
  const claim = (row: number): string => {
    if (frequency === "continuous") return `1-[v]*${p}-[force]*${flow}`;
    const paid = rowAt((Math.floor(times[row] * frequency + INSTANT) + 1) / frequency);
    return paid === row + 1 ? `(1-${p})*[v]` : `(1-${p})*[discount@${paid}]/[discount]`;
  };
  const premium = (row: number): number | string => {
    if (!isPaying(timeline, row)) return 0;
    if (premiumFrequency === "continuous") return flow;
    return isDue(times[row], premiumFrequency) ? 1 / premiumFrequency : 0;
  };
  const backwards = (key: string, heading: string, now: (row: number) => string, atEnd = 0): Column =>
    column(key + id, label(heading), "factor", (row) => (row === last ? atEnd : `${now(row)}[v]*${p}*[${key}${id}+1]`));
  const columns = [
    column(`claim${id}`, label("Value at t of 1 on death in the step"), "probability", inSteps(timeline, claim)),
    backwards("cover", "Value at t of all cover of 1: A", () => `[claim${id}]+`, Number(product.type === "endowment")),
    column(`due${id}`, label("Value at t of the step's premium, for 1 a year"), "factor", inSteps(timeline, premium)),
    backwards("annuity", "Value at t of all premiums of 1 a year: a", () => `[due${id}]+`)
  ];
  if (!expenses) return columns;
  return [
    ...columns,
    backwards("first", "The part of a paid in the first year", (row) =>
      times[row] < 1 - INSTANT ? `[due${id}]+` : ""
    ),
    backwards("upkeep", "Value at t of 1 at the start of each year", (row) => (isDue(times[row], 1) ? "1+" : ""))
  ];
}

export interface ReserveKind {
  readonly key: string;
  readonly heading: string;
  /** For a policy in force in a row, on the status with that id. */
  formula(id: string, row: number): string;
}

/** The value of the benefits and of the expenses that do not depend on the premium. */
export const outgo = (id: string, row: number): string =>
  `(Benefit+Claim_expense)*[cover${id}]+Maintenance_expense*[upkeep${id}]${row === 0 ? "+Acquisition_expense" : ""}`;

/** The value of premiums of 1 a year, less the shares of them that go on expenses. */
export const keptPremiums = (id: string): string =>
  `(1-First_year_share)*[first${id}]+(1-Premium_share)*([annuity${id}]-[first${id}])`;

export function reserveKinds({expenses, product}: BasisFile): ReserveKind[] {
  const net = (premium: string) => (id: string) => `Benefit*[cover${id}]-${premium}*[annuity${id}]`;
  const gross = (premium: string) => (id: string, row: number) => `${outgo(id, row)}-${premium}*(${keptPremiums(id)})`;
  const charged = (expenses ? gross : net)("Premium_charged");
  return [
    {key: "net", heading: "Net premium reserve", formula: net("Level_premium")},
    ...(expenses ? [{key: "gross", heading: "Gross premium reserve", formula: gross("Gross_premium")}] : []),
    ...(product.premium === undefined
      ? []
      : [{key: "charged", heading: "Reserve at the premium charged", formula: charged}])
  ];
}
