// The premiums, by the equivalence principle.
import type {WorkbookModel} from "./model.js";
import {countedIn, totalPer, valueToCome} from "./reserves.js";
import {keyOf} from "./streams.js";
import type {Address} from "./formula-tables.js";
import {canLapse} from "./timeline.js";
import {type CellFormat, figure, text, type Worksheet, type WorksheetRow} from "./xlsx/sheet.js";

export function premiumsSheet(model: WorkbookModel, address: Address): Worksheet {
  const {product, expenses, currency} = model.file;
  const {premiums, refund} = model.contract;
  const line = (
    label: string,
    name: string,
    formula: string,
    about: string,
    format: CellFormat = "money"
  ): WorksheetRow => [text(label), figure(address(formula, "Premiums"), format, name), text(`   ${about}`)];
  const m = premiums.frequency;
  const instalment = (label: string, kind: string): WorksheetRow[] =>
    m === 1 || m === "continuous"
      ? []
      : [line(label, `${kind}_instalment`, `${kind}_premium/${m}`, `Paid ${m} times a year`)];
  const benefits = totalPer(model, ["benefit"], countedIn({withExpenses: false}, valueToCome));
  const atIssue = "From the first row of the Values sheet";
  const rows = [
    [text(`Premiums for one policy, in ${currency}`, "title")],
    [text("Where premiums change from year to year, each is the amount that their multiples apply to.")],
    [],
    line("Value of the benefits", "Benefits_value", benefits, refund ? "Apart from refunds" : atIssue),
    line(
      "The same, for a benefit of 1",
      "Cover_value",
      "IF(Benefit=0,0,Benefits_value/Benefit)",
      "Their value ÷ Benefit",
      "factor"
    ),
    line("Value of premiums of 1 a year: a", "Annuity_value", `[value${keyOf("premiums")}]`, atIssue, "factor"),
    ...(refund
      ? [
          line("Value of the refunds of those", "Refunds_value", `[value${keyOf("refunds")}]`, atIssue, "factor"),
          line("Value of the refund of a single 1", "Single_refund_value", "[value_single]", atIssue, "factor"),
          line(
            "Net single premium",
            "Single_premium",
            "Benefits_value/(1-Single_refund_value)",
            "Benefits ÷ (1 − its refund)"
          ),
          line(
            "Net level premium, for a year",
            "Level_premium",
            "Benefits_value/(Annuity_value-Refunds_value)",
            "Benefits ÷ (a − refunds)"
          )
        ]
      : [
          line("Net single premium", "Single_premium", "Benefits_value", "The value of the benefits"),
          line("Net level premium, for a year", "Level_premium", "Benefits_value/Annuity_value", "Benefits ÷ a")
        ]),
    ...instalment("Net instalment", "Level")
  ];
  if (expenses) {
    const outgo = totalPer(model, ["benefit", "policy"], valueToCome);
    const kept = `${totalPer(model, ["premium"], valueToCome)}-Profit_share*Annuity_value`;
    const less = `a, less ${refund ? "refunds and " : ""}the shares for expenses and profit`;
    rows.push(
      [],
      line("Value of benefits and fixed expenses", "Outgo_value", outgo, "With acquisition, maintenance and claims"),
      line("Value of what is kept of 1 a year", "Kept_value", kept, less, "factor"),
      line("Gross premium, for a year", "Gross_premium", "Outgo_value/Kept_value", "The first of these ÷ the second"),
      ...instalment("Gross instalment", "Gross")
    );
  }
  if (product.premium !== undefined) {
    const about = "Below zero, the premiums are worth more than the outgo";
    rows.push([], line("Reserve at issue, at the premium charged", "Reserve_at_issue", "[charged]", about));
  }
  if (canLapse(model)) {
    rows.push([], line("Best estimate at issue", "Best_estimate", "[liability]", "With lapses: from the Lapses sheet"));
  }
  return {name: "Premiums", widths: [40, 20, 54], rows};
}
