// Made-up rates, and the means to write them into files of many shapes.
import {readFileSync} from "node:fs";
import {utils, write} from "@e965/xlsx";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {type LifeTable, readCurves, readTables} from "../../../src/lib/index.js";

export const range = (from: number, to: number) => Array.from({length: to - from + 1}, (_, k) => from + k);
export const round = (value: number, decimals: number) => Number(value.toFixed(decimals));

export const male = (age: number) => round(0.0005 + 0.00003 * 1.1 ** age, 6);
export const female = (age: number) => round(0.6 * (0.0005 + 0.00003 * 1.1 ** age), 6);
export const alive = (age: number, q = male) => range(0, age - 1).reduce((lives, x) => lives * (1 - q(x)), 100_000);

type Column = (age: number) => unknown;
export const rowsOf = (columns: Column[], ages = range(0, 100)) => ages.map((x) => [x, ...columns.map((of) => of(x))]);
export const csvOf = (header: string, columns: Column[], ages?: number[]) =>
  [header, ...rowsOf(columns, ages)].join("\n");

export const qAt = (table: LifeTable, age: number) => table.qx[age - table.firstAge];
export const notesOf = ({notes}: {notes: readonly string[]}) => notes.join(" ");

const awkward = (name: string) => readFileSync(new URL(`awkward/${name}`, import.meta.url));
export const awkwardTables = (name: string) => readTables(awkward(name));
export const awkwardCurves = (name: string) => readCurves(awkward(name));

/** `hidden` has a 1 for each hidden sheet, and a 2 for each very hidden one. */
export function workbookOf(sheets: Record<string, unknown[][]>, hidden: (0 | 1 | 2)[] = []) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  book.Workbook = {Sheets: hidden.map((Hidden) => ({Hidden}))};
  return new Uint8Array(write(book, {type: "array", bookType: "xlsx"}));
}

export const FORMULA = {t: "n", f: "1/100", v: 0};

/** Takes the values out of a workbook's formulas, or leaves zeros and asks for a calculation, as different programs do. */
export function neverCalculated(bytes: Uint8Array, saved: "" | "<v></v>" | "<v>0</v>") {
  const files = unzipSync(bytes);
  for (const name in files) {
    const text = strFromU8(files[name]).replaceAll("</f><v>0</v>", `</f>${saved}`);
    files[name] = strToU8(saved.includes("0") ? text.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&') : text);
  }
  return zipSync(files);
}
