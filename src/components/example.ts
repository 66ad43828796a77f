import {portfolioCharts} from "../views/charts/portfolio.js";
import {termQuote} from "../course/term-insurance/quote.js";
import {inputsOf, termExamples, type TermExampleId} from "../course/term-examples/term-examples.js";
import {figure} from "./elements/figure.js";

/** An example's charts are drawn during the build. Where scripts run, this redraws them to fit, and with tips. */
export function redrawExampleCharts(id: TermExampleId): void {
  const charts = Object.values(portfolioCharts(termQuote(inputsOf(termExamples[id])).path));
  document
    .querySelector("#portfolio-charts")
    ?.replaceChildren(...charts.map(({chart, caption}) => figure(chart, caption)));
}
