import type {TermQuote} from "../term-insurance/quote.js";
import {formatNumber, formatRate} from "../../lib/notation/format.js";
import {renderTable} from "../../views/table.js";
import type {Compared, PublishedComparison} from "./comparison.js";
import {block, inline} from "./markup.js";
import {TERM_EXAMPLE_SOURCE} from "./term-examples.js";

/** The comparison with the published figures, and the note on the source's misprint, as Markdown. */
export function termCheck(
  id: string,
  {inputs, annuity}: TermQuote,
  comparison: PublishedComparison,
  document: Document
): string {
  const {premiums, table, misprint} = comparison;
  const sideBySide = (rows: readonly Compared[], label: string): string => {
    const [{decimals}] = rows;
    const columns = [
      {key: "figure", label: "Figure", unit: "text"},
      {key: "published", label: "Published", decimals},
      {key: "computed", label: "Computed", decimals},
      {key: "difference", label: "Difference", decimals}
    ] as const;
    const compared = rows.map((row) => ({...row, difference: row.computed - row.published}));
    return block(renderTable(compared, columns, {document, label}));
  };
  const [percentage, fraction] = [inputs.rate * 100, inputs.rate].map((rate) => formatNumber(rate));

  return `The example comes from ${TERM_EXAMPLE_SOURCE}. Both premiums, and all ${table.length} figures of <a href="../data/examples/${id}.csv" download>the published table</a>, agree with this page to the cent. They are compared each time the site is built, and a single difference stops the build.

${sideBySide(premiums, "The premiums, published and computed")}

<details class="comparison">
<summary>All ${table.length} figures of the table, side by side</summary>
${sideBySide(table, "The yearly table, published and computed")}
</details>

<div class="note" label="A misprint to learn from">

The source prints the annuity as ${misprint.published}, not ${formatNumber(annuity, "factor")}. That cannot be right: ${inputs.premiumTerm} payments of 1, all but certain and lightly discounted, must be worth nearly ${inputs.premiumTerm}. The rate was passed as ${percentage} where the fraction ${fraction} belongs, which means interest of ${formatRate(inputs.rate * 100)} and ${inline(`v = 1/(1 + ${percentage})`)}. Make the same slip on purpose and the annuity comes out as ${formatNumber(misprint.computed, "factor", misprint.decimals)}, the printed figure to ${misprint.decimals} decimals. The source's premiums use the right annuity.

</div>`;
}
