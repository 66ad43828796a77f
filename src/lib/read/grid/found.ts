import {quote} from "../../input/check.js";
import type {LifeTableOptions} from "../../mortality/life-table.js";
import {columnPlace, rowPlace} from "../file/sheet.js";
import type {TableLayout, Measure} from "../file/table-reading.js";
import {tableRates} from "./rates.js";
import type {Series} from "./series.js";
import {type RateUnit, UNIT_NAMES} from "./units.js";

/** A table that has been read, but not yet named. */
export interface Found {
  /** Where it came from; for a select table, its first column. */
  readonly series: Series;
  /** The labels and keys that belong to it. */
  readonly words: readonly string[];
  /** How it differs from other readings of the same cells. */
  readonly reading: readonly string[];
  readonly rates: Required<Pick<LifeTableOptions, "firstAge" | "qx">> & Pick<LifeTableOptions, "select">;
  readonly notes: readonly string[];
  readonly taken: string;
  readonly layout?: Omit<TableLayout, "sheet">;
}

export const MEASURE_NAMES: Readonly<Record<Measure, string>> = {
  qx: "death rates qx",
  px: "survival rates px",
  lx: "survivors lx",
  mx: "central death rates mx"
};

/** The table that one series gives, in a given measure and unit. */
export function foundIn(series: Series, measure: Measure, {per, note}: RateUnit): Found {
  const {sheet, points, labels, keys, decimal} = series;
  const {notes, ...rates} = tableRates(series, measure, per);
  const [{ageColumn, column}] = points;
  const rows = points.map(({row}) => row);
  const [firstRow, lastRow] = [Math.min(...rows), Math.max(...rows)];
  const folded = points.at(-1)!.column !== column;
  const only = keys.map(({column, text}) => ({column, text}));
  const taken = [
    `Ages from ${columnPlace(sheet, ageColumn)}, and ${MEASURE_NAMES[measure]} from ${columnPlace(sheet, column)}`,
    labels.length > 0 && `headed ${quote(labels.at(-1))}`,
    measure !== "lx" && UNIT_NAMES[per],
    folded ? "carrying on in the columns further right" : `${rowPlace(sheet, firstRow)} to ${rowPlace(sheet, lastRow)}`,
    ...keys.map((key) => `where ${key.header || columnPlace(sheet, key.column)} is ${quote(key.text)}`),
    sheet.name !== undefined && `on sheet ${quote(sheet.name)}`
  ];
  const across = Boolean(sheet.transposed);
  return {
    series,
    words: [...keys.map(({header, text}) => (/^\d{1,3}$/.test(text) ? `${header} ${text}`.trim() : text)), ...labels],
    reading: [],
    rates,
    notes: [...series.notes, ...notes, ...(note ? [note] : [])],
    taken: `${taken.filter(Boolean).join(", ")}.`,
    layout: folded
      ? undefined
      : {
          across,
          ageColumn,
          rateColumn: column,
          firstRow,
          lastRow,
          ...(only.length > 0 && {only}),
          measure,
          per,
          decimal
        }
  };
}
