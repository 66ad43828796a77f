// Turns a row into a policy, or finds why it is to be left out.
import type {Product} from "../../contracts/policy.js";
import {PRODUCTS} from "../../contracts/products.js";
import {INSTANT, quote} from "../../input/check.js";
import type {Sex} from "../../mortality/mortality.js";
import {isMissing} from "../file/numbers.js";
import {textOf} from "../file/sheet.js";
import {readBenefit, readPremium} from "./amounts-of.js";
import {roleOf} from "./fields.js";
import {type FileColumn, withField} from "./file-column.js";
import {type LayoutDefaults, LEAVE_OUT, PLAN_RATES, type PlanTerms, type TimesAYear} from "./layout.js";
import type {Omission, PolicyRecord, RecordDraft} from "./record.js";
import type {RowReader} from "./row-reader.js";
import {endOfCover, readAges, readPremiumTerm, readVesting, startsLater} from "./times.js";

const NO_PLAN: PlanTerms = {};
const NAMED = Object.fromEntries(Object.keys(PRODUCTS).map((product) => [product, {product} as PlanTerms]));

/** Only an annuity has a `timing`, so this tells an income from a lump sum. */
const paysIncome = (product?: Product): boolean => product !== undefined && PRODUCTS[product].takes.includes("timing");

export class PolicyReader {
  /** Of the last row that was read. */
  isPaidUp = false;
  private readonly statuses;
  private readonly exits;
  private readonly products;
  private readonly currencies;
  private readonly options;

  constructor(
    private readonly reader: RowReader,
    private readonly defaults: LayoutDefaults
  ) {
    const {columns} = reader;
    this.statuses = withField(columns, "status");
    this.exits = withField(columns, "exitDate");
    this.products = withField(columns, "product");
    this.currencies = withField(columns, "currency");
    this.options = withField(columns, "defer", "guarantee", ...PLAN_RATES);
  }

  /** The result means nothing if the reader then has a fault. */
  read(line: number, number: number): PolicyRecord | Omission {
    const {reader} = this;
    const omission = this.omission();
    if (omission) return omission;
    const plan = this.plan();
    if (!plan) return "marked in the layout";
    const {id, sex, count, issueDate} = reader.at;
    const written = id && textOf(reader.row[id.index]);
    const name = !written ? String(number) : written[0] === "=" ? written.replace(/^="(.*)"$/, "$1") : written;
    const policy: RecordDraft = {id: name, age: 0, benefit: 0, line};
    let product = plan.product ?? this.defaults.product;
    if (!plan.product && reader.at.benefit && reader.isSet(reader.at.annuity) && !reader.isSet(reader.at.benefit))
      product = "annuity";
    const [rules, isAnnuity] = [product && PRODUCTS[product], paysIncome(product)];
    const hasEnd = rules?.takes.includes("term") ?? false;

    this.readOptions(policy, plan);
    readAges(reader, policy, hasEnd);
    if (isAnnuity && policy.defer === undefined) readVesting(reader, policy);
    if (sex && !isMissing(reader.row[sex.index])) policy.sex = reader.code(sex) as Sex;
    const end = hasEnd ? endOfCover(reader, policy, plan, !rules!.needsTerm) : undefined;
    if (end !== undefined && reader.date! > reader.day(reader.at.maturityDate)!) return "past its end date";
    if (end === undefined && !plan.product && product === "term") product = "whole";
    if (product) policy.product = product;
    this.readTerm(policy, end);
    readPremiumTerm(reader, policy, plan, end);
    const isBought = isAnnuity && !policy.defer && !policy.premiumTerm;
    if (isBought) delete policy.premiumTerm;
    this.readPayments(policy, plan, isAnnuity);
    readBenefit(reader, policy, isAnnuity);
    readPremium(reader, policy, plan, this.defaults, isBought ? "bought" : this.isPaidUp ? "paid up" : "paying");
    if (count) policy.count = reader.amount(count);
    this.checkOptions(policy, plan);
    if (issueDate && policy.duration === undefined) this.doWithoutIssueDate(policy, plan, issueDate);
    return policy;
  }

  private omission(): Omission | undefined {
    const {reader} = this;
    this.isPaidUp = false;
    for (const column of this.statuses) {
      const status = reader.code(column);
      if (status === "ended" || status === "not started") return status;
      if (status === "paid up") this.isPaidUp = true;
    }
    for (const column of this.exits) {
      if (!reader.isSet(column) || /^[09\W]+$|9999/.test(textOf(reader.row[column.index]))) continue;
      const day = reader.day(column);
      if (day && reader.date) {
        if (day <= reader.date) return "ended";
      } else if (this.statuses.length === 0) reader.demand(column);
    }
    for (const column of this.currencies) if (reader.code(column) === LEAVE_OUT) return "marked in the layout";
    return startsLater(reader) ? "not started" : undefined;
  }

  /** What the row's product columns say, taken together. It is nothing if the row is to be left out. */
  private plan(): PlanTerms | undefined {
    let plan = NO_PLAN;
    for (const column of this.products) {
      const meaning = this.reader.code(column) ?? NO_PLAN;
      if (meaning === LEAVE_OUT) return undefined;
      const terms = typeof meaning === "string" ? NAMED[meaning] : (meaning as PlanTerms);
      if (plan.product && terms.product && plan.product !== terms.product) {
        this.reader.fail(
          column,
          `is not ${PRODUCTS[plan.product].name}, as another column has it. Say which is meant in the layout`
        );
      }
      plan = plan === NO_PLAN ? terms : {...plan, ...terms, needs: [...(plan.needs ?? []), ...(terms.needs ?? [])]};
    }
    if (this.products.length > 0 && !plan.product && !this.defaults.product) {
      this.reader.fail(this.products[0], "is not a product that is known. Say what it is in the layout");
    }
    return plan;
  }

  private readOptions(policy: RecordDraft, plan: PlanTerms): void {
    const {reader} = this;
    if (plan !== NO_PLAN && plan !== NAMED[plan.product!]) {
      for (const key of ["defer", "guarantee", ...PLAN_RATES] as const) if (plan[key]) policy[key] = plan[key];
      if (plan.refund) policy.refund = true;
    }
    for (const column of this.options) {
      const key = column.field as "defer" | "guarantee" | (typeof PLAN_RATES)[number];
      if (
        reader.at[key] !== column ||
        !reader.isSet(column) ||
        /^(level|nil|no?)$/i.test(textOf(reader.row[column.index]))
      )
        continue;
      policy[key] = key === "defer" || key === "guarantee" ? reader.years(column) : reader.rate(column);
    }
    const refund = reader.at.refund && (reader.code(reader.at.refund) as boolean | number);
    if (refund) policy.refund = refund === true || {rate: refund};
  }

  private readTerm(policy: RecordDraft, end?: number): void {
    const {reader} = this;
    if (end === undefined && !(policy.product && PRODUCTS[policy.product].needsTerm)) return;
    const {term, remainingTerm, maturityDate, expiryAge, product, duration, issueDate, issueAge, benefit, annuity} =
      reader.at;
    const source = term ?? remainingTerm ?? maturityDate ?? expiryAge;
    const any = source ?? product ?? benefit ?? annuity!;
    if (end === undefined) {
      return reader.fail(
        any,
        source
          ? "is no term, and the product needs one"
          : "needs a term, and the file has no column for one. Add one, or give the term in the layout"
      );
    }
    policy.term = end - (policy.defer ?? 0);
    if (policy.term === 0) reader.fail(any, "is no term. Leave the cell empty for whole-life cover");
    if (policy.term < 0 || policy.duration! > end + INSTANT) {
      reader.fail(
        duration ?? issueDate ?? issueAge ?? any,
        "means that the term has already ended. Take the row out, or give it a status"
      );
    }
  }

  /** How often and when the benefit is paid, and to whom after the annuitant. */
  private readPayments(policy: RecordDraft, plan: PlanTerms, isAnnuity: boolean): void {
    const {reader} = this;
    const {benefitFrequency, frequency, premiumFrequency, timing, spouseAge, spouseBirthDate, spouseSex, reversion} =
      reader.at;
    const isOfBenefit = isAnnuity && (!policy.defer || premiumFrequency || !reader.at.premium);
    const column = benefitFrequency ?? (isOfBenefit ? frequency : undefined);
    const often = column && reader.code(column);
    if (typeof often === "number" || plan.frequency)
      policy.frequency = typeof often === "number" ? (often as TimesAYear) : plan.frequency;
    const when = timing && reader.code(timing);
    if (when === "immediate" || (when === "due" && isAnnuity)) policy.timing = when;
    else if (plan.timing) policy.timing = plan.timing;

    const spouse = reader.isSet(spouseAge) ? spouseAge : reader.isSet(spouseBirthDate) ? spouseBirthDate : undefined;
    if (!policy.reversion) {
      if (spouse && !(reversion && isAnnuity)) {
        reader.fail(
          spouse,
          'is a second life, which is valued only as a spouse\'s share of an annuity. Give the share, or mark the column "unused" in the layout'
        );
      }
      return;
    }
    if (!spouse) return reader.fail(reversion ?? reader.at.product!, "needs the spouse's age or date of birth");
    policy.spouseAge = spouse === spouseAge ? reader.years(spouse) : (reader.since(spouse) ?? reader.demand(spouse));
    if (reader.isSet(spouseSex)) policy.spouseSex = reader.code(spouseSex) as Sex;
  }

  /** Every option must be one that the product takes, and whatever its name promises must be there. */
  private checkOptions(policy: RecordDraft, plan: PlanTerms): void {
    const {reader} = this;
    if (policy.guarantee ?? policy.reversion ?? policy.loanRate ?? policy.timing) {
      const {name, takes} = PRODUCTS[policy.product ?? "whole"];
      for (const key of ["guarantee", "reversion", "loanRate", "timing"] as const) {
        if (policy[key] === undefined || takes.includes(key)) continue;
        reader.fail(
          reader.at[key] ?? this.products[0],
          `is ${roleOf(key)}, which ${name} does not have. Name the product, or mark the column "unused" in the layout`
        );
      }
    }
    for (const key of plan.needs ?? []) {
      if ((policy as PlanTerms)[key] !== undefined || (key === "loanRate" && policy.escalation! < 0)) continue;
      // A deferred annuity that is now being paid has no deferral left to state.
      if (key === "defer" && (reader.isSet(reader.at.vestingAge) || reader.isSet(reader.at.vestingDate))) continue;
      const named = this.products.find((column) => (reader.code(column) as PlanTerms)?.needs?.includes(key))!;
      reader.fail(
        named,
        `needs ${roleOf(key)}, which the row does not give. Add a column for it, or give the product's ${key} in the layout`
      );
    }
  }

  /** Without a valuation date, only a policy in which nothing counts from issue can be valued. */
  private doWithoutIssueDate(policy: RecordDraft, plan: PlanTerms, column: FileColumn): void {
    const {reader} = this;
    const {
      term,
      premiumTerm,
      defer,
      guarantee,
      escalation,
      premiumEscalation,
      refund,
      premium,
      premiumFrequency,
      frequency = 12
    } = policy;
    const hasTerm = term && (reader.at.term || reader.at.maturityDate || plan.term);
    const isTimed =
      hasTerm || premiumTerm || defer || guarantee || escalation || premiumEscalation || refund || policy.loanRate;
    if (isTimed || frequency !== 12 || (premium !== 0 && (premiumFrequency ?? 12) !== 12)) reader.demand(column);
    else
      reader.count(
        reader.assumed,
        `With no valuation date, ${quote(column.heading)} was not used. Lapses, expenses and select rates count from now.`
      );
  }
}
