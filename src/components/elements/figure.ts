import type {ElementContent} from "../../views/charts/element.js";
import type {Chart} from "../../views/charts/spec.js";
import {figureFrame} from "../../views/figure.js";
import {html} from "./html.js";
import {whenPlaced} from "./memory.js";
import {saveButtons} from "./save-chart.js";

/**
 * A chart and its caption. It is drawn to the width of its column before the page is next painted. A `draw` event has
 * it drawn at once, and taller than its `data-height` by the event's `detail`, which is how it fills a slide.
 */
export function figure(chart: Chart, caption?: ElementContent): HTMLElement {
  // The ruler has no height, so drawing the chart does not set off the observer again.
  const ruler = html("div");
  const holder = html("div", {style: `height: ${chart.height ?? 280}px`});
  const view = figureFrame(document, [ruler, holder], caption);
  holder.after(saveButtons(chart));
  if (chart.stretches) view.dataset.height = String(chart.height);

  whenPlaced(view, (memory) => {
    if (memory.has("height")) holder.style.height = `${memory.get("height")}px`;
    let [drawn, height] = ["", chart.height];
    function draw(): void {
      const width = ruler.offsetWidth && Math.floor(parseFloat(getComputedStyle(ruler).width));
      if (!width || drawn === `${width} ${height}`) return;
      drawn = `${width} ${height}`;
      holder.replaceChildren(chart({document, width, height}));
      holder.style.height = "";
      requestAnimationFrame(() => holder.offsetHeight && memory.set("height", holder.offsetHeight));
    }
    const observer = new ResizeObserver(() => (view.isConnected ? draw() : observer.disconnect()));
    observer.observe(ruler);
    view.addEventListener("draw", (event) => {
      const zoom = view.offsetWidth / ruler.offsetWidth || 1;
      if (chart.stretches) height = chart.height! + Math.floor((event as CustomEvent<number>).detail / zoom);
      draw();
    });
  });
  return view;
}
