import type {Chart} from "../../views/charts/spec.js";
import {standaloneSvg} from "../../views/charts/standalone.js";
import {fileStem, saveFile} from "./download.js";
import {html} from "./html.js";

/** A PNG has this many pixels for each of the chart's, which is sharp on a slide. */
const PNG_SCALE = 3;

/** Buttons that save a figure's chart, always in the light colours and at one size. */
export function saveButtons(chart: Chart): HTMLElement {
  const button = (kind: "SVG" | "PNG"): HTMLElement => {
    const node = html("button", {type: "button", class: "quiet-button"}, `Save ${kind}`);
    node.addEventListener("click", async () => {
      const svg = new Blob([standaloneSvg(chart, {document, colour: lightColour})], {type: "image/svg+xml"});
      const name = `${fileStem(node.closest(".figure")!, "chart", ".figure")}.${kind.toLowerCase()}`;
      saveFile(name, kind === "SVG" ? svg : await pngOf(svg));
    });
    return node;
  };
  return html("div", {class: "figure-actions"}, button("SVG"), button("PNG"));
}

/** The dark colours stand inside a media rule, so a plain rule's are the light ones. */
function lightColour(name: string): string | undefined {
  const rules = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSStyleRule);
  return rules.map(({style}) => style.getPropertyValue(`--${name}`).trim()).find(Boolean);
}

async function pngOf(svg: Blob): Promise<Blob> {
  const image = html("img", {src: URL.createObjectURL(svg)});
  await image.decode();
  const canvas = html("canvas", {width: PNG_SCALE * image.naturalWidth, height: PNG_SCALE * image.naturalHeight});
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob((png) => resolve(png!), "image/png"));
}
