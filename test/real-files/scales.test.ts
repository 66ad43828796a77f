// The Society's scales and tables are read in place: from the folder that TABLE_FILES names, and `topics` beside it.
// Each value in generational.json was computed twice, by direct sums in Python and by recursion in R.
import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {csvParse} from "d3-dsv";
import {expect, test} from "vitest";
import {
  annuity,
  deathProbability,
  expectation,
  InputError,
  life,
  lifeTable,
  readScales,
  readTables,
  woolhouse
} from "../../src/lib/index.js";
import cases from "./generational.json" with {type: "json"};

const folder = process.env.TABLE_FILES!;
const topics = join(folder, "../topics");
const bytes = (file: string) =>
  readFileSync(file.startsWith("soa/") ? join(topics, file) : join(folder, "files", file));
const withTopics = test.skipIf(!existsSync(topics));

async function tableIn(named: string) {
  const [file, ...words] = named.split(" ");
  const tables = await readTables(bytes(file));
  return tables.find(({name}) => name.toLowerCase().includes(words.join(" ")))!;
}

/** An employee's rates up to 62, and a retiree's from then on. */
async function tableOf({table, table_before_62: before}: {table: string; table_before_62?: string}) {
  const late = await tableIn(table);
  if (!before) return late;
  const {firstAge, qx} = await tableIn(before);
  return lifeTable({firstAge, qx: [...qx.slice(0, 62 - firstAge), ...late.qx.slice(62 - late.firstAge)]});
}

withTopics.each(cases)("$id", async ({inputs, expected}) => {
  const table = await tableOf(inputs);
  const [scale] = await readScales(bytes(inputs.scale));
  const {rate = 0, base_year: baseYear, first_payment_age: firstPayment = 0} = inputs;
  inputs.age_and_year.forEach(([age, valuationYear], row) => {
    const aged = (x: number) => life(table, x, {improvement: {scale, baseYear, valuationYear}});
    // RP-2014 and Pri-2012 end at 120, so nobody is 121.
    const q = (x: number) => (x > table.lastAge && table.ending === "ends" ? 1 : deathProbability(aged(x), 1));
    const period = () => {
      const qx = Array.from({length: 122 - age}, (_, k) => q(age + k));
      return life(lifeTable({firstAge: age, qx}), age);
    };
    const defer = Math.max(0, firstPayment - age);
    const values = {
      q: () => q(age),
      annuity_due: () => annuity(aged(age), rate, {defer}),
      monthly_woolhouse: () => woolhouse(aged(age), rate, {defer, frequency: 12, terms: 2}),
      monthly_udd: () => annuity(aged(age), rate, {defer, frequency: 12}),
      annuity_due_period: () => annuity(period(), rate, {defer}),
      curtate_expectation: () => expectation(aged(age))
    };
    for (const [name, column] of Object.entries(expected)) {
      expect(values[name]() / column[row], `${name} at ${age} in ${valuationYear}`).toBeCloseTo(1, 9);
    }
  });
});

withTopics.each([
  ["t2583.xml", {sex: "male", firstAge: 0, lastAge: 105, source: expect.stringContaining("table 2583")}],
  [
    "improvement-scale-mp-male.csv",
    {name: "Scale MP-2016, Males", sex: "male", firstAge: 20, firstYear: 1951, lastYear: 2032}
  ],
  ["soa/t3482.csv", {firstAge: 20, lastAge: 120, firstYear: 2011, lastYear: 2033}],
  ["soa/t3610.csv", {firstAge: 20, lastAge: 120, firstYear: 2011, lastYear: 2036}]
])("%s is one scale, and readTables says so", async (file, about) => {
  expect(await readScales(bytes(file))).toMatchObject([about]);
  await expect(readTables(bytes(file))).rejects.toThrow(/readScales/);
});

test("no other publisher's file passes for a scale", async () => {
  const manifest = csvParse(readFileSync(join(folder, "manifest.csv"), "utf8"));
  const taken: string[] = [];
  for (const {file, what_is_hard: about} of manifest.filter(
    ({what_is_hard}) => !/improvement|trend|\bAA/i.test(what_is_hard)
  )) {
    const read = await readScales(bytes(file)).catch((error) => error);
    if (!(read instanceof InputError)) taken.push(`${file}: ${about}: ${read[0]?.taken ?? read} ${read[0]?.name}`);
  }
  expect(taken).toEqual([]);
});
