// Improvement in mortality, among the assumptions.
import {listOf} from "../../lib/input/check.js";
import type {Improvement} from "../../lib/life/improvement.js";
import {fingerprint} from "../../lib/mortality/fingerprint.js";
import type {ImprovementScale} from "../../lib/mortality/improvement-scale.js";
import {capitalised, formatRate} from "../../lib/notation/format.js";
import {type Content, p} from "../typeset/html.js";
import {alike, mortalityUses} from "./mortality-uses.js";
import type {Context, SectionWriter} from "./section.js";

export const spelledOut = (given: number | Improvement = 0): Improvement =>
  typeof given === "number" ? {rate: given} : given;

export const improves = (given?: number | Improvement): boolean =>
  Boolean(spelledOut(given).rate ?? spelledOut(given).scale);

function inWords(given?: number | Improvement): string {
  const {rate = 0, scale, baseYear, valuationYear} = spelledOut(given);
  if (!improves(given)) return "death rates do not change over calendar time.";
  const change = scale
    ? `death rates follow the scale “${scale.name}”`
    : `death rates ${rate > 0 ? "fall" : "rise"} by ${formatRate(Math.abs(rate))} a year`;
  if (baseYear === undefined) return `${change}, from the second policy year on.`;
  return `${change}. The table’s own rates are those of ${baseYear}, and the first year valued is ${valuationYear}.`;
}

export const improvement: SectionWriter = (context) => {
  const uses = mortalityUses(context.results);
  if (!uses.some((use) => improves(use.improvement))) return undefined;
  const printOf = ({improvement}: (typeof uses)[number]): string => {
    const {scale} = spelledOut(improvement);
    return scale ? scale.name + fingerprint(scale) : "";
  };
  const groups = alike(uses, (use) => inWords(use.improvement) + printOf(use));
  return [
    context.set.heading("Improvement in mortality"),
    groups.map(({first, users}) => p`For ${listOf(users, "and")}, ${inWords(first.improvement)}`),
    alike(uses.filter(printOf), printOf).map(({first, users}) =>
      scaleTables(context, spelledOut(first.improvement), users)
    )
  ];
};

/** Years after the valuation at which a scale by year is shown. */
const YEARS_SHOWN = [0, 5, 10, 20];

function scaleTables({set, numbers: {number}}: Context, given: Improvement, users: readonly string[]): Content {
  const scale = given.scale as ImprovementScale;
  const {name, source, sex, firstAge, lastAge, firstYear, lastYear, rates, notes} = scale;
  const about = set.terms("scale", `The improvement scale for ${listOf(users, "and")}.`, {
    Name: name,
    Source: source || "Not stated",
    Sex: sex && capitalised(sex),
    Ages: `${number(firstAge)} to ${number(lastAge)}. Any other age takes the rate of the nearest`,
    Years:
      firstYear === undefined
        ? "The same rates in every year"
        : `${firstYear} to ${lastYear}. Later years take the rates of the last`,
    "Fingerprint (SHA-256)": fingerprint(scale),
    Notes: notes.join(" ")
  });
  const years =
    firstYear === undefined
      ? [undefined]
      : [
          ...new Set(YEARS_SHOWN.map((later) => Math.max(firstYear, Math.min(lastYear!, given.valuationYear! + later))))
        ];
  const rows = rates.flatMap((row, k) => {
    const age = firstAge + k;
    if (age % 10 !== 0 && age !== firstAge && age !== lastAge) return [];
    return {
      age,
      ...Object.fromEntries(years.map((year) => [year ?? "rate", row[year === undefined ? 0 : year - firstYear!]]))
    };
  });
  const extract = set.table(
    "scale-rates",
    `Yearly falls in the death rate under “${name}”, at every tenth age.`,
    rows,
    [
      {key: "age", label: "Age"},
      ...years.map(
        (year) => ({key: String(year ?? "rate"), label: String(year ?? "Fall a year"), unit: "percent"}) as const
      )
    ]
  );
  return [
    p`${about.ref} describes the scale “${name}”, and ${extract.ref} gives some of its rates.`,
    about.block,
    extract.block
  ];
}
