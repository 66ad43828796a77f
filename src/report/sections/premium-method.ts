// The part of the method that values the payments and sets the premiums.
import * as explain from "../../lib/explain/explain.js";
import {factorsOf} from "../../lib/explain/premiums.js";
import {texExactly} from "../../lib/notation/format.js";
import {PERIODS} from "../../lib/payments/build.js";
import type {Frequency} from "../../lib/payments/payments.js";
import {viewAtIssue} from "../../lib/valuation/policy-states.js";
import {type Content, markup, p} from "../typeset/html.js";
import {benefitName, premiumNames} from "./phrases.js";
import type {Context, SectionWriter} from "./section.js";
import {worked} from "./worked.js";

const TERMS = "Each term is an amount (left out if it is always 1), times a discount factor, times a probability:";
const YEARS =
  "The integral is evaluated numerically, a year at a time. Each term has that year’s average discount factor:";

const linkFor = (frequency?: Frequency): string =>
  frequency === undefined ? "With the numbers in," : frequency === "continuous" ? YEARS : TERMS;

export const premiums: SectionWriter = (context) => {
  const {results, set} = context;
  const {status, interest, policy, contract, costs, pays} = results;
  const [cover, annuity, refund] = factorsOf(viewAtIssue(status, interest, contract), contract);
  const names = premiumNames(results);
  const tex = (source: string) => set.tex(source);
  const link = linkFor((pays.death ?? pays.annuity)?.frequency);
  const {term, frequency, escalation, growth} = contract.premiums;
  const years =
    term === Infinity
      ? "for life"
      : markup`for ${tex(`${term === contract.term ? "n" : "h"} = ${texExactly(term)}`)} years`;
  const often =
    frequency !== 1 && frequency !== "continuous" && markup` in ${tex(`m = ${frequency}`)} instalments a year`;
  const changing = escalation
    ? markup`, and changing by ${tex(`e = ${texExactly(escalation)}`)} each year`
    : growth !== "level" && ", times each year’s multiple";
  const fixed = pays.annuity ? "acquisition and maintenance" : "acquisition, maintenance and claim";
  return [
    set.heading(pays.bought ? "The price" : "Premiums"),
    legend(context),
    Boolean((pays.death ?? pays.annuity)?.escalation || escalation) &&
      p`In a symbol, ${tex("G_e")} marks an amount that changes by the rate ${tex("e")} each year.`,
    pays.death?.schedule && p`In a symbol, ${tex("L_j")} marks an amount that follows the balance of a loan.`,
    pays.spouse
      ? [
          cover.parts.map((part) =>
            worked(
              set,
              part.id === "spouse-annuity"
                ? "The value of 1 a year to the spouse, whenever it would not be paid to the annuitant, is"
                : "The value of the annuitant’s own annuity of 1 a year is",
              part,
              link
            )
          ),
          worked(set, "Together, with the spouse’s share, they are worth", cover)
        ]
      : worked(
          set,
          `The value of ${pays.annuity ? "an annuity of 1 a year" : pays.death?.schedule ? "cover for a loan of 1" : "a benefit of 1"} is`,
          cover,
          link
        ),
    !pays.bought &&
      worked(
        set,
        markup`The value of a premium of 1 a year, payable ${years}${often}${changing}, is`,
        annuity,
        linkFor(frequency)
      ),
    refund &&
      worked(
        set,
        markup`The value ${tex("R")} of refunding ${pays.bought ? "a price of 1" : "those premiums"} on death${pays.refund!.rate !== 0 && ", with interest,"} is`,
        refund
      ),
    worked(
      set,
      markup`The ${names.single} ${tex("\\Pi")} is the value of the benefits, where ${tex("S")} is the ${benefitName(results)}${refund && !pays.bought && markup` and ${tex("R")} is now the value of refunding a single premium of 1`}:`,
      explain.singlePremium(status, interest, policy)
    ),
    !pays.bought &&
      worked(
        set,
        markup`By the equivalence principle, the net premiums have the same value as the benefits. As a total for a year, the ${names.level} is`,
        explain.premium(status, interest, policy)
      ),
    costs &&
      worked(
        set,
        markup`The ${names.gross} ${tex("G")} also pays for expenses and profit. Let ${tex("E")} be the value of the
          ${fixed} expenses${costs.inflation !== 0 && ", with their inflation"}, and ${tex("s")} the value of the shares taken from
          ${pays.bought ? "a price of 1. One payment at issue is an annuity-due for one year, which is worth 1" : "a premium of 1 a year"}. Then`,
        explain.grossPremium(status, interest, policy, costs)
      )
  ];
};

/** What the letters in the benefit's formula stand for. */
function legend({results: {file, pays, contract}, set}: Context): Content {
  const {defer = 0, escalation, guarantee, loanRate} = file.product;
  const frequency = (pays.death ?? pays.annuity)?.frequency ?? 1;
  const letters: [letter: string, value: number | false | undefined, meaning: string][] = [
    ["n", contract.term < Infinity && contract.term - defer, "the term in years"],
    ["u", defer > 0 && defer, "the deferral in years"],
    [
      "m",
      frequency !== 1 && frequency !== "continuous" && frequency,
      `the number of ${PERIODS[frequency as 12]}s in a year`
    ],
    ["g", guarantee || false, "the guarantee in years"],
    ["e", escalation || false, "the yearly escalation"],
    ["j", pays.death?.schedule && loanRate, "the loan’s rate"],
    ["r", pays.spouse?.amount, "the spouse’s share"]
  ];
  const used = letters.flatMap(([letter, value, meaning]) =>
    typeof value === "number" ? markup`${set.tex(`${letter} = ${texExactly(value)}`)} is ${meaning}` : []
  );
  return (
    used.length > 0 &&
    p`For the benefit, ${used.map((phrase, k) => [k > 0 && (k === used.length - 1 ? ", and " : ", "), phrase])}.`
  );
}
