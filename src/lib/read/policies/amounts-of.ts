// A row's benefit and premium, as a year's benefit at issue and one instalment of premium.
import {INSTANT, quote} from "../../input/check.js";
import {isMissing} from "../file/numbers.js";
import {type LayoutDefaults, type PlanTerms, TIMES_A_YEAR, type TimesAYear} from "./layout.js";
import type {RecordDraft} from "./record.js";
import type {RowReader} from "./row-reader.js";

/** A year's instalments may exceed the annual premium by a loading of about this much. */
const LOADING = 1.15;

const SINGLE = "A single premium is not counted among the premiums to come.";

export function readBenefit(reader: RowReader, policy: RecordDraft, isAnnuity: boolean): void {
  const {benefit, annuity} = reader.at;
  const column = annuity && (!benefit || (isAnnuity && reader.isSet(annuity))) ? annuity : benefit!;
  const other = column === annuity ? benefit : annuity;
  policy.benefit = reader.amount(column);
  if (reader.isSet(other) && reader.peek(other) !== policy.benefit) {
    reader.fail(
      other,
      `is a second benefit, beside ${quote(column.heading)}. Give each a row of its own, or mark one "unused" in the layout`
    );
  }
  const {perYear = 1, current} = column.settings;
  if (column === annuity) {
    if (!isAnnuity)
      reader.fail(
        column,
        "is an income, but the product pays a lump sum. If it is that sum, take it as the benefit in the layout"
      );
    if (perYear !== "instalment" && perYear !== 1) policy.frequency ??= perYear;
    const times = perYear === "instalment" ? policy.frequency : perYear;
    policy.benefit *=
      times ??
      reader.fail(
        column,
        "is one instalment, but nothing says how many there are in a year. Give its perYear in the layout"
      ) ??
      NaN;
  }
  const {duration = 0, defer = 0, escalation, loanRate} = policy;
  if (!current || duration === 0) return;
  if (loanRate) reader.fail(column, "is the balance now, but a loan is valued from its amount at issue. Give that");
  if (escalation) policy.benefit /= (1 + escalation) ** Math.max(0, Math.floor(duration - defer + INSTANT));
}

function isSingle(reader: RowReader, policy: RecordDraft, plan: PlanTerms, often: unknown): boolean {
  const {premium, premiumKind, singlePremium} = reader.at;
  if (plan.premiumTerm === 0 || often === "single" || (premiumKind && reader.code(premiumKind) === "single"))
    return true;
  // A net single premium is a result that somebody worked out, not something that was paid.
  const wasPaid = reader.isSet(singlePremium) && !/net|nsp/i.test(singlePremium.heading);
  return wasPaid && !reader.isSet(premium) && !(policy.premiumTerm! > 1);
}

/** Sets the premium and its frequency. `isBought` is an annuity in payment, whose price was paid at the start. */
export function readPremium(
  reader: RowReader,
  policy: RecordDraft,
  plan: PlanTerms,
  defaults: LayoutDefaults,
  state: "paying" | "paid up" | "bought"
): void {
  const {annualPremium, premium = annualPremium, premiumFrequency: own, frequency = own} = reader.at;
  if (state === "bought") {
    if (reader.isSet(premium)) reader.count(reader.noted, SINGLE);
    return;
  }
  const column = own ?? frequency;
  const often = column && state === "paying" ? reader.code(column) : undefined;
  const single = isSingle(reader, policy, plan, often);
  if (single || state === "paid up") {
    if (policy.refund)
      reader.fail(
        premium ?? reader.at.refund ?? reader.at.product!,
        "is to be refunded, but the premiums that were paid are not known"
      );
    if (!single) return void Object.assign(policy, {premium: 0, premiumFrequency: 12});
    policy.premiumTerm = 0;
    return reader.count(reader.noted, SINGLE);
  }
  let paid = typeof often === "number" ? (often as TimesAYear) : undefined;
  if (!premium) return void ((paid ??= plan.premiumFrequency) && (policy.premiumFrequency = paid));

  const source =
    premium !== annualPremium && !reader.isSet(premium) && reader.isSet(annualPremium) ? annualPremium : premium;
  const isOver = policy.premiumTerm! <= policy.duration! && !policy.refund && isMissing(reader.row[source.index]);
  const {perBenefit, perYear = source === annualPremium ? 1 : "instalment"} = source.settings;
  let amount = isOver ? 0 : reader.amount(source);
  if (perBenefit) amount = (amount * policy.benefit) / perBenefit;
  const stated = perYear === "instalment" ? undefined : perYear;
  if (source !== annualPremium && amount > 0 && reader.isSet(annualPremium)) {
    const ratio = reader.amount(annualPremium) / amount;
    const implied = TIMES_A_YEAR.find((times) => ratio < times * LOADING && ratio > times / LOADING);
    if (!implied || implied !== (stated ?? paid ?? implied)) {
      reader.fail(
        annualPremium,
        `is not a year's instalments of ${quote(source.heading)}. Correct it, or mark one of them "unused" in the layout`
      );
    } else if (paid ?? stated) reader.checked.add(annualPremium);
    paid ??= implied;
  }
  paid ??= plan.premiumFrequency;
  if (often === "none" && !paid && amount > 0) reader.fail(column!, "is not 1, 2, 4 or 12 premiums a year");
  paid ??= stated ?? defaults.premiumFrequency ?? 12;
  policy.premium = stated && stated !== paid ? (amount * stated) / paid : amount;
  if (often !== "none" || amount > 0) policy.premiumFrequency = paid;
}
