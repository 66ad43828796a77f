import {listOf} from "../../lib/input/check.js";
import {riskClasses} from "../../lib/life/risk-class.js";
import {builtInTables} from "../../lib/mortality/built-in.js";
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import {capitalised} from "../../lib/notation/format.js";
import {list, markup, p} from "../typeset/html.js";
import type {Numbers} from "../typeset/report-numbers.js";
import {improves} from "./improvement.js";
import {mortalitiesOf, mortalityUses} from "./mortality-uses.js";
import {lifeName, present} from "./phrases.js";
import type {Context, SectionWriter} from "./section.js";

export const mortality: SectionWriter = (context) => {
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
  const improving = mortalityUses(results).some(({improvement}) => improves(improvement));
  const refs = tables.map(({ref}, k) => markup`${k > 0 && (k === tables.length - 1 ? " and " : ", ")}${ref}`);
  return [
    heading,
    p`The mortality is described in ${refs}. A fingerprint depends on the ages and rates alone, so a reviewer who gets the
      same fingerprint holds the same rates.`,
    tables.map(({block}) => block),
    changes.length > 0
      ? [p`The rates are applied as follows.`, list(changes)]
      : p`${improving ? "Apart from improvement, the" : "The"} rates are used as they stand, with no rating${!improving && " and no allowance for improvement"}.`
  ];
};

function selectPeriod(mortality: Mortality, {count}: Numbers): string {
  if (!mortality.select) return "None";
  const years = count(mortality.select.years, "year");
  if (mortality.kind === "law") return years;
  const {firstAge, qx} = mortality.select;
  return `${years}, for ages at selection from ${firstAge} to ${firstAge + qx.length - 1}`;
}

function adjustments({results, numbers: {number, rate, count}}: Context): string[] {
  const {file, people, book} = results;
  const {rating: {multiple = 1, add = 0, ageShift = 0} = {}} = file.mortality;
  const first = lifeName(results, 0);
  const classes = [file.life.class, file.secondLife?.class ?? "standard"] as const;
  const own = people.flatMap(({mortality, age, options}, k) => {
    const [who, factors] = [capitalised(lifeName(results, k)), riskClasses[classes[k]]];
    return [
      mortality.select && `${who} was selected at age ${number(options.selectedAt ?? age)}.`,
      factors.length > 0 &&
        `${who} is in the ${classes[k]} class, so death rates in the first ${factors.length} policy years are ${listOf(factors.map(rate), "and")} of the standard rates.`
    ];
  });
  const changes = present([
    ...own,
    ageShift !== 0 &&
      `Rates for ${first} are read as if it were ${count(Math.abs(ageShift), "year")} ${ageShift > 0 ? "older" : "younger"}.`,
    multiple !== 1 && `Death rates for ${first} are multiplied by ${number(multiple)}.`,
    add !== 0 &&
      `After any other change, ${number(Math.abs(add))} is ${add > 0 ? "added to" : "taken from"} each death rate for ${first}.`
  ]);
  return book && changes.length > 0 ? [...changes, "The policy file is valued with no class or rating."] : changes;
}
