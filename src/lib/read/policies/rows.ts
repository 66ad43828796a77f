import {dsvFormat} from "d3-dsv";
import {delimitedSheet, delimiterOf} from "../file/delimited.js";
import {fileError} from "../file/file-error.js";
import type {Opened} from "../file/open.js";
import {type Cell, cellOf, type Sheet} from "../file/sheet.js";
import {refuseUncalculated} from "../file/uncalculated.js";

import {meaningOf} from "./headings.js";

export type Row = readonly Cell[];

/** Rows that can be gone through more than once without all being held at a time. */
export interface Rows {
  readonly name?: string;
  readonly delimiter?: string;
  readonly hidden?: boolean;
  /** Refuses a sheet that cannot be trusted. */
  readonly check?: () => void;
  /** What a row is called in a message. */
  readonly noun: "line" | "row";
  /** The first rows, among which the header must be. */
  readonly top: readonly Row[];
  /** Visits the rows from `top[first]` on, each with its line or row number, from 1. */
  readonly each: (first: number, visit: (row: Row, line: number) => void) => void;
}

const TOP_ROWS = 100;

export function rowsIn(opened: Opened): Rows[] {
  if (opened.kind === "workbook") return opened.sheets.map((sheet) => sheetRows(sheet, "row"));
  const delimiter = delimiterFor(opened.text);
  return [delimiter === " " ? sheetRows(delimitedSheet(opened.text), "line") : textRows(opened.text, delimiter)];
}

/** In a short file, a heading such as "premium per 1000" can make spaces look like the separator. The header tells. */
function delimiterFor(text: string): string {
  const guess = delimiterOf(text);
  if (guess !== " ") return guess;
  const lines = text.slice(0, 20_000).split("\n", 20);
  const splitsHeader = (delimiter: string): boolean =>
    lines.some((line) => line.split(delimiter, 50).filter((cell) => meaningOf(cell)).length > 1);
  return ["\t", ";", "|", ","].find(splitsHeader) ?? guess;
}

function sheetRows(sheet: Sheet, noun: Rows["noun"]): Rows {
  const {name, rows, delimiter, hidden} = sheet;
  const each: Rows["each"] = (first, visit) => {
    for (let r = first; r < rows.length; r++) visit(rows[r], r + 1);
  };
  return {name, delimiter, hidden, check: () => refuseUncalculated(sheet), noun, top: rows.slice(0, TOP_ROWS), each};
}

function textRows(text: string, delimiter: string): Rows {
  const format = dsvFormat(delimiter);
  const hasQuotes = text.includes('"');
  const top = format.parseRows(text.slice(0, 200_000), (row, r) => (r < TOP_ROWS ? row.map(cellOf) : null));
  const each: Rows["each"] = (first, visit) => {
    let line = 1;
    format.parseRows(text, (row, r) => {
      const breaks = hasQuotes ? lineBreaksIn(row, delimiter, line) : 0;
      if (r >= first) visit(row.map(cellOf), line);
      line += 1 + breaks;
      return null;
    });
  };
  return {delimiter, noun: "line", top, each};
}

/** A quoted cell may run over several lines. One that has swallowed a row of cells has lost its closing quote. */
function lineBreaksIn(row: readonly string[], delimiter: string, line: number): number {
  let breaks = 0;
  for (const cell of row) {
    if (!cell.includes("\n")) continue;
    const parts = cell.split("\n");
    breaks += parts.length - 1;
    const isRecord = (part: string): boolean =>
      /\d/.test(part) && part.split(delimiter).length >= Math.max(2, row.length);
    if (parts.slice(1).some(isRecord)) {
      throw fileError(`A quotation mark in line ${line} is not closed, and hides the policies after it.`);
    }
  }
  return breaks;
}
