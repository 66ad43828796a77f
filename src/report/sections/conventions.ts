import type {Mortality} from "../../lib/mortality/mortality.js";
import {p} from "../typeset/html.js";
import type {Results} from "../results/results.js";
import {improves} from "./improvement.js";
import {mortalitiesOf} from "./mortality-uses.js";
import {howOften, lifeName, present, whenClaimed, whenPremiumsArePaid} from "./phrases.js";
import type {SectionWriter} from "./section.js";

const FRACTIONAL = {
  udd: "Deaths are spread uniformly over each year of age.",
  "constant-force":
    "The force of mortality is constant within each year of age. A death rate of 1 means death as that year begins.",
  balducci: "Balducci’s assumption holds within each year of age. A death rate of 1 means death as that year begins."
};

/** Whether any figure depends on how deaths fall within a year of age. */
export function needsFractions({file, contract, people, projection, book, rates = []}: Results): boolean {
  const ages = [...people, ...rates].map(({age}) => age);
  const dates = [...contract.cover, contract.premiums].map((run) => (run.kind === "maturity" ? run.time : run.defer));
  const runs = [...contract.cover, contract.premiums, ...(contract.refund ? [contract.refund.on] : [])];
  return (
    runs.some((run) => run.kind !== "maturity" && run.frequency !== 1) ||
    ![...ages, ...dates, file.mortality.rating?.ageShift ?? 0].every(Number.isInteger) ||
    Boolean(projection ?? book)
  );
}

function timing(results: Results): string {
  const {death, annuity, refund, bought} = results.pays;
  return present([
    `${bought ? "The price is" : "Premiums are"} paid ${whenPremiumsArePaid(results)}.`,
    death && `Claims are paid ${whenClaimed(results, death)}.`,
    annuity &&
      `The annuity is paid ${howOften(annuity)}${annuity.frequency === "continuous" ? "" : ", with no adjustment for the part of a period in which death occurs"}.`,
    refund && `Refunds are paid ${whenClaimed(results, refund.on)}.`,
    "Policy years and payment dates count from issue, not from birthdays."
  ]).join(" ");
}

function whenReserved({pays, states}: Results): string {
  const after = present([pays.death && "death claims", pays.refund && "refunds"]).join(" and ");
  const before = pays.annuity
    ? "instalment of the annuity then due, even one in arrears"
    : pays.maturity
      ? "maturity payment then due"
      : "";
  return `A reserve is taken ${after && `after the ${after} then due, and `}before any premium ${before ? `or ${before}` : "then due"}. A negative reserve is not raised to zero.${states ? " It depends on who is alive." : ""}`;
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

export const conventions: SectionWriter = ({results, set}) => {
  const {file, interest, people, hasLapses, projection, book, pays, costs} = results;
  const mortalities = mortalitiesOf(results).map(({mortality}) => mortality);
  const fractions = [
    mortalities.some(({kind}) => kind === "table") && FRACTIONAL[file.mortality.fractional],
    mortalities.some(({kind}) => kind === "law") &&
      "A law gives survival exactly at every age, and needs no assumption.",
    !needsFractions(results) && "No figure depends on this, since all ages and payment dates are whole years."
  ];
  const adjusted = people.some(
    ({options}) => options.rating || improves(options.improvement) || options.selection?.length
  );
  const heading = set.heading("Conventions");
  const terms = {
    Timing: timing(results),
    "Yearly changes":
      Boolean(file.product.escalation || costs?.inflation) &&
      present([
        file.product.escalation && "The benefit changes on each anniversary of the start of its term.",
        pays.annuity?.timing === "immediate" && "An instalment in arrears belongs to the year that it closes.",
        pays.death && "A claim belongs to the year that it closes.",
        pays.maturity && "The maturity belongs to the last year."
      ]).join(" "),
    Guarantee:
      Boolean(pays.annuity?.guarantee) &&
      `Guaranteed instalments go on being paid on their own dates after a death, and are not commuted.${pays.spouse ? " The spouse’s share starts when they stop." : ""}`,
    Refunds:
      pays.refund &&
      "The premiums refunded are those being valued: net ones in a net figure, and gross ones in a gross figure.",
    "Fractional ages": fractions.filter(Boolean).join(" "),
    "End of the table": mortalities.map(endOf).join(" "),
    "Adjusted rates": adjusted && "An adjusted death rate is kept between 0 and 1, and a rate of 1 stays 1.",
    "Two lives":
      people.length > 1 &&
      `The lives are independent, and any assumption about fractional ages applies to each. Ages in tables and charts are ${lifeName(results, 0)}’s.`,
    "Yield curve":
      "name" in interest &&
      "Forward rates are flat between maturities, and the last carries on past the end. A later reserve uses the forward rates from its own date.",
    Reserves: whenReserved(results),
    Lapses:
      hasLapses &&
      (projection || book) &&
      "In a best estimate, lapses follow deaths, at the end of each month, at the monthly rate that compounds to the yearly one.",
    "Policy file":
      book &&
      `Unless a row says otherwise, ${present([
        book.total.benefit && "claims are paid at the end of the month of death",
        book.total.annuity && "annuities are paid monthly in advance"
      ])
        .map((rule) => `${rule}, `)
        .join(
          ""
        )}and premiums are monthly. Terms and durations are taken to the nearest month, and each life was selected at issue.`,
    Rounding: "Nothing is rounded until it is shown, so printed figures may not add up in the last digit."
  };
  const table = set.terms("conventions", "The conventions in force.", terms, ["Subject", "Convention"]);
  return [heading, p`${table.ref} lists the conventions that the figures rest on.`, table.block];
};
