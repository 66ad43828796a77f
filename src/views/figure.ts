import {element, type ElementContent} from "./charts/element.js";
import type {Canvas, Chart} from "./charts/spec.js";

export function figureFrame(document: Document, drawing: ElementContent, caption: ElementContent): HTMLElement {
  const words = Boolean(caption) && element(document, "figcaption", {}, caption);
  return element(document, "figure", {class: "figure"}, drawing, words);
}

/**
 * A chart with its caption, drawn once. It shrinks to fit its column. With `narrowWidth` it is drawn a second time, and
 * the stylesheet shows that drawing on a phone, where the first one's type would be too small.
 */
export function renderFigure(
  chart: Chart,
  caption: ElementContent,
  {document, width, narrowWidth}: Canvas & {readonly narrowWidth?: number}
): HTMLElement {
  const drawing = (name: string, width: number) => element(document, "div", {class: name}, chart({document, width}));
  const drawings = narrowWidth
    ? [drawing("figure-wide", width), drawing("figure-narrow", narrowWidth)]
    : chart({document, width});
  return figureFrame(document, drawings, caption);
}
