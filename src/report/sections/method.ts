import {PERIODS} from "../../lib/payments/build.js";
import {bestEstimate} from "../../lib/explain/best-estimate.js";
import * as explain from "../../lib/explain/explain.js";
import {partOf, type Working} from "../../lib/explain/working.js";
import {texMoney, texNumber} from "../../lib/notation/format.js";
import {texTerm} from "../../lib/notation/tex-term.js";
import {type Content, markup, p} from "../typeset/html.js";
import type {Typesetter} from "../typeset/typesetter.js";
import {premiumPayable} from "./phrases.js";
import {foundations} from "./foundations.js";
import type {Section} from "./section.js";

export const method: Section = (context) => [
  p`Every value is an expected present value: the sum, over all the payments that might be made, of the amount, times its
    discount factor, times the probability that it is paid. Each formula is given first in symbols, and then with the
    numbers of this basis. Amounts are in ${context.results.basis.currency}.`,
  context.own,
  [foundations, premiums, reserves, bestEstimates].map((part) => part(context))
];

/** A lead-in, the formula in symbols, and the same with the numbers in. */
function worked(
  set: Typesetter,
  lead: Content,
  {id, formula, substituted}: Working,
  link: Content = "With the numbers in,"
): Content {
  return [p`${lead}`, set.equation(formula, id).block, p`${link}`, set.equation(substituted).block];
}

const premiums: Section = ({results, set}) => {
  const {basis, status, interest, policy, contract, costs} = results;
  const {type, frequency, premiumFrequency} = basis.product;
  const level = explain.premium(status, interest, policy);
  const [cover, annuity] = [partOf(level, "cover"), partOf(level, "premium-annuity")];
  const tex = (source: string) => set.tex(source);
  const times = (often: typeof frequency) =>
    often !== 1 && often !== "continuous" && markup`, with ${tex(`m = ${often}`)} ${PERIODS[often]}s in a year`;
  const years =
    contract.premiums.term === Infinity
      ? "for life"
      : markup`for ${tex(contract.premiums.term === contract.term ? "n" : "h")} years`;
  const byYear = (often: typeof frequency) =>
    often === "continuous"
      ? "The integral is evaluated numerically, a year at a time. Each year’s term is its average discount factor times a probability:"
      : "Each term is a discount factor times a probability:";
  return [
    set.heading("Premiums"),
    worked(
      set,
      markup`The value of a benefit of 1${type !== "whole" && markup` over a term of ${tex("n")} years`}${times(frequency)}${times(frequency) && ","} is`,
      cover,
      byYear(frequency)
    ),
    worked(
      set,
      markup`The value of a premium of 1 a year, payable ${years}${times(premiumFrequency)}, is`,
      annuity,
      premiumFrequency === 1
        ? "With the numbers in,"
        : premiumFrequency === "continuous"
          ? "Integrating a year at a time,"
          : "Each term is an instalment, times a discount factor, times a probability:"
    ),
    worked(
      set,
      markup`The net single premium ${tex("\\Pi")} is the value of the sum insured ${tex("S")}:`,
      explain.singlePremium(status, interest, policy)
    ),
    worked(
      set,
      markup`By the equivalence principle, the net level premiums have the same value as the benefits. As a total for a year,`,
      level
    ),
    costs &&
      worked(
        set,
        markup`The gross premium ${tex("G")} also pays for expenses and profit. Let ${tex("E")} be the value of the
          acquisition, maintenance and claim expenses, and ${tex("s")} the value of the shares taken from a premium of 1 a year. Then`,
        explain.grossPremium(status, interest, policy, costs)
      )
  ];
};

const reserves: Section = ({results, set, numbers}) => {
  const {basis, status, interest, policy, sold, costs, contract, states, grossReserves, path} = results;
  const alive = results.reserves.filter(
    ({t}) => Number.isInteger(t) && results.people.every(({life}) => life.survival(t) > 0)
  );
  const {t} = alive[Math.min(alive.length - 1, 10, Math.ceil(contract.premiums.term / 2))];
  const at = `At duration ${numbers.number(t)}${states ? ", with both lives alive" : ""},`;
  const tex = (source: string) => set.tex(source);
  const row = path[t];
  const held = (states?.any ?? results.reserves)[t].reserve;
  const due = row.lives > 0 ? (row.fund - row.reserve) / row.lives : 0;
  const amount = (value: number) => texNumber(value, "factor");
  return [
    set.heading("Reserves"),
    worked(
      set,
      markup`The net premium reserve at duration ${tex("t")}, for a policy then in force, is the value of its future benefits less that of any future net premiums:`,
      explain.reserve(status, interest, policy, t),
      at
    ),
    grossReserves &&
      worked(
        set,
        `The gross premium reserve values the ${premiumPayable(results)} in place of the net premium${costs ? ", and includes the expenses" : ""}:`,
        explain.reserve(status, interest, sold, t, {expenses: costs ?? {}}),
        at
      ),
    p`For a portfolio of ${tex("N")} policies at issue, the fund ${tex("F_t")} is the reserve for those still in force,
      together with the net premium ${tex("P_t")} that each pays on that day${states && ". Here the reserve is the average over the states that a policy in force may be in"}:`,
    set.equation(`F_t = N \\cdot \\px{t}{${status.letter}} \\cdot ({}_{t}V + P_t)`, "fund").block,
    p`At duration ${numbers.number(t)},`,
    set.equation(
      `\\begin{aligned}F_{${t}} &= ${texNumber(basis.lives)} \\times ${texTerm(status.survival(t), 9)} \\times (${amount(held)} + ${amount(due)}) \\\\ &= ${texMoney(row.fund)}\\end{aligned}`
    ).block
  ];
};

const bestEstimates: Section = ({results, set}) => {
  const {basis, status, interest, sold, costs, hasLapses, projection, book} = results;
  if (!projection && !book) return undefined;
  const tex = (source: string) => set.tex(source);
  const one = projection && bestEstimate(status, interest, sold, {lapse: basis.lapses, expenses: costs});
  const staying = hasLapses ? "\\,(1 - w_t)^{1/12}" : "";
  const total = (key: "pvBenefits" | "pvExpenses" | "pvPremiums" | "bestEstimate") => texMoney(book!.total[key]);
  return [
    set.heading("Best estimate"),
    p`The best estimate comes from a projection by months. In this part ${tex("t")} counts months, ${tex("v_t")} is the
      discount factor to the start of a month, ${tex("P_t")} is the premium then due, and ${tex("q_t")} is the chance of
      dying in it.${hasLapses && markup` The yearly lapse rate is ${tex("w_t")}.`}
      ${costs && markup`The expenses at the start of the month are ${tex("e_t")}, and a claim costs ${tex("c")}.`}
      ${projection && basis.product.frequency !== 12 && markup`The discount factor to the day that a claim is paid is ${tex("v_{\\text{claim}}")}.`}
      The share of policies in force is`,
    set.equation(`\\ell_0 = 1, \\qquad \\ell_{t+1} = \\ell_t\\,(1 - q_t)${staying}`).block,
    one && [
      p`For one policy at the ${premiumPayable(results)}, the present values of the benefits${one.parts.some(({id}) => id === "expenses") && ", the expenses"} and the premiums are`,
      set.equation(
        `\\begin{aligned}${one.parts.map(({formula}) => formula.replace(" = ", " &= ")).join(" \\\\ ")}\\end{aligned}`
      ).block,
      worked(set, "The best estimate is what is paid out less what comes in:", one)
    ],
    book && [
      p`Each policy ${tex("j")} of the policy file is projected on its own terms, and the results are added up. Any
        maturity payment counts with the benefits.`,
      set.equation(
        `\\mathrm{BE}_{\\text{file}} = \\sum_j \\sum_t \\ell_{j,t}\\,\\bigl(${costs ? "(S_j + c)" : "S_j"}\\,q_{j,t}\\,v_{t+1} ${costs ? "+ e_{j,t}\\,v_t" : ""} - P_{j,t}\\,v_t\\bigr)`
      ).block,
      p`With the totals for benefits${costs && ", expenses"} and premiums in,`,
      set.equation(
        `\\begin{aligned}\\mathrm{BE}_{\\text{file}} &= ${total("pvBenefits")} ${costs ? `+ ${total("pvExpenses")}` : ""} - ${total("pvPremiums")} \\\\ &= ${total("bestEstimate")}\\end{aligned}`
      ).block
    ]
  ];
};
