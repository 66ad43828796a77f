import {element} from "../../views/charts/element.js";
import {portfolioCharts} from "../../views/charts/portfolio.js";
import {termQuote} from "../term-insurance/quote.js";
import {formatMoney, formatNumber, formatRate, plural} from "../../lib/notation/format.js";
import {PAID} from "../term-insurance/quote.js";
import {renderFigure} from "../../views/figure.js";
import {renderTable} from "../../views/table.js";
import {pathColumns, quoteWorkings, renderSummary} from "../term-insurance/quote-tables.js";
import {renderWorkings} from "../../views/working.js";
import {compareWithPublished} from "./comparison.js";
import {block} from "./markup.js";
import {termCheck} from "./term-check.js";
import {calculatorLink, inputsOf, termExamples, type TermExampleId} from "./term-examples.js";
import {termSteps} from "./term-steps.js";

/** An example's whole page, as Markdown with every figure, table and chart already in it. */
export function termExamplePage(id: TermExampleId, publishedCsv: string, document: Document): string {
  const example = termExamples[id];
  const quote = termQuote(inputsOf(example));
  const comparison = compareWithPublished(example, quote, publishedCsv);
  const {age, term, premiumTerm, rate, capital, lives, table, class: riskClass, paid} = quote.inputs;
  const person = `${table.sex === "male" ? "man" : "woman"} of ${age}`;
  const sum = formatMoney(capital, "€", 0);
  const health = riskClass === "aggravated" ? ", in worse health than most," : "";

  // Without `external`, Framework takes the query for part of the page's name and warns of a broken link.
  const link = element(document, "a", {href: calculatorLink(example), rel: "external"}, "Open it in the calculator");
  const figures = Object.values(portfolioCharts(quote.path)).map(({chart, caption}) =>
    renderFigure(chart, caption, {document, width: 324})
  );
  const path = renderTable(quote.path, pathColumns, {
    document,
    caption: "The whole portfolio on each policy anniversary."
  });

  return `# ${example.title}: a ${person}

<p class="lede">A ${person}${health} wants ${sum} of life cover for ${plural(term, "year")}, and will pay for it over the first ${premiumTerm}. What is the fair price, and where does the money go?</p>

The policy is a term insurance: it pays the capital ${PAID[paid].words}, if that comes within the term. Premiums are due yearly in advance. The insurer expects to earn ${formatRate(rate)} a year, takes its mortality from ${table.name} in the ${riskClass} class, and sells the same policy to ${formatNumber(lives)} people. Open any of these figures to see its sum.

${block(renderWorkings(quoteWorkings(quote), {document}))}

${link.outerHTML} to change any of the inputs. It is also written up as <a href="./reports/${id}.htm" download="${id}.html">a report for a reviewer</a>, which you can <a href="./report.html?sample=${id}" rel="external">edit in the report generator</a>.

## Summary for the insured

${block(renderSummary(quote, {document}))}

<div class="note">

${table.name} is a table of annuitants, who live longer than most, so its rates are light for pricing death cover. The example uses it because its source does. A real insurer would use heavier rates, and add its expenses.

</div>

## Step by step

${termSteps(quote, document)}

## Year by year

Repeat step 5 to the end of the term. Each row has the expected survivors, the premiums due that day, and the claims of the year just ended. The reserve is taken before that day's premiums and the fund after them. The last claims leave ${formatMoney(quote.path[term].fund)}: the premiums were exactly enough.

${block(path)}

${block(element(document, "div", {class: "figures", id: "portfolio-charts"}, figures))}

\`\`\`ts
import {redrawExampleCharts} from "../components/example.js";

redrawExampleCharts("${id}");
\`\`\`

## Against the published figures

${termCheck(id, quote, comparison, document)}
`;
}
