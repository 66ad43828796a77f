import fc from "fast-check";
import {expect, test} from "vitest";
import {scratchpadKind} from "../../../src/components/scratchpad/scratchpad-draft.js";
import {fromFragment, toFragment} from "../../../src/components/scratchpad/link.js";
import {readReply} from "../../../src/components/scratchpad/sandbox-messages.js";
import {evaluate} from "../../../src/components/scratchpad/sandbox/run-cells.js";
import {inputsCell} from "../../../src/components/scratchpad/write-source.js";
import {annuity, flatRate, gompertz, life, lifeTable, spotCurve} from "../../../src/lib/index.js";
import {grm95} from "../../../src/lib/tables.js";

async function outputs(...cells) {
  const all = [];
  for await (const reply of evaluate({cells, width: 600})) all.push(readReply(JSON.stringify(reply)));
  return all;
}

const texts = async (...cells) => (await outputs(...cells)).map((cell) => cell.map(({text}) => text).join("|"));

test("cells share their variables, which may be changed, or hide a name of the library", async () => {
  const first = "let n: number = 1; const {a, b: [premium]} = {a: 2, b: [3]}; function f() {return n}";
  expect(await texts(first, "n = 5", "display(f(), a); await premium // last")).toEqual(["", "", "5|2|3"]);
});

test("an error stays at its cell, and only cells that need it fail too", async () => {
  expect(await texts("const premium = display(1) ?? nothing", "premium", "1 +\n* 2", "2")).toEqual([
    "1|ReferenceError: nothing is not defined",
    "ReferenceError: premium has no value, because cell 1 failed.",
    expect.stringMatching(/^SyntaxError: .*line 2/),
    "2"
  ]);
});

test("imports of the library work, and others are refused by name", async () => {
  const cells = ['import {grm95 as men} from "life-contingencies/tables"; men.firstAge', 'import x from "d3"'];
  expect(await texts(...cells)).toEqual(["15", expect.stringContaining("“d3” cannot be imported")]);
});

test("a long table and a flood of values are cut short, and say so", async () => {
  const [[table], flood] = await outputs("Array(2000).fill({a: 1 / 3})", "for (let k = 0; k < 1e4; k++) display(k)");
  expect([table.rows.length, table.count, table.rows[0]]).toEqual([1500, 2000, ["0.33333333"]]);
  expect(flood.at(-1).text).toBe("Only the first 100 are shown.");
});

test("a chart keeps its title and its legend", async () => {
  const plot = (fill) => `Plot.plot({title: "T", color: {legend: true}, marks: [Plot.dotX([1, 2], {fill: ${fill}})]})`;
  const [named, ramp] = await outputs(plot('["men", "women"]'), plot("[1, 2]"));
  expect(named.map(({kind}) => kind)).toEqual(["caption", "legend", "chart"]);
  expect(named[1].pictures.map(({label}) => label)).toEqual(["men", "women"]);
  expect(ramp[1].pictures[0].svg).toContain("data:image/svg+xml");
});

test("a reply of the wrong shape is refused", () => {
  const picture = {svg: "", width: '1"><script>', height: 1, label: ""};
  for (const reply of ["{", "[null]", '[{"kind": "html"}]', JSON.stringify([{kind: "chart", pictures: [picture]}])]) {
    expect(readReply(reply)).toMatchObject([{kind: "error"}]);
  }
});

test("tables, laws, rates and curves written as code give the same values", async () => {
  const select = {firstAge: 40, qx: [[1 / 700, null]]};
  const own = lifeTable({name: '"; `${x}', firstAge: 40, qx: [1 / 300, 0.2, 1], select});
  for (const mortality of [grm95, own, gompertz({b: 1e-4 / 3, c: 1.1})]) {
    for (const rate of [1 / 30, flatRate(2), spotCurve([{year: 2, spot: 1 / 70}])]) {
      const [, value] = await texts(inputsCell({mortality, rate}), "annuity(life(mortality, 40), rate, {term: 2})");
      expect(Number(value)).toBe(annuity(life(mortality, 40), rate, {term: 2}));
    }
  }
});

test("an input that is not data is named, and left for the reader", () => {
  expect(inputsCell({x: life(grm95, 40), n: 1})).toMatch(/^\/\/ .*“x”.*\nconst n = 1;$/);
});

test("a link carries any cells", () => {
  const cells = fc.array(fc.string({unit: "binary"}), {minLength: 1});
  fc.assert(
    fc.property(cells, (sent) => void expect(fromFragment(toFragment(sent))).toEqual(sent)),
    {seed: 1}
  );
});

test("a link that is damaged, too large or from a later version is refused", () => {
  expect(fromFragment("#a-heading")).toBeUndefined();
  expect(() => fromFragment(toFragment(["display(1 + 2)"]).slice(0, -6))).toThrow("cut short");
  expect(() => fromFragment(toFragment([" ".repeat(2e6)]))).toThrow("1 MB");
  expect(() => fromFragment("#cells=2.abc")).toThrow("later version");
});

test("a draft of version 1 loads, and a later one does not", () => {
  const draft = '{"format": "life-contingencies/scratchpad", "version": 1, "cells": ["1"], "finished": true}';
  expect(scratchpadKind.decode(JSON.parse(draft))).toEqual({cells: ["1"], finished: true});
  expect(() => scratchpadKind.decode({...JSON.parse(draft), version: 2})).toThrow("newer release");
});
