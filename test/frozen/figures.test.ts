import {expect, test} from "vitest";
import {changes, figuresOf, inOrder} from "./figures.js";

const changed = (was: unknown, is: unknown) => changes(figuresOf(was)!, figuresOf(is)).length > 0;
const rows = Array.from({length: 40}, (_, t) => ({t, reserve: 100 * t, note: "prose"}));

test("a result may gain a field, change its prose and differ by rounding error", () => {
  const later = rows.map(({t, reserve}) => ({t, reserve: reserve + 1e-10, note: "other", more: 1}));
  expect(changed(rows, later)).toBe(false);
  expect(changed(inOrder([1, 2]), inOrder([1, 5, 2]))).toBe(false);
});

test("a figure that moves or goes is noticed, even in a row that is not sampled", () => {
  expect(changed(1000, 1000.00001)).toBe(true);
  expect(changed(rows, rows.with(7, {...rows[7], reserve: 700.01}))).toBe(true);
  expect(changed(rows, rows.slice(0, -1))).toBe(true);
  expect(changed({a: 1, b: 2}, {a: 1})).toBe(true);
  expect(changed({a: 1}, {a: NaN})).toBe(true);
  expect(changed(inOrder([1, 2]), inOrder([2, 1]))).toBe(true);
});
