import {parseHTML} from "linkedom";
import type {Chart} from "../../views/charts/spec.js";
import {standaloneSvg} from "../../views/charts/standalone.js";
import {colours} from "../../data/embedded-report.js";
import type {Numbers} from "./numbers.js";

const MASKS = {",": "\ue000", ".": "\ue001"};

/** Marks words for a chart as the author's own, so that any numbers in them keep their style. */
export const verbatim = (words: string): string => words.replaceAll(",", MASKS[","]).replaceAll(".", MASKS["."]);

/** A chart as one SVG, in the report's style of numbers. */
export function reportSvg(chart: Chart, {restyle}: Numbers): string {
  return standaloneSvg(chart, {
    document: parseHTML("<!doctype html><html><body></body></html>").document,
    colour: (name) => colours[name],
    restyle: (text) => restyle(text).replaceAll(MASKS[","], ",").replaceAll(MASKS["."], ".")
  });
}
