// What the page and the reading worker say to each other.
import type {Decimal} from "../../lib/read/file/numbers.js";
import type {TableLayout, Measure, Per, TableReading} from "../../lib/read/file/table-reading.js";
import type {CurveReading} from "../../lib/read/read-curves.js";
import type {ScaleReading} from "../../lib/read/read-scales.js";
import type {RatesKind} from "./shelf.js";
import type {Failure} from "../../lib/input/refusal.js";
import type {ErrorCode} from "../../lib/input/input-error.js";

/** A file, or pasted text. */
export interface Given {
  readonly id: number;
  readonly content: Blob | string;
  readonly name: string;
}

/** A choice of cells, for a table or a curve. It counts as a TableLayout does. A missing row is the first or last number. */
export interface Selection {
  readonly sheet: number;
  readonly across: boolean;
  /** Where the ages or maturities are. */
  readonly keyColumn: number;
  readonly rateColumn: number;
  readonly firstRow?: number;
  readonly lastRow?: number;
  readonly only?: TableLayout["only"];
  readonly measure: Measure;
  readonly per: Per;
  readonly yearShift: 0 | 1;
  readonly decimal?: Decimal;
}

export const FIRST_TWO_COLUMNS: Selection = {
  sheet: 0,
  across: false,
  keyColumn: 0,
  rateColumn: 1,
  measure: "qx",
  per: 1,
  yearShift: 0
};

export type FoundRates = ({kind: "table"; reading: TableReading} | {kind: "curve"; reading: CurveReading}) & {
  readonly selection?: Selection;
};

export interface ReadOutcome {
  readonly found: readonly FoundRates[];
  /** Why it could not be read as each kind that was tried. */
  readonly refusals: readonly {kind: RatesKind; code: ErrorCode; message: string}[];
  /** Whether it is neither, and seems to hold improvement scales. */
  readonly isScale?: boolean;
}

export type ScaleUnit = 1 | 100 | 1000;

/** A file's scales; or why it has none; or, if its unit is in doubt, one of its numbers as it is written. */
export type ScaleOutcome =
  {readonly scales: readonly ScaleReading[]} | {readonly refusal: string} | {readonly doubted: number};

/** The part of a sheet that is worth showing, the way up that the file has it. */
export interface Excerpt {
  readonly sheetNames: readonly string[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly cells: readonly (readonly {text: string; taken?: "key" | "rate"}[])[];
  readonly size: {readonly rows: number; readonly columns: number};
}

export interface Questions {
  read: {ask: {kinds: readonly RatesKind[]; selection?: Selection}; answer: ReadOutcome};
  scales: {ask: {per?: ScaleUnit}; answer: ScaleOutcome};
  /** A file with no cells, such as XTbML, has no excerpt. */
  excerpt: {ask: {selection?: Selection}; answer: Excerpt | undefined};
}

export type ReaderRequest = {
  [Q in keyof Questions]: {question: Q; given: Given} & Questions[Q]["ask"];
}[keyof Questions];

export type ReaderReply = {fraction: number; doing: string} | {answer: unknown} | Failure;
