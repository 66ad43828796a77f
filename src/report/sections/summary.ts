import {PRODUCTS} from "../../lib/contracts/products.js";
import {listOf} from "../../lib/input/check.js";
import {verdictOf} from "../checks/check.js";
import {cellOf} from "../../views/table.js";
import {markup, p} from "../typeset/html.js";
import {whoIsInsured} from "./phrases.js";
import type {Context, Section} from "./section.js";

export const summary: Section = (context) => {
  const {results, set, numbers, purpose, own} = context;
  const {basis, people, interest, contract, costs, book, level, single, gross} = results;
  const {money, count, rate} = numbers;
  const tables = listOf([...new Set(people.map(({mortality}) => `“${mortality.name}”`))], "and");
  const discounting = "name" in interest ? `the yield curve “${interest.name}”` : `${rate(interest.rate)} a year`;
  const term = contract.term < Infinity && ` for ${count(contract.term, "year")}`;
  const table = headlines(context);
  return [
    purpose,
    p`This report covers ${basis.product.type === "endowment" ? "an" : "a"} ${PRODUCTS[basis.product.type].name} of
      ${money(contract.benefit)} on ${whoIsInsured(results, numbers)}${term}${basis.lives !== 1 && `, and a portfolio of ${count(basis.lives, "such policy", "such policies")}`}.
      ${book && `It also values a file of ${count(book.total.count, "policy", "policies")}.`}
      The mortality is ${tables}, and payments are discounted at ${"name" in interest && "the rates of "}${discounting}.`,
    p`The net single premium is ${money(single)}, and the net level premium is ${money(level)} a year.
      ${costs && `With expenses${costs.profitShare ? " and profit" : ""}, the gross premium is ${money(gross)} a year.`}
      ${table.ref} gives the main results. ${verdict(context)}`,
    table.block,
    own,
    p`The report supports the documentation that professional standards ask for, by recording its data, assumptions and
      method. Whether the work meets any standard is for the actuary who signs it to judge.
      ${set.sectionRef("limitations") && markup`It should be read with the limitations in ${set.sectionRef("limitations")}.`}`
  ];
};

function headlines({results, set, numbers}: Context) {
  const {basis, costs, reserves, projection, book, instalment} = results;
  const peak = reserves.reduce((most, row) => (row.reserve > most.reserve ? row : most));
  const rows = [
    ["Net single premium", results.single],
    ["Net level premium, a year", results.level],
    ["Gross premium, a year", costs && results.gross],
    ["Premium charged, a year", basis.product.premium],
    ["Each instalment payable", basis.product.premiumFrequency === 1 ? undefined : instalment],
    [
      `Largest net premium reserve, at duration ${numbers.number(peak.t)}`,
      peak.reserve > 1e-9 * results.single ? peak.reserve : undefined
    ],
    ["Best estimate of one policy at issue", projection?.[0].liability],
    ["Best estimate of the policy file", book?.total.bestEstimate],
    ["Value of a benefit of 1", results.insurance, "factor"],
    ["Value of a premium of 1 a year", results.annuity, "factor"]
  ].flatMap(([result, value, unit]) => (value === undefined ? [] : {result, value, unit}));
  const show = (value: number, row: object) =>
    cellOf(row, "unit") ? numbers.number(value, "factor") : numbers.money(value);
  return set.table("summary", "The main results.", rows, [
    {key: "result", label: "Result", unit: "text"},
    {key: "value", label: "Value", show}
  ]);
}

function verdict({checks, set}: Context) {
  const verdicts = checks.map(verdictOf).filter((each) => each !== "Does not apply");
  const failed = verdicts.filter((each) => each === "FAILED").length;
  const where = set.sectionRef("checks") && markup` in ${set.sectionRef("checks")}`;
  if (failed === 0) return where && markup`All ${String(verdicts.length)} checks made${where} passed.`;
  return markup`<strong class="failed">Of the ${String(verdicts.length)} checks made${where}, ${String(failed)} failed. Do not
    rely on these results until that is explained.</strong>`;
}
