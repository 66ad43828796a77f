import type {Column} from "../../views/table.js";

/** The columns for the rows of `reserves`. */
export function reserveColumns(withExpenses: boolean): Column[] {
  return [
    {key: "t", label: "Year", unit: "plain"},
    {key: "age", label: "Age", unit: "plain"},
    {key: "survival", label: "Alive", unit: "probability"},
    {key: "benefits", label: "Future benefits", unit: "money"},
    ...(withExpenses ? [{key: "expenses", label: "Future expenses", unit: "money"} as const] : []),
    {key: "premiums", label: "Future premiums", unit: "money"},
    {key: "reserve", label: "Reserve", unit: "money"}
  ];
}
