import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {csvParse} from "d3-dsv";
import {expect, onTestFinished, test} from "vitest";
import "../../src/cli/commands/value.js";
import {lifecon} from "./lifecon.js";

const FILES = "test/lib/read/policies/files";
const manifest = csvParse(readFileSync(`${FILES}/manifest.csv`, "utf8"));
const value = (file, flags = "") => lifecon(`value ${FILES}/${file} --table grm95 --rate 3% --format json ${flags}`);

async function totalOf(file, flags?) {
  const {status, stdout, stderr} = await value(file, flags);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).total.bestEstimate;
}

test.each(manifest.filter((row) => row.expect !== "refuse"))("$file: $why", async ({file, flags}) => {
  expect(await totalOf(file, flags)).toBeCloseTo(await totalOf(file.replace(".csv", ".plain.csv")), 6);
});

test.each(manifest.filter((row) => row.expect === "refuse"))("$file is refused: $why", async ({file, flags}) => {
  const stderr = expect.stringMatching(/"[^"]+"[^]*(layout|--date|Convert)[^]*--print-layout/);
  expect(await value(file, flags)).toEqual({status: 2, stdout: "", stderr});
});

test("policies that start later are left out and counted", async () => {
  const {controlTotals} = JSON.parse((await value("future-policies.csv", "--missing-premium net")).stdout);
  expect(controlTotals).toMatchObject({rows: 2, taken: 1, leftOut: [{reason: "not started", benefits: 1_600_000}]});
});

test("the printed layout settles a file, and a strict run then passes", async () => {
  const folder = mkdtempSync(join(tmpdir(), "lifecon-"));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const layout = JSON.parse((await lifecon(`value ${FILES}/care-cover.csv --print-layout`)).stdout);
  expect(layout.columns[5]).toEqual({heading: "product", field: "product", codes: {"Long Term Care": null}});
  layout.columns[5].codes["Long Term Care"] = "term";
  writeFileSync(join(folder, "layout.json"), JSON.stringify(layout));
  expect((await value("care-cover.csv", `--strict --layout ${join(folder, "layout.json")}`)).status).toBe(0);
  expect(await value("status.csv", "--strict")).toMatchObject({status: 2, stderr: expect.stringMatching(/monthly/)});
});
