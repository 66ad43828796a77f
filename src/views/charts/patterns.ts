import {element} from "./element.js";
import type {Trace} from "./traces.js";

const DASHES = ["none", "7 4", "1.5 4", "10 4 1.5 4", "3 3"];
const FILLS = [0.85, 0.3, 0.06, 0.55];
const SYMBOLS = [
  {name: "circle", path: "M8 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0"},
  {name: "square", path: "M8 2h8v8h-8z"},
  {name: "triangle", path: "M12 1.5l4.5 8.5h-9z"},
  {name: "diamond2", path: "M12 1l5 5l-5 5l-5-5z"}
] as const;

/** How a series is told from the others without its colour. */
export function lookOf({pattern}: Trace) {
  return {
    dash: DASHES[pattern % DASHES.length],
    fillOpacity: FILLS[pattern % FILLS.length],
    symbol: SYMBOLS[pattern % SYMBOLS.length]
  };
}

export function legend(document: Document, traces: readonly Trace[]): HTMLElement {
  const entries = traces.map((trace) => element(document, "li", {}, swatch(document, trace), trace.label));
  return element(document, "ul", {class: "chart-legend"}, entries);
}

function swatch(document: Document, trace: Trace): Element {
  const {dash, fillOpacity, symbol} = lookOf(trace);
  const shape =
    trace.mark === "bar"
      ? {d: "M5 1h14v10h-14z", fill: trace.colour, "fill-opacity": fillOpacity}
      : trace.mark === "dot"
        ? {d: symbol.path, fill: "none", "stroke-width": 1.5}
        : {d: "M0 6h24", "stroke-width": 2, "stroke-dasharray": dash};
  const make = (tag: string, attributes: object) => {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
    return node;
  };
  const svg = make("svg", {width: 24, height: 12, "aria-hidden": true});
  svg.append(make("path", {stroke: trace.colour, ...shape}));
  return svg;
}
