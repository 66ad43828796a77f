// Every number that a reviewer may change, each under a defined name.
import {checkExpenses} from "../../lib/assumptions/expenses.js";
import {productOf, PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised, formatNumber, plural} from "../../lib/notation/format.js";
import {surrenderInputs} from "./lapses.js";
import {CLASS_YEARS, type InsuredLife} from "./lives.js";
import type {WorkbookModel} from "./model.js";
import {canLapse} from "./timeline.js";
import type {CellFormat} from "./xlsx/sheet.js";

export interface LiveInput {
  readonly label: string;
  readonly name: string;
  readonly value: number;
  readonly format: CellFormat;
  /** Another input, whose value it takes until it is given one of its own. */
  readonly follows?: string;
}

const input = (label: string, name: string, value: number, format: CellFormat = "percent"): LiveInput => ({
  label,
  name,
  value,
  format
});

/** The inputs under their headings. */
export function inputSections(model: WorkbookModel): [heading: string, inputs: LiveInput[]][] {
  const {interest, lives} = model;
  const spots = "rates" in interest ? interest.rates : [];
  const sections: [string, (LiveInput | false | undefined)[]][] = [
    ["Amounts and rates", policyInputs(model)],
    ["Expenses", expenseInputs(model)],
    ["Lapses and surrender values", canLapse(model) ? lapseInputs(model) : []],
    ["Adjustments to the death rates", adjustmentInputs(model)],
    ...lives.map(({label, rates}): [string, LiveInput[]] => [
      label("Yearly death rates"),
      rates.map(({label, name, q}) => input(label, name, q, "probability"))
    ]),
    ["Spot rates", spots.map(({year, spot}, k) => input(`For ${plural(year, "year")}`, `Spot_${k + 1}`, spot))]
  ];
  return sections.flatMap(([heading, all]) => {
    const inputs = all.filter((one): one is LiveInput => Boolean(one));
    return inputs.length > 0 ? [[heading, inputs]] : [];
  });
}

function policyInputs({
  file,
  policy,
  contract,
  interest,
  outline: {live}
}: WorkbookModel): (LiveInput | false | undefined)[] {
  const {premium} = file.product;
  const [loan] = contract.cover.flatMap((payment) =>
    payment.kind === "death" && payment.schedule?.of === "loan" ? [payment.schedule] : []
  );
  return [
    input(loan ? "Loan" : capitalised(PRODUCTS[productOf(policy)].benefitName), "Benefit", contract.benefit, "money"),
    live.escalation && input("Its yearly rise", "Escalation", policy.escalation ?? 0),
    live.reversion && input("Spouse’s share", "Spouse_share", contract.reversion!),
    loan && input("Interest on the loan, annual effective", "Loan_rate", loan.rate),
    contract.refund && input("Interest on premiums refunded", "Refund_rate", contract.refund.rate),
    premium !== undefined && input("Premium charged, for a year", "Premium_charged", premium, "money"),
    live.premiumEscalation && input("Yearly rise in the premium", "Premium_escalation", policy.premiumEscalation ?? 0),
    input("Number of policies", "Lives", file.lives, "plain"),
    !("rates" in interest) && input("Interest, annual effective", "Interest_rate", interest.rate)
  ];
}

function expenseInputs({basis: {expenses}, outline}: WorkbookModel): (LiveInput | false)[] {
  if (!expenses) return [];
  const {acquisition, maintenance, claim, inflation, premiumShare, firstYearShare, profitShare} =
    checkExpenses(expenses);
  const follows = expenses.firstYearShare === undefined ? "Premium_share" : undefined;
  return [
    input("At issue", "Acquisition_expense", acquisition, "money"),
    input("At the start of each year", "Maintenance_expense", maintenance, "money"),
    outline.level.claimExpenses.length > 0 &&
      input("With each death or maturity claim", "Claim_expense", claim, "money"),
    input("Yearly inflation of those after issue", "Expense_inflation", inflation),
    {...input("Share of the first year's premiums", "First_year_share", firstYearShare), follows},
    input("Share of later premiums", "Premium_share", premiumShare),
    input("Share of each premium kept as profit", "Profit_share", profitShare)
  ];
}

function lapseInputs({basis}: WorkbookModel): LiveInput[] {
  const rates = [basis.lapse!].flat();
  const {share, list, perBenefit} = surrenderInputs(basis.surrender);
  const listed = (value: number, t: number): LiveInput => {
    const label = `Surrender value at t = ${formatNumber(t)}${perBenefit ? ", for a benefit of 1" : ""}`;
    return input(label, `Surrender_value_${t}`, value, perBenefit ? "factor" : "money");
  };
  return [
    ...rates.map((rate, k) =>
      input(`Lapses in year ${k + 1}${k === rates.length - 1 ? " and later" : ""}`, `Lapse_rate_${k + 1}`, rate)
    ),
    ...(list?.map(listed) ?? [input("Share of the reserve paid on a lapse", "Surrender_share", share!)])
  ];
}

function adjustmentInputs({lives, file}: WorkbookModel): (LiveInput | false)[] {
  const {multiple = 1, add = 0} = file.mortality.rating ?? {};
  const improving = lives.filter(({suffix, improvement}) => improvement.suffix === suffix);
  return [
    ...lives.flatMap(({person, label, suffix}) =>
      Array.from({length: CLASS_YEARS}, (_, k) =>
        input(
          label(`Class factor in year ${k + 1}`),
          `Class_factor_${k + 1}${suffix}`,
          person.options.selection?.[k] ?? 1,
          "plain"
        )
      )
    ),
    input(lives[0].label("Rating: multiple of q"), "Rating_multiple", multiple, "plain"),
    input(lives[0].label("Rating: addition to q"), "Rating_addition", add, "plain"),
    ...improving.flatMap((insured) => improvementInputs(insured, improving.length > 1 ? insured.label : String))
  ];
}

function improvementInputs({improvement}: InsuredLife, label: InsuredLife["label"]): LiveInput[] {
  const {rate = 0, scale, baseYear, valuationYear, suffix} = improvement;
  const yearly = (words: string): LiveInput => input(label(words), `Improvement${suffix}`, rate);
  if (scale) return [yearly("Yearly improvement on top of the scale")];
  if (baseYear === undefined) return [yearly("Yearly improvement, from the second year")];
  return [
    yearly("Yearly improvement, from the base year"),
    input(label("Base year of the death rates"), `Base_year${suffix}`, baseYear, "plain"),
    input(label("Valuation year"), `Valuation_year${suffix}`, valuationYear!, "plain")
  ];
}
