import {readFileSync} from "node:fs";
import {parseHTML} from "linkedom";
import {checkBasis, parseBasis} from "../../../src/report/basis/parse.js";
import {sampleBasis} from "../../../src/report/basis/samples.js";

export const endowment = parseBasis(readFileSync(new URL("../basis/version-1.json", import.meta.url), "utf8"));
export const example = (changes = {}) => checkBasis({...sampleBasis("example-1"), ...changes});

export const bodyOf = (html) => parseHTML(html).document.body;

/** What a reader sees, with each formula as its TeX, and without the printed basis. */
export function wordsOf(html) {
  const body = bodyOf(html);
  for (const node of body.querySelectorAll("pre")) node.remove();
  for (const node of body.querySelectorAll(".katex")) node.textContent = node.querySelector("annotation").textContent;
  return body.textContent;
}

export const generational = {
  scale: {
    format: "life-contingencies/scale",
    version: 1,
    name: "A scale by year",
    notes: [],
    firstAge: 60,
    firstYear: 2020,
    rates: [
      [0.02, 0.015, 0.01],
      [0.018, 0.014, 0.009],
      [0.01, 0.008, 0.005]
    ]
  },
  baseYear: 2019,
  valuationYear: 2021
};
