import fc from "fast-check";
import {zipSync} from "fflate";
import {expect, test} from "vitest";
import {InputError, lifeTable, readTables} from "../../../../src/lib/index.js";

const rows = (count, line) => Array.from({length: count}, (_, k) => line(k)).join("\n");
const rising = (age) => (0.0005 + 0.00004 * 1.1 ** age).toFixed(6);
const table = `age,qx\n${rows(90, (age) => `${age},${rising(age)}`)}`;
const at50 = (line) => table.replace(/^50,.*$/m, line);

test.each([
  ["a missing age", at50(""), /Age 50 is missing.*row 53, column 1/],
  ["an empty cell", at50("50,"), /age 50 is missing.*row 52, column 2/],
  ["a repeated age", at50("50,0.004\n50,0.005"), /Age 50 is repeated.*row 52.*row 53/],
  ["a repeated table", `${table}\n${table.slice(7)}`, /Age 0 is repeated/],
  ["a rate above 1", at50("50,1.5"), /between 0 and 1.*age 50, row 52, column 2 \(B\) has 1.5/],
  ["a rate above 1 in a short table", "age,qx\n40,0.1\n41,1.5\n42,0.3", /between 0 and 1/],
  ["a negative rate", at50("50,-0.001"), /between 0 and 1.*row 52/],
  ["a word for a rate", at50("50,lots"), /not a number: row 52, column 2 \(B\) has "lots"/],
  ["a word for the last rate", `${table}\n90,lots`, /not a number: row 92/],
  ["a fractional age", at50("50.5,0.004"), /whole number.*row 52, column 1 \(A\) has 50.5/],
  [
    "a fault in one of two tables",
    `age,male,female\n${rows(90, (x) => [x, rising(x), x === 60 ? 7 : rising(x)])}`,
    /row 62, column 3/
  ],
  ["rising survivors", "age,lx\n0,1000\n1,990\n2,995", /cannot rise.*row 4/],
  ["commas doing two jobs", "age,qx\n40,0,00123\n41,0,00134", /row 2, commas/],
  [
    "five-year bands",
    `age,qx\n${rows(18, (k) => `${5 * k}-${5 * k + 4},${rising(5 * k)}`)}`,
    /abridged.*bands of 5.*row 2/
  ],
  ["every fifth age", rows(18, (k) => `${5 * k},${rising(5 * k)}`), /abridged/],
  ["lapse rates by age", `age,lapse rate\n${rows(50, (k) => `${20 + k},0.05`)}`, /holds lapse rates/],
  ["lapse rates by duration", `Policy year,rate\n${rows(20, (k) => `${k + 1},0.05`)}`, /"Policy year", not by age/],
  [
    "an improvement scale",
    `Mortality improvement scale\nage,male\n${rows(100, (x) => `${x},${(0.02 - x / 6000).toFixed(4)}`)}`,
    /improvement/
  ],
  ["disability rates", `Disability incidence\n${table.replace("qx", "rate")}`, /other than death/],
  ["central death rates", table.replace("qx", "mx"), /central death rates/],
  [
    "central rates under their title",
    `Erewhon, Death rates (period 1x1)\n${table.replace("qx", "Female")}`,
    /central death rates/
  ],
  ["counts of people", `age,2020\n${rows(100, (x) => `${x},${50_000 + ((x * 7919) % 9000)}`)}`, /does not look like/],
  ["an empty file", " \n", /empty/],
  ["prose", "Dear colleague,\nthe table follows by post.", /no column or row of whole ages/],
  [
    "a picture",
    new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73]),
    /neither text nor a workbook/
  ],
  ["a broken workbook", new Uint8Array([0x50, 0x4b, 3, 4, 1, 2, 3]), /damaged/],
  ["a file past the limit", new Uint8Array(21 * 2 ** 20), /limit.* 20 MB/],
  ["too many tables", `year,age,qx\n${rows(2001, (k) => `${k + 1000},0,0.1\n${k + 1000},1,0.2`)}`, /limit of 2,000/]
])("%s is refused, with the cause", async (_, file, message) => {
  const error = await readTables(file, "table.csv").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test("a workbook that unpacks past the limit is refused, even if it understates its size", async () => {
  const part = new Uint8Array(30 * 2 ** 20);
  const zip = Buffer.from(zipSync(Object.fromEntries([...Array(7).keys()].map((k) => [`part${k}`, part])), {level: 1}));
  await expect(readTables(zip)).rejects.toThrow(/200 MB/);
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 4))
    zip.writeUInt32LE(9, at + 24);
  await expect(readTables(zip)).rejects.toThrow(/200 MB/);
});

test("an open last age that is too young for whole-life values carries a warning", async () => {
  const [{notes}] = await readTables(`${table}\n90+,1`);
  expect(notes.join()).toMatch(/"90\+", is an open group.*Whole-life values/);
});

const SEEDS = [
  table.slice(0, 300),
  "Titel;;\n;männlich;weiblich\nAlter;qx ‰;lx\n0;4,1;100.000\n1;0,3;99.590\n2+;1000;99.560",
  "x,q[x],q[x]+1,ultimate,attained age\n40,0.1,0.2,0.3,42\n41,0.2,0.3,0.4,43\n,,,1,44",
  "x,l[x],l[x]+1,lx+2\n40,100,90,80\n41,88,78,70\n42,77,69,0",
  "Year,0,1,2,3\n2020,.1,.2,.3,.4\n2021,.1,.2,.3,1",
  "Land, 1x1\n\n Year Age qx lx\n 2000 0 0.1 100\n 2000 1 0.2 90\n 2001 0 0.1 100\n 2001 1 . 90",
  "age,duration,qx\n40,1,0.1\n40,2,0.2\n40,3,0.3\n41,1,0.2\n41,2,0.3\n41,3,0.4"
];
const BITS = [
  "",
  "\n",
  ",",
  ";",
  "\t",
  " ",
  '"',
  "-",
  "0",
  "1",
  "199",
  "1e400",
  "%",
  "+",
  "age",
  "qx",
  "lx",
  "px",
  "NA",
  "ultimate",
  "\0",
  "<"
];

test("whatever is done to a file, reading it ends in sound tables or an InputError", async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...BITS)), {maxLength: 6});
  const property = fc.asyncProperty(fc.constantFrom(...SEEDS), edits, async (seed, changes) => {
    const cut = (text, [at, length, bit]) =>
      text.slice(0, at % text.length) + bit + text.slice((at % text.length) + length);
    const result = await readTables(changes.reduce(cut, seed)).catch((thrown) => thrown);
    if (result instanceof InputError) return void expect(result.message).not.toMatch(/undefined|NaN/);
    expect(result.length).toBeGreaterThan(0);
    for (const {firstAge, qx, select, name} of result) expect(lifeTable({firstAge, qx, select, name}).qx).toEqual(qx);
  });
  await fc.assert(property, {seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 3000)});
});
