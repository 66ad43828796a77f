// The layout of the files in src/data/tables, which is the one that `lifecon table --format csv` prints.
import {csvParseRows} from "d3-dsv";
import {quote} from "../input/check.js";
import {InputError} from "../input/input-error.js";
import type {LifeTableOptions} from "./life-table.js";

const selectHeading = (k: number): string => (k === 0 ? "q[x]" : `q[x-${k}]+${k}`);

/**
 * The rates in a file with a row for each attained age, and the columns age and qx, then q[x], q[x-1]+1, … if it is a
 * select table. A blank is no rate, so the ultimate rates may have one only before their first or after their last.
 */
export function ratesInCsv(id: string, text: string | undefined): Pick<LifeTableOptions, "firstAge" | "qx" | "select"> {
  const fault = (what: string): InputError =>
    new InputError("table", `The table file ${id}.csv ${what}.`, "unreadable");
  if (text === undefined) throw fault("is in the credits, but does not exist");
  const [header = [], ...rows] = csvParseRows(text.trim(), (row) => row.map((cell) => cell.trim()));
  const years = Math.max(0, header.length - 2);
  if (header.join() !== ["age", "qx", ...Array.from({length: years}, (_, k) => selectHeading(k))].join())
    throw fault(`must have the columns age, qx and any of q[x], q[x-1]+1, … in turn, not ${quote(header.join())}`);

  const firstAge = Number(rows[0]?.[0] || NaN);
  const rates = rows.map(([age, ...cells], r) => {
    if (Number(age) !== firstAge + r)
      throw fault(`must go up a year of age at a time, but line ${r + 2} has ${quote(age)}`);
    if (cells.length > years + 1) throw fault(`has more cells than columns in line ${r + 2}`);
    const wrong = cells.find((cell) => !(Number(cell) >= 0 && Number(cell) <= 1));
    if (wrong) throw fault(`has ${quote(wrong)} at age ${age}, which is not a rate from 0 to 1`);
    return cells.map((cell) => (cell === "" ? null : Number(cell)));
  });

  const ultimate = rates.map(([q]) => q ?? null);
  const [first, last] = [ultimate.findIndex((q) => q !== null), ultimate.findLastIndex((q) => q !== null)];
  if (first < 0) throw fault("has no rates under qx");
  const qx = ultimate.slice(first, last + 1).map((q, k) => {
    if (q === null) throw fault(`has no rate at age ${firstAge + first + k}`);
    return q;
  });
  const select = rates.map((_, r) => Array.from({length: years}, (_, k) => rates[r + k]?.[k + 1] ?? null));
  const given = select.map((row) => row.some((q) => q !== null));
  const from = given.indexOf(true);
  return {
    firstAge: firstAge + first,
    qx,
    ...(from >= 0 && {select: {firstAge: firstAge + from, qx: select.slice(from, given.lastIndexOf(true) + 1)}})
  };
}
