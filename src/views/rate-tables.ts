import type {SpotCurve} from "../lib/interest/spot-curve.js";
import type {Mortality} from "../lib/mortality/mortality.js";
import {selectRows, ultimateRows} from "../lib/life/rate-rows.js";
import {toCsv} from "./csv.js";
import {cellOf, type Column} from "./table.js";

/** Rates to show or to save. The columns' keys are headers that the readers understand. */
export interface RateSheet {
  readonly rows: readonly object[];
  readonly columns: readonly Column[];
}

const RATE = {unit: "probability"} as const;

export function mortalitySheet(mortality: Mortality): RateSheet {
  if (!mortality.select) {
    const rate = {key: "qx", label: "Death rate", symbol: "q_x", ...RATE};
    return {rows: ultimateRows(mortality), columns: [{key: "age", label: "Age", symbol: "x"}, rate]};
  }
  const {years} = mortality.select;
  const durations = Array.from({length: years}, (_, k) => (k ? `[x]+${k}` : "[x]"));
  return {
    rows: selectRows(mortality).map(({selectedAt, select, age, ultimate}) => ({
      "age at selection": selectedAt,
      ...Object.fromEntries(select.map((q, k) => [`q${durations[k]}`, q])),
      ultimate,
      "attained age": age
    })),
    columns: [
      {key: "age at selection", label: "Age at selection", symbol: "x"},
      ...durations.map((duration) => ({key: `q${duration}`, symbol: `q_{${duration}}`, ...RATE})),
      {key: "ultimate", label: "Ultimate", symbol: `q_{x+${years}}`, ...RATE},
      {key: "attained age", label: "Age", symbol: `x+${years}`}
    ]
  };
}

/** A CSV that `readTables` reads back to the same rates. */
export function mortalityCsv(mortality: Mortality): string {
  const {rows, columns} = mortalitySheet(mortality);
  if (!mortality.select) return toCsv(rows, columns);
  const selected = rows.filter((row) => cellOf(row, "age at selection") !== undefined);
  if (selected.length === rows.length) return toCsv(rows, columns.slice(0, -1));
  // Some ultimate rates follow no age at selection, so they all go in a block of their own.
  const ultimate = ultimateRows(mortality).map(({age, qx}) => ({age, ultimate: qx}));
  return `${toCsv(selected, columns.slice(0, -2))}\n${toCsv(ultimate, [{key: "age"}, {key: "ultimate"}])}`;
}

/** A CSV that `readCurves` reads back to the same rates. */
export function curveCsv(curve: SpotCurve): string {
  const {rows, columns} = curveSheet(curve);
  return toCsv(rows, columns);
}

export function curveSheet({rates}: SpotCurve): RateSheet {
  const spot = {key: "spot", label: "Spot rate", unit: "percent", decimals: 3} as const;
  return {rows: rates, columns: [{key: "year", label: "Maturity (years)"}, spot]};
}
