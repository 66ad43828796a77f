// For each kind of payment: the amount due, the chance that it is paid, the expected cash flow and its value.
import {LEGS} from "../../lib/valuation/legs.js";
import type {WorkbookModel} from "./model.js";
import {growsInStep, paidColumn} from "./refunds.js";
import type {DuePayment, PaymentStream} from "./streams.js";
import {aliveKey, chanceOf, discountFrom, type PaymentChance, stepSurvival, timeColumn} from "./survival.js";
import {column, type FormulaColumn, type FormulaTable} from "./formula-tables.js";
import type {CellFormat} from "./xlsx/sheet.js";

/** Whatever is in proportion to the premium is worked for a premium of 1 a year, until the premium is known. */
export const formatOf = ({leg}: PaymentStream): CellFormat => (LEGS[leg].per === "premium" ? "factor" : "money");

/** The key of the column with the value at t of a step's payments. One that is due at t needs no discount. */
export const worthKey = ({key, onDeath, continuous}: PaymentStream): string =>
  (onDeath || continuous ? "worth" : "expected") + key;

/** The value at t of a row's payment that is made on death or throughout the step. */
export function worthWithin(
  model: WorkbookModel,
  stream: PaymentStream,
  row: number,
  within: PaymentChance["within"]
): string {
  const {key, onDeath, due} = stream;
  const {paidAt} = due.get(row)!;
  if (!onDeath) return `[amount${key}]*${within((who) => `[flow${who}]`)}`;
  if (paidAt === undefined) {
    if (growsInStep(stream)) return within((who) => `[mean_value${key}${who}]`);
    return `[amount${key}]*${within((who) => `[claim${who}]`)}`;
  }
  const expected = growsInStep(stream)
    ? within((who) => `[mean${key}${who}]`)
    : `[amount${key}]*${within((who) => `(1-${stepSurvival(who)})`)}`;
  return `${expected}*${discountFrom(model, row, paidAt)}`;
}

export function paymentsTable(model: WorkbookModel): FormulaTable {
  return {
    name: "Payments",
    title: `Each kind of payment, for one policy issued, in ${model.file.currency}`,
    about:
      "Expected = amount × chance. Premiums, and whatever is in proportion to them, are for a premium of 1 a year.",
    length: model.timeline.times.length,
    columns: [timeColumn(model, "paymentTime"), ...model.allStreams.flatMap((stream) => streamColumns(model, stream))]
  };
}

function streamColumns(model: WorkbookModel, stream: PaymentStream): FormulaColumn[] {
  const {key, label, onDeath, continuous, toSpouse, returns, due} = stream;
  const money = formatOf(stream);
  const part = (name: string, words: string, format: CellFormat, cell: (one: DuePayment, row: number) => string) =>
    column(name + key, `${label}: ${words}`, format, (row) => (due.has(row) ? cell(due.get(row)!, row) : undefined));
  const chance = ({vests}: DuePayment): PaymentChance => chanceOf(model, toSpouse, vests);
  const alive = aliveKey(model);
  const [amountWords, chanceWords, chanceFormula] = onDeath
    ? ["amount on death", "chance of death in the step", () => `[${alive}]-[${alive}+1]`]
    : continuous
      ? ["amount a year", "years paid in the step", (one: DuePayment) => chance(one).within((who) => `[lived${who}]`)]
      : ["amount due at t", "chance that it is paid", (one: DuePayment) => chance(one).atStart];
  const worth = part("worth", "value at t", money, (one, row) =>
    one.paidAt === undefined
      ? worthWithin(model, stream, row, chance(one).within)
      : `[expected${key}]*${discountFrom(model, row, one.paidAt)}`
  );
  return [
    ...(returns ? [paidColumn(stream)] : []),
    part("amount", amountWords, money, ({amount}) => amount),
    part("chance", chanceWords, "probability", chanceFormula),
    part("expected", "expected", money, (one) =>
      growsInStep(stream) ? chance(one).within((who) => `[mean${key}${who}]`) : `[amount${key}]*[chance${key}]`
    ),
    ...(onDeath || continuous ? [worth] : [])
  ];
}
