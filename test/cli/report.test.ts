import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {unzipSync} from "fflate";
import {afterEach, beforeEach, expect, test} from "vitest";
import {sampleBasis, sampleNames} from "../../src/report/basis/samples.js";
import {writeReport} from "../../src/report/document.js";
import {lifecon} from "./lifecon.js";

const basis = {...sampleBasis("example-1"), author: "Zoë Łukasz"};
const report = writeReport(basis);

let folder;
const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), "utf8");
const write = (input, ...outputs) =>
  lifecon(["report", at(input), ...outputs.flatMap((name) => ["--output", at(name)])]);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "lifecon-"));
  writeFileSync(at("basis.json"), JSON.stringify(basis));
});
afterEach(() => rmSync(folder, {recursive: true}));

test.each(sampleNames)("basis prints %s", async (name) => {
  expect(JSON.parse((await lifecon(`basis ${name}`)).stdout)).toEqual(sampleBasis(name));
});

test("basis prints the schema, and lists the samples when it is not given one", async () => {
  expect(JSON.parse((await lifecon("basis --schema")).stdout).required).toContain("product");
  for (const line of ["basis", "basis example-3", "basis example-1 --schema"]) {
    expect(await lifecon(line)).toEqual({status: 2, stdout: "", stderr: expect.stringContaining("whole-life")});
  }
});

test("the ending chooses the document or the workbook", async () => {
  expect(await write("basis.json", "r.html", "r.XLSX")).toEqual({status: 0, stdout: "", stderr: ""});
  expect(read("r.html")).toContain("4.23");
  expect(Object.keys(unzipSync(readFileSync(at("r.XLSX"))))).toContain("xl/workbook.xml");
  expect(await write("basis.json", "r.pdf")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--output.*\.html/)
  });
  expect((await write("basis.json")).status).toBe(2);
});

test("a folder gets every table and chart", async () => {
  expect((await lifecon(["report", at("basis.json"), "--folder", at("new/parts")])).status).toBe(0);
  expect(readdirSync(at("new/parts"))).toHaveLength(report.tables.length + report.charts.length);
  expect(read(`new/parts/${report.tables[0].name}.csv`)).toBe(report.tables[0].csv);
  expect(read(`new/parts/${report.charts[0].name}.svg`)).toBe(report.charts[0].svg);
});

const marked = `\uFEFF${JSON.stringify(basis, null, 2).replaceAll("\n", "\r\n")}`;

test.each([
  ["a byte-order mark", marked],
  ["UTF-16", Buffer.from(marked, "utf16le")],
  ["big-endian UTF-16", Buffer.from(marked, "utf16le").swap16()],
  ["a saved report", report.html]
])("%s gives the same bytes", async (_, content) => {
  writeFileSync(at("input"), content);
  expect((await write("input", "r.html")).status).toBe(0);
  expect(read("r.html") === report.html).toBe(true);
});

test.each([
  ["interest.rate", {interest: {rate: 3}}],
  ["life.age", {life: {age: 5}}],
  ["text.summary", {text: {summary: "{{premium.levle}}"}}],
  ["version 3", {version: 3}]
])("a fault in %s is named, and the old report is left alone", async (field, change) => {
  writeFileSync(at("basis.json"), JSON.stringify({...basis, ...change}));
  writeFileSync(at("r.html"), "signed");
  expect(await write("basis.json", "r.html")).toEqual({status: 2, stdout: "", stderr: expect.stringContaining(field)});
  expect(read("r.html")).toBe("signed");
});

test("if one output cannot be written, no other is changed and nothing is left behind", async () => {
  writeFileSync(at("r.html"), "signed");
  mkdirSync(at("folder.html"));
  expect((await write("basis.json", "r.html", "missing/r.html")).stderr).toContain("its folder does not exist");
  expect((await write("basis.json", "r.html", "folder.html")).stderr).toContain("it is a folder");
  expect(read("r.html")).toBe("signed");
  expect(readdirSync(folder).sort()).toEqual(["basis.json", "folder.html", "r.html"]);
});

test("the input is not overwritten, even under another name", async () => {
  writeFileSync(at("r.html"), `${report.html}\n`);
  symlinkSync(at("r.html"), at("link.html"));
  for (const output of ["r.html", "link.html"]) {
    expect(await write("r.html", output)).toMatchObject({status: 2, stderr: expect.stringContaining("being read")});
  }
  expect(read("r.html") === `${report.html}\n`).toBe(true);
});
