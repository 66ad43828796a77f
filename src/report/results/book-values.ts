// The policy file: its value, and its value again when the assumptions are shocked.
import {interestOf} from "../../lib/interest/interest.js";
import {NEGLIGIBLE} from "../../lib/life/status.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {sumOf} from "../../lib/numeric/sum.js";
import {checkExpenses} from "../../lib/assumptions/expenses.js";
import {
  type BestEstimate,
  bestEstimates,
  policyValuer,
  type ValuationBasis
} from "../../lib/projection/books/best-estimates.js";
import {Column} from "../../lib/projection/books/columns.js";
import {lapseOf} from "../../lib/assumptions/lapse.js";
import {type BookPolicy, scheduleOf} from "../../lib/projection/books/record-schedule.js";
import {isPremiumDue, monthlyRate, policyYearOf} from "../../lib/projection/schedule.js";
import type {Shock} from "../../lib/assumptions/shock.js";
import {type Assumptions, shocked} from "../../lib/assumptions/shocked.js";

export type BookRow = BestEstimate & {readonly count: number; readonly benefit: number};

export interface Book {
  readonly basis: ValuationBasis;
  /** With any missing premium filled in as the basis says. */
  readonly records: readonly (BookPolicy & {readonly premium: number})[];
  /** One for each record. `benefit` is the sum insured of all the policies that it stands for. */
  readonly rows: readonly BookRow[];
  readonly total: BookRow;
}

export function valueBook(given: readonly BookPolicy[], basis: ValuationBasis): Book {
  const estimates = bestEstimates(given, basis);
  const value = policyValuer(basis);
  const records = given.map((record, k) => ({
    ...record,
    premium:
      record.premium ??
      (estimates[k].pvPremiums && estimates[k].pvPremiums / value({...record, premium: 1}, k).pvPremiums)
  }));
  const rows = given.map(({count = 1, benefit}, k) => ({...estimates[k], count, benefit: count * benefit}));
  return {basis, records, rows, total: totalOf("Total", rows)};
}

export function totalOf(id: string, rows: readonly BookRow[]): BookRow {
  const keys = ["count", "benefit", "pvBenefits", "pvExpenses", "pvPremiums", "bestEstimate"] as const;
  const sums = keys.map((key) => [key, sumOf(rows, (row) => row[key])]);
  return {id, ...Object.fromEntries(sums)};
}

export function tableFor({table}: ValuationBasis, sex: BookPolicy["sex"] = "male"): Mortality {
  return "kind" in table ? table : table[sex]!;
}

export function assumptionsFor(basis: ValuationBasis, {age, sex, duration = 0}: BookPolicy): Assumptions {
  const {fractional, interest: rate, expenses, lapse} = basis;
  return {
    mortality: tableFor(basis, sex),
    age,
    lifeOptions: {fractional, selectedAt: age - duration},
    rate,
    expenses,
    lapse
  };
}

/**
 * The book's best estimate after a shock, with its premiums held. `bestEstimates` reads mortality by age alone, and an
 * improvement depends on the year too, so here each kind of life is followed by itself.
 */
export function shockedBook({basis, records}: Book, shock: Shock = {}): number {
  const {rate, expenses, lapse} = shocked(assumptionsFor(basis, records[0]), shock);
  const [interest, costs, lapseIn] = [interestOf(rate), checkExpenses(expenses), lapseOf(lapse)];
  const discount = new Column((month) => interest.discount(month / 12));
  const staying = new Column((month) => 1 - monthlyRate(lapseIn(policyYearOf(month))));

  const follow = (record: BookPolicy) => {
    const schedule = scheduleOf(record);
    const {life} = shocked({...assumptionsFor(basis, record), rate: 0}, shock);
    const values = {claims: 0, kept: 0, fixed: schedule.elapsed === 0 ? costs.acquisition : 0};
    let [alive, stayed, k] = [1, 1, 0];
    for (; schedule.elapsed + k < schedule.end && alive * stayed > NEGLIGIBLE; k++) {
      const [month, left, now] = [schedule.elapsed + k, life.survival((k + 1) / 12), alive * stayed * discount.at(k)];
      if (isPremiumDue(schedule, month))
        values.kept += now * (1 - (month < 12 ? costs.firstYearShare : costs.premiumShare));
      if (month % 12 === 0) values.fixed += now * costs.maintenance;
      values.claims += (alive - left) * stayed * discount.at(k + 1);
      alive = left;
      stayed *= staying.at(month);
    }
    if (schedule.matures && schedule.elapsed + k === schedule.end) values.claims += alive * stayed * discount.at(k);
    return values;
  };

  const kinds = new Map<string, ReturnType<typeof follow>>();
  return records.reduce((total, record) => {
    const {age, sex, duration, product, term, premiumTerm, premiumFrequency, benefit, premium, count = 1} = record;
    const kind = [age, sex, duration, product, term, premiumTerm, premiumFrequency].join();
    if (!kinds.has(kind)) kinds.set(kind, follow(record));
    const {claims, kept, fixed} = kinds.get(kind)!;
    return total + count * ((benefit + costs.claim) * claims + fixed - premium * kept);
  }, 0);
}
