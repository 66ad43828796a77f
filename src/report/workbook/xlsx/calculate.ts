import {checkFinite} from "../../../lib/valuation/present-value.js";
import {evaluate, isReference, tokensOf} from "./formula.js";
import {definedNames, type Worksheet, type WorksheetCell} from "./sheet.js";

const RANGE = /^(?:(\w+)!)?\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/;
const BLANK: WorksheetCell = {};

const columnOf = (letters: string): number => [...letters].reduce((n, c) => 26 * n + c.charCodeAt(0) - 64, 0) - 1;

/** The cells that a reference stands for, as seen from one sheet. */
type Finder = (reference: string) => readonly WorksheetCell[];

/** The value of every formula, worked out from its own text, for viewers that do not recalculate. */
export function calculate(sheets: readonly Worksheet[]): Map<WorksheetCell, number> {
  const values = new Map<WorksheetCell, number>();
  const waiting = new Map<WorksheetCell, Finder>();
  const named = [...definedNames(sheets)].map(
    ([name, {sheet, row, column}]) => [name, [sheet.rows[row][column]!]] as const
  );
  for (const sheet of sheets) {
    const found = new Map<string, readonly WorksheetCell[]>(named);
    const find: Finder = (reference) => {
      if (!found.has(reference)) found.set(reference, cellsIn(reference, sheet, sheets));
      return found.get(reference)!;
    };
    for (const row of sheet.rows) for (const cell of row) if (cell?.formula !== undefined) waiting.set(cell, find);
  }
  const valueOf = (cell: WorksheetCell): number => cell.number ?? values.get(cell) ?? 0;
  const opened = new Map<WorksheetCell, readonly string[]>();

  // A reserve rests on a chain of thousands of cells, which is too deep for recursion.
  for (const start of waiting.keys()) {
    for (const stack = [start]; stack.length > 0;) {
      const cell = stack.pop()!;
      const find = waiting.get(cell);
      if (!find) continue;
      const tokens = opened.get(cell) ?? tokensOf(cell.formula!);
      const height = stack.push(cell);
      for (const token of tokens) {
        if (isReference(token)) for (const input of find(token)) if (waiting.has(input)) stack.push(input);
      }
      if (stack.length > height) {
        if (opened.has(cell)) throw new Error(`The formula ${cell.formula} depends on itself`);
        opened.set(cell, tokens);
        continue;
      }
      const read = (one: string) => (one.includes(":") ? find(one).map(valueOf) : valueOf(find(one)[0]));
      values.set(cell, checkFinite(evaluate(tokens, read)));
      waiting.delete(cell);
      opened.delete(cell);
    }
  }
  return values;
}

function cellsIn(reference: string, home: Worksheet, sheets: readonly Worksheet[]): WorksheetCell[] {
  const match = RANGE.exec(reference);
  if (!match) throw new Error(`The workbook has nothing named ${reference}`);
  const [, name = home.name, left, top, right = left, bottom = top] = match;
  const {rows} = sheets.find((one) => one.name === name)!;
  const [first, last] = [columnOf(left), columnOf(right)];
  const cells: WorksheetCell[] = [];
  for (let row = Number(top) - 1; row < Number(bottom); row++) {
    for (let column = first; column <= last; column++) cells.push(rows[row]?.[column] ?? BLANK);
  }
  return cells;
}
