import {createHash} from "node:crypto";
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {Ajv2020} from "ajv/dist/2020.js";
import {afterEach, beforeEach, expect, test} from "vitest";
import {fingerprint} from "../../src/lib/mortality/fingerprint.js";
import {lifeTable} from "../../src/lib/mortality/life-table.js";
import {basisJsonSchema} from "../../src/report/basis/schema.js";
import {basisIn, writeReport} from "../../src/report/document.js";
import {readBasis} from "../../src/report/files.js";
import {lifecon} from "./lifecon.js";

const ages = Array.from({length: 30}, (_, k) => 50 + k);
const q = (age, scale) => Number((scale * 1.1 ** (age - 50)).toFixed(6));
const FILES = {
  "tables.csv": `age,male qx,female qx\n${ages.map((age) => `${age},${q(age, 0.004)},${q(age, 0.002)}`).join("\n")}`,
  "scale.csv": `age,improvement\n${ages.map((age) => `${age},1.5%`).join("\n")}`,
  "curve.csv": "year,spot rate\n1,2%\n5,2.5%\n10,3%",
  "book.csv": "policy_id,age,sex,sum_assured,premium,term\nA,55,M,1000,1,3\nB,56,F,2000,1,2"
};
const BASIS = {
  format: "life-contingencies/basis",
  version: 2,
  title: "From files",
  product: {type: "term", benefit: 1000, term: 3},
  life: {age: 55},
  mortality: {
    table: "data/tables.csv#male",
    improvement: {scale: "data/scale.csv", baseYear: 2020, valuationYear: 2026}
  },
  interest: {curve: "data/curve.csv"},
  policies: {records: "data/book.csv", femaleTable: "data/tables.csv"}
};

let folder;
const at = (name) => join(folder, name);
function write(changes, output = "r.html") {
  writeFileSync(at("basis.json"), JSON.stringify({...BASIS, ...changes}));
  return lifecon(["report", at("basis.json"), "--output", at(output)]);
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "lifecon-"));
  mkdirSync(at("data"));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(at(`data/${name}`), text);
});
afterEach(() => rmSync(folder, {recursive: true}));

test("a report records the files that its basis names, and is written again without them", async () => {
  expect(await write()).toMatchObject({status: 0});
  const html = readFileSync(at("r.html"), "utf8");
  const shown = html.slice(0, html.indexOf('<h2 id="reproduction"'));
  for (const [name, text] of Object.entries(FILES)) {
    expect(shown).toContain(name);
    expect(shown).toContain(createHash("sha256").update(text).digest("hex"));
  }
  expect(shown).toContain(fingerprint(lifeTable({firstAge: 50, qx: ages.map((age) => q(age, 0.002))})));
  expect(html).not.toContain(folder);

  rmSync(at("data"), {recursive: true});
  await lifecon(["report", at("r.html"), "--output", at("again.html")]);
  expect(readFileSync(at("again.html"), "utf8") === html).toBe(true);

  const changed = writeReport({...basisIn(html), interest: {rate: 0.03}});
  expect(changed.tables.find(({name}) => name.endsWith("-files")).csv).not.toContain("curve.csv");
});

test.each([
  [/mortality\.table: .*missing\.csv/, {mortality: {table: "missing.csv"}}],
  [/mortality\.table: .*tables\.csv: It holds 2/, {mortality: {table: "data/tables.csv"}}],
  [/interest\.curve: .*book\.csv/, {interest: {curve: "data/book.csv"}}],
  [/policies\.layout: .*curve\.csv/, {policies: {records: "data/book.csv", layout: "data/curve.csv"}}],
  [/policies\.records: .*missing\.csv/, {policies: "missing.csv"}]
])("a file that cannot be used is named with its field: %s", async (message, changes) => {
  expect(await write(changes)).toEqual({status: 2, stdout: "", stderr: expect.stringMatching(message)});
});

test("a policy file with dates is read at the valuation date, which is never guessed", async () => {
  writeFileSync(at("dated.csv"), "policy_id,date_of_birth,sex,sum_assured,premium,term\nA,1970-06-30,M,1000,1,3");
  const policies = {records: "dated.csv"};
  expect(await write({policies, date: "2026-12-31"})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("policies.date")
  });
  expect(await write({policies: {...policies, date: "2026-12-31"}})).toMatchObject({status: 0});
  expect(basisIn(readFileSync(at("r.html"), "utf8")).policies.records[0].age).toBe(56.5);
});

test("a file that the basis names is never written over", async () => {
  writeFileSync(at("book.html"), FILES["book.csv"]);
  expect(await write({policies: "book.html"}, "book.html")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("being read")
  });
  expect(readFileSync(at("book.html"), "utf8")).toBe(FILES["book.csv"]);
});

test("the page refuses paths, and the JSON Schema takes them", () => {
  const open = () => readBasis(new TextEncoder().encode(JSON.stringify(BASIS)));
  expect(open).toThrow(/^mortality\.table: .*only the command can read[^]*policies\.records: /);
  const accepts = new Ajv2020({validateFormats: false, allowUnionTypes: true}).compile(basisJsonSchema());
  expect([accepts(BASIS), accepts({...BASIS, policies: "book.csv"})]).toEqual([true, true]);
});
