import {expect, it} from "vitest";
import {life, project} from "../../../../src/lib/index.js";
import {checkBasis} from "../../../../src/report/basis/parse.js";
import {resolve} from "../../../../src/report/basis/resolve.js";
import {sampleBasis} from "../../../../src/report/basis/samples.js";
import {shockedBook, tableFor, totalOf} from "../../../../src/report/results/book-values.js";
import {verdictOf} from "../../../../src/report/checks/check.js";
import {checksOf} from "../../../../src/report/checks/index.js";
import {resultsOf} from "../../../../src/report/results/results.js";
import {endowment, example} from "../bases.js";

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

const pension = resultsOf(
  resolve(
    example({
      product: {type: "annuity", benefit: 1000, defer: 3, term: 8, guarantee: 4, reversion: 0.5, refund: true},
      life: {age: 70},
      secondLife: {age: 72},
      lives: 1,
      expenses: {maintenance: 10, inflation: 0.03},
      profitTest: {experience: {mortalityMultiple: 0.8, lapses: 0.05}},
      rateTable: {ages: [60, 65]}
    })
  )
);
const raised = (state) => ({
  states: {...pension.states, [state]: pension.states[state].with(5, pension.states[state][5] + 1)}
});
const tested = (change) => ({profit: {...pension.profit, test: {...pension.profit.test, ...change}}});

it.each([
  [undefined, {}],
  ["Reserves by state", raised("first")],
  ["Reserves by state", raised("second")],
  ["Reserves by state", raised("heirs")],
  ["Reserves by state", raised("unguaranteed")],
  ["Commutation, annuity paid", {insurance: pension.insurance + 1e-8}],
  ["The fund rolled forward", {path: off(pension.path, 5, "lives", 1e-6)}],
  ["The profit signature", tested({netPresentValue: pension.profit.test.netPresentValue + 0.01})],
  ["The profit signature", tested({premium: pension.profit.test.premium + 0.01})],
  ["The rate table", {rates: off(pension.rates, 1, "premium")}]
])("of an annuity, fails only %s (%#)", (name, wrong) => {
  expect(failures({...pension, ...wrong})).toEqual(name ? [name] : []);
});

it.each([2, 60])("fails the total of a book of %i rows that has lost one, though the total adds up", (length) => {
  const records = Array.from({length}, (_, k) => ({
    id: `P${k}`,
    age: 30 + (k % 30),
    term: 2,
    benefit: 1000 + k,
    premium: k
  }));
  const results = resultsOf(resolve(example({policies: {name: "Book", records}})));
  const {count, benefit} = results.book.total;
  const total = {...totalOf("Total", results.book.rows.slice(1)), count, benefit};
  expect(failures(results)).toEqual([]);
  expect(failures({...results, book: {...results.book, total}})).toEqual(["The book’s total"]);
});
