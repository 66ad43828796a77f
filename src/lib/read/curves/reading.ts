import type {Progress} from "../file/open.js";
import type {SpotRate} from "../../interest/spot-curve.js";
import type {Decimal} from "../file/numbers.js";

/** What a rate is out of: 1 for a fraction, 100 for percent, 10,000 for basis points. */
export type CurvePer = 1 | 100 | 10_000;

/**
 * Where one curve stands in a file of cells. Everything counts from 0. When the maturities run `across`, rows and
 * columns swap: `yearColumn` is then the row of maturities.
 */
export interface CurveLayout {
  readonly sheet: number;
  readonly across: boolean;
  readonly yearColumn: number;
  readonly rateColumn: number;
  readonly firstRow: number;
  readonly lastRow: number;
  readonly per: CurvePer;
  /** 1 where the maturities are an index that counts from 0, so that row 0 holds the one-year rate. */
  readonly yearShift: 0 | 1;
  /** Settles numbers such as "1,234", where nothing else in the column does. */
  readonly decimal?: Decimal;
}

/** A yield curve from a file, with an account of how it was read. */
export interface CurveReading {
  readonly name: string;
  /** Annual effective spot rates, in order of maturity. */
  readonly rates: readonly SpotRate[];
  readonly notes: readonly string[];
  /** Which columns and units were taken, in a sentence. */
  readonly taken: string;
  /** For a curve that is one run of cells: what to change, and pass back, to correct the reading. */
  readonly layout?: CurveLayout;
}

export interface ReadCurveOptions {
  /** Takes exactly these cells, in place of finding the layout. Start from the `layout` of an earlier reading. */
  readonly layout?: CurveLayout;
  readonly onProgress?: Progress;
}
