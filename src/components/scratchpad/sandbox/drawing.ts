import * as Plot from "@observablehq/plot";
import {parseHTML} from "linkedom";
import type {CellOutput, Picture} from "../sandbox-messages.js";

export const {document} = parseHTML("<!doctype html><html><body></body></html>");

/** Plot paints the legend of a continuous colour on a canvas, a stripe at a time. This one keeps the stripes as SVG. */
function stripeCanvas(): object {
  let stripes = "";
  const context = {
    fillStyle: "",
    fillRect: (x: number) => (stripes += `<rect x="${x}" width="2" height="1" fill="${context.fillStyle}"/>`),
    createImageData(): never {
      throw new Error("Plot.raster needs a canvas, which the scratchpad does not have. Try Plot.cell or Plot.rect.");
    }
  };
  const canvas = {
    width: 0,
    getContext: () => context,
    toDataURL() {
      const size = `viewBox="0 0 ${canvas.width} 1" preserveAspectRatio="none"`;
      return `data:image/svg+xml;base64,${btoa(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${stripes}</svg>`)}`;
    }
  };
  return canvas;
}

const createElement = document.createElement.bind(document);
Object.assign(document, {createElement: (tag: string) => (tag === "canvas" ? stripeCanvas() : createElement(tag))});

/** Plot, drawing by default at the width that there is room for. */
export function plotAt(width: number): typeof Plot {
  const plot: typeof Plot.plot = (options) => Plot.plot({document, width, style: {fontSize: "12px"}, ...options});
  return {...Plot, plot};
}

export function isDrawing(value: unknown): value is Element {
  return (value as Element | null | undefined)?.ownerDocument === document;
}

const escaped = (text: string): string => text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** An image must be well-formed XML, which HTML's way of writing an element need not be. */
function xml(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escaped(node.textContent ?? "");
  const {localName, attributes, childNodes} = node as Element;
  const written = [...attributes].map(({name, value}) => ` ${name.replace(/^xlink:/, "")}="${escaped(String(value))}"`);
  return `<${localName}${written.join("")}>${[...childNodes].map(xml).join("")}</${localName}>`;
}

function picture(svg: Element, label: string): Picture {
  const [width, height] = ["width", "height"].map((side) => Number(svg.getAttribute(side)) || 300);
  return {svg: xml(svg), width, height, label};
}

function wordsFor(svg: Element): string {
  const axes = [...svg.querySelectorAll('[aria-label$="-axis label"]')].map(({textContent}) =>
    textContent.replace(/[↑↓←→]/g, "").trim()
  );
  return svg.getAttribute("aria-label") ?? (axes.length ? `A chart of ${axes.join(" against ")}` : "A chart");
}

/** Takes a chart apart into its drawings, its legends and its words. */
export function describeDrawing(node: Element): CellOutput[] {
  if (node.localName === "svg") return [{kind: "chart", pictures: [picture(node, wordsFor(node))]}];
  if (node.localName === "figure") return [...node.children].flatMap(describeDrawing);
  const swatches = [...node.querySelectorAll("svg")].map((svg) => picture(svg, svg.parentElement!.textContent));
  return [swatches.length ? {kind: "legend", pictures: swatches} : {kind: "caption", text: node.textContent}];
}
