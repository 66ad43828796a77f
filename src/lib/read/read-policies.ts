import {checkOptions} from "../input/check.js";
import {withNotes} from "../input/with-notes.js";
import type {FileContent} from "./file/open.js";
import type {PolicyRecord, PolicyRecords, ReadPolicyOptions} from "./policies/record.js";

export type {PolicyRecord, PolicyRecords, ReadPolicyOptions};

/**
 * The policies in a text file or workbook, one for each row. The array's `notes` say which columns were taken and which
 * were ignored. A row that cannot be read is an error that gives its line; it is never dropped.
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
  checkOptions("readPolicies", options, ["onProgress"]);
  const {eachPolicy} = await import("./policies/each-policy.js");
  const policies: PolicyRecord[] = [];
  const {notes} = await eachPolicy(content, (policy) => policies.push(policy), options);
  return withNotes(policies, notes);
}
