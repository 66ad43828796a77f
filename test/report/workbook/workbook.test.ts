import {utils} from "@e965/xlsx";
import {afterEach, expect, test, vi} from "vitest";
import {bestEstimates, life, premium, reserve} from "../../../src/lib/index.js";
import {grm95} from "../../../src/lib/tables.js";
import {resolve} from "../../../src/report/basis/resolve.js";
import {writeWorkbook} from "../../../src/report/workbook/index.js";
import {checksIn, expectAgreement, named, open, tableIn} from "./agreement.js";
import {bases, basisWith} from "./bases.js";

const bookOf = (basis) => open(writeWorkbook(basis));

const withPolicyFile = {...bases["the whole-life sample"], life: {age: 100, class: "standard"}};

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each(["Example 1", "a guaranteed annuity on a last survivor"])(
  "the cached values match the library for %s",
  (name) => {
    expectAgreement(bookOf(bases[name]), bases[name]);
  }
);

test("the assumptions come first and the projection next, and the notes say what is not live", () => {
  const book = bookOf(withPolicyFile);
  expect(book.SheetNames).toEqual([
    "Assumptions",
    "Projection",
    "Premiums",
    "Portfolio",
    "Survival",
    "Payments",
    "Values",
    "Checks",
    "Policies",
    "Sensitivities",
    "Notes"
  ]);
  expect(utils.sheet_to_csv(book.Sheets.Notes)).toMatch(/What is not live.*Policies sheet.*Sensitivities sheet/s);
});

test("the policy file is listed under its total", () => {
  const basis = withPolicyFile;
  const expected = bestEstimates(basis.policies.records, resolve(basis).book).map((row) => row.bestEstimate);
  const total = expected.reduce((a, b) => a + b);
  expect(tableIn(bookOf(basis), "Policies").map((row) => row["Best estimate"])).toEqual(
    [total, ...expected].map((value) => expect.closeTo(value, 6))
  );
});

test("the policy file may hold any product", () => {
  const records = [
    {
      id: "A",
      age: 70,
      sex: "male",
      product: "annuity",
      benefit: 6000,
      spouseAge: 66,
      spouseSex: "female",
      reversion: 0.5,
      count: 2
    },
    {id: "B", age: 40, sex: "female", product: "pure-endowment", benefit: 9000, term: 10, refund: true, premium: 60}
  ];
  const basis = basisWith({type: "term", term: 2}, {policies: {name: "Book", records}, lapses: 0.05});
  const book = bookOf(basis);
  const [a, b] = bestEstimates(records, resolve(basis).book).map((row) => row.bestEstimate);
  expect(tableIn(book, "Policies").map((row) => [row["Best estimate"], row.Policies, row.Product])).toEqual([
    [expect.closeTo(a + b, 6), 3, undefined],
    [expect.closeTo(a, 6), 2, "Annuity"],
    [expect.closeTo(b, 6), 1, "Pure endowment"]
  ]);
  expect(book.Sheets.Policies.A2.v).toMatch(/lapses is taken to be paid nothing/);
});

test.each([
  [{type: "term", term: 3}, undefined, ["Death claims"]],
  [{type: "pure-endowment", term: 3, refund: true}, undefined, ["Refunds of premiums", "Maturity"]],
  [
    {type: "annuity", term: 3, reversion: 0.5},
    {},
    ["Annuity", "Spouse’s annuity", "Acquisition", "Maintenance", "Share of premiums"]
  ]
])("%j has a column for each kind of payment that it makes, and no other", (product, expenses, kinds) => {
  const book = bookOf(basisWith(product, {expenses, secondLife: product.reversion && {age: 58}}));
  const headings = Object.keys(tableIn(book, "Projection")[0]);
  expect(headings.slice(3, headings.indexOf("Value at t of the benefits to come"))).toEqual(["Premiums", ...kinds]);
});

test("an instalment is its amount times the chance that it is paid", () => {
  const book = bookOf(basisWith({type: "annuity", benefit: 1000, term: 4, guarantee: 2, escalation: 0.1}));
  const [q60, q61] = grm95.qx.slice(60 - grm95.firstAge);
  const parts = ["amount due at t", "chance that it is paid", "expected"];
  const alive = (1 - q60) * (1 - q61);
  expect(
    tableIn(book, "Payments")
      .slice(1, 3)
      .map((row) => parts.map((part) => row[`Annuity: ${part}`]))
  ).toEqual(
    [
      [1100, 1, 1100],
      [1210, alive, 1210 * alive]
    ].map((row) => row.map((value) => expect.closeTo(value, 9)))
  );
});

test("as written, every check passes and every formula has its value", () => {
  const book = bookOf(bases["a deferred annuity with a refund and a spouse, on two scales"]);
  expect([named(book, "Inputs_changed"), named(book, "Checks_failed")]).toEqual([0, 0]);
  expect(new Set(checksIn(book).map(({verdict}) => verdict))).toEqual(new Set(["passes"]));
  const formulas = Object.values(book.Sheets).flatMap((sheet) => Object.values(sheet).filter(({f}) => f));
  expect(formulas.length).toBeGreaterThan(1000);
  expect(formulas.filter(({v}) => !Number.isFinite(v))).toEqual([]);
});

test("a sensitivity of a reserve is at the premium already set", () => {
  const [, row] = tableIn(
    bookOf(basisWith({type: "endowment", term: 8}, {sensitivities: [{rateShift: 0.01}]})),
    "Sensitivities"
  );
  const [x, policy] = [life(grm95, 60), {product: "endowment", benefit: 250_000, term: 8}];
  const sold = {...policy, premium: premium(x, 0.04, policy)};
  for (const t of [0, 4]) expect(row[`Reserve at t = ${t}`]).toBeCloseTo(reserve(x, 0.05, sold, t), 6);
});

test("a sensitivity is the premium on the changed basis", () => {
  const rows = tableIn(bookOf(basisWith({type: "whole"}, {sensitivities: [{rateShift: 0.01}]})), "Sensitivities");
  expect(rows.map((row) => row["Net level premium"])).toEqual(
    [0.04, 0.05].map((rate) => expect.closeTo(premium(life(grm95, 60), rate, {benefit: 250_000}), 6))
  );
});

test.each(["=1+1", "@SUM(A1)", '<b>&amp; "so"</b>', "bell \u0007 and _x0041_", "死亡率 😀"])(
  "the text %j stays text",
  (words) => {
    const policies = {name: "Book", records: [{id: words, age: 50, sex: "male", benefit: 1, premium: 0}]};
    const {Sheets} = bookOf(
      basisWith({type: "term", term: 2}, {title: words, policies, sensitivities: [{name: words}]})
    );
    for (const {t, v, f} of [Sheets.Assumptions.A1, Sheets.Policies.A5, Sheets.Sensitivities.A5]) {
      expect({t, v, f}).toEqual({t: "s", v: words, f: undefined});
    }
  }
);

test("the same basis gives the same bytes at another time and place", () => {
  const first = writeWorkbook(bases["Example 1"]);
  vi.setSystemTime("2041-07-09T03:00:00Z");
  vi.stubEnv("TZ", "Pacific/Auckland");
  expect(writeWorkbook(bases["Example 1"])).toEqual(first);
});

test("a basis that cannot be priced is refused by its field", () => {
  expect(() => writeWorkbook(basisWith({type: "term", term: 5, premiumTerm: 6}))).toThrow(/^product\.premiumTerm: /);
});
