// What comes from the sandbox enters the page only as text, or as an image, which can neither run nor fetch anything.
import {plural} from "../../lib/notation/format.js";
import {html} from "../elements/html.js";
import type {CellOutput, Picture} from "./sandbox-messages.js";

const COLOURS = ["survival", "death", "premium", "benefit", "reserve", "fund", "interest", "expense"];

/** An image cannot see the page's colours, so it is given them. */
function theme(): string {
  const colour = (name: string): string => getComputedStyle(document.body).getPropertyValue(name);
  const variables = [...COLOURS.map((name) => `--q-${name}`), "--ink", "--muted", "--accent"];
  const copies = variables.map((name) => `${name}: ${colour(name)};`).join("");
  return `<style>:root {color: var(--ink); ${copies}} svg {--plot-background: ${colour("--paper")}}</style>`;
}

function image({svg, width, height}: Picture, alt: string): HTMLElement {
  const address = (content: string): string => {
    const file = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${content}</svg>`;
    return `data:image/svg+xml,${encodeURIComponent(file.replace(/\p{Surrogate}/gu, "\ufffd"))}`;
  };
  // As an image within an image, the drawing stays inert even if the reader opens it in a tab of its own.
  const src = address(`<image width="${width}" height="${height}" href="${address(theme() + svg)}"/>`);
  return html("img", {src, alt, width, height});
}

function table({columns, rows, count}: Extract<CellOutput, {kind: "table"}>): HTMLElement {
  const size = rows.length < count ? `The first ${rows.length} of ${plural(count, "row")}` : plural(count, "row");
  const head = html(
    "tr",
    {},
    columns.map((name) => html("th", {scope: "col"}, name))
  );
  const body = rows.map((row) =>
    html(
      "tr",
      {},
      row.map((entry) => html("td", {}, entry))
    )
  );
  const grid = html("table", {}, html("thead", {}, head), html("tbody", {}, body));
  const box = html("div", {class: "scratch-table", tabindex: 0, role: "group", "aria-label": `A table: ${size}`}, grid);
  return html("div", {}, box, html("p", {class: "scratch-caption"}, size));
}

export function showOutput(output: CellOutput): HTMLElement {
  switch (output.kind) {
    case "table":
      return table(output);
    case "chart":
      return html(
        "div",
        {class: "scratch-chart"},
        output.pictures.map((picture) => image(picture, picture.label))
      );
    case "legend":
      return html(
        "p",
        {class: "scratch-legend"},
        output.pictures.map((key) => html("span", {}, image(key, ""), key.label))
      );
    case "caption":
      return html("p", {class: "scratch-caption"}, output.text);
    default:
      return html("div", {class: `scratch-${output.kind}`}, html("code", {}, output.text));
  }
}
