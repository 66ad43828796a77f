import {html} from "../elements/html.js";

/** Stands in for a view that waits for the database. The page is not shown until it has come, so nothing jumps. */
export function whenLoaded(view: Promise<Element>): Element {
  const waiting = document.createElement("observablehq-loading");
  view.then(
    (node) => waiting.replaceWith(node),
    (error) => {
      waiting.replaceWith(
        html("p", {class: "field-error", role: "alert"}, `This could not be shown. ${String(error)}`)
      );
      reportError(error);
    }
  );
  return waiting;
}
