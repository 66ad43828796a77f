import {sampleScale} from "../../course/shared/sample-scale.js";
import {curveChart, scaleChart} from "../../views/charts/rate-charts.js";
import {sampleCurve} from "../../lib/interest/sample-curve.js";
import {builtInTables} from "../../lib/mortality/built-in.js";
import {fold, row} from "../elements/controls.js";
import {figure} from "../elements/figure.js";
import {html} from "../elements/html.js";
import {exportButton, extentOf, isCurve, isScale, notesOf, ratesOf, type Item} from "./item.js";

function entry(item: Item, about: string): HTMLElement {
  const rates = () => [
    isCurve(item) && figure(curveChart([item]), "The yearly return on money lent from now until each maturity."),
    isScale(item) && figure(scaleChart([item]), "Younger and older ages take the rate of the nearest age shown."),
    ratesOf(item),
    row(exportButton(item))
  ];
  return html(
    "li",
    {},
    html("h3", {}, item.name),
    html("p", {}, `${about} ${extentOf(item)}.`),
    notesOf(item),
    fold("The rates", rates)
  );
}

/** Each built-in table, the sample curve and the sample scale, with its credit, its notes and its rates. */
export function builtInList(): HTMLElement {
  return html(
    "ul",
    {class: "items"},
    builtInTables.map(({mortality, about}) => entry(mortality, about)),
    entry(sampleCurve, "A yield curve for trying things out. It is not today’s market."),
    entry(sampleScale, "An improvement scale that comes from no study.")
  );
}
