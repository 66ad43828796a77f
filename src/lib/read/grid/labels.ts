// Which of a header's labels stand over which columns. A file keeps a merged or centred label in one cell only.
import {type Cell, textOf} from "../file/sheet.js";
import type {GridBlock} from "./sections.js";
import {isAgeHeader, kindOf} from "./table-words.js";

type Row = readonly Cell[];

/** The labels over each column, from the top down. An upper label covers the columns to its right. */
export function labelStacks(block: GridBlock, labelRows: readonly Row[]): string[][] {
  const {ageColumn, from, to} = block;
  const rows = labelRows.map((row, level) => overGroups(block, row, labelRows.slice(level + 1)));
  const end = Math.min(to, Math.max(0, ...rows.map((cells) => cells.length)));
  const stacks: string[][] = [];
  let carried = rows.map(() => "");
  for (let column = from; column < end; column++) {
    let fresh = false;
    const stack = rows.map((cells, level) => {
      const own = textOf(cells[column]).replace(/\s+/g, " ");
      fresh ||= own !== "";
      return fresh || level === rows.length - 1 ? own : carried[level];
    });
    carried = column === ageColumn && stack.some(isAgeHeader) ? carriedPastAge(stack) : stack;
    stacks[column] = unhyphenated(stack.filter(Boolean));
  }
  return stacks;
}

/** A label above the age's own header, such as "Males", covers the rates too. The age's header does not. */
function carriedPastAge(stack: readonly string[]): string[] {
  const first = stack.findIndex(isAgeHeader);
  return stack.map((label, level) => (level < first ? label : ""));
}

/** "Sterbe-" over "wahrscheinlichkeit" is one label. */
function unhyphenated(stack: readonly string[]): string[] {
  return stack.length < 2
    ? [...stack]
    : stack
        .join("\n")
        .replace(/(?<=\p{L})-\n(?=\p{Ll}{3})/gu, "")
        .split("\n");
}

function labelledColumns({ageColumn, from, to}: GridBlock, row: Row): number[] {
  return row.slice(from, to).flatMap((cell, k) => (cell === undefined || from + k === ageColumn ? [] : from + k));
}

/** The most columns that a publisher gives for one table. */
const WIDEST_GROUP = 20;

/** The columns of each table in a row such as "qx lx ex qx lx ex". There are none if it has no such pattern. */
function groupsIn(block: GridBlock, row: Row): number[][] {
  const columns = labelledColumns(block, row);
  const labels = columns.map((column) => textOf(row[column]));
  const width = labels.includes(labels[0], 1) ? labels.indexOf(labels[0], 1) : labels.length;
  if (width < 2 || width > WIDEST_GROUP || labels.length % width > 0) return [];
  const isPattern =
    width < labels.length ? labels.every((label, k) => label === labels[k % width]) : isOneTable(labels);
  return isPattern
    ? Array.from({length: labels.length / width}, (_, k) => columns.slice(k * width, (k + 1) * width))
    : [];
}

function isOneTable(labels: readonly string[]): boolean {
  const kinds = labels.map(kindOf);
  return !kinds.includes(undefined) && kinds.filter((kind) => kind === "qx").length === 1;
}

/**
 * Moves each label to the first column of its table, if the labels are centred over the tables, or have been pushed
 * together as they are in text copied from a web page.
 */
function overGroups(block: GridBlock, row: Row, below: readonly Row[]): Row {
  const groups = below.map((lower) => groupsIn(block, lower)).find((found) => found.length > 0);
  const columns = labelledColumns(block, row);
  if (!groups || columns.length === 0 || groups.length % columns.length > 0) return row;
  const share = groups.length / columns.length;
  const [starts, ends] = [
    columns.map((_, k) => groups[k * share][0]),
    columns.map((_, k) => groups[(k + 1) * share - 1].at(-1)!)
  ];
  // Over several tables each, labels at the tables' starts may be merged cells of unequal widths.
  const centred = columns.every((column, k) => column >= starts[k] + Number(share > 1) && column <= ends[k]);
  const together = share === 1 && columns.length > 1 && columns.every((column, k) => column === starts[0] + k);
  const ownColumn = columns.length === 1 && (kindOf(textOf(row[columns[0]])) !== undefined || share > 1);
  if (ownColumn || !(centred || together)) return row;
  const moved = [...row];
  for (const column of columns) moved[column] = undefined;
  columns.forEach((column, k) => (moved[starts[k]] = row[column]));
  return moved;
}
