// Finds the row of headings in a policy file.
import {listOf, quote} from "../../input/check.js";
import {fileError} from "../file/file-error.js";
import {numberOf} from "../file/numbers.js";
import {columnPlace, textOf} from "../file/sheet.js";
import {AGE_FIELDS, BENEFIT_FIELDS} from "./fields.js";
import {meaningOf} from "./headings.js";
import type {PolicyLayout} from "./layout.js";
import type {Row, Rows} from "./rows.js";

export interface Header {
  readonly rows: Rows;
  /** Its place in `rows.top`. */
  readonly index: number;
  readonly cells: Row;
}

export const MOST_COLUMNS = 500;

export function describeColumn({index, heading}: {index: number; heading: string}): string {
  return `${columnPlace({rows: []}, index)}, ${quote(heading)}`;
}

/** Headings that differ only in their case or spacing are the same. */
export const headingKey = (heading: string): string => heading.toLowerCase().replace(/\s+/g, " ").trim();

/**
 * The first row that names both an age and a benefit. Only one sheet may have such a row. Failing that, it is the row
 * that is most like a header, so that its columns can be shown and named by hand.
 */
export function findHeader(all: readonly Rows[], layout?: PolicyLayout): Header {
  const named = all.filter(({name}) => name !== undefined && name === layout?.sheet);
  const visible = all.filter(({hidden}) => !hidden);
  const sheets = named.length > 0 ? named : visible.length > 0 ? visible : all;
  const given = new Map(layout?.columns.map(({heading, field}) => [headingKey(heading), field]));
  const fieldsOf = (row: Row): unknown[] =>
    row.slice(0, MOST_COLUMNS).map((cell) => given.get(headingKey(textOf(cell))) ?? meaningOf(cell)?.field);
  const found = sheets.flatMap((rows) => {
    const index = rows.top.findIndex((row) => {
      const fields = fieldsOf(row);
      return [AGE_FIELDS, BENEFIT_FIELDS].every((any) => any.some((field) => fields.includes(field)));
    });
    return index < 0 ? [] : {rows, index, cells: rows.top[index]};
  });
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const names = listOf(
      found.slice(0, 5).map(({rows}) => quote(rows.name)),
      "and"
    );
    throw fileError(
      `The sheets ${names} each hold policies. Put those to be valued on one sheet, or name the sheet in a layout.`
    );
  }
  const words = ({cells}: Header): number =>
    cells.filter((cell) => typeof cell === "string" && numberOf(cell) === undefined).length;
  const candidates = sheets.flatMap((rows) => rows.top.map((cells, index) => ({rows, index, cells})));
  if (candidates.length === 0) throw fileError("The file is empty.");
  return candidates.reduce((best, next) => (words(next) > words(best) ? next : best));
}
