import {expect, test} from "vitest";
import {explain, life} from "../../../src/lib/index.js";
import {texTerm} from "../../../src/lib/notation/tex-term.js";
import {grm95, standardUltimate} from "../../../src/lib/tables.js";

test.each([
  [0.001306, "0.001306"],
  [0.0000104, "0.000010"],
  [0.0000014, String.raw`1.40{\times}10^{-6}`],
  [9.999e-31, String.raw`1.00{\times}10^{-30}`],
  [0, "0"]
])("a probability of %d is written %s", (value, tex) => {
  expect(texTerm(value)).toBe(tex);
});

test.each([grm95, standardUltimate])("no term of a sum for life on $name is written as 0.000000", (table) => {
  const [x, y] = [life(table, 40), life(table, 60)];
  const workings = [
    explain.insurance(x, 0.05),
    explain.insurance(x, 0.5, {frequency: 12}),
    explain.annuity(x, 0.05, {frequency: "continuous"}),
    explain.expectation(x),
    explain.contingentInsurance(x, y, 0.05)
  ];
  for (const {substituted} of workings) expect(substituted).not.toContain("0.000000");
});
