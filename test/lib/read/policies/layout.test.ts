import {expect, test} from "vitest";
import {yearsBetween} from "../../../../src/lib/read/policies/dates.js";
import {surveyFile} from "../../../../src/lib/read/policies/survey.js";
import {readPolicies} from "../../../../src/lib/read/read-policies.js";

const read = (text, options?) => readPolicies(text, undefined, options);
const layoutOf = (...columns) => ({version: 1, columns});

const BOOK = `id,age,benefit,premium,plan,status,count,Gen
1,40,1000,5,SecureLife Whole Life,Active,2,a
2,50,3000,7,20 Year Term,Active,1,b
3,50,500,7,SecureLife Whole Life,Paid up,1,c
4,60,700,9,T20,Lapsed,3,d
Total,,5200,28,,,7,`;

test("control totals account for every row", async () => {
  const policies = await read(BOOK);
  expect(policies.totals).toEqual({
    rows: 5,
    taken: 3,
    leftOut: [
      {reason: "ended", rows: 1, benefits: 2100, lines: [5]},
      {reason: "total", rows: 1, benefits: 0, lines: [6]}
    ],
    groups: [
      {product: "whole", status: "in force", rows: 1, policies: 2, benefits: 2000, premiums: 120},
      {product: "term", status: "in force", rows: 1, policies: 1, benefits: 3000, premiums: 84},
      {product: "whole", status: "paid up", rows: 1, policies: 1, benefits: 500, premiums: 0}
    ]
  });
  expect(Object.keys(policies)).toEqual(["0", "1", "2"]);
});

test("a strict reading refuses each assumption, until a layout settles it", async () => {
  const assumed = /"Gen" \("a", "b", "c"\)[^]*valued as whole-life insurance, for 2 policies[^]*taken as monthly/;
  const policies = await read(BOOK);
  expect(policies.notes.join("\n")).toMatch(assumed);
  await expect(read(BOOK, {strict: true})).rejects.toThrow(assumed);
  const again = await read(BOOK, {strict: true, layout: JSON.parse(JSON.stringify(policies.layout))});
  expect([again, again.layout]).toEqual([policies, policies.layout]);
});

test("a code is mapped once, and a new one is not passed over", async () => {
  const layout = layoutOf({
    heading: "plan",
    field: "product",
    codes: {T20: {product: "term", term: 20}, LTC: "leave out"}
  });
  expect(await read("Plan,age,benefit\nT20,40,5\nLTC,40,5", {layout})).toMatchObject([{product: "term", term: 20}]);
  await expect(read("age,benefit,plan\n40,5,T30", {layout})).rejects.toThrow(/"T30"/);
  await expect(read("age,benefit\n40,5", {layout})).rejects.toThrow(/"plan".*no such column/);
});

test("a file with headings of its own is surveyed, and read by a layout", async () => {
  const file = "Extract\nF1,F2,Bonus\n03/04/1986,5,9";
  expect((await surveyFile(file)).layout.columns.map(({field}) => field)).toEqual(["unused", "unused", null]);
  const layout = layoutOf(
    {heading: "F1", field: "birthDate", order: "month-first"},
    {heading: "F2", field: "benefit", scale: 1000},
    {heading: "Bonus", field: "unused"}
  );
  expect(await read(file, {layout, date: "2026-03-04"})).toMatchObject([{age: 40, benefit: 5000}]);
});

test.each([
  [{layout: {version: 2, columns: []}}, "newer-version"],
  [{layout: layoutOf({heading: "age", field: "aeg"})}, "not-a-choice"],
  [{layout: layoutOf({heading: "age", field: "age", scale: 2})}, "unknown-option"],
  [{layout: layoutOf({heading: "plan", field: "product", codes: {T: {trem: 2}}})}, "unknown-option"],
  [{date: "31/12/2026"}, "wrong-type"]
])("%j is refused", async (options, code) => {
  await expect(read(BOOK, options)).rejects.toMatchObject({field: Object.keys(options)[0], code});
});

test("a total that does not add up brings a warning", async () => {
  expect((await read("id,age,benefit\n1,40,5\nTotal,,9")).notes.join()).toMatch(/not the sum/);
});

test.each([
  [20200131, 20200229, 1],
  [20200101, 20200116, 0],
  [20200101, 20200117, 1],
  [20111231, 20120101, 0],
  [20120101, 20111201, -1]
])("from %i to %i is %i months, to the nearest", (from, to, months) => {
  expect(12 * yearsBetween(from, to)).toBeCloseTo(months, 10);
});

test("a benefit that has a frequency needs its product named", async () => {
  const file = "age,benefit,benefit_frequency\n70,1200,4";
  await expect(read(file)).rejects.toThrow(/"benefit_frequency" suggests an annuity/);
  const layout = {...layoutOf(), defaults: {product: "annuity"}};
  expect(await read(file, {layout})).toMatchObject([{product: "annuity", frequency: 4}]);
});
