import {parseHTML} from "linkedom";
import type {Chart} from "../../views/charts/spec.js";
import {standaloneSvg} from "../../views/charts/standalone.js";
import {colours} from "../../data/embedded-report.js";

/** A chart as one SVG, in the report's colours. */
export function reportSvg(chart: Chart): string {
  return standaloneSvg(chart, {
    document: parseHTML("<!doctype html><html><body></body></html>").document,
    colour: (name) => colours[name]
  });
}
