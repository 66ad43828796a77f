import type {Mortality} from "../../lib/mortality/mortality.js";
import {p} from "../typeset/html.js";
import type {Results} from "../results/results.js";
import {whenClaimsArePaid, whenPremiumsArePaid} from "./phrases.js";
import {mortalitiesOf} from "./mortality.js";
import type {Section} from "./section.js";

const FRACTIONAL = {
  udd: "Deaths are spread uniformly over each year of age.",
  "constant-force":
    "The force of mortality is constant within each year of age. A death rate of 1 means death as that year begins.",
  balducci: "Balducci’s assumption holds within each year of age. A death rate of 1 means death as that year begins."
};

/** Whether any figure depends on how deaths fall within a year of age. */
export function needsFractions({basis: {product, mortality}, people, projection, book}: Results): boolean {
  const ages = [...people.map(({age}) => age), mortality.rating?.ageShift ?? 0];
  return (
    product.frequency !== 1 ||
    product.premiumFrequency !== 1 ||
    !ages.every(Number.isInteger) ||
    Boolean(projection ?? book)
  );
}

function endOf(mortality: Mortality): string {
  if (mortality.kind === "law")
    return `${mortality.name} has no last age. Sums run until the chance of survival is negligible.`;
  const {name, ending, lastAge} = mortality;
  return {
    ends: `${name} ends at age ${lastAge}, where its death rate is 1.`,
    closed: `${name} is closed with a death rate of 1 at age ${lastAge + 1}, the age after its last.`,
    stops: `${name} stops at age ${lastAge} with lives still in it. No figure here needs a later age.`
  }[ending];
}

export const conventions: Section = ({results, set, numbers}) => {
  const {basis, interest, people, hasLapses, states, book} = results;
  const mortalities = mortalitiesOf(results).map(({mortality}) => mortality);
  const fractions = [
    mortalities.some(({kind}) => kind === "table") && FRACTIONAL[basis.mortality.fractional],
    mortalities.some(({kind}) => kind === "law") &&
      "A law gives survival exactly at every age, and needs no assumption.",
    !needsFractions(results) && "No figure depends on this, since all ages and payment dates are whole years."
  ];
  const adjusted = people.some(({options}) => options.rating ?? options.improvement ?? options.selection?.length);
  const heading = set.heading("Conventions");
  const terms = {
    Timing: `Premiums are paid ${whenPremiumsArePaid(results, numbers)}. Claims are paid ${whenClaimsArePaid(basis)}. Policy years and payment dates count from issue, not from birthdays.`,
    "Fractional ages": fractions.filter(Boolean).join(" "),
    "End of the table": mortalities.map(endOf).join(" "),
    "Adjusted rates": adjusted && "An adjusted death rate is kept between 0 and 1, and a rate of 1 stays 1.",
    "Two lives":
      people.length > 1 &&
      "The lives are independent, and any assumption about fractional ages applies to each. Ages in tables and charts are the first life’s.",
    "Yield curve":
      "name" in interest &&
      "Forward rates are flat between maturities, and the last carries on past the end. A later reserve uses the forward rates from its own date.",
    Reserves: `A reserve is taken after the death claims then due, and before the premium and any maturity payment then due. A negative reserve is not raised to zero.${states ? " It depends on which lives are alive." : ""}`,
    Lapses:
      hasLapses &&
      "Lapses follow deaths, at the end of each month, at the monthly rate that compounds to the yearly one.",
    "Policy file":
      book &&
      "Claims are paid at the end of the month of death. Premiums are monthly unless a row says otherwise. Terms and durations are taken to the nearest month, and each life was selected at issue.",
    Rounding: "Nothing is rounded until it is shown, so printed figures may not add up in the last digit."
  };
  const table = set.terms("conventions", "The conventions in force.", terms, ["Subject", "Convention"]);
  return [heading, p`${table.ref} lists the conventions that the figures rest on.`, table.block];
};
