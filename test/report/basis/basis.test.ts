import {readFileSync} from "node:fs";
import {Ajv2020} from "ajv/dist/2020.js";
import {describe, expect, test} from "vitest";
import {grossPremium} from "../../../src/lib/valuation/gross-premium.js";
import {basisText, checkBasis, parseBasis} from "../../../src/report/basis/parse.js";
import {resolve} from "../../../src/report/basis/resolve.js";
import {sampleBasis, sampleNames} from "../../../src/report/basis/samples.js";
import {basisJsonSchema} from "../../../src/report/basis/schema.js";

const kept = readFileSync("test/report/basis/version-1.json", "utf8");
const example = sampleBasis("example-1");
const valid = [...sampleNames.map((name) => [name, sampleBasis(name)]), ["version-1.json", JSON.parse(kept)]];

const FAULTS = [
  ["title", {title: undefined}],
  ["format", {format: "something else"}],
  ["date", {date: "2026-02-30"}],
  ["product.term", {product: {...example.product, term: "ten"}}],
  ["product.trem", {product: {...example.product, trem: 10}}],
  ["interest.rate", {interest: {rate: 3}}],
  ["interest", {interest: {rate: 0.03, curve: "sample"}}],
  ["lapses[1]", {lapses: [0.1, 6]}],
  ["mortality.table.qx[1]", {mortality: {table: {...JSON.parse(kept).mortality.table, qx: [0.1, 1.5]}}}],
  ["sensitivities[0].mortalityMultiple", {sensitivities: [{mortalityMultiple: -1}]}],
  ["sections", {sections: []}]
];

test.each(FAULTS)("a fault in %s is refused by that name", (field, change) => {
  expect(() => checkBasis({...example, ...change})).toThrow(
    expect.objectContaining({name: "InputError", field, message: expect.stringContaining(`${field}: `)})
  );
});

test("a newer version is refused as such, and not for the fields it has added", () => {
  expect(() => checkBasis({...example, version: 3, riders: []})).toThrow(/^This basis is in version 3.*newer release/);
});

test.each(valid)("%s comes back the same from its text", (_, given) => {
  const basis = checkBasis(given);
  expect(parseBasis(basisText(basis))).toEqual(basis);
});

describe("the file kept from version 1", () => {
  test("opens whole", () => {
    expect(parseBasis(kept)).toMatchObject(JSON.parse(kept));
  });

  test("gives the gross premium of a plain sum over its months", () => {
    const {product, life, mortality, interest, expenses} = JSON.parse(kept);
    const {select, qx, firstAge} = mortality.table;
    const q = (year) => select.qx[life.age - select.firstAge][year] ?? qx[life.age + year - firstAge];
    const alive = (month) => {
      const year = Math.floor(month / 12);
      return (
        (year ? alive(12 * year - 1) * ((1 - q(year - 1)) / (1 - (11 / 12) * q(year - 1))) : 1) *
        (1 - (month / 12 - year) * q(year))
      );
    };
    const v = (month) => (1 + interest.rate) ** (-month / 12);
    const {acquisition = 0, maintenance = 0, claim = 0, premiumShare = 0, profitShare = 0} = expenses;
    const end = 12 * product.term;
    let outgo = acquisition + (product.benefit + claim) * alive(end) * v(end);
    let income = 0;
    for (let month = 0; month < end; month++) {
      outgo += (product.benefit + claim) * (alive(month) - alive(month + 1)) * v(month + 1);
      if (month % 12 === 0) outgo += maintenance * alive(month) * v(month);
      const share = month < 12 ? (expenses.firstYearShare ?? premiumShare) : premiumShare;
      if (month < 12 * product.premiumTerm) income += ((1 - share - profitShare) * alive(month) * v(month)) / 12;
    }

    const opened = resolve(parseBasis(kept));
    expect(grossPremium(opened.status, opened.interest, opened.policy, opened.file.expenses)).toBeCloseTo(
      outgo / income,
      7
    );
  });
});

describe("an independent validator, given the JSON Schema,", () => {
  const accepts = new Ajv2020({validateFormats: false, allowUnionTypes: true}).compile(basisJsonSchema());

  test.each(valid)("accepts %s", (_, basis) => {
    expect(accepts(basis), JSON.stringify(accepts.errors)).toBe(true);
  });

  test.each(FAULTS)("refuses a fault in %s", (_, change) => {
    expect(accepts({...example, ...change})).toBe(false);
  });
});

test("the order of a file's keys does not change its text", () => {
  const reversed = (value) => Object.fromEntries(Object.entries(value).reverse());
  expect(basisText(reversed({...example, text: reversed(example.text)}))).toBe(basisText(example));
});
