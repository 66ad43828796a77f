import katex from "katex";
import {expect, test} from "vitest";
import {explain, life, macros} from "../../../src/lib/index.js";
import {portableLatex} from "../../../src/lib/notation/latex.js";
import {grm95} from "../../../src/lib/tables.js";

const set = (tex: string): string => katex.renderToString(tex, {macros: {...macros}, strict: true});

/** How far a formula reaches below its line, in em. */
const depthOf = (tex: string): number => Number(/class="strut"[^>]*vertical-align:-([\d.]+)em/.exec(set(tex))![1]);

const withoutNumerals = (tex: string): string => tex.replace(/\\(first|second|lifted)/g, "");

const [x, y] = [life(grm95, 40), life(grm95, 50)];
const SYMBOLS = [
  String.raw`A_{\first{x}:\yrs{n}}`,
  String.raw`A_{x:\first{\yrs{n}}}`,
  String.raw`\bar{A}_{\first{[x]+t}:\yrs{n-t}}`,
  String.raw`A_{x\second{y}}`,
  explain.insurance(x, 0.03, {term: 10}).symbol,
  explain.insurance(x, 0.03, {term: 10, frequency: 12}).symbol,
  explain.contingentInsurance(x, y, 0.03, {term: 2}).symbol,
  explain.contingentInsurance(x, y, 0.03, {term: 2, order: 2, frequency: 4}).symbol
];

test.each(SYMBOLS)("the numeral in %s does not drop the subscript", (tex) => {
  expect(set(tex)).toMatch(/<mover>.*<mn>[12]<\/mn><\/mover>/);
  expect(withoutNumerals(tex)).not.toContain("overset");
  expect(depthOf(tex)).toBeLessThanOrEqual(depthOf(withoutNumerals(tex)));
});

test.each(SYMBOLS)("the spacing of %s reaches neither its MathML nor its LaTeX", (tex) => {
  expect(set(tex)).not.toMatch(/<(mpadded|mphantom)/);
  for (const [command] of portableLatex(tex).matchAll(/\\[a-z@]+/g)) {
    expect(["\\overset", "\\overline", "\\bar"]).toContain(command);
  }
});
