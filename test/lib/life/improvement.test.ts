import fc from "fast-check";
import {expect, test} from "vitest";
import {
  annuity,
  deathProbability,
  improvementScale,
  life,
  lifeTable,
  premium,
  priceBook,
  survival
} from "../../../src/lib/index.js";
import {adjustment} from "../../../src/lib/life/adjustment.js";
import {grm95, standardSelect, standardUltimate} from "../../../src/lib/tables.js";

const table = lifeTable({firstAge: 59, qx: [0.1, 0.2, 0.3, 0.4, 0.5, 1]});
const selectTable = lifeTable({firstAge: 59, qx: table.qx, select: {firstAge: 60, qx: [[0.05, 0.15]]}});
const scale = improvementScale({
  firstAge: 60,
  firstYear: 2021,
  rates: [
    [0.1, 0.2],
    [-0.1, 0.3],
    [0.05, 0.5]
  ]
});
const from2020 = (valuationYear: number, more = {}) => ({improvement: {scale, baseYear: 2020, valuationYear, ...more}});
const rateIn = (x: ReturnType<typeof life>, k: number) => 1 - x.survival(k + 1, k);

test.each([
  ["the base year is unimproved", 60, 2020, 0.2],
  ["a year's rate takes q to that year", 60, 2021, 0.2 * 0.9],
  ["a negative rate raises q", 61, 2021, 0.3 * 1.1],
  ["the last year's rate goes on", 60, 2024, 0.2 * 0.9 * 0.8 ** 3],
  ["the first row serves younger ages", 59, 2022, 0.1 * 0.9 * 0.8],
  ["the last row serves older ages", 63, 2022, 0.5 * 0.95 * 0.5],
  ["a rate of 1 stays 1", 64, 2030, 1]
])("%s", (_, age, year, q) => {
  expect(deathProbability(life(table, age, from2020(year)), 1)).toBeCloseTo(q, 14);
});

test("a life meets each later age in a later year", () => {
  expect(survival(life(table, 60, from2020(2020)), 3)).toBeCloseTo(0.8 * (1 - 0.33) * (1 - 0.4 * 0.95 * 0.5), 14);
});

test("a later base year leaves out the earlier rates, whatever was asked before", () => {
  const q = (baseYear: number) => deathProbability(life(table, 60, from2020(2025, {baseYear})), 1);
  expect([2020, 2021, 2024].map(q)).toEqual([0.9 * 0.8 ** 4, 0.8 ** 4, 0.8].map((f) => expect.closeTo(0.2 * f, 14)));
});

test("both years of age that a policy year spans are in its calendar year", () => {
  const x = life(table, 60.25, {...from2020(2021), fractional: "constant-force"});
  expect(survival(x, 1)).toBeCloseTo((1 - 0.2 * 0.9) ** 0.75 * (1 - 0.3 * 1.1) ** 0.25, 14);
});

test("the scale is read at the attained age, after any age shift", () => {
  expect(rateIn(life(selectTable, 60, from2020(2020)), 1)).toBeCloseTo(0.15 * 1.1, 14);
  const rated = life(table, 59, {...from2020(2021), rating: {ageShift: 2, multiple: 2, add: 0.01}});
  expect(rateIn(rated, 0)).toBeCloseTo(2 * 0.3 * 1.1 + 0.01, 14);
  const onLaw = (options = {}) => rateIn(life(standardUltimate, 59.5, {...options, rating: {ageShift: 1}}), 1);
  expect(onLaw(from2020(2021)) / onLaw()).toBeCloseTo(1.1 * 0.7, 11);
});

test("further improvement starts after the first year, on top of a scale or a rate", () => {
  for (const improvement of [from2020(2022).improvement, {rate: 0.1, baseYear: 2020, valuationYear: 2022}]) {
    const [plain, shocked] = [0, 0.02].map((further) => adjustment({improvement: {...improvement, further}})!);
    expect(shocked(0.2, 0, 60)).toBe(plain(0.2, 0, 60));
    expect(shocked(0.2, 3, 61) / plain(0.2, 3, 61)).toBeCloseTo(0.98 ** 3, 14);
  }
});

test("a scale that is the same everywhere is a flat rate", () => {
  const draws = [
    fc.constantFrom(grm95, standardSelect),
    fc.integer({min: 240, max: 1080}),
    fc.integer({min: -20, max: 20}),
    fc.nat(30)
  ] as const;
  const same = fc.property(...draws, (mortality, months, permille, elapsed) => {
    const [rate, years] = [permille / 1000, {baseYear: 2000, valuationYear: 2000 + elapsed}];
    const value = (by: object) =>
      annuity(life(mortality, months / 12, {improvement: {...by, ...years}}), 0.03, {term: 30, frequency: 4});
    expect(value({scale: improvementScale({rates: [rate]})})).toBeCloseTo(value({rate}), 10);
  });
  fc.assert(same, {seed: 1, numRuns: 40});
});

test("priceBook takes a scale, even one that was sent to a worker", () => {
  const policy = {benefit: 1000, term: 10};
  const [priced] = priceBook(grm95, 0.03, [{age: 58, ...policy}], structuredClone(from2020(2022)));
  expect(priced.premium).toBeCloseTo(premium(life(grm95, 58, from2020(2022)), 0.03, policy), 10);
  expect(priced.premium).toBeLessThan(premium(life(grm95, 58), 0.03, policy) / 2);
});

test.each([
  [{scale, valuationYear: 2026}, "baseYear", /missing/],
  [{scale, baseYear: 2020}, "valuationYear", /missing/],
  [{scale, baseYear: 2020, valuationYear: 2026.5}, "valuationYear", /whole calendar year.*2026\.5/],
  [{scale, baseYear: 2022, valuationYear: 2021}, "valuationYear", /before the baseYear/],
  [{scale, baseYear: 2019, valuationYear: 2026}, "baseYear", /2020 or later, not 2019/],
  [{scale, rate: 0, baseYear: 2020, valuationYear: 2026}, "improvement", /not both/],
  [{scale: [scale], baseYear: 2020, valuationYear: 2026}, "scale", /not a list/],
  [scale, "improvement", /needs its years/],
  [{rate: 0.01, further: 1}, "further", /below 1/]
])("a faulty improvement is refused (%#)", (improvement, field, message) => {
  expect(() => life(table, 60, {improvement} as never)).toThrow(
    expect.objectContaining({field, message: expect.stringMatching(message)})
  );
});
