import {parse, type Node} from "acorn";
import {expect, test} from "vitest";
import {cellsOf, pages, toJavaScript} from "./read-page.js";

/** Whatever is inside one of these may be skipped when the cell runs. */
const OPTIONAL = /^(If|Switch|Try|For|While|DoWhile|Conditional|Logical|Chain)|Function/;

function displays(node: Node, surely: boolean): boolean {
  if (surely && OPTIONAL.test(node.type)) return false;
  if (node.type === "CallExpression" && node.callee.name === "display") return true;
  return Object.values(node).some((value) => [value].flat().some((child) => child?.type && displays(child, surely)));
}

/** Framework clears a cell only when it next displays something, so a skipped `display` leaves the last result. */
function canGoStale(cell: string): boolean {
  const program = parse(toJavaScript(cell), {ecmaVersion: "latest", sourceType: "module"});
  return displays(program, false) && !displays(program, true);
}

test.each([
  ["if (cash) display(cash);", true],
  ["cash && display(cash);", true],
  ["rows.forEach((row) => display(row));", true],
  ["display(cash ? cash : 0);", false],
  ["const row = display(1); if (cash) display(cash);", false]
])("whether %j can go stale is %j", (cell, stale) => expect(canGoStale(cell)).toBe(stale));

test("no cell can keep the result of earlier inputs", () => {
  expect(pages).toContain("universal-life");
  expect(pages.flatMap(cellsOf).filter(canGoStale)).toEqual([]);
});
