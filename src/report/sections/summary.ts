import {PRODUCTS} from "../../lib/contracts/products.js";
import {listOf} from "../../lib/input/check.js";
import {capitalised} from "../../lib/notation/format.js";
import {verdictOf} from "../checks/check.js";
import {cellOf} from "../../views/table.js";
import {markup, p} from "../typeset/html.js";
import {improves} from "./improvement.js";
import {premiumNames, present, whoIsInsured, withArticle} from "./phrases.js";
import type {Context, SectionWriter} from "./section.js";

export const summary: SectionWriter = (context) => {
  const {results, set, numbers, purpose, own} = context;
  const {file, people, interest, costs, book, level, single, gross, pays, profit} = results;
  const names = premiumNames(results);
  const {money, count, rate} = numbers;
  const tables = listOf([...new Set(people.map(({mortality}) => `“${mortality.name}”`))], "and");
  const discounting = "name" in interest ? `the yield curve “${interest.name}”` : `${rate(interest.rate)} a year`;
  const improving = people.some(({options}) => improves(options.improvement));
  const table = headlines(context);
  return [
    purpose,
    p`This report covers ${subject(context)}.
      ${file.lives !== 1 && `It follows a portfolio of ${count(file.lives, "such policy", "such policies")}.`}
      ${book && `It also values a file of ${count(book.total.count, "policy", "policies")}.`}
      The mortality is ${tables}${improving && ", with improvement"}, and payments are discounted at ${"name" in interest && "the rates of "}${discounting}.`,
    p`The ${names.single} is ${money(single)}${!pays.bought && `, and the ${names.level} is ${money(level)} a year`}.
      ${costs && `With expenses${costs.profitShare ? " and profit" : ""}, the ${names.gross} is ${money(gross)}${names.yearly}.`}
      ${profit && `In the profit test, a premium of ${money(profit.test.premium)}${names.yearly}${file.product.premium === undefined && file.profitTest!.pricing ? ", set on a pricing basis of its own," : ""} ${profit.test.meetsHurdle ? "meets" : "does not meet"} the hurdle of ${rate(profit.test.hurdle)}.`}
      ${table.ref} gives the main results. ${verdict(context)}`,
    table.block,
    own,
    p`The report supports the documentation that professional standards ask for, by recording its data, assumptions and
      method. Whether the work meets any standard is for the actuary who signs it to judge.
      ${set.sectionRef("limitations") && markup`It should be read with the limitations in ${set.sectionRef("limitations")}.`}`
  ];
};

/** "a term insurance of €1,000 on a life aged 30 for 10 years" */
function subject({results, numbers}: Context): string {
  const {file, contract, pays} = results;
  const {money, count, rate} = numbers;
  const {type, defer = 0, escalation, growth = "level", guarantee} = file.product;
  const amount = `${pays.death?.schedule ? "for a repayment loan of" : "of"} ${money(contract.benefit)}${pays.annuity ? " a year" : ""}`;
  const term = contract.term < Infinity ? ` for ${count(contract.term - defer, "year")}` : "";
  const features = present([
    defer && `a deferral of ${count(defer, "year")}`,
    guarantee && `a guarantee of ${count(guarantee, "year")}`,
    escalation && `a yearly ${escalation > 0 ? "rise" : "fall"} of ${rate(Math.abs(escalation))}`,
    growth !== "level" && "a benefit that is a changing multiple of that amount",
    pays.spouse && `a spouse’s share of ${rate(pays.spouse.amount)}`,
    pays.refund && "a refund of premiums on death"
  ]);
  const policy = `${withArticle(PRODUCTS[type].name)} ${amount} on ${whoIsInsured(results, numbers)}${term}`;
  return features.length > 0 ? `${policy}. It has ${listOf(features, "and")}` : policy;
}

function headlines({results, set, numbers}: Context) {
  const {file, costs, reserves, projection, book, instalment, pays, profit, contract} = results;
  const names = premiumNames(results);
  const yearly = (name: string): string => capitalised(name) + (names.yearly && ", a year");
  const peak = reserves.reduce((most, row) => (row.reserve > most.reserve ? row : most));
  const rows = [
    [capitalised(names.single), results.single],
    [yearly(names.level), pays.bought ? undefined : results.level],
    [yearly(names.gross), costs && results.gross],
    [yearly(names.charged), file.product.premium],
    ["Each instalment of the premium payable", contract.premiums.frequency === 1 ? undefined : instalment],
    [
      `Largest net premium reserve, at duration ${numbers.number(peak.t)}`,
      peak.reserve > 1e-9 * results.single ? peak.reserve : undefined
    ],
    ["Best estimate of one policy at issue", projection?.[0].liability],
    ["Best estimate of the policy file", book?.total.bestEstimate],
    ["Net present value of the profit on one policy", profit?.test.netPresentValue],
    [pays.annuity ? "Value of an annuity of 1 a year" : "Value of a benefit of 1", results.insurance, "factor"],
    ["Value of a premium of 1 a year", pays.bought ? undefined : results.annuity, "factor"]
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
