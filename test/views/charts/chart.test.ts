import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {chart} from "../../../src/views/charts/chart.js";
import type {ChartSpec} from "../../../src/views/charts/spec.js";
import {layBars, readTraces} from "../../../src/views/charts/traces.js";

const {document} = parseHTML("<!doctype html><html><body></body></html>");
const spec = (mark: "bar" | "line", more: Partial<ChartSpec> = {}): ChartSpec => ({
  x: {key: "t", label: "Year"},
  y: {label: "Amount"},
  series: [
    {key: "a", label: "In", quantity: "premium", mark},
    {key: "b", label: "Out", quantity: "benefit", mark}
  ],
  ...more
});
const draw = (rows: object[], spec: ChartSpec) => chart(rows, spec)({document, width: 500});
const rows = [
  {t: 0, a: 2, b: 3},
  {t: 1, a: 5, b: -1},
  {t: 2, a: 1}
];

test("gains stack upwards, losses hang from zero, and a missing value has no bar", () => {
  const bars = layBars(readTraces(rows, spec("bar")).traces, "stacked", 0);
  expect(bars.map(({y1, y2}) => `${y1} to ${y2}`)).toEqual(["0 to 2", "0 to 5", "0 to 1", "2 to 5", "0 to -1"]);
});

test("a chart is one image, described in words, whose lines differ by more than colour", () => {
  const node = draw(rows, spec("line"));
  const labelled = [...node.querySelectorAll("[aria-label]")];
  expect(labelled.map((each) => each.getAttribute("role"))).toEqual(["img"]);
  expect(labelled[0].getAttribute("aria-label")).toContain("In goes from 2 at 0 to 1 at 2, with a high of 5 at 1.");
  const dashes = [...labelled[0].querySelectorAll('g[stroke-width="2"]')].map((g) =>
    g.getAttribute("stroke-dasharray")
  );
  expect(new Set(dashes).size).toBe(2);
});

test.each([
  ["no rows", []],
  ["one row", [{t: 3, a: 1, b: 1}]],
  ["only zeros", [0, 1].map((t) => ({t, a: 0, b: 0}))],
  ["extreme values", [0, 1].map((t) => ({t, a: 1e-300, b: 1e300 * t}))],
  ["vanishing values", [0, 1].map((t) => ({t, a: 5e-324, b: 0}))],
  ["values that are not finite", [0, 1].map((t) => ({t, a: NaN, b: Infinity}))],
  ["names", ["one", "two"].map((t) => ({t, a: 1, b: 2}))]
])("%s can be drawn on either scale", (_, rows) => {
  for (const mark of ["bar", "line"] as const) {
    for (const log of [false, true]) {
      const {outerHTML} = draw(rows, spec(mark, {y: {label: "Amount", log}}));
      expect(outerHTML).toContain("Amount");
      expect(outerHTML).not.toMatch(/NaN|Infinity|undefined/);
    }
  }
});
