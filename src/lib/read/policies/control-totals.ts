import {productOf} from "../../contracts/products.js";
import type {ControlTotals, LeftOutRows, Omission, PolicyRecord, ProductTotals} from "./record.js";

export const LINES_LISTED = 5;

type Open<T> = {-readonly [K in keyof T]: T[K]};

/** Counts the rows of a file as they are read. */
export class RowCounter {
  private readonly omitted = new Map<Omission, Open<LeftOutRows> & {lines: number[]}>();
  private readonly groups = [new Map<string, Open<ProductTotals>>(), new Map<string, Open<ProductTotals>>()];

  leaveOut(reason: Omission, line: number, benefit = 0): void {
    let rows = this.omitted.get(reason);
    if (!rows) this.omitted.set(reason, (rows = {reason, rows: 0, benefits: 0, lines: []}));
    if (rows.rows++ < LINES_LISTED) rows.lines.push(line);
    rows.benefits += benefit || 0;
  }

  add(policy: PolicyRecord, isPaidUp: boolean): void {
    const {count = 1, benefit, premium = 0, premiumFrequency = 12} = policy;
    const [groups, product] = [this.groups[Number(isPaidUp)], productOf(policy)];
    let group = groups.get(product);
    if (!group) {
      group = {product, status: isPaidUp ? "paid up" : "in force", rows: 0, policies: 0, benefits: 0, premiums: 0};
      groups.set(product, group);
    }
    group.rows++;
    group.policies += count;
    group.benefits += count * benefit;
    group.premiums += count * premium * premiumFrequency;
  }

  totals(): ControlTotals {
    const [leftOut, groups] = [[...this.omitted.values()], this.groups.flatMap((each) => [...each.values()])];
    const rowsIn = (list: readonly {rows: number}[]): number => list.reduce((sum, {rows}) => sum + rows, 0);
    return {rows: rowsIn(groups) + rowsIn(leftOut), taken: rowsIn(groups), leftOut, groups};
  }
}
