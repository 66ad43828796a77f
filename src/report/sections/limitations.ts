import {FORFEIT_WARNING, forfeitsSavings} from "../../lib/assumptions/surrender.js";
import type {Results} from "../results/results.js";
import {list, p} from "../typeset/html.js";
import {improves, spelledOut} from "./improvement.js";
import {lifeName, premiumNames} from "./phrases.js";
import type {SectionWriter} from "./section.js";

export const limitations: SectionWriter = ({results, own}) => {
  const {file, interest, costs, people, book, pays, profit, rates} = results;
  return [
    p`The results hold only for the basis described, and within these limits.`,
    list([
      `They are expected values. Actual ${pays.death ? "claims" : "lifetimes"} will differ by chance, the more so in a small portfolio, and no margin or capital is held against that.`,
      ...mortalityLimits(results),
      pays.death &&
        Boolean(book?.total.annuity) &&
        "For the annuities in the policy file the risk is longevity: lighter mortality than assumed raises their cost.",
      `Interest is known in advance${"name" in interest ? ", and future rates are taken to be today’s forward rates" : " and never changes"}. No allowance is made for default, or for assets that do not match the liabilities.`,
      file.interest.curve === "sample" &&
        "The yield curve is a sample. It is not taken from the market at the date of this report.",
      Boolean(file.product.escalation) &&
        "The benefit changes at a fixed rate. It is not linked to an index of prices.",
      pays.death?.schedule &&
        "The loan is taken to be repaid exactly on schedule. Arrears, early repayment or a change in its rate would leave the cover above or below the debt.",
      !costs
        ? `There are no expenses, so the ${premiumNames(results).level} is less than an insurer would need to charge.`
        : costs.inflation
          ? "Expenses rise at one fixed rate, whatever happens to interest."
          : "Expenses do not rise with inflation.",
      ...lapseLimits(results),
      people.length > 1 &&
        `The two lives are independent. In practice the deaths of partners tend to come closer together than that implies.${pays.spouse ? " The spouse is the one named at issue: there is no allowance for divorce or remarriage." : ""}`,
      book && "The policy data were checked for form only. They have not been reconciled with any other record.",
      ...(book?.notes ?? []).map((note) => `In the policy file: ${note}`),
      profit &&
        "The profit test follows one policy on one set of assumptions. It holds no capital beyond the reserves.",
      rates?.some(({sex}) => sex) && "The rate table differs by sex, which the law does not allow everywhere.",
      "Tax, reinsurance, options and bonuses are left out. The reserves are not those of any regulatory or accounting regime."
    ]),
    own
  ];
};

function mortalityLimits(results: Results): (string | false)[] {
  const {people, pays} = results;
  const improving = people.some(({options}) => improves(options.improvement));
  const taken = "The mortality is taken as given. It has not been tested against the experience of";
  const mismatched = people.flatMap(({mortality, options}, k) => {
    const sex = spelledOut(options.improvement).scale?.sex;
    return sex && mortality.sex && sex !== mortality.sex
      ? `For ${lifeName(results, k)}, a table of ${mortality.sex} lives is improved by a scale for ${sex} lives.`
      : [];
  });
  if (pays.death) {
    return [
      `${taken} the lives insured.`,
      !improving && "Death rates do not change over calendar time.",
      ...mismatched
    ];
  }
  return [
    `${taken} ${pays.annuity ? "the annuitants" : "the lives insured"}. The risk is longevity: if they live longer than assumed, more is paid, and a larger portfolio does not average that away.`,
    improving
      ? "Improvement in mortality is a forecast. If it is faster than assumed, the results understate the cost."
      : "Death rates do not change over calendar time. If they fall, as they long have, the results understate the cost.",
    ...mismatched
  ];
}

function lapseLimits({basis, contract, hasLapses, pays, profit}: Results): (string | false)[] {
  if (contract.lapsesUntil === 0) return ["The annuity cannot be surrendered or commuted."];
  const forfeits = [basis, profit?.bases.experience].some((one) => one && forfeitsSavings(contract, one));
  const lapses = hasLapses || [profit?.bases.experience.lapse].flat().some(Boolean);
  return [
    lapses
      ? `Lapses do not depend on health or on interest rates${pays.annuity ? ", and stop when the annuity starts" : ""}.`
      : "Every policy is kept until it pays or ends. No policy lapses or is surrendered.",
    forfeits
      ? FORFEIT_WARNING
      : hasLapses &&
        !basis.surrender &&
        "A policy that lapses is paid nothing. Paying a surrender value would raise the best estimate."
  ];
}
