import {PRODUCTS} from "../../lib/contracts/products.js";
import {capitalised} from "../../lib/notation/format.js";
import {p} from "../typeset/html.js";
import {deathOf, whenClaimsArePaid, whenPremiumsArePaid, whoIsInsured} from "./phrases.js";
import type {Section} from "./section.js";

export const product: Section = ({results, set, numbers, own}) => {
  const {basis, contract, people, book} = results;
  const {type, premium} = basis.product;
  const {money, count, number} = numbers;
  const [term, premiums] = [count(contract.term, "year"), whenPremiumsArePaid(results, numbers)];
  const person = (k: number, riskClass: string): string => `Aged ${number(people[k].age)}, in the ${riskClass} class`;
  const table = set.terms("product", "The terms of the policy.", {
    Product: capitalised(PRODUCTS[type].name),
    [basis.secondLife ? "First life" : "Life insured"]: person(0, basis.life.class),
    "Second life": basis.secondLife && person(1, basis.secondLife.class),
    "Sum insured": money(contract.benefit),
    Term: type === "whole" ? "The whole of life" : term,
    "Death benefit": `Paid ${whenClaimsArePaid(basis)}`,
    "Maturity benefit": type === "endowment" ? `${money(contract.benefit)}, at the end of the term` : "None",
    Premiums: `Level, paid ${premiums}`,
    "Premium charged": premium !== undefined && `${money(premium)} a year`,
    "Surrender value": "None",
    "Number of policies": number(basis.lives)
  });
  const ending: Record<string, string> = {
    term: `, if that comes within ${term}. Otherwise the policy ends and pays nothing.`,
    whole: ", whenever that comes.",
    endowment: `, if that comes within ${term}. Otherwise it pays the same sum at the end of the term.`
  };
  return [
    p`The policy is written on ${whoIsInsured(results, numbers)}. It pays ${money(contract.benefit)}
      ${whenClaimsArePaid(basis)}${ending[type]} Premiums are paid ${premiums}, and none falls due after
      ${deathOf(basis)}. ${table.ref} lists the terms.`,
    table.block,
    book && p`The policies in the policy file have terms of their own, and are valued apart from this one.`,
    own
  ];
};
