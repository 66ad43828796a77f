import katex from "katex";
import {expect} from "vitest";
import {macros} from "../../src/lib/notation/macros.js";
import {expectClose} from "./arbitraries.js";

/** Expects the rows of a working, and of each of its parts, to add up to its value, and its formulas to typeset. */
export function expectSoundWorking({id, rows, value, symbol, formula, substituted, parts}) {
  expect(id).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/);
  expect(new Set(parts.map((part) => part.id)).size, `the parts of ${id}`).toBe(parts.length);
  expectClose(
    rows.reduce((sum, row) => sum + row.value, 0),
    value
  );
  for (const tex of [symbol, formula, substituted]) {
    expect(tex).not.toMatch(/NaN|Infinity|undefined|–/);
    katex.renderToString(tex, {macros: {...macros}, strict: true});
  }
  parts.forEach(expectSoundWorking);
}
