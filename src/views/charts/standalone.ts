// A chart as one SVG that needs no stylesheet: its colours, type and legend are inside it.
import type {Chart} from "./spec.js";

const WIDTH = 660;
const LEGEND = {line: 20, left: 20, swatch: 30, letter: 6.6, gap: 22};

export interface StandaloneOptions {
  readonly document: Document;
  /** The theme's colour for a name such as `ink` or `q-premium`, on white paper. */
  readonly colour: (name: string) => string | undefined;
}

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

export function standaloneSvg(chart: Chart, {document, colour}: StandaloneOptions): string {
  const drawn = chart({document, width: WIDTH});
  const svg = drawn.localName === "svg" ? drawn : drawn.querySelector(":scope > svg")!;
  const words = (text: string | null): string => escaped(text ?? "");

  // With colours in place of their names, and no digits finer than a thousandth of a pixel.
  const settled = (value: string): string =>
    value
      .replace(/var\(--([\w-]+)(?:, ([\w-]+))?\)/g, (_, name, fallback = "none") =>
        name === "paper" ? "#fff" : (colour(name) ?? fallback)
      )
      .replace(/\d+\.\d{4,}(e-\d+)?/g, (digits) => String(Number(Number(digits).toFixed(3))));

  // Plot numbers its clip paths from a counter that outlives the chart, so a clipped chart would differ between runs.
  const write = (node: Node): string => {
    if (node.nodeType === node.TEXT_NODE) return words(node.textContent);
    const {localName, attributes, childNodes} = node as Element;
    if (/^(style|clippath)$/i.test(localName)) return "";
    const kept = [...attributes].filter(({name}) => name !== "clip-path");
    const settings = kept.map(({name, value}) => ` ${name}="${escaped(settled(value))}"`).join("");
    return `<${localName}${settings}>${[...childNodes].map(write).join("")}</${localName}>`;
  };

  const bottom = Number(svg.getAttribute("height") ?? chart.height);
  let [left, top] = [LEGEND.left, bottom + 6];
  const legend = [...drawn.querySelectorAll(".chart-legend li")].map((entry) => {
    const width = LEGEND.swatch + Math.ceil(LEGEND.letter * (entry.textContent ?? "").length);
    if (left > LEGEND.left && left + width > WIDTH) [left, top] = [LEGEND.left, top + LEGEND.line];
    const place = `translate(${left},${top})`;
    left += width + LEGEND.gap;
    const text = `<text x="${LEGEND.swatch}" y="10" text-anchor="start">${words(entry.textContent)}</text>`;
    return `<g transform="${place}">${[...entry.querySelector("svg")!.children].map(write).join("")}${text}</g>`;
  });
  const height = legend.length ? top + 18 : bottom + 4;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`,
    ` role="img" aria-label="${words(svg.getAttribute("aria-label"))}" color="${colour("ink")}" fill="currentColor"`,
    ` font-family="Helvetica, Arial, sans-serif" font-size="12" text-anchor="middle">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"></rect>`,
    ...[...svg.childNodes].map(write),
    ...legend,
    "</svg>\n"
  ].join("");
}
