import {expect, test} from "vitest";
import {asSaved} from "../../src/components/elements/download.js";
import {curveFingerprint} from "../../src/lib/interest/fingerprint.js";
import {sampleCurve} from "../../src/lib/interest/sample-curve.js";
import {readCurves, readPolicies, readTables} from "../../src/lib/index.js";
import {fingerprint} from "../../src/lib/mortality/fingerprint.js";
import {grm95} from "../../src/lib/tables.js";
import {csvBlob} from "../../src/views/csv.js";
import {curveCsv, mortalityCsv} from "../../src/views/rate-tables.js";

const saved = (text: string, name = "file.csv") => asSaved(name, csvBlob(text)).arrayBuffer();

test("a CSV file starts with the mark by which Excel knows UTF-8, and no other file does", async () => {
  expect([...new Uint8Array(await saved("€"))]).toEqual([0xef, 0xbb, 0xbf, 0xe2, 0x82, 0xac]);
  expect([...new Uint8Array(await saved("€", "basis.json"))]).toEqual([0xe2, 0x82, 0xac]);
});

test("a saved table, curve or policy file loads again unchanged", async () => {
  const [table] = await readTables(await saved(mortalityCsv(grm95)), "table.csv");
  expect(fingerprint(table)).toBe(fingerprint(grm95));
  const [curve] = await readCurves(await saved(curveCsv(sampleCurve)), "curve.csv");
  expect(curveFingerprint(curve)).toBe(curveFingerprint(sampleCurve));
  const policies = await readPolicies(await saved("policy_id,age,sex,sum_assured,premium\n007,32,M,1000,14"), "a.csv");
  expect(policies[0].id).toBe("007");
});
