import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {tornado, tornadoLevels} from "../../../src/views/charts/tornado.js";

const {document} = parseHTML("<!doctype html><html><body></body></html>");
const row = (name, shock, change) => ({name, shock, base: 10, value: 10 + change, change, relative: change / 10});
const rows = [
  row("Halved", {lapseMultiple: 0.5}, 1),
  row("<b>Low</b>", {rate: 0.02}, -2),
  row("Doubled", {lapseMultiple: 2}, -4)
];

test("the largest change comes first, facing the opposite shock to its assumption", () => {
  expect(tornadoLevels(rows).map((level) => level.map(({name}) => name))).toEqual([
    ["Doubled", "Halved"],
    ["<b>Low</b>"]
  ]);
});

test("with no browser, bars are drawn to scale and names stay text", () => {
  const svg = tornado(rows, {label: "Change"})({document, width: 440});
  expect([...svg.querySelectorAll("rect")].map((bar) => Math.round(bar.getAttribute("width")))).toEqual([200, 50, 100]);
  expect(svg.getAttribute("aria-label")).toContain("Doubled: −4.00; Halved: +1.00");
  expect(svg.textContent).toContain("<b>Low</b>");
  expect(svg.querySelector("b")).toBeNull();
});

test.each([[[]], [[row("Nothing", {}, 0)]]])("no change still draws an axis", (rows) => {
  expect(tornado(rows, {label: "Change"})({document, width: 350}).outerHTML).not.toMatch(/NaN/);
});
