import {quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {type Decimal, isMissing, numberOf} from "../file/numbers.js";
import {type Cell, textOf} from "../file/sheet.js";

/** One of the Society's files, just as it stands. XTbML and the spreadsheet export both become this. */
export interface Published {
  /** The Society's number for it. */
  readonly identity?: number;
  readonly name: string;
  readonly description: string;
  readonly provider: string;
  /** Only XTbML gives the code. */
  readonly content: {readonly code?: number; readonly text: string};
  readonly parts: readonly Part[];
}

/** One of the file's `Table` elements. It may be a whole mortality, a piece of one, or many. */
export interface Part {
  /** Counts from 1. */
  readonly number: number;
  readonly description: string;
  readonly scaling: string;
  /** As declared, the rows' axis first. The declaration is sometimes wrong. */
  readonly axes: readonly PublishedAxis[];
  /** The labels of a grid's columns, empty ones included, in rising order. */
  readonly columns: readonly number[];
  /** An empty cell has no entry. */
  readonly entries: readonly Entry[];
}

export interface PublishedAxis {
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
}

export interface Entry {
  readonly row: number;
  /** Absent from a plain list. */
  readonly column?: number;
  readonly value: number;
  readonly where: Where;
}

/** A place in the file, for a message. */
export type Where = () => string;

/** Why something in the file is no yearly mortality table. Unlike an error, it does not stop the rest being read. */
export interface PartRefusal {
  readonly refused: string;
}

/** Text on one line, and of a length that is quick to search. */
export const oneLine = (text: string): string => text.slice(0, 1000).replace(/\s+/g, " ").trim();

/** The age, duration or year that labels a row or a column. */
export function labelIn(cell: Cell, where: Where): number {
  const text = textOf(cell).trim();
  if (/^\d{1,9}([.,]0{1,2})? ?\+?$/.test(text)) return parseInt(text);
  if (/^\d(\.\d{1,15})?e\+?0?\d$/i.test(text) && Number.isInteger(Number(text))) return Number(text);
  const what = /^\d{1,3} ?[-–] ?\d{1,3}$/.test(text) ? "a band of several years" : "not a whole number";
  throw fileError(`The label ${quote(text)} (${where()}) is ${what}. It must be one age, duration or year.`);
}

export function valueIn(cell: Cell, where: Where, decimal?: Decimal): number | null {
  if (isMissing(cell)) return null;
  const value = numberOf(cell, decimal);
  if (value === undefined) throw fileError(`The value ${quote(textOf(cell))} (${where()}) is not a number.`);
  return value;
}

/** The different numbers in a list, in rising order. */
export const distinct = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

export function groupedBy(entries: readonly Entry[], key: "row" | "column"): [number, Entry[]][] {
  const groups = new Map<number, Entry[]>();
  for (const entry of entries) {
    const label = entry[key] ?? 0;
    if (!groups.get(label)?.push(entry)) groups.set(label, [entry]);
  }
  return [...groups].sort(([a], [b]) => a - b);
}
