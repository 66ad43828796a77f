import type {ProjectionRow} from "../lib/projection/project.js";
import {LEGS, legsOn} from "../lib/valuation/legs.js";
import type {Column} from "./table.js";

const BENEFITS = [
  ...legsOn("benefits").map((key) => ({key, label: LEGS[key].label})),
  {key: "surrenders", label: "Surrenders"}
];

/** A column for each kind of benefit that occurs, and their total. One kind alone is its own total. */
function benefitColumns(rows: readonly ProjectionRow[]): Column[] {
  const kinds = BENEFITS.filter(({key}) => rows.some((row) => row[key as keyof ProjectionRow]));
  const columns =
    kinds.length > 1
      ? [...kinds, {key: "benefits", label: "All benefits"}]
      : [{key: "benefits", label: kinds[0]?.label ?? "Benefits"}];
  return columns.map((column) => ({...column, unit: "money"}));
}

/** The columns of a monthly projection. Those for lapses and expenses appear only when there are some. */
export function projectionColumns(
  {lapses = false, expenses = false} = {},
  rows: readonly ProjectionRow[] = []
): Column[] {
  const columns: (Column | false)[] = [
    {key: "month", label: "Month", symbol: "t"},
    {key: "age", label: "Age", decimals: 2},
    {key: "deathRate", label: "Death rate", symbol: "q_t", unit: "probability"},
    lapses && {key: "lapseRate", label: "Lapse rate", symbol: "w_t", unit: "probability"},
    {key: "survival", label: "Survival", symbol: lapses ? undefined : "\\ell_t", unit: "probability"},
    lapses && {key: "inForce", label: "In force", symbol: "\\ell_t", unit: "probability"},
    {key: "premiums", label: "Premiums", unit: "money"},
    ...benefitColumns(rows),
    expenses && {key: "expenses", label: "Expenses", unit: "money"},
    expenses && {key: "claimExpenses", label: "Claim expenses", unit: "money"},
    {key: "spot", label: "Spot", unit: "percent", decimals: 3},
    {key: "forward", label: "Forward", unit: "percent", decimals: 3},
    {key: "discount", label: "Discount", symbol: "v_t", unit: "factor"},
    {key: "pvBenefits", label: "PV benefits", unit: "money"},
    expenses && {key: "pvExpenses", label: "PV expenses", unit: "money"},
    {key: "pvPremiums", label: "PV premiums", unit: "money"},
    {key: "liability", label: "Liability per policy at the start", symbol: "L_t", unit: "money"},
    {key: "reserve", label: "Reserve per policy in force", symbol: "L_t/\\ell_t", unit: "money"}
  ];
  return columns.filter((column) => column !== false);
}
