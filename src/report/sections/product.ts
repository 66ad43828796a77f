import {PRODUCTS} from "../../lib/contracts/products.js";
import {describeContract} from "../../lib/explain/describe-contract.js";
import {capitalised} from "../../lib/notation/format.js";
import {amountIn, type DeathBenefit, type Instalments} from "../../lib/payments/payments.js";
import {p} from "../typeset/html.js";
import type {Numbers} from "../typeset/report-numbers.js";
import {benefitName, howOften, lifeName, premiumNames, present, surrenderValue, whenClaimed} from "./phrases.js";
import {whenPremiumsArePaid} from "./phrases.js";
import type {Context, SectionWriter} from "./section.js";

export const product: SectionWriter = (context) => {
  const {results, set, numbers, own} = context;
  const {file, contract, people, insured, book, pays} = results;
  const {money, number} = numbers;
  const classes = [file.life.class, file.secondLife?.class];
  const lives = people.map(({age}, k) => [
    capitalised(lifeName(results, k).replace("the ", "")),
    `Aged ${number(age)}, in the ${classes[k]} class`
  ]);
  const {charged, yearly} = premiumNames(results);
  const pattern = pays.bought ? "One" : (changeIn(contract.premiums, numbers) ?? "Level");
  const table = set.terms("product", "The terms of the policy.", {
    Product: capitalised(PRODUCTS[file.product.type].name),
    ...Object.fromEntries(lives),
    [capitalised(benefitName(results))]: money(contract.benefit),
    ...benefitTerms(context),
    Premiums: pays.bought ? "One, at issue" : `${pattern}, paid ${whenPremiumsArePaid(results)}`,
    [capitalised(charged)]: file.product.premium !== undefined && money(file.product.premium) + yearly,
    "Surrender value":
      file.surrender && contract.lapsesUntil > 0
        ? capitalised(surrenderValue(file.surrender, numbers)) + (pays.annuity ? ", until the annuity starts" : "")
        : "None",
    "Number of policies": number(file.lives)
  });
  const [{age}, second] = people;
  const who = second ? {age, secondAge: second.age, status: insured.status!} : {age};
  return [
    p`${describeContract(contract, who, money)} ${table.ref} lists the terms.`,
    table.block,
    book && p`The policies in the policy file have terms of their own, and are valued apart from this one.`,
    own
  ];
};

function benefitTerms({results, numbers}: Context): Record<string, string | false | undefined> {
  const {contract, pays, file} = results;
  const {death, maturity, annuity, spouse, refund} = pays;
  const {money, count, rate} = numbers;
  const {defer = 0, growth = "level", escalation} = file.product;
  const refunded =
    refund &&
    `The premiums paid so far, ${refund.rate ? `with interest at ${rate(refund.rate)} a year` : "without interest"}`;
  return {
    Deferral: defer > 0 && count(defer, "year"),
    Term:
      contract.term === Infinity
        ? "The whole of life"
        : count(contract.term - defer, "year") + (defer > 0 ? ", from the end of the deferral" : ""),
    "Change in the benefit": changeIn({growth, escalation}, numbers),
    "The loan":
      death?.schedule &&
      `At ${rate(death.schedule.rate)} a year, effective, repaid in level instalments. A claim is the balance outstanding`,
    Instalments: annuity && instalmentsOf(annuity, contract.benefit, numbers),
    Guarantee:
      annuity &&
      (annuity.guarantee > 0
        ? `The first ${count(annuity.guarantee, "year")} of payments, if the annuity starts`
        : "None"),
    "Spouse’s share": spouse && `${rate(spouse.amount)} of what the annuitant would have been paid`,
    "Death benefit": death ? `Paid ${whenClaimed(results, death)}` : !annuity && !refund && "None",
    "Refund on death":
      refund && `${refunded}, ${whenClaimed(results, refund.on)}${annuity ? ", if that comes in the deferral" : ""}`,
    "Maturity benefit": maturity
      ? `${money(contract.benefit * maturity.amount)}, at the end of the term`
      : !annuity && "None"
  };
}

function instalmentsOf(annuity: Instalments, benefit: number, {money}: Numbers): string {
  const {frequency, growth, escalation} = annuity;
  if (frequency === "continuous") return "Paid continuously";
  const first = money((benefit * amountIn(annuity, 0)) / frequency);
  return `${first} ${howOften(annuity)}${escalation || growth !== "level" ? ", in the first year of payment" : ""}`;
}

/** How an amount changes from year to year, unless it is level. */
function changeIn(
  {growth, escalation}: Pick<DeathBenefit, "growth" | "escalation">,
  {rate, number}: Numbers
): string | undefined {
  const changes = present([
    typeof growth === "object" &&
      `the base amount times these multiples, year by year: ${growth.map((each) => number(each)).join("; ")}`,
    growth === "increasing" && "the base amount in the first year, twice that in the second, and so on",
    growth === "decreasing" && "the base amount times the years of the term that are left",
    escalation && `${escalation > 0 ? "rising" : "falling"} by ${rate(Math.abs(escalation))} a year, compound`
  ]);
  return changes.length > 0 ? capitalised(changes.join(", and also ")) : undefined;
}
