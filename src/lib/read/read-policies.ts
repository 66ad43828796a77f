import {checkOptions} from "../input/check.js";
import {withNotes} from "../input/with-notes.js";
import type {FileContent} from "./file/open.js";
import type {PolicyLayout} from "./policies/layout.js";
import type {ControlTotals, PolicyRecord, PolicyRecords, ReadPolicyOptions} from "./policies/record.js";

export type {ControlTotals, PolicyLayout, PolicyRecord, PolicyRecords, ReadPolicyOptions};

/**
 * The policies in a text file or workbook, one for each row. The array's `notes` say what was taken, assumed and left
 * out, its `totals` are control totals, and its `layout` can be corrected and given back. Dates need a `date`.
 * A row that cannot be read is an error that gives its line; it is never dropped.
 *
 * @example
 * const [policy] = await readPolicies("policy_id,age,sex,sum_assured,premium\n007,32,M,100000,140", "book.csv");
 * policy.benefit // 100000
 */
export async function readPolicies(
  content: FileContent,
  _fileName?: string,
  options: ReadPolicyOptions = {}
): Promise<PolicyRecords> {
  checkOptions("readPolicies", options, ["date", "layout", "strict", "onProgress"]);
  const {eachPolicy} = await import("./policies/each-policy.js");
  const policies: PolicyRecord[] = [];
  const {notes, layout, totals} = await eachPolicy(content, (policy) => policies.push(policy), options);
  const hidden = {layout: {value: layout}, totals: {value: totals}};
  return Object.defineProperties(withNotes(policies, notes), hidden) as PolicyRecords;
}
