import fc from "fast-check";
import {expect, it} from "vitest";
import {life, project} from "../../../src/lib/index.js";
import {checkBasis} from "../../../src/report/basis/parse.js";
import {resolve} from "../../../src/report/basis/resolve.js";
import {sampleBasis} from "../../../src/report/basis/samples.js";
import {shockedBook, tableFor} from "../../../src/report/results/book-values.js";
import {verdictOf} from "../../../src/report/checks/check.js";
import {checksOf} from "../../../src/report/checks/index.js";
import {writeReport} from "../../../src/report/document.js";
import {resultsOf} from "../../../src/report/results/results.js";
import {endowment, example} from "./bases.js";

const failures = (results) => checksOf(results).flatMap((check) => (verdictOf(check) === "FAILED" ? check.name : []));
const off = (rows, k, key, by = 0.01) => rows.with(k, {...rows[k], [key]: rows[k][key] + by});

const r = resultsOf(
  resolve(
    checkBasis({...endowment, secondLife: {status: "last", age: 45}, policies: sampleBasis("whole-life").policies})
  )
);

it.each([
  ["Equivalence, net premiums", {single: r.single + 0.01}],
  ["Equivalence, net premiums", {level: r.level + 0.01}],
  ["Equivalence, net premiums", {single: NaN}],
  ["Equivalence, gross premium", {gross: r.gross + 0.01}],
  ["Prospective against retrospective", {states: {...r.states, any: off(r.states.any, 7, "reserve")}}],
  ["Prospective against retrospective, gross", {grossReserves: off(r.grossReserves, 0, "reserve")}],
  ["Reserves by state", {reserves: off(r.reserves, 7, "reserve")}],
  ["The fund rolled forward", {path: off(r.path, 7, "fund", 1)}],
  ["The fund rolled forward", {path: off(r.path, 20, "claims", 1)}],
  ["Commutation, insurance", {insurance: r.insurance + 1e-8}],
  ["Commutation, annuity", {annuity: r.annuity + 1e-8}],
  ["The projection against the engine", {projection: off(r.projection, 0, "liability")}],
  ["The book against the engine", {book: {...r.book, rows: off(r.book.rows, 1, "bestEstimate")}}],
  ["The book’s total", {book: {...r.book, total: {...r.book.total, bestEstimate: r.book.total.bestEstimate + 0.01}}}]
])("fails %s on a wrong figure (%#)", (name, wrong) => {
  expect(failures({...r, ...wrong})).toContain(name);
});

it("passes them all on the right figures", () => {
  expect(failures(r)).toEqual([]);
});

it("says why commutation does not apply to continuous payments", () => {
  const results = resultsOf(resolve(example({product: {type: "whole", benefit: 1, frequency: "continuous"}})));
  const check = checksOf(results).find(({name}) => name === "Commutation, insurance");
  expect([verdictOf(check), check.how]).toEqual(["Does not apply", expect.stringContaining("continuous")]);
});

it("shocks a book as it would shock each policy", () => {
  const {book, interest} = resultsOf(resolve(sampleBasis("whole-life")));
  const each = book.records.map(({age, sex, benefit, premium}) => {
    const x = life(tableFor(book.basis, sex), age, {fractional: "constant-force", improvement: 0.01});
    return project(x, interest, {benefit, frequency: 12, premiumFrequency: 12, premium: 12 * premium})[0].liability;
  });
  expect(shockedBook(book, {improvement: 0.01})).toBeCloseTo(each[0] + each[1], 6);
});

it("writes a report that passes its checks for any basis", () => {
  const one = fc.constantFrom;
  const frequency = one(1, 2, 4, 12, "continuous");
  const table = one("grm95", "tv7377", "ssa2020-male", "standard-select");
  const policy = fc
    .record({
      type: one("term", "whole", "endowment"),
      benefit: one(1, 1000, 1e9),
      term: one(1, 2, 30, 70),
      frequency,
      premiumFrequency: frequency,
      premiumTerm: one(undefined, 1),
      premium: one(undefined, 0, 50)
    })
    .map((product) => (product.type === "whole" ? {...product, term: undefined} : product));
  const changes = fc.record({
    product: policy,
    life: fc.record({age: one(20, 45.3, 80, 90), class: one("standard", "aggravated")}),
    secondLife: fc.option(fc.record({status: one("joint", "last"), age: one(30, 71.5), table}), {
      nil: undefined,
      freq: 2
    }),
    mortality: fc.record({
      table,
      fractional: one("udd", "constant-force", "balducci"),
      rating: one(undefined, {multiple: 3, add: 0.002, ageShift: 2}),
      improvement: one(undefined, 0.005)
    }),
    interest: one({rate: 0}, {rate: -0.02}, {rate: 0.04}, {rate: 0.5}, {curve: "sample"}),
    expenses: one(undefined, endowment.expenses),
    lapses: one(undefined, 0.05, [0.1, 1]),
    sensitivities: one([], endowment.sensitivities)
  });
  fc.assert(
    fc.property(changes, (changes) => {
      const {html, tables} = writeReport(example(changes));
      expect(tables.at(-1).csv).not.toContain("FAILED");
      expect(html.slice(html.indexOf("<body>")).match(/NaN|undefined|Infinity/)?.[0]).toBeUndefined();
    }),
    {seed: 6, numRuns: 12, endOnFailure: true}
  );
});
