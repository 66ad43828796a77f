import type {LifeTable} from "../../mortality/mortality.js";
import type {Decimal} from "./numbers.js";

/** What a column of a life table holds: death or survival probabilities, survivors, or central death rates. */
export type Measure = "qx" | "px" | "lx" | "mx";

/** What a rate is out of: 1 for a fraction, 1000 for per mille. */
export type Per = 1 | 100 | 1000 | 10_000 | 100_000;

/**
 * Where one table stands in a file of cells. Everything counts from 0. When the ages run `across`, rows and columns
 * swap: `ageColumn` is then the row of ages.
 */
export interface TableLayout {
  readonly sheet: number;
  readonly across: boolean;
  readonly ageColumn: number;
  readonly rateColumn: number;
  readonly firstRow: number;
  readonly lastRow: number;
  /** Keeps only the rows with this text in these columns, where several tables share the same columns. */
  readonly only?: readonly {readonly column: number; readonly text: string}[];
  readonly measure: Measure;
  readonly per: Per;
  /** Settles numbers such as "1,234", where nothing else in the column does. */
  readonly decimal?: Decimal;
}

/** A mortality from a file, with an account of how it was read. */
export interface TableReading extends LifeTable {
  /** Which columns and units were taken, in a sentence or two. */
  readonly taken: string;
  /** For a table that is one column of cells: what to change, and pass back, to correct the reading. */
  readonly layout?: TableLayout;
}
