import {csvParse} from "d3-dsv";
import {describe, expect, it} from "vitest";
import {FORFEIT_WARNING} from "../../../src/lib/assumptions/surrender.js";
import {fingerprint} from "../../../src/lib/mortality/fingerprint.js";
import {lifeTable} from "../../../src/lib/mortality/life-table.js";
import {encodeTable} from "../../../src/lib/stored/records.js";
import {decodeScale} from "../../../src/lib/stored/scale-record.js";
import {writeReport} from "../../../src/report/document.js";
import {example, generational, wordsOf} from "./bases.js";

/** With the same death rate at every age, each value is a geometric sum. */
const flat = (q) => encodeTable(lifeTable({name: `Flat ${q}`, firstAge: 40, qx: Array(40).fill(q)}));
const annuityDue = (years, p, rate = 0.03) => (1 - (p / (1 + rate)) ** years) / (1 - p / (1 + rate));

const SIMPLE = {purpose: "", text: {}, life: {age: 60}, mortality: {table: flat(0.1)}, sensitivities: []};
const report = (changes) => writeReport(example({...SIMPLE, ...changes}));
const rowsOf = ({tables}, stem) => csvParse(tables.find(({name}) => name.replace(/^table-\d+-/, "") === stem).csv);
const refusal = (field) => expect.objectContaining({field, message: expect.stringContaining(`${field}: `)});

describe("an annuity with a guarantee and a spouse", () => {
  const written = report({
    product: {type: "annuity", benefit: 1000, term: 5, guarantee: 3, reversion: 0.5},
    secondLife: {age: 58, table: flat(0.05)},
    expenses: {maintenance: 10},
    lapses: 0.1
  });

  it("is not written up as an insurance", () => {
    const words = wordsOf(written.html);
    expect(words).not.toMatch(/sum insured|claim|level premium/i);
    for (const part of ["purchase price", "longevity", "never lapses"]) expect(words).toContain(part);
  });

  it("has a reserve for each state", () => {
    const reserves = rowsOf(written, "reserves")[2];
    expect(Number(reserves.heirs)).toBeCloseTo(1000, 8);
    expect(Number(reserves.secondOnly)).toBeCloseTo(1000 + 500 * (annuityDue(3, 0.95) - 1), 8);
    expect(Number(reserves.firstOnly)).toBeCloseTo(1000 * annuityDue(3, 0.9), 8);
  });
});

it("warns when a lapse forfeits savings, until surrender values are given", () => {
  const changes = {product: {type: "pure-endowment", benefit: 1000, term: 2}, lapses: 0.1};
  expect(report(changes).html).toContain(FORFEIT_WARNING);
  const paid = report({...changes, surrender: {share: 1}});
  expect(paid.html).not.toContain(FORFEIT_WARNING);
  // A lapse that is paid the whole reserve changes nothing.
  expect(Number(rowsOf(paid, "projection")[0].liability)).toBeCloseTo(0, 8);
});

it("shocks reserves at the premium already set", () => {
  const shocks = {product: {type: "term", benefit: 1000, term: 4}, sensitivities: [{mortalityMultiple: 2}]};
  const [, after] = rowsOf(report(shocks), "reserve-sensitivities");
  expect(Number(after.reserve2)).toBeCloseTo((100 / 1.03) * annuityDue(2, 0.8), 8);
});

it("tests profit on three bases", () => {
  const profitTest = {hurdle: 0.1, pricing: {mortalityMultiple: 2}, reserving: {rate: 0}, experience: {rate: 0.05}};
  const [premium, value] = rowsOf(
    report({product: {type: "term", benefit: 1000, term: 1}, profitTest}),
    "profit-measures"
  );
  const released = 200 / 1.03 - 100;
  expect(Number(premium.value)).toBeCloseTo(200 / 1.03, 8);
  expect(Number(value.value)).toBeCloseTo(released + (100 * 1.05 - 100) / 1.1, 8);
});

it("gives rates by age, term and sex", () => {
  const product = {type: "annuity", benefit: 1000, term: 2};
  const written = report({product, rateTable: {ages: [50, 60], terms: [3, 6], femaleTable: flat(0.05)}});
  expect(Number(rowsOf(written, "rates-male")[1].term3)).toBeCloseTo(1000 * annuityDue(3, 0.9), 8);
  expect(Number(rowsOf(written, "rates-female")[0].term6)).toBeCloseTo(1000 * annuityDue(6, 0.95), 8);
  expect(written.html).not.toContain("Profit test");
});

it("improves a policy file by sex, but not by the plain rate of a version 1 file", () => {
  const records = ["male", "female"].map((sex) => ({
    id: sex,
    sex,
    age: 62,
    product: "annuity",
    benefit: 1000,
    term: 2,
    frequency: 1
  }));
  const changes = {product: {type: "term", benefit: 1000, term: 1}, mortality: {table: flat(0.1), improvement: 0.5}};
  const written = report({...changes, policies: {name: "Book", records, femaleImprovement: generational}});
  const [, woman] = rowsOf(written, "book");
  expect(Number(woman.bestEstimate)).toBeCloseTo(1000 * annuityDue(2, 1 - 0.1 * 0.99 * 0.992), 8);
  expect(written.html).toContain(fingerprint(decodeScale(generational.scale)));

  const policies = {name: "Book", records: [{...records[0], term: 3}]};
  const value = (version) => Number(rowsOf(report({...changes, version, policies}), "book")[0].bestEstimate);
  expect(value(1)).toBeCloseTo(1000 * annuityDue(3, 0.9), 8);
  expect(value(2)).toBeCloseTo(value(1) + (1000 * 0.9 * 0.05) / 1.03 ** 2, 8);
});

it.each([
  ["secondLife", {product: {type: "annuity", benefit: 1, reversion: 0.5}}],
  ["secondLife.status", {secondLife: {age: 60}}],
  ["product.guarantee", {product: {type: "term", benefit: 1, term: 5, guarantee: 2}}],
  ["mortality.improvement", {mortality: {table: "grm95", improvement: {scale: generational.scale}}}],
  ["profitTest.reserving", {profitTest: {reserving: {rate: 0.01, rateShift: 0.01}}}],
  ["rateTable", {rateTable: {ages: [20]}}]
])("names a fault in %s", (field, changes) => {
  expect(() => report(changes)).toThrow(refusal(field));
});
