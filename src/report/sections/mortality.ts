import {listOf} from "../../lib/input/check.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import {builtInTables} from "../../lib/mortality/built-in.js";
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {capitalised} from "../../lib/notation/format.js";
import {tableFor} from "../results/book-values.js";
import {list, markup, p} from "../typeset/html.js";
import type {Numbers} from "../typeset/numbers.js";
import type {Results} from "../results/results.js";
import type {Context, Section} from "./section.js";

/** Each distinct mortality in the basis, with those it is used for. */
export function mortalitiesOf({people, book}: Results): {mortality: Mortality; users: string[]}[] {
  const uses: [Mortality, string][] = people.map(({mortality}, k) => [mortality, lifeName(people.length, k)]);
  if (book) {
    uses.push(
      [tableFor(book.basis, "male"), "men in the policy file"],
      [tableFor(book.basis, "female"), "women in the policy file"]
    );
  }
  const distinct = new Map<string, {mortality: Mortality; users: string[]}>();
  for (const [mortality, user] of uses) {
    const key = mortality.name + fingerprint(mortality);
    distinct.set(key, {mortality, users: [...(distinct.get(key)?.users ?? []), user]});
  }
  return [...distinct.values()];
}

const lifeName = (lives: number, k: number): string =>
  lives === 1 ? "the life insured" : `the ${k ? "second" : "first"} life`;

export const mortality: Section = (context) => {
  const {results, set, numbers} = context;
  const heading = set.heading("Mortality");
  const tables = mortalitiesOf(results).map(({mortality, users}) =>
    set.terms("mortality", `Mortality for ${listOf(users, "and")}.`, {
      Name: mortality.name,
      Source: mortality.source || "Not stated",
      Description: builtInTables.find((table) => table.mortality === mortality)?.about,
      Sex: mortality.sex && capitalised(mortality.sex),
      Ages:
        mortality.kind === "law"
          ? "All ages, by Makeham’s law"
          : `${mortality.firstAge} to ${mortality.lastAge}${mortality.select ? ", for the ultimate rates" : ""}`,
      "Select period": selectPeriod(mortality, numbers),
      "Fingerprint (SHA-256)": fingerprint(mortality),
      Notes: mortality.notes.join(" ")
    })
  );
  const changes = adjustments(context);
  const refs = tables.map(({ref}, k) => markup`${k > 0 && (k === tables.length - 1 ? " and " : ", ")}${ref}`);
  return [
    heading,
    p`The mortality is described in ${refs}. A fingerprint depends on the ages and rates alone, so a reviewer who gets the
      same fingerprint holds the same rates.`,
    tables.map(({block}) => block),
    changes.length > 0
      ? [p`The rates are applied as follows.`, list(changes)]
      : p`The rates are used as they stand, with no rating and no allowance for improvement.`
  ];
};

function selectPeriod(mortality: Mortality, {count}: Numbers): string {
  if (!mortality.select) return "None";
  const years = count(mortality.select.years, "year");
  if (mortality.kind === "law") return years;
  const {firstAge, qx} = mortality.select;
  return `${years}, for ages at selection from ${firstAge} to ${firstAge + qx.length - 1}`;
}

function adjustments({results: {basis, people, book}, numbers: {number, rate, count}}: Context): string[] {
  const {improvement, rating: {multiple = 1, add = 0, ageShift = 0} = {}} = basis.mortality;
  const first = lifeName(people.length, 0);
  const classes = [basis.life.class, basis.secondLife?.class ?? "standard"] as const;
  const own = people.flatMap(({mortality, age, options}, k) => {
    const [who, factors] = [capitalised(lifeName(people.length, k)), riskClasses[classes[k]]];
    return [
      mortality.select && `${who} was selected at age ${number(options.selectedAt ?? age)}.`,
      factors.length > 0 &&
        `${who} is in the ${classes[k]} class, so death rates in the first ${factors.length} policy years are ${listOf(factors.map(rate), "and")} of the standard rates.`
    ];
  });
  const changes = [
    ...own,
    ageShift !== 0 &&
      `Rates for ${first} are read as if it were ${count(Math.abs(ageShift), "year")} ${ageShift > 0 ? "older" : "younger"}.`,
    multiple !== 1 && `Death rates for ${first} are multiplied by ${number(multiple)}.`,
    add !== 0 &&
      `After any other change, ${number(Math.abs(add))} is ${add > 0 ? "added to" : "taken from"} each death rate for ${first}.`,
    typeof improvement === "number" &&
      improvement !== 0 &&
      `Death rates ${improvement > 0 ? "fall" : "rise"} by ${rate(Math.abs(improvement))} a year, from the second policy year on.`
  ].filter((change) => typeof change === "string");
  return book && changes.length > 0
    ? [...changes, "The policy file is valued with no class, rating or improvement."]
    : changes;
}
