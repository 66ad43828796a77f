// The workbook's formulas, calculated by a real spreadsheet.
import {beforeAll, describe, expect, test} from "vitest";
import {encodeCurve, encodeTable} from "../../src/lib/stored/records.js";
import {checkBasis} from "../../src/report/basis/parse.js";
import {resolve} from "../../src/report/basis/resolve.js";
import {writeWorkbook} from "../../src/report/workbook/index.js";
import {checksIn, expectAgreement, failedChecks, named, open} from "../report/workbook/agreement.js";
import {bases} from "../report/workbook/bases.js";
import {edited, recalculated} from "./recalculate.js";

/** The same changes made twice: to a copy of the basis, and as numbers to type into the workbook. */
function changesTo(original, book) {
  const basis = structuredClone(original);
  const {
    people: [{mortality, age}],
    interest
  } = resolve(original);
  const inputs = {Class_factor_1: 1.2, Class_factor_2: 1.1, Class_factor_3: 1.05};
  basis.life.class = "aggravated";
  inputs.Benefit = basis.product.benefit = 123_456;
  inputs.Lives = basis.lives = 789;
  inputs.Rating_multiple = 1.3;
  basis.mortality.rating = {...basis.mortality.rating, multiple: 1.3};
  if (basis.product.premium) inputs.Premium_charged = basis.product.premium = 4321;
  if (basis.expenses) {
    inputs.Maintenance_expense = basis.expenses.maintenance = 61;
    inputs.Expense_inflation = basis.expenses.inflation = 0.035;
    inputs.Premium_share = basis.expenses.premiumShare = 0.07;
  }
  changeImprovement(basis, inputs);
  changeContract(basis, inputs, book);
  if (interest.rates) {
    basis.interest.curve = structuredClone(encodeCurve(interest));
    inputs.Spot_3 = basis.interest.curve.rates[2].spot = 0.035;
  } else {
    inputs.Interest_rate = basis.interest.rate = interest.rate === 0.04 ? 0 : 0.0525;
  }
  if (mortality.kind === "table") {
    const at = Math.floor(age) + 3;
    if (basis.secondLife) basis.secondLife.table ??= original.mortality.table;
    basis.mortality.table = structuredClone(encodeTable(mortality));
    inputs[`q_age_${at}`] = basis.mortality.table.qx[at - mortality.firstAge] = 0.0789;
  }
  return {basis: checkBasis(basis), inputs};
}

function changeImprovement({mortality}, inputs) {
  const {improvement} = mortality;
  if (typeof improvement !== "object") {
    inputs.Improvement = mortality.improvement = 0.004;
  } else if (improvement.scale) {
    // The third age, in the fifth year.
    inputs["Scale!F6"] = improvement.scale.rates[2][4] = 0.3;
  } else {
    inputs.Improvement = improvement.rate = 0.004;
    inputs.Valuation_year = improvement.valuationYear = 2031;
  }
}

/** Changes each of the contract's rates that the basis gives, and the escalations wherever the workbook offers them. */
function changeContract(basis, inputs, book) {
  const {product, surrender} = basis;
  const offers = (name) => book.Workbook.Names.some(({Name}) => Name === name);
  if (product.escalation || offers("Escalation")) inputs.Escalation = product.escalation = 0.015;
  if (product.premiumEscalation || offers("Premium_escalation"))
    inputs.Premium_escalation = product.premiumEscalation = -0.01;
  if (product.reversion !== undefined) inputs.Spouse_share = product.reversion = product.reversion === 0.6 ? 0 : 0.75;
  if (product.loanRate !== undefined) inputs.Loan_rate = product.loanRate = 0.11;
  if (product.refund) product.refund = {rate: (inputs.Refund_rate = product.refund === true ? 0.025 : 0)};
  if (!basis.lapses) return;
  basis.lapses = [basis.lapses].flat();
  inputs.Lapse_rate_1 = basis.lapses[0] = 0.17;
  if (surrender?.share) inputs.Surrender_share = surrender.share = 0.6;
  if (surrender?.perBenefit) inputs.Surrender_value_2 = surrender.perBenefit[2] = 0.44;
}

const cases = Object.entries(bases).map(([name, basis]) => {
  const bytes = writeWorkbook(basis);
  return {name, bytes, ...changesTo(basis, open(bytes, []))};
});

/** Cells that are typed over, and the checks that must then fail. */
const FAULTS = [
  ["Values!C6", /rolled forwards.*Annuity: discounted.*Net single premium/s],
  ["Projection!E6", /^Annuity: discounted[^\n]*$/],
  ["Premiums!B8", /net premium reserve at issue is nil.*Net level premium/s],
  ["Survival!H6", /^Net single premium/]
];
let results;

beforeAll(() => {
  const sound = writeWorkbook(bases["a guaranteed annuity on a last survivor"]);
  results = recalculated([
    ...cases.flatMap(({bytes, inputs}) => [edited(bytes), edited(bytes, inputs)]),
    ...FAULTS.map(([cell]) => edited(sound, {[cell]: 0.5}))
  ]);
});

test.each(FAULTS.map((fault, k) => [...fault, k]))("typing over %s fails a check", (_, expected, k) => {
  const book = open(results[2 * cases.length + k]);
  const failed = failedChecks(book).map(({check}) => check);
  expect(failed.join("\n")).toMatch(expected);
  expect(named(book, "Checks_failed")).toBe(failed.length);
});

describe.each(cases.map((one, k) => [one.name, one, k]))("%s", (_, {bytes, basis}, k) => {
  test("recalculating gives every cached value again", () => {
    const fresh = open(results[2 * k]);
    const formulas = Object.entries(open(bytes).Sheets).flatMap(([sheet, cells]) =>
      Object.entries(cells)
        .filter(([, cell]) => cell.f)
        .map(([address, {v}]) => ({sheet, address, cached: v, found: fresh.Sheets[sheet][address]}))
    );
    const agrees = ({cached, found}) =>
      found.t === "n" && Math.abs(found.v - cached) <= 1e-7 + 1e-11 * Math.abs(cached);
    expect(formulas.length).toBeGreaterThan(50);
    expect(formulas.filter((cell) => !agrees(cell)).slice(0, 5)).toEqual([]);
  });

  test("after the rate, the benefit, a q and more are changed, it matches the library to the cent", () => {
    const book = open(results[2 * k + 1]);
    expectAgreement(book, basis);
    expect(checksIn(book).find(({check}) => check === "Net level premium").verdict).toBe("not compared");
  });
});
