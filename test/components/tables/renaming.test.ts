import {expect, test} from "vitest";
import {namingAfter} from "../../../src/components/tables/renaming.js";
import {readTables} from "../../../src/lib/read/read-tables.js";

const ages = Array.from({length: 41}, (_, k) => 30 + k);
const rates = (age, multiple) => (multiple * 1e-4 * 1.08 ** age).toFixed(6);
const block = (header, ...multiples) =>
  [header, ...ages.map((age) => [age, ...multiples.map((multiple) => rates(age, multiple))].join())].join("\n");

/** The first readings of a file, and the naming of the first once it has been corrected. */
async function corrected(text, change) {
  const found = (reading) => ({kind: "table", reading, selection: reading.layout});
  const first = await readTables(text, "office.csv");
  const [again] = await readTables(text, "office.csv", {layout: {...first[0].layout, ...change(first)}});
  return {first, naming: namingAfter(found(again), first.map(found))};
}

test.each([
  ["the next column", block("Office table\nAge,Males,Females", 1, 0.6), () => ({rateColumn: 2})],
  ["a column headed by a letter", block("Age,M,F", 1, 0.6), () => ({rateColumn: 2, firstRow: 5})],
  ["the block below", `${block("Males\nAge,qx", 1)}\n\n${block("Females\nAge,qx", 0.6)}`, (first) => first[1].layout]
])("the name and the sex follow a correction to %s", async (_, text, change) => {
  const {first, naming} = await corrected(text, change);
  expect(first[0].sex).toBe("male");
  expect(naming).toEqual({name: first[1].name, sex: "female"});
  expect(naming.name).not.toBe(first[0].name);
});

test("a correction within the same column changes neither", async () => {
  const {first, naming} = await corrected(block("Age,M,F", 1, 0.6), () => ({lastRow: 20, per: 100}));
  expect(naming).toEqual({name: first[0].name, sex: "male"});
});
