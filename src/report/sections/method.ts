import {bestEstimate} from "../../lib/explain/best-estimate.js";
import * as explain from "../../lib/explain/explain.js";
import {texMoney, texNumber} from "../../lib/notation/format.js";
import {texTerm} from "../../lib/notation/tex-term.js";
import {isContinuous, outlivesLife} from "../../lib/payments/payments.js";
import {markup, p} from "../typeset/html.js";
import {foundations} from "./foundations.js";
import {premiumNames} from "./phrases.js";
import {premiums} from "./premium-method.js";
import type {SectionWriter} from "./section.js";
import {worked} from "./worked.js";

export const method: SectionWriter = (context) => [
  p`Every value is an expected present value: the sum, over all the payments that might be made, of the amount, times its
    discount factor, times the probability that it is paid. Each formula is given first in symbols, and then with the
    numbers of this basis. Amounts are in ${context.results.file.currency}.`,
  context.own,
  [foundations, premiums, reserves, bestEstimates].map((part) => part(context))
];

const reserves: SectionWriter = ({results, set, numbers}) => {
  const {file, status, interest, policy, sold, costs, contract, states, grossReserves, path, pays} = results;
  const paying = pays.bought ? 5 : Math.ceil(contract.premiums.term / 2);
  const alive = results.reserves.filter(
    ({t}) => Number.isInteger(t) && results.people.every(({life}) => life.survival(t) > 0)
  );
  const {t} = alive[Math.min(alive.length - 1, 10, paying, path.length - 1)];
  const at = `At duration ${numbers.number(t)}${states ? (states.first ? ", with both lives alive" : ", before any death") : ""},`;
  const tex = (source: string) => set.tex(source);
  const [row, lingers] = [path[t], outlivesLife(contract.cover)];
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
        `The gross premium reserve values the ${premiumNames(results).payable} in place of the net premium${costs ? ", and includes the expenses" : ""}:`,
        explain.reserve(status, interest, sold, t, {expenses: costs ?? {}}),
        at
      ),
    p`For a portfolio of ${tex("N")} policies at issue, the fund ${tex("F_t")} is the reserve for ${lingers ? markup`the share ${tex("\\ell_t")} of them that is` : "those"} still in force,
      together with the net premium ${tex("P_t")} that each pays on that day${states && ". Here both are averages over the states that a policy in force may be in"}:`,
    set.equation(
      `F_t = N \\cdot ${lingers ? "\\ell_t" : `\\px{t}{${results.holder.letter}}`} \\cdot ({}_{t}V + P_t)`,
      "fund"
    ).block,
    p`At duration ${numbers.number(t)},`,
    set.equation(
      `\\begin{aligned}F_{${t}} &= ${texNumber(file.lives)} \\times ${texTerm(row.lives / file.lives, 9)} \\times (${amount(held)} + ${amount(due)}) \\\\ &= ${texMoney(row.fund)}\\end{aligned}`
    ).block
  ];
};

const bestEstimates: SectionWriter = ({results, set}) => {
  const {file, status, interest, sold, costs, hasLapses, projection, book, pays, contract} = results;
  if (!projection && !book) return undefined;
  const tex = (source: string) => set.tex(source);
  const one =
    projection &&
    bestEstimate(status, interest, sold, {lapse: file.lapses, surrender: file.surrender, expenses: costs});
  const staying = hasLapses ? "\\,(1 - w_t)^{1/12}" : "";
  const claim = pays.death ?? pays.refund?.on;
  const lingers = outlivesLife(contract.cover);
  const total = (key: "pvBenefits" | "pvExpenses" | "pvPremiums" | "bestEstimate") => texMoney(book!.total[key]);
  return [
    set.heading("Best estimate"),
    p`The best estimate comes from a projection by months. In this part ${tex("t")} counts months, ${tex("v_t")} is the
      discount factor to the start of a month, ${tex("P_t")} is the premium then due, and ${tex("q_t")} is the chance of
      ${lingers ? "a death in it that leaves nobody to be paid" : "dying in it"}.${hasLapses && markup` The yearly lapse rate is ${tex("w_t")}.`}
      ${costs && markup`The expenses at the start of the month are ${tex("e_t")}${(pays.death ?? pays.maturity) && markup`, and a claim costs ${tex("c")}${costs.inflation !== 0 && ", with inflation to its date"}`}.`}
      ${projection && claim && claim.frequency !== 12 && markup`The discount factor to the day that a ${pays.death ? "claim" : "refund"} is paid is ${tex("v_{\\text{claim}}")}.`}
      ${projection && lingers && "Each amount is an average over the policies in force, whoever is alive."}
      ${projection && [...contract.cover, contract.premiums].some(isContinuous) && "A continuous payment is integrated over each month."}
      The share of policies in force is`,
    set.equation(`\\ell_0 = 1, \\qquad \\ell_{t+1} = \\ell_t\\,(1 - q_t)${staying}`).block,
    one && [
      p`For one policy at the ${premiumNames(results).payable}, the present values of the benefits${one.parts.some(({id}) => id === "expenses") && ", the expenses"} and the premiums are`,
      set.equation(
        `\\begin{aligned}${one.parts.map(({formula}) => formula.replace(" = ", " &= ")).join(" \\\\ ")}\\end{aligned}`
      ).block,
      worked(set, "The best estimate is what is paid out less what comes in:", one)
    ],
    book && [
      p`Each policy ${tex("j")} of the policy file is projected on its own terms, and the results are added up. With the
        benefits ${tex("B_{j,t}")}${costs && markup`, expenses ${tex("E_{j,t}")}`} and premiums ${tex("P_{j,t}")} of a month each valued at its start, for a policy then in force,`,
      set.equation(
        `\\mathrm{BE}_{\\text{file}} = \\sum_j \\sum_t \\ell_{j,t}\\,v_t\\,(B_{j,t} ${costs ? "+ E_{j,t}" : ""} - P_{j,t})`
      ).block,
      p`With the totals for benefits${costs && ", expenses"} and premiums in,`,
      set.equation(
        `\\begin{aligned}\\mathrm{BE}_{\\text{file}} &= ${total("pvBenefits")} ${costs ? `+ ${total("pvExpenses")}` : ""} - ${total("pvPremiums")} \\\\ &= ${total("bestEstimate")}\\end{aligned}`
      ).block
    ]
  ];
};
