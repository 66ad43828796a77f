import {capitalised} from "../../lib/notation/format.js";
import {p} from "../typeset/html.js";
import {moneyColumns} from "../typeset/typesetter.js";
import {PEOPLE} from "./mortality-uses.js";
import {benefitName, lifeName, premiumNames, present, withArticle} from "./phrases.js";
import type {SectionWriter} from "./section.js";

export const rateTable: SectionWriter = ({results, set, numbers: {currency, money, count}, own}) => {
  const {file, people, costs, policy, contract, pays} = results;
  const rates = results.rates!;
  const names = premiumNames(results);
  const name = costs ? names.gross : names.level;
  const amount = `${withArticle(benefitName(results))} of ${money(rates[0].policy.benefit!)}`;
  const tables = [...new Set(rates.map(({sex}) => sex))].map((sex) => {
    const rows = new Map<number, Record<string, number>>();
    const labels: Record<string, string> = {};
    for (const {age, policy, premium} of rates.filter((rate) => rate.sex === sex)) {
      const key = policy.term === undefined ? "premium" : `term${policy.term}`;
      labels[key] = policy.term === undefined ? capitalised(name) : count(policy.term, "year");
      rows.set(age, {...rows.get(age), age, [key]: premium});
    }
    const by = `by age${rates[0].policy.term === undefined ? "" : " and term"}`;
    const caption = `${capitalised(name)}${names.yearly}${sex ? ` for ${PEOPLE[sex]}` : ""}, ${by} (${currency}).`;
    return set.table(
      sex ? `rates-${sex}` : "rates",
      caption,
      [...rows.values()],
      [{key: "age", label: "Age"}, ...moneyColumns(labels)]
    );
  });
  const notes = present([
    !pays.bought && contract.premiums.frequency !== 1 && "It is the total for a year, however often it is paid.",
    rates.some((rate) => rate.policy.premiumTerm !== policy.premiumTerm) &&
      "Where the policy is shorter than the premium period, premiums stop when it ends.",
    (file.life.class !== "standard" || file.mortality.rating) &&
      `The class and any rating of ${lifeName(results, 0)} apply at every age.`,
    people[0].mortality.select && "Each life is newly selected.",
    people.length > 1 &&
      `The age${tables.length > 1 ? " and sex are" : " is"} ${lifeName(results, 0)}’s. ${capitalised(lifeName(results, 1))} keeps the same difference in age, and the same mortality throughout.`
  ]);
  return [
    p`${tables[0].ref}${tables[1] ? [" and ", tables[1].ref, " give"] : " gives"} the ${name} for ${amount}, on the main basis.
      Every other term is that of the policy described. ${notes.join(" ")}`,
    own,
    tables.map(({block}) => block)
  ];
};
